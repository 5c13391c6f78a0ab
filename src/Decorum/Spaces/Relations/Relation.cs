namespace Decorum.Spaces;

/// <summary>
/// One entry under <c>prefer</c> or <c>must</c>: a wish or a condition about how an item stands to others. An item's
/// own companions, and what is on it, are never its targets.
/// </summary>
/// <param name="word">The name of its kind in a recipe.</param>
/// <param name="kind">Measures it.</param>
/// <param name="landmark">What it is to.</param>
/// <param name="query">Which items, if it is to items.</param>
/// <param name="source">Where it was written.</param>
internal sealed class Relation(string word, IRelation kind, Landmark landmark, Query? query, Source source) : Condition
{
    /// <summary>A relation holds from this degree up.</summary>
    public const double Threshold = 0.5;

    /// <summary>Metres: within a step.</summary>
    public const double UsualDistance = 1;

    public IRelation Kind => kind;

    public Query? Query => query;

    public double Weight { get; init; } = 1;

    public bool Must { get; init; }

    /// <summary>In metres between the two: the most that is near, or the least that is far.</summary>
    public double Distance { get; init; } = UsualDistance;

    /// <summary>Nothing may come between the two.</summary>
    public bool Sight { get; init; }

    /// <summary>The doors, windows and stairs that it is also to, by their ids, tags and kinds.</summary>
    public Query? OfWays { get; init; }

    /// <summary>It cannot hold until the room has a target for it.</summary>
    public bool NeedsTarget => Must && !kind.ToEveryTarget;

    public string TargetName => OfWays?.Text ?? query?.Text ?? landmark.ToString().ToLowerInvariant();

    /// <summary>As in "far from the door".</summary>
    public string Phrase => $"{word.Replace('-', ' ')} the {TargetName}";

    /// <summary>Lists what it could be to.</summary>
    /// <param name="space">The room.</param>
    /// <param name="owner">The item that it is about, or -1 if that is not placed yet.</param>
    /// <param name="into">Is added to.</param>
    public void AddTargets(Space space, int owner, RefList<RelationTarget> into)
    {
        Site site = space.Site;
        switch (landmark)
        {
            case Landmark.Items:
                for (int item = 0; item < space.Items.Count; item++)
                {
                    if (IsTarget(space, owner, item))
                        into.Add(new RelationTarget(this, space.FootprintOf(item), item));
                }
                AddWays(site, into);
                break;
            case Landmark.Door or Landmark.Window:
                for (int opening = 0; opening < site.Openings.Length; opening++)
                {
                    if (site.Room.Openings[opening].IsWay == (landmark == Landmark.Door))
                        into.Add(PartOfRoom(site, site.Openings[opening]));
                }
                break;
            case Landmark.Corner:
                for (int wall = 0; wall < site.Walls.Length; wall++)
                {
                    if (site.EndsInCorner(wall))
                        into.Add(PartOfRoom(site, new Box(site.Walls[wall].To, site.Walls[wall].Normal, 0, 0, 0, 0)));
                }
                break;
            default:
                into.Add(PartOfRoom(site, new Box(site.Centre, new Vec2(0, 1), 0, 0, 0, 0)));
                break;
        }
    }

    /// <summary>Its degree to the worst of its targets if it must hold to them all, or else to the best.</summary>
    /// <param name="item">What it is about.</param>
    /// <param name="targets">Its own.</param>
    public Reading Measure(in Footprint item, Span<RelationTarget> targets)
    {
        bool toEvery = kind.ToEveryTarget;
        var deciding = new Reading(toEvery ? 1 : 0, Target: -1);
        for (int index = 0; index < targets.Length; index++)
        {
            double degree = Degree(item, targets[index].Footprint);
            if (toEvery ? degree < deciding.Degree : degree > deciding.Degree)
                deciding = new Reading(degree, index);
        }
        return deciding;
    }

    /// <summary>Whether the room has anything for it to be to.</summary>
    public bool HasTarget(Space space) => TargetsOf(space, owner: -1).Length > 0;

    /// <summary>
    /// Whether a placed item meets it, be it a wish or a condition, and has something to meet it with.
    /// </summary>
    public bool IsMet(Space space, int owner)
    {
        Span<RelationTarget> targets = TargetsOf(space, owner);
        return targets.Length > 0 && Measure(space.FootprintOf(owner), targets).Holds;
    }

    public override bool Holds(Space space, int owner) =>
        !Must || Measure(space.FootprintOf(owner), TargetsOf(space, owner)).Holds;

    public override bool TryClaim(Space space, int owner)
    {
        if (!Sight)
            return true;
        Span<RelationTarget> targets = TargetsOf(space, owner);
        Reading reading = Measure(space.FootprintOf(owner), targets);
        if (!reading.Holds || reading.Target < 0)
            return true;
        RelationTarget seen = targets[reading.Target];
        return space.TryKeepSight(owner, seen.Footprint.Box, seen.Item);
    }

    public override bool SurvivesArrival(Space space, int owner, int newcomer) =>
        !Watches(space.Items[newcomer].Body)
        || !IsTarget(space, owner, newcomer)
        || !Forbids(space, owner, space.FootprintOf(newcomer));

    public override bool SurvivesMove(Space space, int owner, int moved)
    {
        if (moved != owner && !IsTarget(space, owner, moved))
            return true;
        // A line of sight is a claim, which does not move, so neither may its ends.
        if (Sight)
            return false;
        return moved != owner && kind.ToEveryTarget ? SurvivesArrival(space, owner, moved) : Holds(space, owner);
    }

    public override bool Watches(Body body) => Must && query is not null && kind.ToEveryTarget && query.Matches(body);

    public override bool Forbids(Space space, int owner, in Footprint newcomer) =>
        Degree(space.FootprintOf(owner), newcomer) < Threshold;

    public override string ToString() => $"\"{word}: {TargetName}\" at {source}";

    /// <summary>
    /// A game's relation might give any number, and one that is not a number must not pass for holding.
    /// </summary>
    double Degree(in Footprint item, in Footprint target)
    {
        double degree = kind.Degree(item, target, Distance);
        return degree > 0 ? Math.Min(degree, 1) : 0;
    }

    void AddWays(Site site, RefList<RelationTarget> into)
    {
        if (OfWays is null)
            return;
        foreach (var (words, box) in site.NamedWays)
        {
            if (OfWays.Matches(words))
                into.Add(PartOfRoom(site, box));
        }
    }

    bool IsTarget(Space space, int owner, int item)
    {
        ref readonly Placement candidate = ref space.Items[item];
        if (query is null || candidate.Removed || !query.Matches(candidate.Body))
            return false;
        return owner < 0 || !space.BelongsTo(item, owner);
    }

    /// <summary>The list lasts until the next call.</summary>
    Span<RelationTarget> TargetsOf(Space space, int owner)
    {
        space.Targets.Count = 0;
        AddTargets(space, owner, space.Targets);
        return space.Targets.Span;
    }

    RelationTarget PartOfRoom(Site site, in Box box) => new(this, new Footprint(site, box, prop: null), item: -1);

    /// <summary>How well a relation holds, and the index of the target that decides it, or -1.</summary>
    internal readonly record struct Reading(double Degree, int Target)
    {
        public bool Holds => Degree >= Threshold;
    }
}
