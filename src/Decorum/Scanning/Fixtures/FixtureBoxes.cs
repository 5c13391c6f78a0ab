namespace Decorum.Scanning;

/// <summary>Makes fixtures of bounds that were measured in some frame.</summary>
internal static class FixtureBoxes
{
    /// <summary>A single face is given this many metres of thickness.</summary>
    const double Thinnest = 0.004;

    /// <summary>Bounds whose X and Z are in the cells of a grid, and whose Y is in metres above the floor.</summary>
    public static Fixture OnGrid(Lattice lattice, Bounds bounds, FixtureKind kind) =>
        Tidy(lattice.OnPlan(bounds.Centre.Flat), bounds.Size.Flat * lattice.Side, bounds, lattice.Forward, kind);

    /// <summary>Bounds in metres: along a wall, above the floor, and out into the room.</summary>
    public static Fixture OnWall(WallLine wall, Bounds bounds, FixtureKind kind)
    {
        Vec2 middle = wall.From + wall.Along * bounds.Centre.X + wall.Along.Inward * bounds.Centre.Z;
        return Tidy(middle, bounds.Size.Flat, bounds, wall.Along.Inward, kind);
    }

    /// <summary>Rounded as a file stores it, so that a plan which is written and read again is the same.</summary>
    static Fixture Tidy(Vec2 middle, Vec2 size, Bounds heights, Vec2 forward, FixtureKind kind)
    {
        double high = Portable.Round(heights.Max.Y);
        double low = Portable.Round(Math.Min(heights.Min.Y, high - Thinnest));
        return new Fixture(middle.Rounded, Vec2.Max(size, new Vec2(Thinnest, Thinnest)).Rounded, low, high)
        {
            Facing = Portable.Round(forward.Heading),
            Kind = kind,
        };
    }
}
