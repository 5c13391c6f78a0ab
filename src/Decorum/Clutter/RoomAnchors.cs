namespace Decorum.Clutter;

/// <summary>Adds the anchors of a room itself to a list.</summary>
internal readonly struct RoomAnchors(Site site, AnchorSpacing spacing, RefList<AnchorPoint> into)
{
    /// <summary>
    /// The share of the margin that must be floor on every side of a grid anchor, in a room of any shape.
    /// </summary>
    const double GridClearShare = 0.7;

    /// <summary>A wall this long is long enough to be the head, and gains nothing by being longer.</summary>
    const double AmpleLength = 3.5;

    /// <summary>An opening this far from the middle of a wall is out of the way.</summary>
    const double AmpleClearance = 1.5;

    /// <summary>Up to that, a metre from the nearest opening is worth this many metres of length.</summary>
    const double ClearanceWeight = 2;

    /// <summary>Among walls that are ample in both, the furthest from any opening wins.</summary>
    const double TieBreakWeight = 0.1;

    /// <summary>The clearance of every wall in a room with no openings.</summary>
    const double ClearanceWithoutOpenings = 9;

    public static IEnumerable<string> Names => ["corner", "wall", "head", "centre", "grid"];

    public void AddAll()
    {
        foreach (Anchor anchor in site.Room.Anchors)
            Add(anchor.Name, new Pose(site.Local(anchor.At.Flat), anchor.At.Y, site.LocalHeading(anchor.Facing)));
        foreach (Wall wall in site.Walls)
            AddAlong(wall);

        Wall head = HeadWall(site);
        AddAtWall("head", head, head.Length / 2);
        // The centre and the grid face the head wall, as a class or a congregation does.
        Add("centre", new Pose(site.Centre, 0, -head.Normal));
        AddGrid(-head.Normal);
    }

    /// <summary>The corner at which a wall starts, and anchors evenly along it.</summary>
    void AddAlong(in Wall wall)
    {
        if (site.EndsInCorner(wall.Previous))
            Add("corner", new Pose(wall.Point(FreeWall.Gap, FreeWall.Gap), 0, wall.Normal), push: new Vec2(1, 1));
        int count = (int)(wall.Length / spacing.Wall);
        for (int i = 0; i < count; i++)
            AddAtWall("wall", wall, wall.Length * (i + 0.5) / count);
    }

    /// <summary>
    /// Rows from the front to the back. One more margin is left at the front, for what stands at the head.
    /// </summary>
    void AddGrid(Vec2 forward)
    {
        var middle = new Pose(site.Size / 2, 0, forward);
        Vec2 span = site.Size.Unturned(forward);
        int columns = CountThatFit(Math.Abs(span.X), spacing.Grid.X);
        int rows = CountThatFit(Math.Abs(span.Z) - spacing.Margin, spacing.Grid.Z);
        double clear = spacing.Margin * GridClearShare;
        for (int row = 0; row < rows; row++)
        {
            double z = ((rows - 1) / 2.0 - row) * spacing.Grid.Z - spacing.Margin / 2;
            for (int column = 0; column < columns; column++)
            {
                double x = (column - (columns - 1) / 2.0) * spacing.Grid.X;
                Vec2 at = middle.Point(new Vec2(x, z));
                if (site.Holds(new Box(at, forward, clear, clear, 0, 1)))
                    Add("grid", middle with { At = at });
            }
        }
    }

    /// <summary>How many anchors fit in a length with a margin at each end: at least one.</summary>
    int CountThatFit(double length, double step) => Math.Max(1, 1 + (int)((length - 2 * spacing.Margin) / step));

    void AddAtWall(string name, in Wall wall, double along) =>
        Add(name, new Pose(wall.Point(along, FreeWall.Gap), 0, wall.Normal), push: new Vec2(0, 1));

    void Add(string name, in Pose pose, Vec2 push = default) =>
        into.Add(new AnchorPoint(name, pose, Owner: -1, Host: -1, Surface: null, push));

    /// <summary>The wall that a room is turned towards: long, and with no opening near its middle.</summary>
    static Wall HeadWall(Site site) => site.Walls.OrderByDescending(wall => HeadScore(wall, site.Openings)).First();

    static double HeadScore(in Wall wall, Box[] openings)
    {
        Vec2 middle = wall.Point(wall.Length / 2, 0);
        double clearance =
            openings.Length == 0
                ? ClearanceWithoutOpenings
                : openings.Min(opening => Math.Sqrt(opening.DistanceSquared(middle)));
        return Math.Min(wall.Length, AmpleLength)
            + Math.Min(clearance, AmpleClearance) * ClearanceWeight
            + clearance * TieBreakWeight;
    }
}
