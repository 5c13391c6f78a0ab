using System.Runtime.CompilerServices;

namespace Decorum.Formats.Meshes;

/// <summary>Skins a tree that was grown by an L-system.</summary>
internal static class TreeMesh
{
    static readonly ConditionalWeakTable<Branches, Mesh> Made = new();
    static readonly Vec2[] Limb = [new(1, 0), new(0.72, 1)],
        Tuft = [new(0, 0), new(0.9, 0.25), new(0.85, 0.7), new(0, 1)];

    public static Mesh Of(Branches tree) =>
        Made.GetValue(tree, _ => new Mesh(() =>
            new MeshPart[]
            {
                new(
                    new Paint("bark", Rgb.Parse(tree.Species.Colours.Bark)!.Value),
                    [.. tree.Limbs.SelectMany(limb => Skin(limb.From, limb.To, limb.Radius))]
                ),
                new(
                    new Paint("leaves", Rgb.Parse(tree.Species.Colours.Leaf)!.Value),
                    [
                        .. tree.Leaves.SelectMany(
                            (tuft, i) =>
                                Loft.Lathe(new Vec3(1, 0.7, 1) * tuft.Size, Tuft, 5)
                                    .Triangles()
                                    .Select(corner =>
                                        Quat.Yaw(47 * i).Rotate(corner) + tuft.At - new Vec3(0, 0.35 * tuft.Size, 0)
                                    )
                        ),
                    ]
                ),
            }.Where(part => part.Corners.Length > 0)
        ));

    static IEnumerable<Vec3> Skin(Vec3 from, Vec3 to, double radius)
    {
        Vec3 way = (to - from).Unit;
        Quat turn = way.Y < -0.9999 ? new Quat(1, 0, 0, 0) : new Quat(way.Z, 0, -way.X, 1 + way.Y).Unit;
        return Loft.Lathe(new Vec3(2 * radius, (to - from).Length, 2 * radius), Limb, 5)
            .Triangles()
            .Select(corner => turn.Rotate(corner) + from);
    }
}
