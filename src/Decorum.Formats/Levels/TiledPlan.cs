namespace Decorum.Formats.Levels;

/// <summary>Tiled maps, with rooms drawn as objects or painted on layers of tiles.</summary>
internal static class TiledPlan
{
    /// <summary>An object is placed by hand, so it may stop short of its wall by up to this many metres.</summary>
    const double Reach = 0.35;

    public static Plan Read(Node root)
    {
        var map = new TiledMap(root);
        TiledObject[] things = WithOwnNames([.. map.Objects.Where(thing => thing.Counts)]);
        TiledObject[] drawn = [.. things.Where(IsRoom)];
        WarnOfHidden(map, isPainted: drawn.Length == 0);

        List<Room> rooms = drawn.Length > 0 ? DrawnRooms(drawn, things, map) : TiledFloor.Read(map, things);
        return map.Reading.PlanOf(rooms) with { Style = map.Property("style")?.Words ?? [] };
    }

    /// <summary>Copies of an opening share its name, which then tells none of them apart.</summary>
    static TiledObject[] WithOwnNames(TiledObject[] things)
    {
        ILookup<string, TiledObject> openings = things
            .Where(thing => (thing.Opens ?? MapWords.KindOf(thing.Role)) is not null)
            .ToLookup(thing => thing["id"]?.Text ?? thing.Name);
        return
        [
            .. things.Select(thing =>
                thing with
                {
                    HasOwnName = thing.Name != "" && openings[thing.Name].Count() == 1,
                }
            ),
        ];
    }

    static void WarnOfHidden(TiledMap map, bool isPainted)
    {
        IEnumerable<TiledLayer> withObjects = map
            .Objects.Where(thing => IsRoom(thing) || thing.Opens is not null)
            .Select(thing => thing.Layer);
        IEnumerable<TiledLayer> withTiles = map.TileLayers.Where(layer =>
            isPainted && layer.Role is MapRole.Floor or MapRole.Wall or MapRole.Door
        );
        TiledLayer[] hidden = [.. withObjects.Concat(withTiles).Where(layer => !layer.Counts)];
        if (hidden.Length == 0)
            return;
        string names = MapWords.Quoted(hidden.Select(layer => layer.Name));
        map.Reading.Warn($"hidden layers were left out: {names}. Show any that should count.", hidden[0].Node.Source);
    }

    static List<Room> DrawnRooms(TiledObject[] drawn, TiledObject[] things, TiledMap map)
    {
        double scale = map.MetresPerTile;
        List<Room> rooms = [.. drawn.Select((thing, index) => ReadRoom(thing, IdOf(drawn, index), scale))];
        List<TiledObject>[] contents = [.. drawn.Select(_ => new List<TiledObject>())];
        foreach (TiledObject thing in things)
        {
            if (thing.Opens is { } kind)
                AddOpening(thing, thing.AsOpening(kind, scale));
            else if (IsPartOfRoom(thing))
                AddPart(thing);
        }
        return [.. rooms.Select((room, index) => WithContents(room, contents[index], scale))];

        void AddOpening(TiledObject thing, MapOpening opening)
        {
            int[] holders = OnOneStorey(thing, drawn, index => opening.In(rooms[index], Reach) is not null);
            if (holders.Length == 0)
                throw thing.Node.Error(
                    $"this {opening.Like.KindWord} is not on the wall of any room. Move it on to one."
                );
            foreach (int i in holders)
                rooms[i] = rooms[i] with { Openings = [.. rooms[i].Openings, opening.In(rooms[i], Reach)!] };
        }

        void AddPart(TiledObject thing)
        {
            foreach (int index in OnOneStorey(thing, drawn, index => rooms[index].Contains(thing.Middle * scale)))
                contents[index].Add(thing);
        }
    }

    /// <summary>
    /// The rooms that an object fits, on its own storey. Unless it says which that is, it is the storey of such a room
    /// on its layer or in its nearest group, and otherwise the lowest.
    /// </summary>
    static int[] OnOneStorey(TiledObject thing, TiledObject[] rooms, Func<int, bool> fits)
    {
        int[] fitting = [.. Enumerable.Range(0, rooms.Length).Where(fits)];
        double? floor = thing.Floor;
        for (TiledLayer? layer = thing.Layer; layer is not null && floor is null; layer = layer.Group)
            floor = fitting.Where(index => rooms[index].Layer.IsIn(layer)).Min(FloorOf);
        floor ??= fitting.Min(FloorOf);
        return [.. fitting.Where(index => FloorOf(index) == floor)];

        double? FloorOf(int index) => rooms[index].Floor ?? 0;
    }

    static bool IsPartOfRoom(TiledObject thing) =>
        thing.Closed ? IsHole(thing) || IsKeptClear(thing) : thing["purpose"] is not null;

    static bool IsHole(TiledObject thing) => thing.Is("hole") || thing.Is("pillar") || thing.GivenRole == MapRole.Wall;

    static bool IsKeptClear(TiledObject thing) => thing.Is("keep-clear") || thing.GivenRole == MapRole.KeepClear;

    static bool IsRoom(TiledObject thing)
    {
        if (!thing.Closed || thing.Opens is not null || thing.GivenRole is not (null or MapRole.Floor))
            return false;
        bool isMarkedAsRoom = thing.Is("room") || thing.Is("corridor") || thing["purpose"] is not null;
        // A tile on a layer of rooms is a picture of something in one.
        if (thing.IsTile && thing.Class != "room")
            return false;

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
            Floor = thing.Floor ?? 0,
            Height = (thing["height"] ?? thing.Layer.Property("height"))?.Number ?? OwnPlan.UsualHeight,
            Style = thing["style"]?.Words ?? [],
            Clutter = thing["clutter"]?.Within(0, 1),
            Disorder = thing["disorder"]?.Within(0, 1),
        };
    }

    /// <summary>A room with its holes, its clear areas and the purpose of a point or a line in it.</summary>
    static Room WithContents(Room room, List<TiledObject> inside, double metresPerTile)
    {
        TiledObject[] areas = [.. inside.Where(thing => thing.Closed)];
        return room with
        {
            Purpose = room.Purpose ?? inside.Find(thing => !thing.Closed)?["purpose"]?.Text,
            Holes = [.. areas.Where(IsHole).Select(hole => hole.CornersInMetres(metresPerTile))],
            KeepClear = [.. areas.Where(IsKeptClear).Select(area => area.CornersInMetres(metresPerTile))],
        };
    }
}
