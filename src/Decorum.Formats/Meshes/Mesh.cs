namespace Decorum.Formats.Meshes;

/// <summary>
/// How a prop is drawn: its triangles in the frame of its model file, made when they are first needed.
/// </summary>
internal sealed class Mesh(Func<IEnumerable<MeshPart>> make) : IPropLook
{
    static readonly Paint StandInPaint = new("stand-in", Rgb.Parse("#b9b2a6")!.Value);

    readonly Lazy<MeshPart[]> parts = new(() => [.. make()]);

    public MeshPart[] Parts => parts.Value;

    /// <summary>Its named colours give way to a room's finish.</summary>
    public bool TakesFinish { get; init; }

    /// <summary>The model file, if there is one on disk.</summary>
    public string? File { get; init; }

    /// <summary>Gives the lights of the model, in the frame of its triangles.</summary>
    public Func<IReadOnlyList<ModelLight>> Lights { get; init; } = () => [];

    /// <summary>The node of that file, if the model is not all of it.</summary>
    public string? Node { get; init; }

    /// <summary>A prop's mesh. One that is described by size alone is drawn as its boxes.</summary>
    public static Mesh Of(Prop prop) =>
        prop.Look switch
        {
            Mesh mesh => mesh,
            Branches tree => TreeMesh.Of(tree),
            _ => new Mesh(() => [StandIn(prop)]),
        };

    /// <summary>The paint of a part, in a room that has some finish.</summary>
    public Paint PaintOf(MeshPart part, Finish? finish)
    {
        if (!TakesFinish || finish is null || !finish.Paint.TryGetValue(part.Paint.Name, out string? colour))
            return part.Paint;
        return part.Paint with { Colour = Rgb.Parse(colour)!.Value };
    }

    /// <summary>Whether a finish names any of its paints.</summary>
    public bool SharesPaintWith(Finish? finish) =>
        finish is not null && Parts.Any(part => finish.Paint.ContainsKey(part.Paint.Name));

    static MeshPart StandIn(Prop prop)
    {
        IEnumerable<Bounds> boxes = prop.Boxes.DefaultIfEmpty(Bounds.Standing(prop.Size));
        IEnumerable<Vec3> corners = boxes.SelectMany(box => Loft.Of(box).Triangles());
        return new MeshPart(StandInPaint, [.. corners.Select(ToModelFrame)]);

        Vec3 ToModelFrame(Vec3 corner) => prop.ToModel.Rotate(corner - prop.Pivot) * (1 / prop.Scale);
    }
}
