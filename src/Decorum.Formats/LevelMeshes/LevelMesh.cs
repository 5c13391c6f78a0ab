using Decorum.Formats.Gltf;
using Decorum.Formats.Obj;

namespace Decorum.Formats.LevelMeshes;

/// <summary>A level in a glTF or OBJ file: its triangles in metres with Y up, and its marks.</summary>
internal sealed class LevelMesh
{
    readonly Source source;
    readonly Affine toWorld;
    readonly List<Remark> remarks = [];
    readonly List<ModelNode> nodes;
    readonly NodeName[] names;
    readonly List<LevelMark> marks;

    /// <summary>Whether each name of a material means glass, since thousands of nodes share a few.</summary>
    readonly Dictionary<string, bool> glassMaterials = [];

    /// <summary>The indices of the nodes whose triangles are the level.</summary>
    readonly int[] used;

    LevelMesh(string path, MeshUnits units, PictureUse pictures)
    {
        source = new Source(path);
        toWorld = units.ToWorld;
        nodes = GltfFile.Starts(TextFiles.Head(path))
            ? GltfNodes.Read(GltfFile.Read(path, pictures))
            : ObjFile.Read(path, remarks.Add);
        names = NodeName.Of(nodes);
        NodeRole[] roles = NodeRoles.Of(nodes, names);
        int[] drawn = [.. Enumerable.Range(0, nodes.Count).Where(index => nodes[index].Triangles > 0)];
        CheckCount(Choose(drawn, roles));

        var finder = new MarkFinder(nodes, toWorld, remarks.Add);
        for (int index = 0; index < nodes.Count; index++)
        {
            // A designer may keep marks in a group of triggers or of collision, but a coarse copy is no second mark.
            bool isCopy = names[index].DetailLevel > 0 && roles[index] == NodeRole.LeftOut;
            if (!isCopy && finder.Read(index))
                roles[index] = NodeRole.Mark;
        }
        marks = finder.Marks;
        used = Choose(drawn, roles);
        CheckCount(used);
        NoteOnLeftOut = NoteOn([.. drawn.Except(used).Where(index => roles[index] != NodeRole.Mark)]);
    }

    /// <summary>
    /// A sentence that names the meshes which are not the level, such as collision copies and skies; null if there are
    /// none.
    /// </summary>
    public string? NoteOnLeftOut { get; }

    public int TriangleCount => (int)used.Sum(index => nodes[index].Triangles);

    public IEnumerable<string> Warnings => remarks.Select(remark => remark.ToString()).Distinct();

    /// <summary>Whether a file is glTF or OBJ, by its content.</summary>
    public static bool Is(string path)
    {
        string head = TextFiles.Head(path);
        return GltfFile.Starts(head) || ObjFile.Starts(head, path);
    }

    /// <summary>Reads no texture.</summary>
    public static LevelMesh ForScan(string path, MeshUnits units) => new(path, units, PictureUse.None);

    public static LevelMesh ForPicture(Origin origin) => new(origin.File, MeshUnits.Of(origin), PictureUse.Wanted);

    /// <summary>
    /// Three corners for each triangle, and the designer's marks followed by the doors and panes that were guessed.
    /// </summary>
    public (Vec3[] Corners, List<LevelMark> Marks) Unpack()
    {
        var corners = new Vec3[3 * TriangleCount];
        List<LevelMark> all = [.. marks];
        int filled = 0;
        foreach (int index in used)
        {
            ModelNode node = nodes[index];
            bool isNamedDoor = IsNamedDoor(index);
            bool mayBeDoor =
                !names[index].IsNoDoor
                && !NodeExtras.Says(node, NodeExtras.Solid)
                && !NodeExtras.Says(node, NodeExtras.Door)
                && (isNamedDoor || !node.Shape!.Patches.All(patch => IsGlass(patch, index)));
            bool mayBeGlass = !NodeExtras.Says(node, NodeExtras.Solid);
            foreach (Affine placement in node.Placements(toWorld))
            {
                int start = filled;
                foreach (Patch patch in node.Shape!.Patches)
                {
                    var placed = new ArraySegment<Vec3>(corners, filled, patch.Corners.Length);
                    filled = Place(patch, placement, corners, filled);
                    if (mayBeGlass && IsGlass(patch, index))
                        all.AddRange(Panes.In(placed));
                }
                var own = new ArraySegment<Vec3>(corners, start, filled - start);
                if (mayBeDoor && DoorLeaves.BoxOf(own, isNamedDoor) is { } leaf)
                    all.Add(
                        NodeBoxes.ToMark(MarkKind.Door, leaf) with
                        {
                            Name = node.Name,
                            IsGuess = true,
                            Source = node.Source,
                        }
                    );
            }
        }
        return (corners, all);
    }

