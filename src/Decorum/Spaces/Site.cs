namespace Decorum.Spaces;

/// <summary>One edge of a room. An item with its back to it faces <see cref="Normal"/>, and its +X runs <see cref="Along"/>.</summary>
internal readonly record struct Wall(Vec2 From, Vec2 To, Vec2 Along, double Length, int Previous, int Next)
{
    public Vec2 Normal => Along.Inward;

    public Vec2 Point(double along, double away) => From + Along * along + Normal * away;
}

/// <summary>
/// What never changes about a room while it is furnished. Everything is in the site's own frame, which starts at a corner
/// of the room's bounds and is square to its main walls: a room at a slant, or far from the origin, is solved like any other.
/// </summary>
internal sealed class Site
{
    public const double HeadHeight = 1.8;
    const double DoorDepth = 0.8,
        PassageDepth = 0.6,
        WindowDepth = 0.42,
        WindowShareHidden = 0.22,
        Frame = 0.04;

    /// <param name="room">A resolved room.</param>
    /// <param name="characterRadius">For its walkways.</param>
    /// <param name="quarter">Which corner of its bounds the frame starts at.</param>
    public Site(Room room, double characterRadius, int quarter = 0)
    {
        (Room, Area) = (room, room.Area);
        Vec2 forward = MainHeading(room.Outline),
            anchor = room.Outline[0];
        for (int turn = 0; turn < quarter; turn++)
            forward = forward.Right;
        var (min, max) = Rings.Extent(room.Outline.Select(point => (point - anchor).Unturned(forward)));
        World = new Pose(anchor + min.Turned(forward), room.Floor, forward);
        Size = (max - min).Rounded;
        Walls = MakeWalls();
        Centre = Local(Rings.Centroid(room.Outline));
        KeptClear = [.. room.KeepClear.Select(area => area.Select(Local).ToArray())];
        Openings =
        [
            .. room.Openings.Select(opening =>
                Box.Along(Local(opening.From), Local(opening.To), 0, opening.Sill, opening.Top)
            ),
        ];
        Claims = [.. FixedClaims()];
        Floor = MakeFloor();
        Ways = new Ways(this, characterRadius);
        if (room.Camera is { } camera)
        {
            Eye = Local(camera.At.Flat).AtHeight(camera.At.Y - room.Floor);
            KeptInView = camera.Keep is null ? null : new Query(camera.Keep, room.Source);
        }
    }

    public Room Room { get; }

    /// <summary>The site's frame in the world.</summary>
    public Pose World { get; }

    public Vec2 Size { get; }

    public Vec2 Centre { get; }

    public double Area { get; }

    public double Height => Room.Height;

    public Wall[] Walls { get; }

    /// <summary>The room's openings, in order, as boxes of no depth that face into the room.</summary>
    public Box[] Openings { get; }

    public Vec2[][] KeptClear { get; }

    public Claim[] Claims { get; }

    /// <summary>The cells inside the room.</summary>
    public BitGrid Floor { get; }

    public Ways Ways { get; }

    public Vec3? Eye { get; }

    public Query? KeptInView { get; }

    public Vec2 Local(Vec2 world) => World.Local(world).Rounded;

    public Vec2 LocalHeading(double degrees) => Vec2.Toward(degrees).Unturned(World.Forward);

    public bool Holds(in Box box)
    {
        bool inside = false;
        Vec2 extent = box.Extent,
            min = box.Centre - extent,
            max = box.Centre + extent;
        foreach (ref readonly Wall wall in Walls.AsSpan())
        {
            if (
                (wall.From.Z < min.Z && wall.To.Z < min.Z)
                || (wall.From.Z > max.Z && wall.To.Z > max.Z)
                || (wall.From.X < min.X && wall.To.X < min.X)
            )
                continue;
            if (box.Crosses(wall.From, wall.To))
                return false;
            inside ^= Rings.PassesRightOf(wall.From, wall.To, box.Centre);
        }
        return inside;
    }

    /// <summary>Whether a box inside the room has a wall at its back.</summary>
    public bool Backs(in Box box)
    {
        var behind = new Box(box.Centre - box.Forward * box.HalfDepth, box.Forward, box.HalfWidth, 0.012, 0, 1);
        foreach (ref readonly Wall wall in Walls.AsSpan())
        {
            if (wall.Normal.Dot(box.Forward) > 0.5 && behind.Crosses(wall.From, wall.To))
                return true;
        }
        return false;
    }

