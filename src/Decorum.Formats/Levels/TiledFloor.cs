using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

/// <summary>
/// Finds the rooms of a Tiled map whose floor is painted in tiles. Walls and doors may be objects too.
/// </summary>
internal static class TiledFloor
{
    /// <summary>A wall that is drawn as a line is given a thickness.</summary>
    const double LineHalfThickness = 0.06;

    const string OutsideRemedy = "If it is not, give the map the property \"indoors\", set to true.";

    public static List<Room> Read(TiledMap map, TiledObject[] things)
    {
        // Objects that name no storey are on the lowest.
        var storeys = map.TileLayers.Where(layer => layer.Counts).ToLookup(layer => layer.Floor ?? 0);
        double[] floors = [.. storeys.Select(storey => storey.Key).DefaultIfEmpty().OrderBy(floor => floor)];
        ILookup<double, TiledObject> thingsOn = things.ToLookup(thing => NearestFloor(thing.Floor ?? floors[0]));

        List<Room> rooms = [.. floors.SelectMany(floor => RoomsOf(map, [.. storeys[floor]], thingsOn[floor], floor))];
        if (rooms.Count == 0)
        {
            throw map.Reading.NoRooms(
                "this map has no rooms. Draw each as an object of class \"room\", "
                    + "or paint them on a tile layer named \"floor\"."
            );
        }
        return rooms;

        double NearestFloor(double height) => floors.OrderBy(floor => Math.Abs(floor - height)).First();
    }

    static IEnumerable<Room> RoomsOf(TiledMap map, TiledLayer[] layers, IEnumerable<TiledObject> things, double floor)
    {
        var painting = new Painting(map.Reading, map.MetresPerTile);
        foreach (TiledObject thing in things)
            AddObject(thing, painting);

        var roles = new TileRoles(map, layers, hasWallObjects: painting.Has(MapRole.Wall));
        foreach (var (layer, role, cells) in roles.Patches)
            painting.Paint(
                role,
                cells,
                map.InTiles(layer.Offset) * map.MetresPerTile,
                map.MetresPerTile,
                layer.Node.Source
            );

        if (BoundsOf(map, painting) is { } bounds)
        {
            painting.IsFloorImplied = !painting.Has(MapRole.Floor) && painting.Has(MapRole.Wall);
            if (painting.IsFloorImplied)
                painting.Add(MapRole.Floor, bounds);
            if (map.Property("indoors")?.Flag != true)
                painting.Bounds.Add(bounds);
        }

        Node? height = layers.Select(layer => layer.Property("height")).FirstOrDefault(IsNumber)
            ?? map.Property("height");
        return PaintedRooms
            .Find(painting, OutsideRemedy)
            .Select(room => room with { Floor = floor, Height = IsNumber(height) ? height!.Number : room.Height });

        static bool IsNumber(Node? value) => value is { IsText: true } && Node.ParseNumber(value.Text) > 0;
    }

    /// <summary>An infinite map ends where its tiles do. Null if it has none.</summary>
    static Rect? BoundsOf(TiledMap map, Painting painting)
    {
        Vec2 size = TiledNodes.Pair(map.Node, "width", "height") * map.MetresPerTile;
        bool isFinite = map.Node["infinite"]?.Flag != true && size.X > 0 && size.Z > 0;
        Polygon[] pieces = [.. painting.PiecesOf(MapRole.Floor), .. painting.PiecesOf(MapRole.Wall)];
        if (pieces.Length == 0)
            return null;

        // Layers may be offset beyond the map.
        IEnumerable<Vec2> painted = pieces.SelectMany(piece => piece.Coordinates).Select(Shapes.Point);
        if (!isFinite)
            return Rect.Of(painted);
        Polygon[] floor = [.. painting.PiecesOf(MapRole.Floor)];
        return Rect.Of([default, size, .. floor.SelectMany(piece => piece.Coordinates).Select(Shapes.Point)]);
    }

    static void AddObject(TiledObject thing, Painting painting)
    {
        double scale = painting.MetresPerTile;
        Vec2[] corners = thing.CornersInMetres(scale);
        MapRole? role = AreaRole(thing);
        if ((thing.Opens ?? MapWords.KindOf(thing.Role)) is { } kind)
            painting.Openings.Add(thing.AsOpening(kind, scale) with { Tiles = TilesUnder(thing, scale) });
        else if (!thing.Closed && thing["purpose"] is { } purpose)
            painting.Labels.Add((thing.Middle * scale, purpose.Text));
        else if (thing.Closed && role is not null)
            painting.Add(role.Value, Offsets.Filled([corners]));
        else if (corners.Length > 1 && role == MapRole.Wall)
            painting.Add(MapRole.Wall, Thickened(corners));
    }

    /// <summary>Most objects are a game's triggers and zones, which have no bearing on the floor.</summary>
    static MapRole? AreaRole(TiledObject thing)
    {
        if (thing.GivenRole is { } given)
            return given;
        if (thing.Is("hole") || thing.Role == MapRole.Wall)
            return MapRole.Wall;
        if (thing.Role == MapRole.Water)
            return MapRole.Water;
        bool isOnFloor = thing.IsTile && thing.Role is not (MapRole.Floor or MapRole.Ignore);
        return isOnFloor || thing.Is("keep-clear") ? MapRole.KeepClear : null;
    }

    static NetTopologySuite.Geometries.Geometry Thickened(Vec2[] line)
    {
        return Shapes.Factory.CreateLineString([.. line.Select(Shapes.At)]).Thickened(LineHalfThickness);
    }

    /// <summary>Those whose middles it covers, and at least the one that its own middle is in. In metres.</summary>
    static Rect TilesUnder(TiledObject thing, double metresPerTile)
    {
        var (min, max) = Rings.Extent(thing.Corners);
        var half = new Vec2(0.5, 0.5);
        GridCell first = GridCell.Around(Vec2.Min(min + half, thing.Middle));
        GridCell last = GridCell.Around(Vec2.Max(max - half, thing.Middle));
        return Rect.Of([.. first.Square(metresPerTile), .. last.Square(metresPerTile)]);
    }
}
