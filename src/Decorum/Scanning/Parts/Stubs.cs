namespace Decorum.Scanning;

/// <summary>
/// Brings a door in a corner into line with its wall. The stub of wall between the two is too short to have been
/// measured well, and would leave the door askew.
/// </summary>
internal static class Stubs
{
    /// <summary>The most metres of a stub, and by which it may be out of line.</summary>
    const double Longest = 0.35;

    const double OutOfLine = 0.08;

    /// <summary>An edge of at least these metres is a wall whose line is known.</summary>
    const double LeastWall = 0.5;

    /// <summary>The sine of the least turn that is a corner of the room.</summary>
    const double CornerSine = 0.7;

    /// <summary>A corner that is within these metres of a cut's end is that end.</summary>
    const double Same = 0.01;

    public static List<Vec2> Aligned(List<Vec2> outline, IEnumerable<Cut> cuts)
    {
        Vec2[] ring = [.. outline];
        foreach (Cut cut in cuts)
        {
            Align(ring, cut.From, cut.To, step: 1);
            Align(ring, cut.To, cut.From, step: -1);
        }
        return [.. ring];
    }

    /// <param name="ring">The outline, which is changed.</param>
    /// <param name="wallEnd">The jamb that may be at the end of a long wall.</param>
    /// <param name="stubEnd">The other.</param>
    /// <param name="step">The way round the ring from the first to the second.</param>
    static void Align(Vec2[] ring, Vec2 wallEnd, Vec2 stubEnd, int step)
    {
        int jamb = Array.FindIndex(ring, corner => (corner - wallEnd).Length < Same);
        if (jamb < 0)
            return;
        Vec2 wall = ring[jamb] - ring[After(-1)];
        if (wall.Length < LeastWall)
            return;

        // The corners of the stub, of which the last must be a corner of the room.
        int count = 0;
        while (count + 2 < ring.Length && IsOnStub(ring[After(count + 1)]))
            count++;
        if (count == 0 || step * wall.Unit.Cross((ring[After(count + 1)] - ring[After(count)]).Unit) < CornerSine)
            return;
        for (int corner = 1; corner <= count; corner++)
            ring[After(corner)] = (ring[jamb] + wall.Unit * (ring[After(corner)] - ring[jamb]).Dot(wall.Unit)).Rounded;

        int After(int corners) => (jamb + step * corners + ring.Length) % ring.Length;

        bool IsOnStub(Vec2 corner) =>
            (corner - stubEnd).Length <= Longest && Math.Abs(wall.Unit.Cross(corner - ring[jamb])) <= OutOfLine;
    }
}
