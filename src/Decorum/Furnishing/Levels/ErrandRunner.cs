namespace Decorum.Furnishing;

/// <summary>
/// Places what a room's brief asks for. Furniture goes before the recipe's, and small things go afterwards, on
/// something of the recipe's that is within a player's reach.
/// </summary>
internal sealed class ErrandRunner(Solver solver)
{
    /// <summary>A thing that lies higher than this, in metres, is not seen by someone walking past.</summary>
    const double HighestSeen = 1.5;

    /// <summary>A thing that belongs at a point is tried at rings around it, this many metres apart.</summary>
    const double RingStep = 0.25;

    const int Rings = 8;
    const int PosesInRing = 8;
    const int PropsTried = 3;

    /// <summary>A small thing that belongs at a point rests only on what is within these metres of it.</summary>
    const double NearPoint = 2;

    /// <summary>Where a small thing lies when nothing can hold it: out of the way, if that can be.</summary>
    static readonly Where[] OnFloor = [Where.Wall, Where.Corner, Where.Free];

    readonly Space space = solver.Space;

    /// <summary>
    /// The rules of the errands that are for furniture, which the solver follows with those of the recipe.
    /// </summary>
    public static IEnumerable<Rule> FurnitureRules(Brief brief, Setting setting) =>
        brief.Errands.Where(errand => errand.At is null && !IsSmall(errand, setting)).Select(errand => errand.Rule);

    /// <summary>Places the furniture that belongs at a point.</summary>
    public void PlaceNoted(Brief brief, in Request room)
    {
        foreach (Errand errand in brief.Errands)
        {
            if (errand.At is not null && !IsSmall(errand, room.Setting) && !TryAtPoint(errand, room))
                solver.Insist(errand.Rule, room);
        }
    }

    public void PlaceSmallThings(Brief brief, in Request room)
    {
        for (int index = 0; index < brief.Errands.Count; index++)
        {
            Errand errand = brief.Errands[index];
            bool isSaved = errand.Share is { } share && space.Conditions.IsFull(share);
            if (isSaved || !IsSmall(errand, room.Setting))
                continue;

            var rule = (RoomPropRule)errand.Rule;
            rule = rule with { Role = (rule.Role ?? new Role()) with { MustBeReached = true } };
            Request request = room with { Draws = room.Draws.For("errand").For(index) };
            if (!TryOnFurniture(rule, errand.At, request) && !TryAtPoint(errand with { Rule = rule }, request))
                solver.Insist(rule with { At = OnFloor }, request);
        }
    }

    /// <summary>It is for a thing that rests on others, and does not say where.</summary>
    static bool IsSmall(Errand errand, Setting setting) =>
        errand.Rule is RoomPropRule { At.Length: 0 } rule
        && setting.With(rule.Change).Choices(rule.Want) is [var first, ..]
        && first.Forms[0].Prop.Mount == Mount.Surface;

    bool TryOnFurniture(RoomPropRule rule, Vec2? at, in Request room)
    {
        var onTop = new CompanionRule(rule.Name, rule.Key, rule.Source, rule.Want)
        {
            At = [Where.On],
            Align = Align.Front,
            Required = true,
            Unnamed = rule.Unnamed,
            Role = rule.Role,
            Relations = rule.Relations,
            Conditions = rule.Conditions,
            Change = rule.Change,
            With = rule.With,
            Fill = rule.Fill,
        };
        foreach (int host in Hosts(at, room.Draws))
        {
            if (!onTop.Apply(solver, room.ForCompanionsOf(host, space) with { Draws = room.Draws.For(host) }).Failed)
                return true;
        }
        return false;
    }

    /// <summary>
    /// The furniture with a top that a player can see: nearest a point first, or else the best first.
    /// </summary>
    int[] Hosts(Vec2? at, Draws draws)
    {
        IEnumerable<int> hosts = Enumerable.Range(0, space.Items.Count).Where(IsHost);
        if (at is not { } point)
            return [.. hosts.OrderBy(IsPoorHost).ThenBy(host => draws.For(host).Unit)];

        Vec2 local = space.Site.Local(point);
        return [.. hosts.Where(host => Away(host) < NearPoint * NearPoint).OrderBy(Away)];

        double Away(int host) => space.Items[host].Bounds.DistanceSquared(local);
    }

    /// <summary>Nobody leaves a key on a bed or on a stool while there is a table.</summary>
    bool IsPoorHost(int index)
    {
        Body body = space.Items[index].Body;
        return !Stacking.IsLevelOnTop(body) || body.Prop.Looseness == Looseness.Topples;
    }

    bool IsHost(int index)
    {
        ref readonly Placement item = ref space.Items[index];
        return item.Stands && item.Body.Top is { } top && item.Pose.Y + top.Centre.Y <= HighestSeen;
    }

    bool TryAtPoint(Errand errand, in Request room)
    {
        if (errand is not { At: { } at, Rule: RoomPropRule rule })
            return false;
        Request request = room with { Draws = room.Draws.For(rule.Key), Choosing = room.Draws.For(rule.Key) };
        Picks picks = rule.PicksFor(space, request);
        for (int tried = 0; tried < PropsTried && picks.Next() is { } body; tried++)
        {
            if (body.Prop.Mount is not (Mount.Wall or Mount.Ceiling) && TryAround(rule, request, body, at))
                return true;
        }
        return false;
    }

    bool TryAround(RoomPropRule rule, in Request request, Body body, Vec2 at)
    {
        Vec2 middle = space.Site.Local(at);
        Vec2 forward = TowardsWayIn(middle);
        for (int ring = 0; ring <= Rings; ring++)
        {
            for (int turn = 0; turn < (ring == 0 ? 1 : PosesInRing); turn++)
            {
                Vec2 spot = middle + Vec2.Toward(360.0 * turn / PosesInRing) * (ring * RingStep);
                var candidate = new Candidate(new Pose(spot, 0, forward), Where.Free, Score: 0);
                if (!solver.Props.TryAt(rule, request, body, candidate).Failed)
                    return true;
            }
        }
        return false;
    }

    /// <summary>Square to the room, and as nearly as that allows towards its first door.</summary>
    Vec2 TowardsWayIn(Vec2 from)
    {
        if (space.Site.Gates.Length == 0)
            return new Vec2(0, 1);
        Vec2 apart = space.Site.Gates[0].Box.Centre - from;
        if (Math.Abs(apart.X) > Math.Abs(apart.Z))
            return new Vec2(Math.Sign(apart.X), 0);
        return new Vec2(0, apart.Z < 0 ? -1 : 1);
    }
}
