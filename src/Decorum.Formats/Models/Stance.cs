namespace Decorum.Formats.Models;

/// <summary>Stands up a model whose file has another axis than +Y up, and spells those axes.</summary>
internal static class Stance
{
    /// <summary>A unit direction with no more than this along an axis is square to it.</summary>
    const double Square = 1e-3;

    /// <summary>In the order of <see cref="UpAxis"/>.</summary>
    static readonly string[] Words = ["+y", "-y", "+z", "-z", "+x", "-x"];

    /// <summary>As a kit has it, such as "+z".</summary>
    public static string Word(UpAxis up) => Words[(int)up];

    /// <summary>The plus may be left out. With no node, it is +Y.</summary>
    public static UpAxis Read(Node? node)
    {
        string word = node?.Text.Trim().ToLowerInvariant() ?? Words[0];
        int index = Array.FindIndex(Words, known => known == word || known == "+" + word);
        if (index < 0)
            throw node!.Expected($"the axis of the model that points up, one of {Spelling.List(Words)}");
        return (UpAxis)index;
    }

    /// <summary>
    /// The turn about Y that takes a node's own X axis back to +X, if the artist left it askew in a scene. A quarter
    /// turn stays, since it may be what makes the node face as the others do. So does the turn of a tipped node.
    /// </summary>
    public static Affine Squaring(Affine node)
    {
        Vec3 side = node.X.Unit;
        bool isAskew = Math.Abs(side.Y) <= Square && Math.Abs(side.X) > Square && Math.Abs(side.Z) > Square;
        if (!isAskew)
            return Affine.Identity;
        return new Affine(new(side.X, 0, -side.Z), new(0, 1, 0), new(side.Z, 0, side.X), Origin: default);
    }

    /// <summary>The parts of a model, turned so that the axis <paramref name="up"/> of its file is +Y.</summary>
    public static MeshPart[] Upright(MeshPart[] parts, UpAxis up)
    {
        if (up == UpAxis.PlusY)
            return parts;
        // Rounded to whole numbers, so that level faces stay exactly level.
        Affine turn = Affine.Of(translation: default, up.Turn(), scale: new Vec3(1, 1, 1));
        var exact = new Affine(turn.X.Rounded, turn.Y.Rounded, turn.Z.Rounded, Origin: default);
        return Array.ConvertAll(parts, part => part.Placed(exact));
    }
}
