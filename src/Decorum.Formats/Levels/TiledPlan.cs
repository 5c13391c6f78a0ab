namespace Decorum.Formats.Levels;

/// <summary>Tiled maps, with rooms drawn as objects or painted on a floor layer.</summary>
internal static class TiledPlan
{
    public static Plan Read(Node root)
    {
        var map = new TiledMap(root);
        double scale = (
            TiledMap.Property(map.Node, "metres-per-tile") ?? TiledMap.Property(map.Node, "meters-per-tile")
        )?.Within(0.01, 100) ?? 1;
        List<TiledObject> gaps = [.. map.Objects.Where(thing => KindOf(thing) is not null)];
        TiledObject[] drawn =
        [
            .. map
                .Objects.Except(gaps)
                .Where(thing =>
                    thing.Closed
                    && (Is(thing, "room") || Is(thing, "corridor") || thing["purpose"] is not null)
                    && thing.Class is not ("hole" or "pillar" or "keep-clear")
                ),
        ];
        List<Room> rooms =
            drawn.Length > 0
                ? [.. drawn.Select((thing, i) => Drawn(thing, i, drawn, scale))]
                : Painted(map, gaps, scale);
        foreach (TiledObject gap in gaps)
            AddOpening(rooms, gap, scale);
        return new Plan([
            .. rooms.Select(room =>
                room with
                {
                    Purpose = room.Purpose
                        ?? Within(room)
                            .Where(thing => !thing.Closed)
                            .Select(thing => thing["purpose"]?.Text)
                            .FirstOrDefault(purpose => purpose is not null),
                    Holes =
                    [
                        .. room.Holes,
                        .. Within(room)
                            .Where(thing => thing.Closed && (Is(thing, "hole") || Is(thing, "pillar")))
                            .Select(thing => Scaled(thing, scale)),
                    ],
                    KeepClear =
                    [
                        .. Within(room)
                            .Where(thing => thing.Closed && Is(thing, "keep-clear"))
                            .Select(thing => Scaled(thing, scale)),
                    ],
                }
            ),
        ])
        {
            Style = TiledMap.Property(map.Node, "style")?.Words ?? [],
        };

        IEnumerable<TiledObject> Within(Room room) => map.Objects.Where(thing => room.Contains(thing.Middle * scale));
    }

    /// <summary>By its class, or by the name of its layer.</summary>
    static bool Is(TiledObject thing, string what) =>
        thing.Class == what || thing.Layer == what || thing.Layer == what + "s";

    static OpeningKind? KindOf(TiledObject thing) =>
        thing.Class switch
        {
            "window" => OpeningKind.Window,
            "passage" => OpeningKind.Passage,
            "door" or "entrance" => OpeningKind.Door,
            _ => Is(thing, "window") ? OpeningKind.Window
            : Is(thing, "passage") ? OpeningKind.Passage
            : Is(thing, "door") ? OpeningKind.Door
            : null,
        };

    static Vec2[] Scaled(TiledObject thing, double scale) => [.. thing.Corners.Select(corner => corner * scale)];

    static Room Drawn(TiledObject thing, int index, TiledObject[] all, double scale) =>
        new(
            thing.Name != "" && all.Count(other => other.Name == thing.Name) == 1
                ? thing.Name
                : Invariant($"{(thing.Name == "" ? "room" : thing.Name)}-{index + 1}"),
            thing["purpose"]?.Text ?? (thing.Class is "" or "room" ? null : thing.Class),
            Scaled(thing, scale)
        )
        {
            Source = thing.Node.Source,
            IsCorridor = Is(thing, "corridor"),
            Height = thing["height"]?.Number ?? 2.6,
            Style = thing["style"]?.Words ?? [],
            Clutter = thing["clutter"]?.Within(0, 1),
            Disorder = thing["disorder"]?.Within(0, 1),
        };

