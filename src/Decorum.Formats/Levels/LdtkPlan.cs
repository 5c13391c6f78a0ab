namespace Decorum.Formats.Levels;

/// <summary>
/// LDtk projects. Walls are in IntGrid layers, doors are entities, and levels that touch are one floor.
/// </summary>
internal sealed class LdtkPlan
{
    /// <summary>Metres from the floor of one depth of the world to that of the next.</summary>
    const double StoreyHeight = 3;

    /// <summary>In tiles. A larger entity is a zone or a trigger, and no thing that stands on the floor.</summary>
    const double LargestThing = 3;

    /// <summary>With more cells of wall than this to each of floor, the floor is only patches on a blank one.</summary>
    const int MostWallsToFloor = 2;

    readonly LdtkProject project;
    readonly MapReading reading;
    readonly double metresPerTile;

    LdtkPlan(Node root)
    {
        reading = new MapReading(root.Source);
        project = new LdtkProject(root, reading);
        IEnumerable<Node?> scales = project.Levels.Select(level =>
            LdtkLevel.Field(level.Node, "metres-per-tile") ?? LdtkLevel.Field(level.Node, "meters-per-tile")
        );
        metresPerTile = scales.FirstOrDefault(scale => scale is not null)?.Within(0.01, 100) ?? 1;
    }

    double MetresPerPixel => metresPerTile / project.PixelsPerTile;

    public static Plan Read(Node root)
    {
        var plan = new LdtkPlan(root);
        var storeys = plan.project.Levels.GroupBy(level => level.Depth).OrderBy(storey => storey.Key);
        Room[] rooms = [.. storeys.SelectMany(storey => plan.RoomsOf([.. storey]))];
        if (rooms.Length == 0)
            throw plan.reading.NoRooms(
                "this project has no rooms. Paint their walls in an IntGrid layer, with a value \"wall\"."
            );
        return plan.reading.PlanOf(rooms);
    }

    /// <summary>The cells of an IntGrid layer that have a value, which starts at 1.</summary>
    static IEnumerable<(GridCell Cell, int Value)> ValuesOf(Node layer)
    {
        int width = layer["__cWid"]?.Whole(1, int.MaxValue) ?? 1;
        IEnumerable<(int Index, int Value)> values = layer.All("intGridCsv").Select((one, i) => (i, Whole(one)));

        // Before version 0.8, only the cells with a value were listed, and values started at 0.
        if (!layer.Has("intGridCsv"))
            values = layer.All("intGrid").Select(one => (Whole(one.Need("coordId")), Whole(one.Need("v")) + 1));
        return values
            .Where(one => one.Value > 0)
            .Select(one => (new GridCell(one.Index % width, one.Index / width), one.Value));

        static int Whole(Node number) => number.Whole(-1, LdtkProject.LargestSize);
    }

    static int GridSizeOf(Node layer) => layer.Need("__gridSize").Whole(1, LdtkProject.LargestSize);

    static MapRole? RoleOf(IEnumerable<string> names) =>
        names.Select(MapWords.RoleOf).FirstOrDefault(role => role is not null);

    static WayIdentity IdentityOf(Node entity)
    {
        string[] tags = [.. MapWords.TagsOf(LdtkLevel.NameOf(entity)), .. LdtkLevel.Field(entity, "tags")?.Words ?? []];
        bool isLocked = entity
            .All("fieldInstances")
            .Where(field => MapWords.Has("locks", LdtkLevel.NameOf(field)))
            .Any(field => field["__value"]?.Items is [{ IsText: false } or { Text: not ("" or "false" or "0") }, ..]);
        string? id = LdtkLevel.Field(entity, "id") is { IsText: true, Text: not "" } given ? given.Text : null;
        return new WayIdentity(id, [.. tags.Distinct()], isLocked ? new DoorLock("key", 1) : null);
    }

    IEnumerable<Room> RoomsOf(LdtkLevel[] storey)
    {
        var painting = new Painting(reading, metresPerTile);
        List<Patch> patches = Settled([.. storey.SelectMany(PatchesOf)], storey);
        if (!patches.Exists(patch => patch.Role is MapRole.Wall or MapRole.Floor))
            return [];

        foreach (var (level, layer, _, role, cells) in patches.Where(patch => patch.Role is not null))
        {
            Vec2 corner = level.CornerOf(layer) * MetresPerPixel;
            double size = GridSizeOf(layer) * MetresPerPixel;
            painting.Paint(role!.Value, cells, corner, size, layer.Source);
            if (role != MapRole.Wall && role != MapRole.Ignore)
                painting.Paint(MapRole.Floor, cells, corner, size, layer.Source);
        }

        painting.IsFloorImplied = CellCount(MapRole.Wall) > MostWallsToFloor * CellCount(MapRole.Floor);
        foreach (LdtkLevel level in storey)
            AddLevel(level, painting);
        double floor = storey[0].Depth * StoreyHeight;
        return PaintedRooms.Find(painting, "Close the walls round it.").Select(room => room with { Floor = floor });

        int CellCount(MapRole role) => patches.Where(patch => patch.Role == role).Sum(patch => patch.Cells.Length);
    }

