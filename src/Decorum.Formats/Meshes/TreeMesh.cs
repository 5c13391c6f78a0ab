using System.Runtime.CompilerServices;

namespace Decorum.Formats.Meshes;

/// <summary>Skins a tree that was grown by an L-system.</summary>
internal static class TreeMesh
{
    /// <summary>Few, since a tree has many limbs and a world many trees.</summary>
    const int Sides = 5;

    /// <summary>The height of a tuft of leaves, as a share of its width.</summary>
    const double TuftHeight = 0.7;

    /// <summary>Each tuft is turned this much further than the last, so that their facets do not line up.</summary>
    const int TuftTurnDegrees = 47;

    /// <summary>A direction with a lower Y points straight down, and no one turn to it is the shortest.</summary>
    const double StraightDown = -0.9999;

    static readonly Vec2[] LimbProfile = [new(1, 0), new(0.72, 1)];
    static readonly Vec2[] TuftProfile = [new(0, 0), new(0.9, 0.25), new(0.85, 0.7), new(0, 1)];

    /// <summary>A mesh is kept for as long as its tree is.</summary>
    static readonly ConditionalWeakTable<Branches, Mesh> MeshesByTree = new();

    public static Mesh Of(Branches tree) => MeshesByTree.GetValue(tree, _ => new Mesh(() => PartsOf(tree)));

    static IEnumerable<MeshPart> PartsOf(Branches tree)
    {
        var bark = new Paint("bark", Rgb.Parse(tree.Species.Colours.Bark)!.Value);
        Vec3[] limbs = [.. tree.Limbs.SelectMany(limb => SkinLimb(limb.From, limb.To, limb.Radius))];
        if (limbs.Length > 0)
            yield return new MeshPart(bark, limbs);

        var leaves = new Paint("leaves", Rgb.Parse(tree.Species.Colours.Leaf)!.Value);
        Vec3[] tufts = [.. tree.Leaves.SelectMany((tuft, index) => SkinTuft(tuft.At, tuft.Size, index))];
        if (tufts.Length > 0)
            yield return new MeshPart(leaves, tufts);
    }

    static IEnumerable<Vec3> SkinLimb(Vec3 from, Vec3 to, double radius)
    {
        Loft upright = Loft.Lathe(new Vec3(2 * radius, (to - from).Length, 2 * radius), LimbProfile, Sides);
        Quat turn = TurnFromUpright((to - from).Unit);
        return upright.Triangles().Select(corner => turn.Rotate(corner) + from);
    }

    static IEnumerable<Vec3> SkinTuft(Vec3 centre, double size, int index)
    {
        Loft tuft = Loft.Lathe(new Vec3(1, TuftHeight, 1) * size, TuftProfile, Sides);
        Quat turn = Quat.Yaw(TuftTurnDegrees * index);
        var halfHeight = new Vec3(0, TuftHeight / 2 * size, 0);
        return tuft.Triangles().Select(corner => turn.Rotate(corner) + centre - halfHeight);
    }

    /// <summary>The shortest rotation that takes +Y to a direction.</summary>
    static Quat TurnFromUpright(Vec3 direction)
    {
        if (direction.Y < StraightDown)
            return new Quat(1, 0, 0, 0);
        return new Quat(direction.Z, 0, -direction.X, 1 + direction.Y).Unit;
    }
}
