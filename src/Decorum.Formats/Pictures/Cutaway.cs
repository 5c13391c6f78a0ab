namespace Decorum.Formats.Pictures;

/// <summary>Decides what of a room to leave out, so that an eye above it and to one side can see in.</summary>
/// <param name="room">The room.</param>
/// <param name="neighbours">The rooms whose floors its walls might hide.</param>
/// <param name="toEye">The direction of the eye on the plan.</param>
internal sealed class Cutaway(Room room, IEnumerable<Room> neighbours, Vec2 toEye)
{
    // The heights to which walls are cut, in metres.
    const double KerbHeight = 0.12;
    const double WaistHeight = 1.0;
    const double PillarHeight = 1.6;

    /// <summary>How many evenly spaced points of a wall are looked behind.</summary>
    const int PointsAlongWall = 5;

    /// <summary>With floor behind fewer of them, a wall only clips the corner of a room.</summary>
    const int FewestPointsHidingFloor = 2;

    /// <summary>How far behind each point to look, in metres.</summary>
    static readonly double[] DistancesBehind = [0.7, 1.4, 2.1];

    readonly Room[] floors = [room, .. neighbours];

    /// <summary>How high to build the wall on an edge, or a pillar if the two points are the same.</summary>
    public double WallHeight(Vec2 from, Vec2 to)
    {
        if (from == to)
            return PillarHeight;
        bool isSeenFromOutside = (to - from).Inward.Dot(toEye) <= 0;
        if (isSeenFromOutside)
            return KerbHeight;
        return HidesFloor(from, to) ? WaistHeight : double.MaxValue;
    }

    /// <summary>The items but for those on the ceiling or on a wall that is cut down, and what rests on them.</summary>
    public IEnumerable<Item> Shown(IEnumerable<Item> items)
    {
        // A parent comes before what rests on it.
        var hiddenIds = new HashSet<string?>();
        foreach (Item item in items)
        {
            bool isHidden = item.Mount switch
            {
                Mount.Ceiling => true,
                Mount.Wall => HangsOnCutWall(item),
                Mount.Surface => hiddenIds.Contains(item.Parent),
                _ => false,
            };
            if (isHidden)
                hiddenIds.Add(item.Id);
            else
                yield return item;
        }
    }

    bool HidesFloor(Vec2 from, Vec2 to)
    {
        int pointsHidingFloor = 0;
        for (int i = 1; i <= PointsAlongWall; i++)
        {
            Vec2 point = from + (to - from) * (i / (PointsAlongWall + 1.0));
            if (DistancesBehind.Any(distance => IsOnFloor(point - toEye * distance)))
                pointsHidingFloor++;
        }
        return pointsHidingFloor >= FewestPointsHidingFloor;
    }

    bool IsOnFloor(Vec2 point) => floors.Any(floor => floor.Contains(point));

    bool HangsOnCutWall(Item item)
    {
        Vec2 back = item.ToWorld(new Vec3(0, 0, -item.Prop.Size.Z / 2)).Flat;
        var edges = room.AllRings.SelectMany(Rings.Edges);
        var wall = edges.OrderBy(edge => Rings.Distance(edge.From, edge.To, back)).First();
        return WallHeight(wall.From, wall.To) <= WaistHeight;
    }
}
