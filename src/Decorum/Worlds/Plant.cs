namespace Decorum.Worlds;

/// <summary>
/// A prop on the ground, such as a tree or a rock. A world has millions, so it is smaller than an item.
/// </summary>
/// <param name="Body">What it is.</param>
/// <param name="Name">For one that was scattered, its layer's. Any other has a name of its own.</param>
/// <param name="X">The column of its cell in its layer's grid, or <see cref="ByHand"/>.</param>
/// <param name="Z">The row of that cell.</param>
/// <param name="Foot">The middle of its underside.</param>
/// <param name="Tilt">The rise, for each metre along X and Z, of the plane that it stands square to.</param>
/// <param name="Facing">Degrees about Y.</param>
/// <param name="Scale">As a share of its prop's size.</param>
internal readonly record struct Plant(
    Body Body,
    string Name,
    int X,
    int Z,
    Vec3 Foot,
    Vec2 Tilt,
    double Facing,
    double Scale
)
{
    /// <summary>The column of a plant that a hand edit has placed, and so is in no cell.</summary>
    public const int ByHand = int.MinValue;

    public string Id => X == ByHand ? Name : Invariant($"{Name}/{X}_{Z}");

    public Item ToItem()
    {
        Prop prop = Body.Prop;
        Vec3 up = (-Tilt).AtHeight(1).Unit;
        // The shortest turn that takes +Y to the plant's own up.
        Quat lean = new Quat(up.Z, 0, -up.X, 1 + up.Y).Unit;
        Quat attitude = lean * Quat.Yaw(Facing);
        Vec3 position = Foot + attitude.Rotate(prop.Pivot * Scale);
        Quat rotation = attitude * prop.FromModel;
        return new Item(Id, prop, position.Rounded, rotation.Rounded)
        {
            Mount = Mount.Ground,
            Scale = Portable.Round(prop.Scale * Scale),
        };
    }
}
