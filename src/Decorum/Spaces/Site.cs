namespace Decorum.Spaces;

/// <summary>
/// What never changes about a room while it is furnished. Everything is in the site's own frame, which starts at a
/// corner of the room's bounds and is square to its main walls: a room at a slant, or far from the origin, is solved
/// like any other.
/// </summary>
internal sealed class Site
{
    /// <summary>Metres at each side of a stair that its rail takes.</summary>
    public const double RailWidth = 0.05;

    const double UsualHungGap = 0.003;

    /// <summary>How many corners its frame can start at.</summary>
    public const int Quarters = 4;

    /// <summary>A wall this near to the back of a thing can hold it.</summary>
    const double BackingGap = 0.012;

    /// <summary>
    /// The cosine of the most, 60 degrees, by which a thing may be turned from the wall that holds it.
    /// </summary>
    const double BackingCosine = 0.5;

    /// <summary>A ray that closes on a wall more slowly than this is parallel to it.</summary>
    const double Parallel = 1e-9;

    /// <summary>The sine of a turn that makes a corner: within about 26 degrees of a right angle.</summary>
    const double CornerSine = 0.9;

    /// <summary>The cosine of the sharpest turn, about 37 degrees, between two edges of one curve.</summary>
    const double CurveCosine = 0.8;

    /// <summary>Only this many of the longest walls are tried as the main heading, since a cave has hundreds.</summary>
    const int HeadingsTried = 16;

    /// <summary>
    /// The metres of wall by which a heading must beat an earlier one, so that rounding decides no tie.
    /// </summary>
    const double HeadingMargin = 0.01;

    /// <summary>
    /// The radians by which a wall may be off a heading, or off a right angle to it, and still be square.
    /// </summary>
    const double SquareTolerance = 0.001;