    /// <summary>A door on a cell with floor on two opposite sides parts the rooms there, and is taken out of <paramref name="gaps"/>.</summary>
    static List<Room> Painted(TiledMap map, List<TiledObject> gaps, double scale)
    {
        var level = new GridLevel(scale, map.Node.Source);
        var floors = map.TileLayers.Where(layer => layer.Name.Contains("floor")).ToList();
        level.Floor.UnionWith(
            (floors.Count == 0 && map.TileLayers.Count == 1 ? map.TileLayers : floors).SelectMany(layer => layer.Cells)
        );
        if (level.Floor.Count == 0)
            throw map.Node.Error(
                "this map has no rooms. Draw each as an object of class \"room\", or paint them on a tile layer named \"floor\"."
            );
        HashSet<(int X, int Z)> doors =
        [
            .. map.TileLayers.Where(layer => layer.Name.Contains("door")).SelectMany(layer => layer.Cells),
        ];
        level.Floor.ExceptWith(
            map.TileLayers.Where(layer => layer.Name is "wall" or "walls").SelectMany(layer => layer.Cells)
        );
        level.Floor.UnionWith(doors);
        foreach (TiledObject gap in gaps.Where(gap => KindOf(gap) == OpeningKind.Door).ToList())
        {
            (int X, int Z) cell = (Portable.Floor(gap.Middle.X), Portable.Floor(gap.Middle.Z));
            if (
                !(
                    level.Floor.Contains((cell.X - 1, cell.Z))
                    && level.Floor.Contains((cell.X + 1, cell.Z))
                    && !level.Floor.Contains((cell.X, cell.Z - 1))
                    && !level.Floor.Contains((cell.X, cell.Z + 1))
                )
                && !(
                    level.Floor.Contains((cell.X, cell.Z - 1))
                    && level.Floor.Contains((cell.X, cell.Z + 1))
                    && !level.Floor.Contains((cell.X - 1, cell.Z))
                    && !level.Floor.Contains((cell.X + 1, cell.Z))
                )
            )
                continue;
            doors.Add(cell);
            level.Floor.Add(cell);
            gaps.Remove(gap);
        }
        foreach (var (x, z) in doors)
        {
            (int X, int Z) facing = new[] { (X: 1, Z: 0), (X: 0, Z: 1), (X: -1, Z: 0), (X: 0, Z: -1) }
                .OrderByDescending(step => 2 * Open(x + step.X, z + step.Z) + Open(x - step.X, z - step.Z))
                .First();
            level.Doors[(x, z)] = new GridDoor(facing, OpeningKind.Door, IsEntrance: true);
        }
        level.FindRooms();
        return level.Finish();

        int Open(int x, int z) => level.Floor.Contains((x, z)) && !doors.Contains((x, z)) ? 1 : 0;
    }

    /// <summary>The object is laid flat on every wall that runs through it or beside it. A point makes an opening of the usual width.</summary>
    static void AddOpening(List<Room> rooms, TiledObject gap, double scale)
    {
        Vec2[] corners = Scaled(gap, scale);
        Vec2 middle = gap.Middle * scale;
        var found = rooms
            .Select(
                (room, index) =>
                    room
                        .AllRings.SelectMany(Rings.Edges)
                        .Select(edge =>
                        {
                            Vec2 along = (edge.To - edge.From).Unit,
                                foot = Rings.Nearest(edge.From, edge.To, middle);
                            double half = corners.Length == 1
                                    ? 0.45
                                    : corners.Max(corner => (corner - middle).Dot(along)),
                                thick = corners.Max(corner => (corner - middle).Dot(along.Inward));
                            bool across = Math.Abs((foot - middle).Dot(along)) < 0.01 && half > thick - 0.01;
                            return (
                                index,
                                From: foot - along * half,
                                To: foot + along * half,
                                Off: across ? (foot - middle).Length - thick : double.MaxValue
                            );
                        })
                        .OrderBy(wall => wall.Off)
                        .First()
            )
            .Where(wall => wall.Off < 0.35)
            .ToList();
        if (found.Count == 0)
            throw gap.Node.Error(
                $"this {KindOf(gap).ToString()!.ToLowerInvariant()} is not on the wall of any room. Move it on to one."
            );
        foreach (var (index, from, to, _) in found)
        {
            var opening = new Opening(KindOf(gap)!.Value, from, to)
            {
                Source = gap.Node.Source,
                IsEntrance = gap.Class == "entrance",
            };
            rooms[index] = rooms[index] with
            {
                Openings =
                [
                    .. rooms[index].Openings,
                    opening with
                    {
                        Sill = gap["sill"]?.Number ?? opening.Sill,
                        Top = gap["top"]?.Number ?? opening.Top,
                    },
                ],
            };
        }
    }
}
