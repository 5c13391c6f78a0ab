using Decorum.Formats.Pictures;

namespace Decorum.Studio.Views;

/// <summary>Describes one furnished room to the page: its floor and walls, its items, and what was left out.</summary>
internal sealed class RoomDescription(SceneRoom furnished, RoomTrace trace, double wallThickness, MeshStore store)
{
    /// <summary>What is left of an outer wall that is cut away so that the camera can see in.</summary>
    const double KerbHeight = 0.14;

    /// <summary>What is left of a wall between rooms, which must still show where one ends.</summary>
    const double WaistHeight = 1;

    /// <summary>How far behind a wall another room's floor is looked for.</summary>
    const double ReachBehindWall = 0.7;

    /// <summary>Where it is looked for, as shares of the wall's length.</summary>
    static readonly double[] SharesAlongWall = [0.25, 0.5, 0.75];

    /// <summary>It glows, since no light of the page's falls on it from below.</summary>
    static readonly Paint CeilingPaint = new("ceiling", Rgb.Parse("#e6e1d8")!.Value) { Glows = true };

    readonly Room room = furnished.Room;
    readonly WallEdge[] walls = [.. WallsOf(furnished.Room)];

    /// <summary>The room's meshes are built about its first corner.</summary>
    Vec2 Origin => room.Outline[0];

    /// <summary>Each wall at each height that the page may show it.</summary>
    public IEnumerable<(IReadOnlyList<Vec2> Ring, int Edge, double Height)> WallsToShow(List<Room> neighbours) =>
        walls.SelectMany(wall =>
            new[] { room.Height, CutHeight(HasRoomBehind(wall, neighbours)) }.Select(height =>
                (wall.Ring, wall.Index, height)
            )
        );

    /// <param name="items">Those of this room.</param>
    /// <param name="neighbours">The rooms that may lie behind its walls.</param>
    /// <param name="built">The user's own level, to show in place of Decorum's floor and walls.</param>
    public object Build(IEnumerable<Item> items, List<Room> neighbours, BuiltRoom? built)
    {
        Dictionary<string, int> orderById = trace.OrderOf([.. items.Select(item => item.Id)]);
        return new
        {
            room.Id,
            room.Purpose,
            room.Outline,
            room.Holes,
            room.Floor,
            room.Height,
            room.Area,
            Finish = furnished.Finish is { } finish ? new { finish.Name, finish.Paint } : null,
            Ground = store.Parts(built?.Ground ?? Ground()),
            StairsApart = store.Parts(built is null ? StairsApart(neighbours) : []),
            StairsWhole = store.Parts(built is null ? StairsWhole() : []),
            Ceiling = store.Parts(Ceiling()),
            Surround = store.Parts(built?.Surround ?? []),
            Walls = Array.ConvertAll(walls, wall => DescribeWall(wall, neighbours, built)),
            Items = items.Select(item => DescribeItem(item, orderById[item.Id])).ToArray(),
            trace.Zones,
            trace.Walkways,
            trace.Anchors,
            Omissions = UntracedOmissions().Concat(trace.Omissions),
        };
    }

    static IEnumerable<WallEdge> WallsOf(Room room)
    {
        foreach (IReadOnlyList<Vec2> ring in room.AllRings)
        {
            foreach (var (index, edge) in Rings.Edges(ring).Index())
                yield return new WallEdge(ring, index, edge.From, edge.To);
        }
    }

    /// <summary>The floor, the water and the fixtures.</summary>
    MeshPart[] Ground() =>
        [
            .. Shell.Floor(furnished, wallThickness, Origin),
            .. Shell.Water(room, Origin),
            .. FloorPieces.StandIns(room, Origin),
        ];

    /// <summary>For a view of one storey.</summary>
    MeshPart[] StairsApart(List<Room> neighbours) =>
        Shell.StairsOfStorey(furnished, Origin, isShown: id => neighbours.Exists(other => other.Id == id));

    /// <summary>For a view of all storeys at once.</summary>
    MeshPart[] StairsWhole() =>
        [.. Shell.StairsOfStorey(furnished, Origin, isShown: _ => true), .. Shell.Wells(furnished, Origin)];

