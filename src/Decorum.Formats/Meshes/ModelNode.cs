namespace Decorum.Formats.Meshes;

/// <summary>A named thing in a mesh file: a mesh in its place, a group, or an empty.</summary>
/// <param name="Name">As the file has it; empty if it has none.</param>
/// <param name="Parent">The index of its parent, which comes before it among the nodes; -1 for a root.</param>
/// <param name="Source">Where messages say that it is.</param>
internal sealed record ModelNode(string Name, int Parent, Source Source)
{
    /// <summary>From its own frame to the file's.</summary>
    public Affine Frame { get; init; } = Affine.Identity;

    public ModelShape? Shape { get; init; }

    /// <summary>The frame of each copy of its shape within its own, if it has many.</summary>
    public IReadOnlyList<Affine>? Instances { get; init; }

    /// <summary>Its shape is skinned, so its joints have put it in the file's frame already.</summary>
    public bool IsPosed { get; init; }

    /// <summary>The custom properties of it and of its mesh.</summary>
    public Node? Extras { get; init; }

    /// <summary>The JSON of its light, if it has one that shines from where it is.</summary>
    public string? Light { get; init; }

    /// <summary>It is a light, a camera or a bone, so it is no empty even without a shape.</summary>
    public bool HasOtherUse { get; init; }

    public long Triangles => (Shape?.Triangles ?? 0) * (Instances?.Count ?? 1);

    /// <summary>From the frame of each copy of its shape to the world.</summary>
    public IEnumerable<Affine> Placements(Affine fileToWorld)
    {
        Affine own = IsPosed ? fileToWorld : fileToWorld * Frame;
        return Instances is null ? [own] : Instances.Select(instance => own * instance);
    }
}

/// <summary>A mesh that any number of nodes may share. It is unpacked when it is first needed.</summary>
/// <param name="name">Its own, which is often that of a node.</param>
/// <param name="triangles">How many it has.</param>
/// <param name="unpack">Reads them.</param>
internal sealed class ModelShape(string name, long triangles, Func<Patch[]> unpack)
{
    readonly Lazy<Patch[]> patches = new(unpack);
    Bounds? bounds;

    public string Name => name;

    public long Triangles => triangles;

    public Patch[] Patches => patches.Value;

    /// <summary>In its own frame.</summary>
    public Bounds Bounds =>
        bounds ??= Corners(Affine.Identity).Aggregate(Bounds.Empty, (all, corner) => all.With(corner));

    /// <summary>The error for a file that has too many triangles.</summary>
    public static DecorumException TooMany(Source at) =>
        new(
            at,
            Invariant($"it has over {Limits.Triangles:N0} triangles, counting every instance, which is the limit. ")
                + "Export the floors, walls and large furniture alone, or a part of the level at a time."
        );

    /// <summary>Three for each triangle, in some frame.</summary>
    public IEnumerable<Vec3> Corners(Affine frame) =>
        Patches.SelectMany(patch => patch.Corners.Select(vertex => frame.Point(patch.Vertices[vertex])));
}

/// <summary>Triangles of one material.</summary>
/// <param name="Vertices">Other patches may share them.</param>
/// <param name="Corners">Three indices of vertices for each triangle.</param>
/// <param name="Paint">Gives its corners their looks, which only a picture needs.</param>
internal sealed record Patch(Vec3[] Vertices, int[] Corners, Func<Vec3[], MeshPart> Paint)
{
    /// <summary>The name of its material.</summary>
    public string Material { get; init; } = "";

    public bool IsSeenThrough { get; init; }

    /// <summary>Gives the normal of each corner, if the file has them.</summary>
    public Func<Vec3[]?>? Normals { get; init; }

    public MeshPart ToSmoothPart() => ToPart() with { Normals = Normals?.Invoke() };

    public MeshPart ToPart() => Paint(Array.ConvertAll(Corners, vertex => Vertices[vertex]));
}