    /// <summary>Its painted triangles, each part in its own frame with the change from that to the world.</summary>
    public IEnumerable<(MeshPart Part, Affine Placement)> Parts()
    {
        Dictionary<ModelShape, MeshPart[]> painted = [];
        foreach (ModelNode node in used.Select(index => nodes[index]))
        {
            if (!painted.TryGetValue(node.Shape!, out MeshPart[]? parts))
                painted[node.Shape!] = parts = Array.ConvertAll(node.Shape!.Patches, patch => patch.ToPart());
            foreach (Affine placement in node.Placements(toWorld))
            {
                foreach (MeshPart part in parts)
                    yield return (part, placement);
            }
        }
    }

    /// <summary>What players see, or else the collision copies, or else whatever there is.</summary>
    static int[] Choose(int[] drawn, NodeRole[] roles)
    {
        NodeRole best = drawn.Select(index => roles[index]).DefaultIfEmpty().Min();
        return best == NodeRole.Mark ? [] : [.. drawn.Where(index => roles[index] == best)];
    }

    /// <summary>Writes a patch's corners from some place in a list, and returns the place after them.</summary>
    int Place(Patch patch, Affine placement, Vec3[] corners, int start)
    {
        // A mirror turns triangles inside out, so they are wound back.
        int second = placement.IsMirrored ? 2 : 1;
        int third = 3 - second;
        for (int i = 0; i < patch.Corners.Length; i += 3)
        {
            corners[start + i] = NodeBoxes.Checked(placement.Point(patch.Vertices[patch.Corners[i]]), source);
            corners[start + i + 1] = NodeBoxes.Checked(
                placement.Point(patch.Vertices[patch.Corners[i + second]]),
                source
            );
            corners[start + i + 2] = NodeBoxes.Checked(
                placement.Point(patch.Vertices[patch.Corners[i + third]]),
                source
            );
        }
        return start + patch.Corners.Length;
    }

    bool IsGlass(Patch patch, int node)
    {
        if (!glassMaterials.TryGetValue(patch.Material, out bool isNamedSo))
            glassMaterials[patch.Material] = isNamedSo = NodeName.NamesGlass(patch.Material);
        return isNamedSo || patch.IsSeenThrough || names[node].IsGlass;
    }

    /// <summary>A leaf is often a nameless or numbered part of a group that is named as a door.</summary>
    bool IsNamedDoor(int index)
    {
        ModelNode node = nodes[index];
        bool isInDoor = node.Parent >= 0 && names[node.Parent].IsDoor;
        return names[index].IsDoor || isInDoor;
    }

    string? NoteOn(int[] leftOut)
    {
        const int MostListed = 5;
        if (leftOut.Length == 0)
            return null;
        string listed = string.Join(", ", leftOut.Take(MostListed).Select(index => JsonText.Quote(nodes[index].Name)));
        string more = leftOut.Length > MostListed ? Invariant($" and {leftOut.Length - MostListed} more") : "";
        return $"Left out as collision, coarse detail or helpers: {listed}{more}.";
    }

    void CheckCount(int[] chosen)
    {
        // In doubles, since a broken file's counts may overflow any whole number.
        if (chosen.Sum(index => (double)nodes[index].Triangles) > Limits.Triangles)
            throw ModelShape.TooMany(source);
    }
}