    /// <summary>Open where stairs go up through it. The page shows it only to someone who walks.</summary>
    MeshPart[] Ceiling()
    {
        if (!room.HasCeiling)
            return [];
        IEnumerable<Vec2[]> wells = room
            .Stairs.Where(inRoom => inRoom.Stair.Top >= room.Floor + room.Height)
            .Select(inRoom => inRoom.Stair.Footprint);
        var whole = Shapes.Polygon(room.Outline, room.Holes).Buffer(0);
        var mesh = new ShellMesh(room, Origin);
        mesh.AddShape(CeilingPaint, room.Height, Shapes.Less(whole, Shapes.Covered(wells)));
        return mesh.ToParts();
    }

    /// <summary>The page shows a wall whole, or cut down while it stands between the camera and the room.</summary>
    object DescribeWall(WallEdge wall, List<Room> neighbours, BuiltRoom? built)
    {
        bool isInner = HasRoomBehind(wall, neighbours);
        return new
        {
            wall.From,
            wall.To,
            Inner = isInner,
            Whole = WallMesh(wall, room.Height, built),
            Cut = WallMesh(wall, CutHeight(isInner), built),
        };
    }

    double CutHeight(bool isInner) => isInner ? Math.Min(WaistHeight, room.Height) : KerbHeight;

    object[] WallMesh(WallEdge wall, double height, BuiltRoom? built) =>
        store.Parts(
            built?.Wall(wall.Ring, wall.Index, height)
                ?? Shell.Wall(furnished, wallThickness, Origin, wall.Ring, wall.Index, height)
        );

    bool HasRoomBehind(WallEdge wall, List<Room> neighbours)
    {
        Vec2 along = wall.To - wall.From;
        Vec2 inward = along.Unit.Inward * (wallThickness + ReachBehindWall);
        foreach (double share in SharesAlongWall)
        {
            Vec2 behind = wall.From + along * share - inward;
            // A room that bends can lie behind its own wall.
            if (neighbours.Any(other => other.Contains(behind)) || room.Contains(behind))
                return true;
        }
        return false;
    }

    /// <param name="item">As the scene has it.</param>
    /// <param name="order">Its place in the order of placing.</param>
    object DescribeItem(Item item, int order)
    {
        Placement placed = trace.Items[order];
        Placement support = LowestHost(placed);
        Pose pose = trace.InWorld(placed.Pose);
        return new
        {
            item.Id,
            Prop = item.Prop.FullName,
            Mesh = store.Key(item.Prop),
            item.Position,
            item.Rotation,
            item.Scale,
            item.Mount,
            item.Parent,
            item.Use,
            item.Why,
            Order = order,
            placed.Pin,
            ByHand = item.IsPlacedByHand,
            Middle = pose.At.Rounded,
            Facing = Math.Round(pose.Forward.Heading, 3),
            Low = Portable.Round(placed.Pose.Y),
            High = Portable.Round(placed.Pose.Y + placed.Body.Size.Y),
            Footprint = trace.Corners(placed.Bounds),
            Rug = placed.IsRug,
            Obstacle = placed.IsObstacle,
            item.Opens,
            Overhead = support.Mount == Mount.Ceiling,
            Wall = WallHolding(support) ?? -1,
        };
    }

    /// <summary>What an item rests on in the end, such as the shelf under a bowl's tray; or the item itself.</summary>
    Placement LowestHost(Placement item)
    {
        while (item.Host >= 0)
            item = trace.Items[item.Host];
        return item;
    }

    /// <summary>The wall that an item hangs from, so that the page can hide it when that wall is cut away.</summary>
    int? WallHolding(Placement item)
    {
        if (item is not { Mount: Mount.Wall, Pose.Y: > KerbHeight })
            return null;
        Vec2 back = trace.InWorld(item.Pose).Point(new Vec2(0, -item.Body.Size.Z / 2));
        return Enumerable.Range(0, walls.Length).MinBy(i => Rings.Distance(walls[i].From, walls[i].To, back));
    }

    /// <summary>The trace has no note of a missing walkway, nor of what a kept room lacked when it was made.</summary>
    IEnumerable<OmissionTrace> UntracedOmissions()
    {
        return Untraced(furnished.Unmet, isUnmet: true).Concat(Untraced(furnished.Skipped, isUnmet: false));

        IEnumerable<OmissionTrace> Untraced(IEnumerable<Omission> omissions, bool isUnmet) =>
            omissions
                .Where(omission => trace.Omissions.All(traced => traced.Reason != omission.Reason))
                .Select(omission => new OmissionTrace(omission.What, omission.Reason, isUnmet, trace.Items.Length, []));
    }

    /// <summary>One edge of the room's outline or of a hole in it.</summary>
    sealed record WallEdge(IReadOnlyList<Vec2> Ring, int Index, Vec2 From, Vec2 To);
}
