namespace Decorum.Formats.Recipes;

/// <summary>The places that a rule names under "at", which decide what its other keys can mean.</summary>
internal readonly struct Places(Where[] at, bool isCompanion)
{
    const string BesideParent = "left, right, front, back, above, below, around, on";

    public Where[] At => at;

    public bool TakeGap => AreBeside || Any(Where.Above, Where.Opposite);

    public bool TakeShift => isCompanion || Any(Where.Centre, Where.Free, Where.Ceiling, Where.Anchor);

    public bool TakeTurn =>
        AreBeside || Any(Where.On, Where.Below, Where.Anchor, Where.Centre, Where.Free, Where.Ceiling);

    public bool TakeHang =>
        AreUsual || AreBeside || Any(Where.Wall, Where.Corner, Where.Anchor, Where.Above, Where.Opposite);

    public bool TakeDeviation => AreUsual || at.Any(place => place is not (Where.Ceiling or Where.Above));

    /// <summary>None is named, so each prop goes where it usually does.</summary>
    bool AreUsual => at.Length == 0;

    bool AreBeside => Any(Where.Left, Where.Right, Where.Front, Where.Back, Where.Around);

    public static Places Read(Line line, bool isCompanion)
    {
        // A rule's own anchor outweighs a place that it inherits.
        Where[] at = line.Nearer("at", "anchor") switch
        {
            "at" => [.. line["at"]!.Items.Select(place => ReadPlace(place, isCompanion))],
            "anchor" => [Where.Anchor],
            _ => [],
        };
        if (isCompanion && at.Length == 0)
            throw line.Node.Error($"a companion needs \"at\": {BesideParent}, opposite or anchor.");
        if (at.Contains(Where.Anchor) && line.Peek("anchor") is null)
            throw line.Node.Error("\"at: anchor\" needs \"anchor\" and the anchor's name.");
        return new Places(at, isCompanion);
    }

    public bool Any(params Where[] wanted) => at.Any(wanted.Contains);

    public bool Take(Align align) =>
        align switch
        {
            Align.Any => true,
            Align.Back or Align.Front => Any(Where.Left, Where.Right, Where.On),
            Align.Left or Align.Right => Any(Where.Front, Where.Back, Where.On, Where.Above),
            Align.Centre when Any(Where.Centre, Where.Below) => true,
            Align.End when Any(Where.Corner) => true,
            _ => AreUsual || Take(Align.Back) || Take(Align.Left) || Any(Where.Wall, Where.Free),
        };

    public bool Take(Facing facing) =>
        facing switch
        {
            Facing.Room => Any(Where.Corner),
            Facing.Along => AreUsual || Any(Where.Wall, Where.Corner),
            Facing.Parent => AreBeside || Any(Where.Opposite),
            Facing.Away or Facing.Same => AreBeside || Any(Where.On, Where.Below),
            _ => true,
        };

    static Where ReadPlace(Node node, bool isCompanion)
    {
        Where where = node.Choice<Where>();
        bool isByParent = where > Where.Anchor;
        if (where == Where.Anchor || isByParent == isCompanion)
            return where;
        if (isCompanion)
        {
            throw node.Error(
                $"\"{node.Text}\" is a place in the room, and a companion goes by its parent. "
                    + $"Use {BesideParent} or opposite."
            );
        }
        throw node.Error(
            $"\"{node.Text}\" is a place by a parent. "
                + "Put this rule under another's \"with\", or use wall, corner, centre, free or ceiling."
        );
    }
}
