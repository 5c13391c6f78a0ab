namespace Decorum.Loot;

/// <summary>Sends simulated players through a level.</summary>
/// <param name="map">The level's ground.</param>
/// <param name="routes">Its routes, which say where the keys, the stairs and the goals are.</param>
internal sealed class Playtest(WalkMap map, Walk[] routes)
{
    readonly Dictionary<int, SimulatedPlayer> playersByIsland = [];

    /// <summary>
    /// The traces of those who found their goal. The first players follow one route each, since chance alone seldom
    /// leads anyone down a long or narrow one. The rest find their own way from each key or stair to the next.
    /// </summary>
    public Walk[] Run(int players, Draws draws)
    {
        // Routes with the same stops are one task for a player who does not know the way.
        Walk[] tasks = [.. routes.GroupBy(Stops).Select(Enumerable.First)];
        List<Walk> traces = [];
        for (int player = 0; player < players; player++)
        {
            bool follows = player < routes.Length;
            if (Play(follows ? routes[player] : tasks[player % tasks.Length], follows, draws.For(player)) is { } trace)
                traces.Add(trace);
        }
        return [.. traces];
    }

    static string Stops(Walk route) => string.Join(" ", route.Legs.Select(leg => $"{leg.Line[0]} {leg.Line[^1]}"));

    Walk? Play(Walk route, bool follows, Draws draws)
    {
        List<Leg> legs = [];
        foreach (Leg leg in route.Legs)
        {
            if (leg.Kind != LegKind.Free || leg.Line.Length < 2)
            {
                legs.Add(leg);
                continue;
            }
            SimulatedPlayer player = PlayerAt(leg.Line[0]);
            Draws own = draws.For(legs.Count);
            if ((follows ? player.Follow(leg.Line, own) : player.Play(leg.Line[0], leg.Line[^1], own)) is not { } line)
                return null;
            legs.Add(Leg.Free(line));
        }
        return new Walk(legs) { Keys = route.Keys };
    }

    SimulatedPlayer PlayerAt(Vec2 spot)
    {
        int island = map.IslandAt(spot);
        if (!playersByIsland.TryGetValue(island, out SimulatedPlayer? player))
        {
            int[] triangles = [.. Enumerable.Range(0, map.Mesh.Count).Where(one => map.IslandOf(one) == island)];
            player = new SimulatedPlayer(map.Mesh, triangles);
            playersByIsland[island] = player;
        }
        return player;
    }
}
