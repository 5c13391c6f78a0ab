namespace Decorum.Formats.Meshes;

/// <summary>Triangles of one paint, as three corners each, wound anticlockwise when seen from outside.</summary>
internal sealed record MeshPart(Paint Paint, Vec3[] Corners)
{
    /// <summary>For each corner. Without them, faces are flat.</summary>
    public Vec3[]? Normals { get; init; }

    public Vec2[]? Uvs { get; init; }

    /// <summary>For each corner, in linear light.</summary>
    public Vec3[]? Tints { get; init; }

    /// <summary>The normal of the triangle that starts at a corner, twice as long as its area.</summary>
    public Vec3 Face(int first) => (Corners[first + 1] - Corners[first]).Cross(Corners[first + 2] - Corners[first]);
}

/// <summary>How a prop is drawn: its triangles in the frame of its model file, made when they are first needed.</summary>
internal sealed class Mesh(Func<IEnumerable<MeshPart>> make) : IPropLook
{
    static readonly Paint Plain = new("stand-in", Rgb.Parse("#b9b2a6")!.Value);

    readonly Lazy<MeshPart[]> parts = new(() => [.. make()]);

    public MeshPart[] Parts => parts.Value;

    /// <summary>Its named colours give way to a room's finish.</summary>
    public bool TakesFinish { get; init; }

    /// <summary>The model file, if there is one on disk.</summary>
    public string? File { get; init; }

    /// <summary>A prop's mesh. One that is described by size alone is drawn as its boxes.</summary>
    public static Mesh Of(Prop prop) =>
        prop.Look as Mesh
        ?? (prop.Look is Branches tree ? TreeMesh.Of(tree) : null)
        ?? new Mesh(() =>
            [
                new MeshPart(
                    Plain,
                    [
                        .. prop
                            .Boxes.DefaultIfEmpty(Bounds.Standing(prop.Size))
                            .SelectMany(box => Loft.Of(box).Triangles())
                            .Select(corner => Quat.Yaw(prop.Front).Rotate(corner - prop.Pivot) * (1 / prop.Scale)),
                    ]
                ),
            ]
        );

    public Paint PaintOf(MeshPart part, Finish? finish) =>
        TakesFinish && finish is not null && finish.Paint.TryGetValue(part.Paint.Name, out string? colour)
            ? part.Paint with
            {
                Colour = Rgb.Parse(colour)!.Value,
            }
            : part.Paint;
}
