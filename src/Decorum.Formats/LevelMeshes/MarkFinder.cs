namespace Decorum.Formats.LevelMeshes;

/// <summary>
/// Finds the marks among the nodes of a level, and which meshes only stand for them. Lengths are in metres.
/// </summary>
/// <param name="nodes">Each after its parent.</param>
/// <param name="toWorld">From the file's frame.</param>
/// <param name="warn">Is told of marks that cannot be obeyed.</param>
internal sealed class MarkFinder(IReadOnlyList<ModelNode> nodes, Affine toWorld, Action<Remark> warn)
{
    /// <summary>A lower box may be a floor or a step.</summary>
    const double ThickestSlab = 0.45;

    /// <summary>A mesh of any shape that is smaller on the plan is a token, and no room.</summary>
    const double LargestToken = 1.2;

    /// <summary>A flat mark stands for the space above it, as high as a person.</summary>
    const double HeightOverSlab = 2;

    const int MostMarks = 10_000;

    readonly ILookup<int, int> children = Enumerable.Range(0, nodes.Count).ToLookup(index => nodes[index].Parent);

    public List<LevelMark> Marks { get; } = [];

    /// <summary>Adds the marks that a node makes, if any.</summary>
    /// <returns>Whether its own triangles only stand for a mark.</returns>
    public bool Read(int index)
    {
        ModelNode node = nodes[index];
        if (NodeExtras.Says(node, NodeExtras.Solid) || NodeExtras.Says(node, NodeExtras.Ignore))
            return false;
        MarkText? named = MayBeMark(node.Name) ? MarkText.Parse(node.Name) : null;
        if (MarkExtras.Read(node, named, Warn) is not { } text)
        {
            WarnOfName(index);
            return false;
        }
        CheckCount(node);
        if (text.Purpose is { } purpose && MarkText.SuggestPurpose(purpose) is { Length: > 0 } guess)
            Warn($"no shipped recipe is named \"{purpose}\".{guess}");

        if (node.Shape is not { Triangles: > 0 } shape)
        {
            AddWithoutMesh(index, text);
            return false;
        }
        bool standsIn = false;
        foreach (Affine placement in node.Placements(toWorld))
        {
            CheckCount(node);
            Box box = BoxOf(node, shape.Corners(placement));
            standsIn = StandsIn(text, shape, box, mayBeToken: named is { IsSure: true });
            Add(node, text, box, isGuess: !text.IsSure && !standsIn);
        }
        return standsIn;

        void Warn(string message) => warn(new Remark(node.Source, $"the node \"{node.Name}\": {message}"));
    }

    /// <summary>A level may have a hundred thousand names, of which nearly all start like no mark.</summary>
    static bool MayBeMark(string name) =>
        NodeName.MarkKeywords.Any(known =>
            name.TrimStart().StartsWith(known.Keyword.Split('-')[0], StringComparison.OrdinalIgnoreCase)
        );

    static Box BoxOf(ModelNode node, IEnumerable<Vec3> corners) =>
        NodeBoxes.Around([.. corners.Select(corner => NodeBoxes.Checked(corner, node.Source))]);

    /// <summary>A mark may also be put on a real part of the level: a room's floor, its walls, or a door.</summary>
    static bool StandsIn(MarkText text, ModelShape shape, Box box, bool mayBeToken)
    {
        if (text.Kind is MarkKind.Door or MarkKind.KeepClear)
            return text.Kind == MarkKind.KeepClear;
        bool isBlock = box.High - box.Low > ThickestSlab && NodeBoxes.IsPlainBox(shape);
        return isBlock || (mayBeToken && 2 * box.HalfWidth < LargestToken);
    }

    void CheckCount(ModelNode next)
    {
        if (Marks.Count >= MostMarks)
            throw new DecorumException(
                next.Source,
                Invariant($"it has over {MostMarks} marks, which is the limit. Split it.")
            );
    }

    /// <summary>A group marks the place of its meshes, and an empty its own.</summary>
    void AddWithoutMesh(int index, MarkText text)
    {
        ModelNode node = nodes[index];
        List<Vec3> held = CornersUnder(index);
        if (held.Count > 0)
            Add(node, text, BoxOf(node, held), isGuess: !text.IsSure);
        else if (!node.HasOtherUse)
            AddEmpty(node, text);
    }

    void AddEmpty(ModelNode node, MarkText text)
    {
        Affine frame = toWorld * node.Frame;
        bool hasBox = text.Kind is MarkKind.KeepClear or MarkKind.Volume or MarkKind.Door;
        LevelMark mark = NodeBoxes.ToMark(text.Kind, BoxOf(node, NodeBoxes.CubeOf(frame)));
        Marks.Add(Labelled(hasBox ? mark : new LevelMark(text.Kind, frame.Origin), node, text));
    }

    void Add(ModelNode node, MarkText text, Box box, bool isGuess)
    {
        if (text.Kind != MarkKind.Door && box.High - box.Low <= ThickestSlab)
            box = box with { High = box.High + HeightOverSlab };
        Marks.Add(Labelled(NodeBoxes.ToMark(text.Kind, box), node, text) with { IsGuess = isGuess });
    }

    static LevelMark Labelled(LevelMark mark, ModelNode node, MarkText text) =>
        mark with
        {
            Name = node.Name == "" ? null : node.Name,
            Id = text.Id,
            Purpose = text.Purpose,
            Style = text.Style,
            Source = node.Source,
        };

    /// <summary>The corners of the bounds of each mesh under a node.</summary>
    List<Vec3> CornersUnder(int index)
    {
        List<Vec3> corners = [];
        var waiting = new Stack<int>(children[index]);
        while (waiting.TryPop(out int next))
        {
            foreach (int child in children[next])
                waiting.Push(child);
            if (nodes[next].Shape is not { Triangles: > 0 } shape)
                continue;
            Bounds own = shape.Bounds;
            foreach (Affine placement in nodes[next].Placements(toWorld))
                corners.AddRange(Enumerable.Range(0, 8).Select(corner => placement.Point(own.Corner(corner))));
        }
        return corners;
    }

    /// <summary>Only an empty or a box can have been meant as a mark.</summary>
    void WarnOfName(int index)
    {
        ModelNode node = nodes[index];
        bool isEmpty = node.Shape is null && !node.HasOtherUse && !children.Contains(index);
        bool looksLikeMark = isEmpty || (node.Shape is { } shape && NodeBoxes.IsPlainBox(shape));
        if (!looksLikeMark)
            return;
        if (MarkText.DidYouMean(node.Name) is { Length: > 0 } guess)
            warn(new Remark(node.Source, $"the node \"{node.Name}\" is not taken for a mark.{guess}"));
        else if (isEmpty && MarkText.SureForm(node.Name) is { } sure)
        {
            string fault =
                $"the node \"{node.Name}\" is not taken for a mark, since it names no shipped recipe and style.";
            warn(new Remark(node.Source, $"{fault} If it is one, name it \"{sure}\"."));
        }
    }
}
