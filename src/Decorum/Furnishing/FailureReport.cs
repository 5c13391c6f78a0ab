namespace Decorum.Furnishing;

/// <summary>Counts why the poses of one item were refused, and puts that into words. It is only made while tracing.</summary>
internal sealed class FailureReport(Space space, SinglePropRule rule, Request request)
{
    /// <summary>Metres between the poses that are tested along a wall, to see what is in the way.</summary>
    const double SampleStep = 0.5;

    /// <summary>A stretch of wall this much longer than a prop had room for it, so length was not the trouble.</summary>
    const double AmpleSpare = 0.3;

    readonly SortedDictionary<Refusal, int> counts = [];

    /// <summary>The first reason that was given for each refusal.</summary>
    readonly Dictionary<Refusal, string> details = [];

    public void Count(in Outcome pose)
    {
        counts[pose.Refusal] = counts.GetValueOrDefault(pose.Refusal) + 1;
        if (pose.Failed && pose.Reason is not null)
            details.TryAdd(pose.Refusal, pose.Reason);
    }

    /// <summary>Why the request failed.</summary>
    /// <param name="narrowest">The narrowest prop that was tried, if any was.</param>
    public string Explain(Body? narrowest)
    {
        if (narrowest is null)
            return WhyNoProp();
        if (counts.Count > 0)
            return Refusals();
        if (rule is not RoomPropRule inRoom)
            return "there is no place for it by its parent";

        bool byWall = inRoom.PlacesFor(narrowest).Any(where => where is Where.Wall or Where.Corner);
        return byWall ? WhyNoWall(narrowest) : WhyNoFloor(narrowest);
    }

    string WhyNoProp() =>
        request.Setting.Choices(rule.Want).Length == 0
            ? $"the kit has no prop for \"{rule.Want}\" that suits this room"
            : $"every prop for \"{rule.Want}\" is companion-only, or unique and here already";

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
        return counts.Count == 0 ? needs : $"{Refusals()}; {needs}";
    }

    string WhyNoFloor(Body body)
    {
        var middle = new Pose(space.Site.Centre, rule.UndersideOf(body, space.Site), new Vec2(0, 1));
        space.Reject(body, middle, Refusal.Cramped);
        if (rule.Anchor is not null)
            return $"no \"{rule.Anchor}\" anchor is free";

        Padding padding = rule.PaddingOf(body, request);
        double width = body.Size.X + padding.Left + padding.Right;
        double depth = body.Size.Z + padding.Front + padding.Back;
        return Invariant($"it needs {width:0.0} by {depth:0.0} m of open space, and there is none");
    }

    /// <summary>How many poses were tried, and what became of them, commonest first.</summary>
    string Refusals()
    {
        int total = counts.Values.Sum();
        IEnumerable<string> reasons = counts
            .Where(count => count.Key != Refusal.None)
            .OrderByDescending(count => count.Value)
            .Select(count => Invariant($"{count.Value} {count.Key.InWords()}{Detail(count.Key)}"));
        return Invariant($"{total} {(total == 1 ? "pose" : "poses")} tried; {string.Join(", ", reasons)}");
    }

    string Detail(Refusal refusal) => details.TryGetValue(refusal, out string? detail) ? $" ({detail})" : "";

    /// <summary>The longest stretch of wall that a prop could stand along, were it narrow enough.</summary>
    double LongestStretch(Body body, double underside, Padding padding)
    {
        var walls = new FreeWall(space);
        Vec3 slice = body.Size with { X = 0 };
        Padding ahead = padding with { Left = 0, Right = 0 };
        double longest = 0;
        for (int wall = 0; wall < space.Site.Walls.Length; wall++)
        {
            foreach (Interval free in walls.Along(wall, slice, underside, ahead, body.Prop.Mount == Mount.Wall))
                longest = Math.Max(longest, free.Length);
        }
        return longest;
    }

    /// <summary>No pose was listed, because none is free. Testing some along each wall shows what is in the way.</summary>
    void SampleWalls(Body body, double underside, Padding padding)
    {
        var collisions = new Collisions(space);
        double away = body.Size.Z / 2 + WallPoses.GapBehind(body);
        double half = body.Size.X / 2;
        foreach (Wall wall in space.Site.Walls)
        {
            for (double along = half + FreeWall.Gap; along < wall.Length - half; along += SampleStep)
            {
                var pose = new Pose(wall.Point(along, away), underside, wall.Normal);
                var item = new Placement(body, pose, "", request.Setting) { Padding = padding with { Back = 0 } };
                Refusal refusal = collisions.Test(item, space.Items.Count);
                if (refusal == Refusal.None)
                    continue;
                Count(Outcome.Refused(refusal));
                space.Reject(body, pose, refusal);
            }
        }
    }
}