    /// <summary>
    /// The cells of each IntGrid value in a level. A value with no usual name takes that of its layer.
    /// </summary>
    IEnumerable<Patch> PatchesOf(LdtkLevel level)
    {
        foreach (Node layer in level.Layers)
        {
            foreach (IGrouping<int, GridCell> cells in ValuesOf(layer).GroupBy(one => one.Value, one => one.Cell))
            {
                string[] names = [.. project.NamesOf(layer, cells.Key), LdtkLevel.NameOf(layer)];
                yield return new Patch(level, layer, names[0], RoleOf(names), [.. cells]);
            }
        }
    }

    /// <summary>The tiles of those layers of a level that are named as walls.</summary>
    static IEnumerable<Patch> TiledWallsOf(LdtkLevel level)
    {
        foreach (Node layer in level.Layers.Where(layer => MapWords.RoleOf(LdtkLevel.NameOf(layer)) == MapRole.Wall))
        {
            IEnumerable<Node> tiles = layer.All("gridTiles").Concat(layer.All("autoLayerTiles"));
            GridCell[] cells =
            [
                .. tiles.Select(tile => GridCell.Around(LdtkLevel.Pixels(tile, "px") / GridSizeOf(layer))),
            ];
            if (cells.Length > 0)
                yield return new Patch(level, layer, LdtkLevel.NameOf(layer), MapRole.Wall, cells);
        }
    }

    /// <summary>
    /// Where no value is named as wall or floor, layers of tiles may be. If not, the walls are guessed.
    /// </summary>
    List<Patch> Settled(List<Patch> patches, LdtkLevel[] storey)
    {
        if (patches.Find(patch => MapWords.Has("side-view", patch.Name)) is { } sideways)
            reading.Warn(
                $"it has \"{sideways.Name}\", so it may be seen from the side. It was read as seen from above."
            );
        if (!HasWallOrFloor())
            patches.AddRange(storey.SelectMany(TiledWallsOf));

        Patch[] unknown = [.. patches.Where(patch => patch.Role is null)];
        if (unknown.Length == 0)
            return patches;

        const string Remedy = "Put \"wall\", \"floor\" or \"water\" in their names.";
        string names = MapWords.Quoted(unknown.Select(patch => patch.Name));
        if (HasWallOrFloor())
        {
            reading.Warn($"IntGrid values with unknown names were passed over: {names}. {Remedy}");
            return patches;
        }
        reading.Warn($"IntGrid values with unknown names were taken for walls: {names}. {Remedy}");
        return patches.ConvertAll(patch => patch with { Role = patch.Role ?? MapRole.Wall });

        bool HasWallOrFloor() => patches.Exists(patch => patch.Role is MapRole.Wall or MapRole.Floor);
    }

    void AddLevel(LdtkLevel level, Painting painting)
    {
        var bounds = new Rect(level.Box.Min * MetresPerPixel, level.Box.Max * MetresPerPixel);
        painting.Bounds.Add(bounds);
        if (painting.IsFloorImplied)
            painting.Add(MapRole.Floor, bounds);

        foreach (Node layer in level.Layers)
        {
            foreach (Node entity in layer.All("entityInstances"))
                AddEntity(entity, BoxOf(entity, layer, level), painting);
        }
    }

    /// <summary>In metres. An entity's place is that of its pivot.</summary>
    Rect BoxOf(Node entity, Node layer, LdtkLevel level)
    {
        Vec2 size = entity.Has("width")
            ? LdtkLevel.Pixels(entity, "width", "height")
            : new Vec2(1, 1) * GridSizeOf(layer);
        Vec2 pivot = LdtkLevel.Pixels(entity, "__pivot");
        Vec2 min =
            level.CornerOf(layer) + LdtkLevel.Pixels(entity, "px") - new Vec2(pivot.X * size.X, pivot.Z * size.Z);
        return Rect.Of([min * MetresPerPixel, (min + size) * MetresPerPixel]);
    }

    void AddEntity(Node entity, Rect box, Painting painting)
    {
        if (LdtkLevel.Field(entity, "purpose") is { Text: not "" } purpose)
        {
            painting.Labels.Add(((box.Min + box.Max) / 2, purpose.Text));
            return;
        }

        MapRole? role = RoleOf([LdtkLevel.NameOf(entity), .. entity.All("__tags").Select(tag => tag.Text)]);
        Vec2 size = box.Max - box.Min;
        if (MapWords.KindOf(role) is { } kind)
        {
            Opening like = new Opening(kind, default, default) { Source = entity.Source };
            if (like.IsWay)
                like = IdentityOf(entity).GivenTo(like);
            painting.Openings.Add(new MapOpening(like, Rings.Rectangle(box.Min, box.Max)));
        }
        else if (role is MapRole.Wall or MapRole.Water)
        {
            painting.Add(role.Value, box);
        }
        else if (Math.Max(size.X, size.Z) <= LargestThing * metresPerTile)
        {
            painting.Add(MapRole.KeepClear, box);
        }
    }

    /// <summary>The cells of one layer that have one value. Its role is null if its name is unknown.</summary>
    sealed record Patch(LdtkLevel Level, Node Layer, string Name, MapRole? Role, GridCell[] Cells);
}
