namespace Decorum.Formats.Levels;

/// <summary>Tiled maps, with rooms drawn as objects or painted on a floor layer.</summary>
internal static class TiledPlan
{
    public static Plan Read(Node root)
    {
        var map = new TiledMap(root);
        Node? scale = TiledMap.Property(map.Node, "metres-per-tile") ?? TiledMap.Property(map.Node, "meters-per-tile");
        double metresPerTile = scale?.Within(0.01, 100) ?? 1;

        List<TiledObject> openings = OpeningsOf(map);
        List<Room> rooms = DrawnRooms(map, metresPerTile);
        if (rooms.Count == 0)
            (rooms, openings) = TiledFloor.Read(map, openings, metresPerTile);
        foreach (TiledObject opening in openings)
            TiledOpenings.Add(opening, rooms, metresPerTile);

        return new Plan([.. rooms.Select(room => WithContents(room, map, metresPerTile))])
        {
            Style = TiledMap.Property(map.Node, "style")?.Words ?? [],
        };
    }

    /// <summary>Copies of an object share its name, which then tells none of them apart.</summary>
    static List<TiledObject> OpeningsOf(TiledMap map)
    {
        TiledObject[] openings = [.. map.Objects.Where(thing => thing.Opens is not null)];
        ILookup<string, TiledObject> byName = openings.ToLookup(thing => thing["id"]?.Text ?? thing.Name);
        return
        [
            .. openings.Select(thing =>
                thing with
                {
                    HasOwnName = thing.Name != "" && byName[thing.Name].Count() == 1,
                }
            ),
        ];
    }

    static List<Room> DrawnRooms(TiledMap map, double metresPerTile)
    {
        TiledObject[] drawn = [.. map.Objects.Where(IsRoom)];
        return [.. drawn.Select((thing, index) => ReadRoom(thing, IdOf(drawn, index), metresPerTile))];
    }

    static bool IsRoom(TiledObject thing)
    {
        if (!thing.Closed || thing.Opens is not null)
            return false;
        bool isMarkedAsRoom = thing.Is("room") || thing.Is("corridor") || thing["purpose"] is not null;
        // These are often drawn on the layer of the rooms that they are in.
        bool isPartOfRoom = thing.Class is "hole" or "pillar" or "keep-clear";
        return isMarkedAsRoom && !isPartOfRoom;
    }

    /// <summary>A room's name, with its number if the name alone would not tell it from the others.</summary>
    static string IdOf(TiledObject[] rooms, int index)
    {
        string name = rooms[index].Name;
        if (name == "")
            return Invariant($"room-{index + 1}");
        bool isUnique = rooms.Count(other => other.Name == name) == 1;
        return isUnique ? name : Invariant($"{name}-{index + 1}");
    }

    static Room ReadRoom(TiledObject thing, string id, double metresPerTile)
    {
        string? purposeByClass = thing.Class is "" or "room" ? null : thing.Class;
        return new Room(id, thing["purpose"]?.Text ?? purposeByClass, thing.CornersInMetres(metresPerTile))
        {
            Source = thing.Node.Source,
            IsCorridor = thing.Is("corridor"),
            Height = thing["height"]?.Number ?? OwnPlan.UsualHeight,
            Style = thing["style"]?.Words ?? [],
            Clutter = thing["clutter"]?.Within(0, 1),
            Disorder = thing["disorder"]?.Within(0, 1),
        };
    }

    /// <summary>A room with the holes, the clear areas and the label whose middles are in it.</summary>
    static Room WithContents(Room room, TiledMap map, double metresPerTile)
    {
        TiledObject[] inside = [.. map.Objects.Where(thing => room.Contains(thing.Middle * metresPerTile))];
        IEnumerable<TiledObject> holes = inside.Where(thing =>
            thing.Closed && (thing.Is("hole") || thing.Is("pillar"))
        );
        IEnumerable<TiledObject> clearAreas = inside.Where(thing => thing.Closed && thing.Is("keep-clear"));
        return room with
        {
            Purpose = room.Purpose ?? LabelledPurpose(inside),
            Holes = [.. room.Holes, .. holes.Select(hole => hole.CornersInMetres(metresPerTile))],
            KeepClear = [.. clearAreas.Select(area => area.CornersInMetres(metresPerTile))],
        };
    }

    /// <summary>A painted room has no object of its own, so a point or a line in it may give its purpose.</summary>
    static string? LabelledPurpose(TiledObject[] inside)
    {
        TiledObject? label = Array.Find(inside, thing => !thing.Closed && thing["purpose"] is not null);
        return label?["purpose"]?.Text;
    }
}
