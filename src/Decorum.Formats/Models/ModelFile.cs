using Decorum.Formats.Gltf;
using Decorum.Formats.Obj;

namespace Decorum.Formats.Models;

/// <summary>A file that holds one prop or many. Collision meshes and coarse copies are no part of any.</summary>
internal sealed class ModelFile
{
    /// <summary>A corner that is farther from the origin, or is no number, comes from broken data.</summary>
    const double FarthestCorner = 1e9;

    readonly string path;
    readonly NodeTree tree;
    readonly bool isPosedOrInstanced;

    /// <summary>Meshes are unpacked as they are asked for, and the props of one file are measured at once.</summary>
    readonly object unpacking = new();

    ModelFile(string path, Action<Remark> warn)
    {
        this.path = path;
        List<ModelNode> nodes = ReadNodes(path, warn);
        isPosedOrInstanced = nodes.Exists(node => node.IsPosed || node.Instances is not null);
        tree = new NodeTree(nodes);
        // In doubles, since a broken file's counts may overflow any whole number.
        if (nodes.Sum(node => (double)node.Triangles) > Limits.Triangles)
            throw ModelShape.TooMany(new Source(path));
    }

    /// <summary>Whether it has collision meshes or coarse copies beside what is shown.</summary>
    public bool HasHelpers => tree.HasHelpers;

    /// <summary>Whether it has anything that the first release measured wrongly.</summary>
    public bool WasOnceMisread => isPosedOrInstanced || HasHelpers;

    /// <param name="path">The file.</param>
    /// <param name="warn">Is told of what it lacks and can do without, which may show only when it is drawn.</param>
    /// <exception cref="DecorumException">It cannot be read.</exception>
    public static ModelFile Read(string path, Action<Remark>? warn = null) => new(path, warn ?? (_ => { }));

    /// <summary>The props that it holds as nodes; none if it is one prop.</summary>
    public PropNodes Props()
    {
        lock (unpacking)
            return new PropFinder(tree, NodeName.Of(ModelReader.Stem(path))).Find();
    }

    /// <summary>
    /// The triangles of the whole file, or of a node. A node is turned and scaled as it is in the file, unless it
    /// stands askew, and its own origin is the model's.
    /// </summary>
    public MeshPart[] Parts(string? node)
    {
        var (members, toModel) = Select(node);
        MeshPart[] parts;
        lock (unpacking)
            parts =
            [
                .. members.Where(member => member.Shape is not null).SelectMany(member => PartsOf(member, toModel)),
            ];

        bool isSound = parts.All(part => part.Corners.All(corner => corner.Length < FarthestCorner));
        if (parts.Length > 0 && isSound)
            return parts;
        string subject = node is null ? "it" : $"its node \"{node}\"";
        throw new DecorumException(
            new Source(path),
            $"{subject} has no triangles to measure. Export it again with its mesh."
        );
    }

    /// <summary>The lights of the whole file, or of a node, in the frame of its triangles.</summary>
    public ModelLight[] Lights(string? node)
    {
        var (members, toModel) = Select(node);
        IEnumerable<ModelNode> lamps = members.Where(member => member.Light is not null);
        return [.. lamps.Select(lamp => new ModelLight(lamp.Light!, toModel * lamp.Frame))];
    }

    static List<ModelNode> ReadNodes(string path, Action<Remark> warn)
    {
        if (ModelReader.IsForeign(path))
            return ForeignModel.Read(path, warn);
        if (ModelReader.EndingOf(path) != ".obj")
            return GltfNodes.Read(GltfFile.Read(path, PictureUse.Needed));
        // This only tells a file that Git LFS has not fetched from one that has no faces.
        _ = SideFiles.ReadFetched(path);
        return ObjFile.Read(path, warn);
    }

    static IEnumerable<MeshPart> PartsOf(ModelNode node, Affine toModel)
    {
        MeshPart[] own = Array.ConvertAll(node.Shape!.Patches, patch => patch.ToSmoothPart());
        return node.Placements(toModel).SelectMany(placement => own.Select(part => part.Placed(placement)));
    }

    (IEnumerable<ModelNode> Members, Affine ToModel) Select(string? node)
    {
        if (node is null)
            return (tree.Shown(tree.Roots), Affine.Identity);
        int[] tops = tree.Find(node) is { } whole
            ? [whole]
            : [.. node.Split(ModelReader.PartSign).Select(name => tree.Find(name) ?? throw NoNode(name))];
        Affine frame = tree[tops[0]].Frame;
        return (tree.Shown(tops), Stance.Squaring(frame) * (Affine.Identity with { Origin = frame.Origin * -1 }));
    }

    DecorumException NoNode(string name)
    {
        string hint = Spelling.DidYouMean(name, tree.Labels);
        return new(new Source(path), $"it has no node named \"{name}\".{hint} Correct the prop's \"model\".");
    }
}
