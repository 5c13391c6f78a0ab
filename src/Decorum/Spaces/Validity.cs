namespace Decorum.Spaces;

/// <summary>Judges a scene, also one edited by hand, by the rules that placed it.</summary>
public static class Validity
{
    /// <summary>Every fault in a scene. None means that it is valid, and that a player can open every lock.</summary>
    public static IReadOnlyList<Fault> Check(Scene scene)
    {
        var faults = new List<Fault>();
        CheckReferences(scene, faults);
        ILookup<string?, Item> byRoom = scene.Items.ToLookup(item => item.Room);
        foreach (SceneRoom room in scene.Rooms)
            Rebuild(room.Room, byRoom[room.Room.Id], scene, faults);
        faults.AddRange(LockCheck.Faults(scene));
        return faults;
    }

    /// <summary>A space that holds a room's items as they are. Each item's name there is its id.</summary>
    internal static Space Rebuild(Room room, IEnumerable<Item> items, Scene scene, List<Fault> faults) =>
        Rebuild(room with { IsBuilt = scene.IsBuilt }, items, scene.CharacterRadius, faults);

    /// <summary>The same, for a room that knows whether it is built.</summary>
    internal static Space Rebuild(Room room, IEnumerable<Item> items, double radius, List<Fault> faults)
    {
        // A room that has been turned since it was furnished has its grid from another corner. A way found on any grid
        // is a true way, so the other corners are tried before a walkway is called cut.
        RoomCheck best = RoomCheck.Run(new Site(room, radius), items);
        for (int quarter = 1; quarter < 4 && best.HasWalkingFault; quarter++)
        {
            RoomCheck turned = RoomCheck.Run(new Site(room, radius, quarter), items);
            if (turned.Faults.Count < best.Faults.Count)
                best = turned;
        }
        faults.AddRange(best.Faults);
        return best.Space;
    }

    /// <summary>Ids must differ, and the rooms and parents that items name must exist.</summary>
    static void CheckReferences(Scene scene, List<Fault> faults)
    {
        var rooms = new HashSet<string>(scene.Rooms.Select(room => room.Room.Id));
        var ids = new HashSet<string>();
        foreach (Item item in scene.Items)
        {
            if (!ids.Add(item.Id))
                faults.Add(new Fault("reference", item.Id, "another item has this id"));
        }
        foreach (Item item in scene.Items)
        {
            if (item.Room is not null && !rooms.Contains(item.Room))
                faults.Add(new Fault("reference", item.Id, $"its room \"{item.Room}\" is not in the scene"));
            if (item.Parent is not null && !ids.Contains(item.Parent))
                faults.Add(new Fault("reference", item.Id, $"its parent \"{item.Parent}\" is not in the scene"));
        }
    }
}
