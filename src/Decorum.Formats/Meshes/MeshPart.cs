namespace Decorum.Formats.Meshes;

/// <summary>Triangles of one paint, as three corners each, wound anticlockwise when seen from outside.</summary>
internal sealed record MeshPart(Paint Paint, Vec3[] Corners)
{
    /// <summary>For each corner. Without them, faces are flat.</summary>
    public Vec3[]? Normals { get; init; }

    /// <summary>For each corner, its place on the texture.</summary>
    public Vec2[]? Uvs { get; init; }

    /// <summary>An imported model's coordinates as its file has them, for the textures of its own material.</summary>
    public Vec2[][]? UvSets { get; init; }

    /// <summary>The sets of coordinates that go into an export.</summary>
    public Vec2[][] ExportedUvs => UvSets ?? (Uvs is null ? [] : [Uvs]);

    /// <summary>For each corner, a colour that multiplies the paint, in linear light.</summary>
    public Vec3[]? Tints { get; init; }

    /// <summary>The normal of the triangle that starts at a corner, twice as long as its area.</summary>
    public Vec3 Face(int first) => TriangleList.Normal(Corners, first);

    /// <summary>The same in another frame.</summary>
    public MeshPart Placed(Affine frame)
    {
        MeshPart placed = this with
        {
            Corners = Array.ConvertAll(Corners, frame.Point),
            Normals = Normals is null ? null : Array.ConvertAll(Normals, frame.Normal),
        };
        // A mirror turns triangles inside out, so they are wound back.
        return frame.IsMirrored ? placed.TurnedOver() : placed;
    }

    static T[]? TurnedOver<T>(T[]? perCorner)
    {
        T[]? turned = perCorner?.ToArray();
        for (int first = 0; first < turned?.Length; first += 3)
            (turned[first + 1], turned[first + 2]) = (turned[first + 2], turned[first + 1]);
        return turned;
    }

    MeshPart TurnedOver() =>
        this with
        {
            Corners = TurnedOver(Corners)!,
            Normals = TurnedOver(Normals),
            Uvs = TurnedOver(Uvs),
            UvSets = UvSets?.Select(set => TurnedOver(set)!).ToArray(),
            Tints = TurnedOver(Tints),
        };
}
