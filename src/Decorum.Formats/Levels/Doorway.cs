namespace Decorum.Formats.Levels;

/// <summary>A door that fills a gap in a wall, so that the floor is parted there.</summary>
/// <param name="Door">As the map has it.</param>
/// <param name="Box">The gap.</param>
/// <param name="Through">The direction in which one walks through it, or the opposite one.</param>
internal sealed record Doorway(MapOpening Door, Rect Box, Vec2 Through)
{
    /// <summary>How far from its box floor is looked for. A door placed by hand may leave a chink.</summary>
    const double Probe = 0.25;

    /// <summary>Floor that cannot hold a circle of this radius is a corridor, if a doorway leads to it.</summary>
    const double CorridorRadius = 0.8;

    /// <summary>The share of a doorway's width that a room's wall must hold.</summary>
    const double LeastShare = 0.3;

    static readonly Vec2[] Axes = [new(1, 0), new(0, 1)];

    Vec2 Middle => (Box.Min + Box.Max) / 2;

    Vec2 Across => new(Through.Z, Through.X);

    double Depth => (Box.Max - Box.Min).Dot(Through);

    double Width => (Box.Max - Box.Min).Dot(Across);

    /// <summary>Null unless the door has wall on both hands, and floor before it or behind it.</summary>
    public static Doorway? Of(MapOpening door, Func<Vec2, bool> isFloor)
    {
        Rect[] boxes = door.Tiles is { } tiles ? [tiles, door.Box] : [door.Box];
        return boxes
            .SelectMany(box => Axes.Select(axis => new Doorway(door, box, axis)))
            .FirstOrDefault(doorway => doorway.IsGap(isFloor));
    }

    /// <summary>Opens it into the rooms at its two ends.</summary>
    /// <returns>Whether there was any.</returns>
    public bool Open(List<Room> rooms, MapReading reading)
    {
        WaySide[] sides = [.. new[] { Through, -Through }.Select(way => SideTowards(way, rooms)).OfType<WaySide>()];
        if (sides is [var only])
        {
            bool isEntrance = only.Opening.IsEntrance || !only.Opening.Tags.Contains(WayTags.Exit);
            Add(rooms, only.Room, only.Opening with { IsEntrance = isEntrance });
        }
        if (sides is [var first, var second])
            Join(first, second, rooms, reading);
        return sides.Length > 0;
    }

    static void Add(List<Room> rooms, int index, Opening opening) =>
        rooms[index] = rooms[index] with { Openings = [.. rooms[index].Openings, opening] };

    bool IsGap(Func<Vec2, bool> isFloor)
    {
        IEnumerable<Vec2> flanks = PointsBeyond(Across).Concat(PointsBeyond(-Across));
        IEnumerable<Vec2> ends = PointsBeyond(Through).Concat(PointsBeyond(-Through));
        return Width > Probe && Depth > 0 && !flanks.Any(isFloor) && ends.Any(isFloor);
    }

    /// <summary>Two points just outside one side of the box.</summary>
    Vec2[] PointsBeyond(Vec2 way)
    {
        Vec2 size = Box.Max - Box.Min;
        Vec2 beyond = Middle + way * (Math.Abs(size.Dot(way)) / 2 + Probe);
        Vec2 aside = way.Right * (size.Dot(way.Right) / 4);
        return [beyond - aside, beyond + aside];
    }

    WaySide? SideTowards(Vec2 way, List<Room> rooms)
    {
        Vec2[] probes = PointsBeyond(way);
        int index = rooms.FindIndex(room => probes.Any(room.Contains));
        if (index < 0)
            return null;

        Vec2 end = Middle + way * (Depth / 2);
        Opening full = Door.Like with { From = end - Across * (Width / 2), To = end + Across * (Width / 2) };
        if (WallFitting.OnWall(rooms[index], full, Probe, LeastShare) is not { } fitted)
            return null;

        Vec2 half = (fitted.To - fitted.From).Unit * (GridLevel.WidthOf(fitted, wall: fitted.Width) / 2);
        return new WaySide(index, fitted with { From = fitted.Middle - half, To = fitted.Middle + half });
    }

    void Join(WaySide first, WaySide second, List<Room> rooms, MapReading reading)
    {
        Vec2[] floor = Rings.Rectangle(Box.Min, Box.Max);
        if (first.Room == second.Room)
        {
            // An opening joins two rooms. With one room on both sides, it is enough that the way stays clear.
            Rect near = Box.Grown(Probe);
            Room room = WayFloors.Widened(rooms, first.Room, Shapes.Polygon(floor)) ?? rooms[first.Room];
            rooms[first.Room] = room with { KeepClear = [.. room.KeepClear, Rings.Rectangle(near.Min, near.Max)] };
            return;
        }

        string id = Door.Like.Id ?? reading.NextId(Door.Like.KindWord);
        WaySide[] sides =
        [
            .. new[] { first, second }.Select(side => side with { Opening = side.Opening with { Id = id } }),
        ];
        foreach (var (index, opening) in sides)
        {
            bool isNarrow = !FloorParts.HoldsCircle(FloorParts.ShapeOf(rooms[index]), CorridorRadius);
            rooms[index] = rooms[index] with { IsCorridor = rooms[index].IsCorridor || isNarrow };
            Add(rooms, index, opening);
        }
        WayFloors.FillDoorway(rooms, sides[0], sides[1], floor);
    }
}
