namespace Decorum.Worlds;

/// <summary>A prop on the ground. One that was scattered is named by its layer and cell, and any other has a name of its own.</summary>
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
    /// <summary>Stands in place of a cell.</summary>
    public const int ByHand = int.MinValue;

    public string Id => X == ByHand ? Name : Invariant($"{Name}/{X}_{Z}");

    public Item ToItem()
    {
        Prop prop = Body.Prop;
        Vec3 up = (-Tilt).AtHeight(1).Unit;
        Quat attitude = new Quat(up.Z, 0, -up.X, 1 + up.Y).Unit * Quat.Yaw(Facing);
        return new Item(
            Id,
            prop,
            (Foot + attitude.Rotate(prop.Pivot * Scale)).Rounded,
            (attitude * Quat.Yaw(-prop.Front)).Rounded
        )
        {
            Mount = Mount.Ground,
            Scale = Portable.Round(prop.Scale * Scale),
        };
    }
}

/// <summary>The plants and rocks of a tile.</summary>
public sealed record Planting
{
    internal Planting(Tile tile, Values<Plant> plants) => (Tile, Plants) = (tile, plants);

    /// <summary>Which tile it is.</summary>
    public Tile Tile { get; }

    /// <summary>How many there are.</summary>
    public int Count => Plants.Count;

    /// <summary>They are kept compactly, and made into items as they are asked for.</summary>
    public IEnumerable<Item> Items => Plants.Select(plant => plant.ToItem());

    internal Values<Plant> Plants { get; }
}
