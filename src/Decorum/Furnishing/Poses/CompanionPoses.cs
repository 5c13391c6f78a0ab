namespace Decorum.Furnishing;

/// <summary>Lists the poses at which a companion could stand in its slot by its parent.</summary>
internal sealed class CompanionPoses(Solver solver)
{
    /// <summary>Metres by which a parent is moved to make room before or behind it: about a seat's depth.</summary>
    const double ShoveForSeat = 0.4;

    /// <summary>Metres by which a rug is brought out beyond the back of its parent, to clear the wall.</summary>
    const double RugOffWall = 0.1;

    /// <summary>The cosine beyond which a wall is square enough to be opposite.</summary>
    const double SquareOn = -0.95;

    /// <summary>
    /// Metres to either side at which the opposite wall is tried, when the spot straight across is taken.
    /// </summary>
    static readonly double[] OppositeOffsets = [0, 0.25, -0.25, 0.5, -0.5];

    readonly Space space = solver.Space;
    readonly RefList<AnchorPoint> anchors = new();

    /// <summary>Lists an item's anchors of one name, and returns how many there are.</summary>
    public static int NamedAnchors(Space space, int item, string name, RefList<AnchorPoint> into)
    {
        into.Count = 0;
        Anchors.OfItem(space, item, into);
        int kept = 0;
        for (int index = 0; index < into.Count; index++)
        {
            if (into[index].Name == name)
                into[kept++] = into[index];
        }
        into.Count = kept;
        return kept;
    }

    public void Find(CompanionRule rule, in Request request, Body body, RefList<Candidate> into)
    {
        solver.Relations.Prepare(rule);
        var search = new CompanionSearch(solver, rule, request, body, into);
        switch (request.Slot.Where)
        {
            case Where.Above:
                AbovePoses.Find(search);
                break;
            case Where.Below:
                Below(search);
                break;
            case Where.On:
                OnPoses.Find(search);
                break;
            case Where.Opposite:
                Opposite(search);
                break;
            case Where.Anchor:
                OnAnchor(search);
                break;
            default:
                SidePoses.Find(search);
                break;
        }
    }

    /// <summary>The move of the parent that would make room for a companion at one of its sides.</summary>
    public Vec2? ShoveFor(CompanionRule rule, in Request request, Body body)
    {
        Slot slot = request.Slot;
        if (slot.Side is not (Where.Left or Where.Right or Where.Front or Where.Back))
            return null;
        double gap = Math.Max(SidePoses.UsualGap.Min, (rule.Gap ?? SidePoses.UsualGap).Max);
        double distance = slot.IsFlank ? body.Size.X + gap : ShoveForSeat;
        return -slot.Outward.Turned(space.Items[request.Parent].Pose.Forward) * distance;
    }

    void OnAnchor(in CompanionSearch search)
    {
        if (search.Slot.Index >= NamedAnchors(space, search.Request.Parent, search.Rule.Anchor!, anchors))
            return;

        AnchorPoint anchor = anchors[search.Slot.Index];
        for (int landing = 0; landing < Jitter.Tries; landing++)
        {
            Pose pose = search.Rule.Landing(space.Site, anchor, search.Body, landing, search.Request.Draws);
            search.Add(pose, anchor.Host, anchor.Surface);
        }
    }

    static void Below(in CompanionSearch search)
    {
        Vec2 shift = search.Rule.Shift;
        Pose onFloor = search.Parent.Pose with { Y = 0 };
        search.Add(onFloor.Then(shift, 0, search.HeadingInLine));

        // A rug that is too deep to lie centred under something against a wall comes forward until it fits.
        double depth = 2 * new Pose(default, 0, search.HeadingInLine).Place(search.Body.Bounds).Extent.Z;
        double clearOfWall = Math.Max(shift.Z, (depth - search.Parent.Body.Size.Z) / 2 + RugOffWall);
        search.Add(onFloor.Then(shift with { Z = clearOfWall }, 0, search.HeadingInLine));
    }

    /// <summary>With its back to the wall that the parent faces.</summary>
    void Opposite(in CompanionSearch search)
    {
        Site site = space.Site;
        Body body = search.Body;
        Pose parent = search.Parent.Pose;
        Vec2 shift = search.Rule.Shift;
        foreach (double aside in OppositeOffsets)
        {
            double inLine = (search.Slot.Index - (search.Slot.Of - 1) / 2.0) * (body.Size.X + SidePoses.UsualGap.Max);
            Vec2 from = parent.Point(new Vec2(shift.X + inLine + aside, 0));
            int wall = site.Cast(from, parent.Forward, out double distance);
            if (wall < 0 || site.Walls[wall].Normal.Dot(parent.Forward) > SquareOn)
                continue;
            double gap = distance + shift.Z - search.Parent.Body.Size.Z / 2 - body.Size.Z;
            if (search.Rule.Gap is { } allowed && !allowed.Holds(gap))
                continue;

            Vec2 normal = site.Walls[wall].Normal;
            Vec2 at =
                from
                + parent.Forward * (distance + shift.Z)
                + normal * (body.Size.Z / 2 + WallPoses.GapBehind(body, site));
            search.Add(new Pose(at, search.Underside, normal));
        }
    }
}
