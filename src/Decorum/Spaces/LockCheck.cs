namespace Decorum.Spaces;

/// <summary>Walks a level from its entrance, picking up keys, to prove that every lock can be opened.</summary>
internal static class LockCheck
{
    public static List<Fault> Faults(Scene scene)
    {
        Room[] rooms = [.. scene.Rooms.Select(room => room.Room)];
        ILookup<string, Item> keys = scene.Items.Where(item => item.Opens is not null).ToLookup(item => item.Opens!);
        if (keys.Count == 0 && !rooms.Any(HasLock))
            return [];

        var level = new LevelGraph(rooms, scene.WallThickness);
        var player = new Exploration(level);
        while (OpenOne(level, player, keys) || (player.Locks.Length == 0 && player.ForceBars())) { }

        Connection[] locks =
        [
            .. level.Links.Where(link => link.Lock is not null).GroupBy(link => link.Id).Select(Enumerable.First),
        ];
        List<Fault> faults = [];
        foreach (Connection locked in locks.Where(locked => !player.HasOpened(locked)))
            faults.Add(new Fault("lock", locked.Id!, WhyShut(locked, level, player, [.. keys[locked.Id!]])));
        foreach (
            var sides in rooms.SelectMany(room => room.Openings).Where(way => way.HasGivenId).GroupBy(way => way.Id!)
        )
        {
            if (sides.Select(side => side.Lock).Distinct().Count() > 1)
                faults.Add(
                    new Fault("lock", sides.Key, $"the two sides of {sides.First().Label} have different locks")
                );
        }
        foreach (Item key in keys.Where(same => locks.All(locked => locked.Id != same.Key)).SelectMany(same => same))
            faults.Add(new Fault("reference", key.Id, $"it opens \"{key.Opens}\", and no lock has that id"));
        return faults;
    }

    static bool HasLock(Room room) =>
        room.Openings.Any(opening => opening.Lock is not null) || room.Stairs.Any(one => one.Stair.Lock is not null);

    static bool OpenOne(LevelGraph level, Exploration player, ILookup<string, Item> keys)
    {
        foreach (Connection locked in player.Locks)
        {
            if (keys[locked.Id!].Count(key => IsInReach(key, level, player)) < locked.Lock!.Keys)
                continue;
            player.Open(locked);
            return true;
        }
        return false;
    }

    static bool IsInReach(Item key, LevelGraph level, Exploration player) =>
        Enumerable.Range(0, level.Rooms.Count).Any(room => level.Rooms[room].Id == key.Room && player.HasReached(room));

    static string WhyShut(Connection locked, LevelGraph level, Exploration player, Item[] keys)
    {
        if (keys.Length < locked.Lock!.Keys)
            return Invariant($"{locked.Label} needs {locked.Lock.Keys} of its keys, and the scene has {keys.Length}");
        if (player.Locks.All(reached => reached.Id != locked.Id))
            return $"a player cannot get to {locked.Label} from the entrance";
        Item lost = keys.First(key => !IsInReach(key, level, player));
        return $"{locked.Label} cannot be opened: a player cannot get to its key {lost.Id} first";
    }
}
