namespace Decorum.Loot;

/// <summary>Settles which shut ways a trip cannot do without, and the order in which their keys are fetched.</summary>
internal sealed class Itinerary
{
    /// <summary>A key may lie this far from where a character can stand, as in the middle of a large table.</summary>
    const double KeyReach = 2;

    readonly WalkMap map;
    readonly Trip trip;
    readonly Key[] keys;

    /// <summary>The shut ways that it passes; null if nothing leads to the goal.</summary>
    readonly List<Pass>? passes;

    public Itinerary(Level level, WalkMap map, Trip trip)
    {
        this.map = map;
        this.trip = trip;
        keys = [.. KeysOf(level)];
        passes = FewestPasses();
    }

    /// <summary>Each is a last resort, taken only where none of those before it leads on.</summary>
    enum Resort
    {
        Key,
        Secret,
        Bars,
        NoKey,
    }

    public bool ReachesGoal => passes is not null;

    /// <summary>The locks that it has to pass though their keys cannot be had.</summary>
    public IEnumerable<Connection> Forced =>
        passes!.Where(pass => pass.Resort == Resort.NoKey).Select(pass => pass.Way);

    /// <summary>To the nearest key that is still needed, again and again, and then to the goal.</summary>
    public Errand[] Errands()
    {
        List<Errand> errands = [];
        List<Key> held = [.. keys.Where(key => key.IsOnOtherStorey)];
        Vec2 at = trip.From;
        while (true)
        {
            List<Pass> waiting = passes!.FindAll(pass => pass.Resort != Resort.NoKey && !Opens(held, pass.Way));
            Crossing[] open = OpenWith([.. passes.Except(waiting)]);
            var roadmap = new MeshRoadmap(map.Mesh, open);
            if (waiting.Count == 0)
                return [.. errands, new Errand(roadmap, at, trip.To)];

            bool[] reached = map.Reached([at], open);
            Key nearest = keys.Except(held)
                .Where(key => IsInReach(key, reached) && waiting.Exists(pass => pass.Way.Id == key.Opens))
                .OrderBy(key => MetresTo(key.Stance!.Value, roadmap, at))
                .First();
            errands.Add(new Errand(roadmap, at, nearest.Stance!.Value, nearest.Id));
            held.Add(nearest);
            at = nearest.Stance.Value;
        }
    }

    static double MetresTo(Vec2 to, Roadmap roadmap, Vec2 from)
    {
        int start = roadmap.NodeAt(from);
        return roadmap.Line(from, new Chains(roadmap, start, roadmap.NodeAt(to)).OnToGoal(start), to).Length;
    }

    static bool Opens(IEnumerable<Key> held, Connection way) =>
        way.Lock is null || held.Count(key => key.Opens == way.Id) >= way.Lock.Keys;

    /// <summary>Those of a scene, or of a plan that is not furnished, those that it pins.</summary>
    IEnumerable<Key> KeysOf(Level level)
    {
        ILookup<string?, Item>? placed = level.Scene?.Items.Where(item => item.Opens is not null).ToLookup(i => i.Room);
        foreach (Room room in level.Graph?.Rooms ?? [])
        {
            foreach (Item item in placed?[room.Id] ?? [])
                yield return KeyAt(room, item.ToWorld(default).Flat, item.Id, item.Opens!);
            foreach (Pin pin in room.Pins.Where(pin => placed is null && pin.Opens is not null))
                yield return KeyAt(room, pin.At, $"{room.Id}/{pin.Id ?? pin.Prop}", pin.Opens!);
        }

        Key KeyAt(Room room, Vec2 at, string id, string opens) =>
            new(id, opens, map.Stance(room, at, KeyReach), IsOnOtherStorey: level.StoreyOf(room) is null);
    }

    /// <summary>Opens whatever it comes to until it is at the goal, and then does without each that it can.</summary>
    List<Pass>? FewestPasses()
    {
        if (Explore(_ => true) is not { } needed)
            return null;
        foreach (Pass spare in needed.OrderBy(pass => pass.Resort).Reverse().ToArray())
        {
            List<Pass> rest = needed.FindAll(pass => pass != spare);
            needed = Explore(rest.Contains) ?? needed;
        }
        return needed;
    }

    List<Pass>? Explore(Func<Pass, bool> isAllowed)
    {
        List<Pass> passed = [];
        while (true)
        {
            bool[] reached = map.Reached([trip.From], OpenWith(passed));
            IEnumerable<Connection> ahead = map
                .Crossings.Where(way => reached[map.IslandAt(way.From)] != reached[map.IslandAt(way.To)])
                .Select(way => way.Way);
            if (reached[map.IslandAt(trip.To)])
            {
                if (trip.LockedExit is not { } exit || passed.Exists(pass => pass.Way == exit))
                    return passed;
                ahead = ahead.Prepend(exit);
            }

            Key[] inReach = [.. keys.Where(key => key.IsOnOtherStorey || IsInReach(key, reached))];
            IEnumerable<Pass> choices = ahead.Select(way => new Pass(way, ResortFor(way, inReach))).Where(isAllowed);
            if (choices.OrderBy(pass => pass.Resort).FirstOrDefault() is not { } next)
                return null;
            passed.Add(next);
        }
    }

    static Resort ResortFor(Connection way, Key[] inReach)
    {
        if (!Opens(inReach, way))
            return Resort.NoKey;
        if (way.Lock is null && way.Has(WayTags.Barred))
            return Resort.Bars;
        return way.Has(WayTags.Secret) ? Resort.Secret : Resort.Key;
    }

    bool IsInReach(Key key, bool[] reached) => key.Stance is { } stance && reached[map.IslandAt(stance)];

    Crossing[] OpenWith(List<Pass> passed) =>
        [.. map.Crossings.Where(way => !way.IsShut || passed.Exists(pass => pass.Way == way.Way))];

    /// <summary>A key, and where it is picked up. One on a storey that is left out counts as fetched.</summary>
    sealed record Key(string Id, string Opens, Vec2? Stance, bool IsOnOtherStorey);

    sealed record Pass(Connection Way, Resort Resort);
}
