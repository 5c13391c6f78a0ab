namespace Decorum.Loot;

/// <summary>Knows the props that answer a lock's query, which a player or a game could take for its key.</summary>
internal sealed class KeyLookalikes
{
    readonly (Query Key, HashSet<string> RoomsBefore)[] locks;

    public KeyLookalikes(Scene scene, LevelGraph graph)
    {
        ILookup<string?, string?> roomsOfKeys = scene.Items.ToLookup(item => item.Opens, item => item.Room);
        locks =
        [
            .. graph
                .Links.Where(way => way.Lock is not null)
                .Select(way => (new Query(way.Lock!.Key, way.Source), RoomsBefore(way, graph, roomsOfKeys))),
        ];
    }

    public bool Is(Prop prop) => Array.Exists(locks, one => one.Key.Matches(prop));

    /// <summary>Whether a player gets to a room without opening any lock that a prop would fit.</summary>
    public bool MayLieIn(Prop prop, Room room) =>
        Array.TrueForAll(locks, one => !one.Key.Matches(prop) || one.RoomsBefore.Contains(room.Id));

    /// <summary>A room is behind a lock also when only its own key is.</summary>
    static HashSet<string> RoomsBefore(Connection locked, LevelGraph graph, ILookup<string?, string?> roomsOfKeys)
    {
        var player = new Exploration(graph);
        while (true)
        {
            HashSet<string> reached = [.. graph.Rooms.Where((_, room) => player.HasReached(room)).Select(r => r.Id)];
            Connection? next = Array.Find(player.Locks, way =>
                way.Id != locked.Id && roomsOfKeys[way.Id].Count(id => reached.Contains(id!)) >= way.Lock!.Keys
            );
            if (next is not null)
                player.Open(next);
            else if (player.Locks.Length > 0 || !player.ForceBars())
                return reached;
        }
    }
}