    /// <summary>The first wall that a ray from inside the room meets, or -1.</summary>
    public int Cast(Vec2 from, Vec2 direction, out double distance)
    {
        int hit = -1;
        distance = double.MaxValue;
        for (int i = 0; i < Walls.Length; i++)
        {
            ref readonly Wall wall = ref Walls[i];
            double closing = -wall.Normal.Dot(direction),
                t = (from - wall.From).Dot(wall.Normal) / closing;
            if (
                closing > 1e-9
                && t >= 0
                && t < distance
                && (from + direction * t - wall.From).Dot(wall.Along) is var along
                && along >= 0
                && along <= wall.Length
            )
                (hit, distance) = (i, t);
        }
        return hit;
    }

    /// <summary>Whether a wall ends in a corner that furniture can stand in.</summary>
    public bool EndsInCorner(int wall) => Walls[wall].Along.Cross(Walls[Walls[wall].Next].Along) > 0.9;

    /// <summary>Whether a wall and the next are parts of one hollow curve.</summary>
    public bool CurvesOn(int wall) =>
        Walls[wall].Along.Cross(Walls[Walls[wall].Next].Along) > 0
        && Walls[wall].Along.Dot(Walls[Walls[wall].Next].Along) > 0.8;

    /// <summary>The direction to which the greatest length of wall is square.</summary>
    static Vec2 MainHeading(IReadOnlyList<Vec2> outline)
    {
        Vec2[] runs = [.. Rings.Edges(outline).Select(edge => edge.To - edge.From)];
        Vec2 best = new(0, 1);
        double most = SquareLength(best);
        foreach (Vec2 run in runs.OrderByDescending(run => run.Length).Take(16))
        {
            if (SquareLength(run.Unit) is var length && length > most + 0.01)
                (best, most) = (run.Unit, length);
        }
        return best;

        double SquareLength(Vec2 axis) =>
            runs.Sum(run => Math.Abs(run.Dot(axis) * run.Cross(axis)) < 0.001 * run.LengthSquared ? run.Length : 0);
    }

    Wall[] MakeWalls()
    {
        var walls = new List<Wall>();
        foreach (IReadOnlyList<Vec2> ring in Room.AllRings)
        {
            for (int i = 0, first = walls.Count, n = ring.Count; i < n; i++)
            {
                Vec2 from = Local(ring[i]),
                    to = Local(ring[(i + 1) % n]);
                walls.Add(
                    new Wall(
                        from,
                        to,
                        (to - from).Unit,
                        (to - from).Length,
                        first + (i + n - 1) % n,
                        first + (i + 1) % n
                    )
                );
            }
        }
        return [.. walls];
    }

    IEnumerable<Claim> FixedClaims()
    {
        for (int i = 0; i < Openings.Length; i++)
        {
            Box gap = Openings[i];
            OpeningKind kind = Room.Openings[i].Kind;
            if (kind == OpeningKind.Window)
            {
                // Low furniture may stand under a window, and hide the foot of it.
                yield return new(
                    gap with
                    {
                        HalfDepth = WindowDepth,
                        Low = gap.Low + (gap.High - gap.Low) * WindowShareHidden,
                    },
                    ClaimKind.Window,
                    i
                );
                yield return new(
                    new Box(
                        gap.Centre,
                        gap.Forward,
                        gap.HalfWidth + Frame,
                        WindowDepth,
                        gap.Low - Frame,
                        gap.High + Frame
                    ),
                    ClaimKind.Pane,
                    i
                );
            }
            else
            {
                double depth = kind == OpeningKind.Door ? DoorDepth : PassageDepth;
                yield return new(
                    new Box(
                        gap.Centre,
                        gap.Forward,
                        gap.HalfWidth + Frame,
                        depth,
                        0,
                        Math.Max(HeadHeight, gap.High + Frame)
                    ),
                    ClaimKind.Door,
                    i
                );
            }
        }
        for (int i = 0; i < KeptClear.Length; i++)
        {
            var (min, max) = Rings.Extent(KeptClear[i]);
            yield return new(
                new Box(
                    (min + max) / 2,
                    new Vec2(0, 1),
                    (max.X - min.X) / 2,
                    (max.Z - min.Z) / 2,
                    0,
                    Math.Min(2.1, Height)
                ),
                ClaimKind.KeptClear,
                i
            );
        }
    }

    BitGrid MakeFloor()
    {
        var floor = new BitGrid();
        floor.Reset(BitGrid.Last(Size.X) + 1, BitGrid.Last(Size.Z) + 1);
        foreach (Wall wall in Walls)
        {
            for (int row = Math.Max(0, BitGrid.Last(Math.Min(wall.From.Z, wall.To.Z))); row < floor.Rows; row++)
            {
                double z = row * BitGrid.Step;
                if (wall.From.Z > z != wall.To.Z > z)
                    floor.Flip(row, 0, BitGrid.Last(wall.From.X + (z - wall.From.Z) / wall.Along.Z * wall.Along.X));
            }
        }
        return floor;
    }
}
