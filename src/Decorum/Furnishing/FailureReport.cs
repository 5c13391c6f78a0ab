namespace Decorum.Furnishing;

/// <summary>
/// Counts why the poses of one item were refused, and puts that into words. It is only made while tracing.
/// </summary>
internal sealed class FailureReport(Solver solver, SinglePropRule rule, Request request)
{
    /// <summary>Metres between the poses that are tested along a wall, to see what is in the way.</summary>
    const double SampleStep = 0.5;

    /// <summary>
    /// A stretch of wall this much longer than a prop had room for it, so length was not the trouble.
    /// </summary>
    const double AmpleSpare = 0.3;

    readonly Space space = solver.Space;
    readonly RefusalTally refusals = new();

    /// <summary>Why a prop was passed over without a pose being sought, if one was.</summary>
    Verdict? barred;

    public void Count(in Verdict pose) => refusals.Count(pose);

    public void NoteBarred(in Verdict verdict) => barred ??= verdict;

    /// <summary>Why the request failed.</summary>
    /// <param name="narrowest">The narrowest prop that was tried, if any was.</param>
    public string Explain(Body? narrowest)
    {
        if (narrowest is null)
            return WhyNoProp();
        if (rule.Relations.FirstOrDefault(IsWithoutTarget) is { } relation)
            return WhyNoTarget(relation);
        if (narrowest.Prop.Mount == Mount.Ceiling && !space.Site.Room.HasCeiling)
            return "the room has no ceiling to hang it from";
        if (narrowest.Size.Y > space.Site.Height)
            return Invariant($"it lacks headroom: it is {narrowest.Size.Y:0.00} m tall, ") + RoomHeight();
        if (!refusals.IsEmpty)
            return refusals.ToString();
        if (rule is not RoomPropRule inRoom)
            return CompanionFailure.Why((CompanionRule)rule, request.Slot, space.Items[request.Parent], narrowest);

        if (inRoom.At is [Where.Corner] && !Enumerable.Range(0, space.Site.Walls.Length).Any(space.Site.EndsInCorner))
            return "the room has no corner: no two of its walls meet within 25° of square";

        bool byWall = inRoom.PlacesFor(narrowest).Any(where => where is Where.Wall or Where.Corner);
        return byWall ? WhyNoWall(narrowest) : WhyNoFloor(narrowest);
    }

    bool IsWithoutTarget(Relation relation) => relation.NeedsTarget && !relation.HasTarget(space);

    static string WhyNoTarget(Relation relation)
    {
        if (relation.Query is null)
            return $"the room has no \"{relation.TargetName}\", which it needs for {relation}";
        if (relation.OfWays is { } ways && ways.Words.Intersect(WayTags.Known).Any())
            return $"no door or stair of this room is \"{ways}\", which it needs for {relation}";
        return $"no rule had placed a \"{relation.TargetName}\" before it, which it needs for {relation}; "
            + "what an optional layer of a fill lays comes too late";
    }

    string RoomHeight() => Invariant($"and the room is {space.Site.Height:0.00} m high");

    string WhyNoProp()
    {
        if (barred is { } verdict)
            return $"it {verdict.InWords()}";
        if (rule is CompanionRule { Flush: true } && request.Setting.Choices(rule.Want).Length > 0)
            return $"no prop for \"{rule.Want}\" is as wide as its parent, as \"flush\" asks";
        return EmptyAnswer.Why(request.Setting, rule.Want);
    }

    string WhyNoWall(Body body)
    {
        Padding padding = rule.PaddingOf(body, request);
        double underside = rule.UndersideOf(body, space.Site);
        double width = body.Size.X + padding.Left + padding.Right;
        double depth = body.Size.Z + padding.Front;
        double longest = LongestStretch(body, underside, padding);
        string needs = "no corner is free";
        if (longest < width + AmpleSpare)
        {
            needs = Invariant($"it needs {width:0.00} m of free wall, {depth:0.00} m deep; ");
            needs += Invariant($"the longest stretch here is {longest:0.00} m");
        }

        SampleWalls(body, underside, padding);
        return refusals.IsEmpty ? needs : $"{refusals}; {needs}";
    }

    string WhyNoFloor(Body body)
    {
        var middle = new Pose(space.Site.Centre, rule.UndersideOf(body, space.Site), new Vec2(0, 1));
        space.Reject(body, middle, Refusal.Cramped);
        if (rule.Anchor is not null)
            return HasAnchor() ? $"no \"{rule.Anchor}\" anchor is free" : $"the room has no \"{rule.Anchor}\" anchor";

        double lowest = OpenPoses.LowestHanging(space.Site);
        if (body.Prop.Mount == Mount.Ceiling && middle.Y < lowest)
        {
            return Invariant(
                    $"it lacks headroom: it hangs {body.Size.Y:0.00} m down, must leave {lowest:0.00} m under it, "
                ) + RoomHeight();
        }

        Padding padding = rule.PaddingOf(body, request);
        double width = body.Size.X + padding.Left + padding.Right;
        double depth = body.Size.Z + padding.Front + padding.Back;
        string clearOf = space.Site.Fixtures.Any ? " clear of the level's fixtures and gaps" : "";
        return Invariant($"it needs {width:0.0} by {depth:0.0} m of open space{clearOf}, and there is none");
    }

    bool HasAnchor()
    {
        var anchors = new RefList<AnchorPoint>();
        Anchors.OfRoom(space.Site, solver.Recipe.Spacing, anchors);
        return anchors.Span.ToArray().Any(anchor => anchor.Name == rule.Anchor);
    }

    /// <summary>The longest stretch of wall that a prop could stand along, were it narrow enough.</summary>
    double LongestStretch(Body body, double underside, Padding padding)
    {
        var walls = new FreeWall(space);
        Vec3 slice = body.Size with { X = 0 };
        Padding ahead = padding with { Left = 0, Right = 0 };
        var question = new FreeWall.Question(slice, underside, ahead, body.Prop.Mount == Mount.Wall);
        double longest = 0;
        for (int wall = 0; wall < space.Site.Walls.Length; wall++)
        {
            foreach (
                Interval free in walls.Along(wall, question with { MayBackOnOpenEdge = request.MayBackOnOpenEdge })
            )
                longest = Math.Max(longest, free.Length);
        }
        return longest;
    }

    /// <summary>
    /// No pose was listed, because none is free. Testing some along each wall shows what is in the way.
    /// </summary>
    void SampleWalls(Body body, double underside, Padding padding)
    {
        var collisions = new Collisions(space);
        double away = body.Size.Z / 2 + WallPoses.GapBehind(body, space.Site);
        double half = body.Size.X / 2;
        foreach (Wall wall in space.Site.Walls)
        {
            for (double along = half + FreeWall.Gap; along < wall.Length - half; along += SampleStep)
            {
                var pose = new Pose(wall.Point(along, away), underside, wall.Normal);
                var item = new Placement(body, pose, "", request.Setting) { Padding = padding with { Back = 0 } };
                item.MayBackOnOpenEdge = request.MayBackOnOpenEdge;
                Flush.SlideOut(space, ref item);
                Refusal refusal = collisions.Test(item, space.Items.Count);
                if (refusal == Refusal.None)
                    continue;
                Count(new Verdict(refusal));
                space.Reject(body, pose, refusal);
            }
        }
    }
}