    /// <param name="room">A resolved room.</param>
    /// <param name="characterRadius">For its walkways.</param>
    /// <param name="quarter">Which corner of its bounds the frame starts at.</param>
    public Site(Room room, double characterRadius, int quarter = 0)
    {
        Room = room;
        Area = room.Area;

        Vec2 forward = MainHeading(room);
        for (int turn = 0; turn < quarter; turn++)
            forward = forward.Right;
        Vec2 firstCorner = room.Outline[0];
        var (min, max) = Rings.Extent(room.Outline.Select(point => (point - firstCorner).Unturned(forward)));
        World = new Pose(firstCorner + min.Turned(forward), room.Floor, forward);
        Size = (max - min).Rounded;

        Walls = MakeWalls();
        Centre = Local(Rings.Centroid(room.Outline));
        KeptClear = [.. room.KeepClear.Concat(room.Reach).Select(area => area.Select(Local).ToArray())];
        Water = [.. room.Water.Select(area => area.Select(Local).ToArray())];
        Openings = [.. room.Openings.Select(BoxOf)];
        Flights = [.. room.Stairs.Select(inRoom => BoxesOf(inRoom.Stair))];
        Gates = Gate.Of(this);
        Floor = MakeFloor();
        Fixtures = SiteFixtures.Of(this);
        Claims = FixedClaims.Of(this);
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

    /// <summary>Of the rectangle around the room.</summary>
    public Vec2 Size { get; }

    /// <summary>The centroid of the outline.</summary>
    public Vec2 Centre { get; }

    /// <summary>Square metres of floor.</summary>
    public double Area { get; }

    public double Height => Room.Height;

    /// <summary>The edges of the outline, and then those of each hole.</summary>
    public Wall[] Walls { get; }

    /// <summary>The room's openings, in order, as boxes of no depth that face into the room.</summary>
    public Box[] Openings { get; }

    /// <summary>The outlines of the areas in which nothing is put.</summary>
    public Vec2[][] KeptClear { get; }

    /// <summary>The outlines of the flooded areas.</summary>
    public Vec2[][] Water { get; }

    /// <summary>What each of the room's stairs takes up, with its rails, from floor to ceiling: a box a leg.</summary>
    public Box[][] Flights { get; }

    public SiteFixtures Fixtures { get; }

    /// <summary>The places that must stay joined.</summary>
    public Gate[] Gates { get; }

    /// <summary>The openings and the landings, each with the words by which a rule can name it.</summary>
    public (string[] Words, Box Box)[] NamedWays =>
        field ??= [
            .. Room.Openings.Select((opening, index) => (opening.Words, Openings[index])),
            .. Gates.Where(gate => gate.Subject is Stair).Select(gate => (((Stair)gate.Subject!).Words, gate.Box)),
        ];

    /// <summary>The claims of the empty room.</summary>
    public Claim[] Claims { get; }

    /// <summary>The cells inside the room.</summary>
    public BitGrid Floor { get; }

    public Ways Ways { get; }

    /// <summary>Where the room's camera is, if it has one.</summary>
    public Vec3? Eye { get; }

    /// <summary>The props that the camera must see, besides the doors.</summary>
    public Query? KeptInView { get; }

    /// <summary>A point of the plan in the site's frame.</summary>
    public Vec2 Local(Vec2 world) => World.Local(world).Rounded;

    /// <summary>A heading of the plan as a direction in the site's frame.</summary>
    public Vec2 LocalHeading(double degrees) => Vec2.Toward(degrees).Unturned(World.Forward);

    /// <summary>
    /// The metres between a wall and a hung thing of some depth. On a level's own wall it touches, unless it is so flat
    /// that the two would flicker.
    /// </summary>
    public double HungGap(double depth) => Room.IsBuilt ? Math.Max(0, UsualHungGap - depth) : UsualHungGap;

    public bool KeepsInView(Prop prop) => KeptInView is not null && KeptInView.Matches(prop);

    /// <summary>Whether a fixture must stay out of padding. A wall's lining and a bump in the floor need not.</summary>
    public bool TakesElbowRoom(in Claim fixture) =>
        !Fixtures[fixture.Owner].LinesWall && fixture.Box.High > Room.Clearances.StepHeight;

    /// <summary>Whether a box is inside the room on the plan.</summary>
    public bool Holds(in Box box)
    {
        Vec2 extent = box.Extent;
        Vec2 min = box.Centre - extent;
        Vec2 max = box.Centre + extent;
        // No wall may cross the box, and a ray from its middle along +X must meet an odd number of them.
        bool inside = false;
        foreach (ref readonly Wall wall in Walls.AsSpan())
        {
            bool missesBoxAndRay =
                (wall.From.Z < min.Z && wall.To.Z < min.Z)
                || (wall.From.Z > max.Z && wall.To.Z > max.Z)
                || (wall.From.X < min.X && wall.To.X < min.X);
            if (missesBoxAndRay)
                continue;
            if (box.Crosses(wall.From, wall.To))
                return false;
            inside ^= Rings.PassesRightOf(wall.From, wall.To, box.Centre);
        }
        return inside;
    }

    /// <summary>Whether a box inside the room has a wall at its back.</summary>
    /// <param name="box">The box.</param>
    /// <param name="relief">How far the wall's relief keeps the box from it.</param>
    public bool Backs(in Box box, double relief = 0)
    {
        Vec2 back = box.Centre - box.Forward * box.HalfDepth;
        var behind = new Box(back, box.Forward, box.HalfWidth, BackingGap + relief, 0, 1);
        foreach (ref readonly Wall wall in Walls.AsSpan())
        {
            if (wall.Normal.Dot(box.Forward) > BackingCosine && behind.Crosses(wall.From, wall.To))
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
            double closing = -wall.Normal.Dot(direction);
            if (closing <= Parallel)
                continue;
            double toLine = (from - wall.From).Dot(wall.Normal) / closing;
            if (toLine < 0 || toLine >= distance)
                continue;
            double along = (from + direction * toLine - wall.From).Dot(wall.Along);
            if (along >= 0 && along <= wall.Length)
            {
                hit = i;
                distance = toLine;
            }
        }
        return hit;
    }

    /// <summary>Whether a wall ends in a corner that furniture can stand in.</summary>
    public bool EndsInCorner(int wall) => Walls[wall].Along.Cross(DirectionAfter(wall)) > CornerSine;

    /// <summary>Whether a wall and the next are parts of one hollow curve.</summary>
    public bool CurvesOn(int wall)
    {
        Vec2 along = Walls[wall].Along;
        Vec2 next = DirectionAfter(wall);
        return along.Cross(next) > 0 && along.Dot(next) > CurveCosine;
    }

    Vec2 DirectionAfter(int wall) => Walls[Walls[wall].Next].Along;

    /// <summary>
    /// A turned room has the frame that it had before, turned with it, so that its layout is the same.
    /// </summary>
    static Vec2 MainHeading(Room room)
    {
        if (room.Turn == 0)
            return MainHeading(room.Outline);
        Vec2 turn = Vec2.Toward(room.Turn);
        Vec2[] designed = [.. room.Outline.Select(point => (point - room.Outline[0]).Unturned(turn))];
        return MainHeading(FromLeastCorner(designed)).Turned(turn);
    }

    /// <summary>A ring from its least corner on. Millimetres decide, so that rounding after a turn does not.</summary>
    static Vec2[] FromLeastCorner(Vec2[] ring)
    {
        const double Tie = 0.001;
        int first = 0;
        for (int index = 1; index < ring.Length; index++)
        {
            Vec2 apart = ring[index] - ring[first];
            if (apart.Z < -Tie || (apart.Z < Tie && apart.X < 0))
                first = index;
        }
        return first == 0 ? ring : [.. ring[first..], .. ring[..first]];
    }

    /// <summary>The direction to which the greatest length of wall is square.</summary>
    static Vec2 MainHeading(IReadOnlyList<Vec2> outline)
    {
        Vec2[] edges = [.. Rings.Edges(outline).Select(edge => edge.To - edge.From)];
        var best = new Vec2(0, 1);
        double bestLength = LengthSquareTo(best, edges);
        foreach (Vec2 edge in edges.OrderByDescending(edge => edge.Length).Take(HeadingsTried))
        {
            double length = LengthSquareTo(edge.Unit, edges);
            if (length > bestLength + HeadingMargin)
            {
                best = edge.Unit;
                bestLength = length;
            }
        }
        return best;
    }

    /// <summary>The total length of the edges that run along an axis or straight across it.</summary>
    static double LengthSquareTo(Vec2 axis, Vec2[] edges)
    {
        double length = 0;
        foreach (Vec2 edge in edges)
        {
            if (Math.Abs(edge.Dot(axis) * edge.Cross(axis)) < SquareTolerance * edge.LengthSquared)
                length += edge.Length;
        }
        return length;
    }

    Box BoxOf(Opening opening) => Box.Along(Local(opening.From), Local(opening.To), 0, opening.Sill, opening.Top);

    Box[] BoxesOf(Stair stair) =>
        [
            .. stair.FullLegs.Select(leg =>
                Box.Along(Local(leg.From), Local(leg.To), stair.Width / 2 + RailWidth, low: 0, Room.Height)
            ),
        ];

    Wall[] MakeWalls()
    {
        var walls = new List<Wall>();
        foreach (IReadOnlyList<Vec2> inWorld in Room.AllRings)
        {
            Vec2[] ring = FromLeastCorner([.. inWorld.Select(Local)]);
            int firstWall = walls.Count;
            for (int i = 0; i < ring.Length; i++)
            {
                int previous = (i + ring.Length - 1) % ring.Length;
                int next = (i + 1) % ring.Length;
                Vec2 from = ring[i];
                Vec2 to = ring[next];
                Vec2 run = to - from;
                walls.Add(new Wall(from, to, run.Unit, run.Length, firstWall + previous, firstWall + next));
            }
        }
        return [.. walls];
    }

    /// <summary>
    /// Each wall flips the cells to its left, which leaves set those with an odd number to their right.
    /// </summary>
    BitGrid MakeFloor()
    {
        var floor = new BitGrid();
        floor.Reset(BitGrid.Last(Size.X) + 1, BitGrid.Last(Size.Z) + 1);
        foreach (Wall wall in Walls)
        {
            int firstRow = Math.Max(0, BitGrid.Last(Math.Min(wall.From.Z, wall.To.Z)));
            for (int row = firstRow; row < floor.Rows; row++)
            {
                double z = row * BitGrid.Step;
                bool crossesRow = (wall.From.Z > z) != (wall.To.Z > z);
                if (!crossesRow)
                    continue;
                double x = wall.From.X + (z - wall.From.Z) / wall.Along.Z * wall.Along.X;
                floor.Flip(row, 0, BitGrid.Last(x));
            }
        }
        return floor;
    }
}
