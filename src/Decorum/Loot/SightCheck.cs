namespace Decorum.Loot;

/// <summary>
/// Says exactly which paths see a point. Sight is mutual, so one look from the point gives every stretch of every path
/// that has a clear line to it, and the cone and the range then cut those stretches.
/// </summary>
internal sealed class SightCheck(Level level, double fov, double range)
{
    /// <summary>By how many metres an item or the range may be off without changing who sees the item.</summary>
    const double MetresOfPlay = 0.12;

    /// <summary>By how many degrees the view may be.</summary>
    const double DegreesOfPlay = 3;

    /// <summary>
    /// A path must see an item for this many metres, so that a game that samples it sees the item too.
    /// </summary>
    const double Glimpse = 0.5;

    /// <summary>An item is tried this many ways off its spot.</summary>
    const int Directions = 6;

    readonly Visibility visibility = new(level.Sight);

    /// <summary>Looks through shut doors too. Null if the level has nothing that may or may not block sight.</summary>
    readonly Visibility? widest = level.WidestSight == level.Sight ? null : new(level.WidestSight);

    /// <summary>The heading halfway through the short turn between two directions, and the degrees turned.</summary>
    public static (Vec2 Halfway, double Degrees) Turn(Vec2 from, Vec2 to)
    {
        double turn = to.Unturned(from.Unit).Heading;
        return (Vec2.Toward(turn / 2).Turned(from.Unit), Math.Abs(turn));
    }

    /// <summary>The share of some lines from which a point is seen at all.</summary>
    public double ShareThatSee(Vec2 point, Walk[] lines)
    {
        visibility.LookAround(point, range);
        return lines.Count(line => MetresInView(visibility, point, line, fov, range) > 0) / (double)lines.Length;
    }

    /// <summary>Whether these paths and no others see a point, with room to spare either way.</summary>
    public bool IsSure(Vec2 point, int[] viewers, IReadOnlyList<Route> paths)
    {
        foreach (Vec2 near in WithPlay(point))
        {
            visibility.LookAround(near, range + MetresOfPlay);
            widest?.LookAround(near, range + MetresOfPlay);
            for (int path = 0; path < paths.Count; path++)
            {
                Walk line = paths[path].Walk;
                bool mustSee = Array.IndexOf(viewers, path) >= 0;
                bool inDoubt = mustSee ? MightMiss(near, line) : MightSee(near, line);
                if (inDoubt)
                    return false;
            }
        }
        return true;
    }

    /// <summary>A point, and those a little way from it that are not behind a wall.</summary>
    IEnumerable<Vec2> WithPlay(Vec2 point)
    {
        Vec2[] around = Rings.Ellipse(point, new Vec2(MetresOfPlay, MetresOfPlay), Directions);
        return around.Where(near => level.Sight.IsClear(point, near)).Prepend(point);
    }

    bool MightMiss(Vec2 point, Walk line)
    {
        // A view all round has no edge to be unsure of.
        double narrower = fov < 360 ? fov - DegreesOfPlay : fov;
        return MetresInView(visibility, point, line, narrower, range - MetresOfPlay) < Glimpse;
    }

    bool MightSee(Vec2 point, Walk line) =>
        MetresInView(widest ?? visibility, point, line, fov + DegreesOfPlay, range + MetresOfPlay) > 0;

    static double MetresInView(Visibility look, Vec2 point, Walk walk, double degrees, double within) =>
        walk.Pieces.Sum(piece => MetresInView(look, point, piece, degrees, within));

    /// <summary>
    /// The metres of a line from which a point is seen. The last look must have been from that point. A corner that
    /// turns to see it counts as a glimpse.
    /// </summary>
    static double MetresInView(Visibility look, Vec2 point, Vec2[] line, double degrees, double within)
    {
        double metres = 0;
        Vec2 coneEdge = Vec2.Toward(degrees / 2);
        for (int i = 1; i < line.Length; i++)
        {
            // Places on this leg of the line are measured in metres from its start.
            Vec2 leg = line[i] - line[i - 1];
            Vec2 way = leg.Unit;
            Vec2 start = line[i - 1] - point;
            double abreast = -start.Dot(way);
            double aside = Math.Abs(start.Cross(way));

            // The point is in range for a stretch each side of where it is abreast, and ahead until it leaves the cone.
            double halfChord = Math.Sqrt(Math.Max(0, within * within - aside * aside));
            double leavesCone = degrees >= 360 ? double.MaxValue : abreast - aside * coneEdge.Z / coneEdge.X;
            double first = Math.Max(0, abreast - halfChord);
            double last = Math.Min(Math.Min(leg.Length, abreast + halfChord), leavesCone);
            if (first < last)
            {
                foreach (var wedge in look.Fan)
                    metres += MetresInWedge(point, wedge, line[i - 1], way, first, last);
            }

            bool isSwept = i + 1 < line.Length && IsSwept(point, line[i], way, line[i + 1], degrees, within);
            if (isSwept && look.Covers(point, line[i]))
                metres += Glimpse;
        }
        return metres;
    }

    /// <summary>Whether a point is swept by the view of one who comes to a corner and turns for the next.</summary>
    static bool IsSwept(Vec2 point, Vec2 corner, Vec2 wayIn, Vec2 next, double degrees, double within)
    {
        Vec2 toPoint = point - corner;
        if (toPoint.Length > within)
            return false;
        var (halfway, turn) = Turn(wayIn, next - corner);
        return Math.Abs(toPoint.Unturned(halfway).Heading) <= (degrees + turn) / 2;
    }

    /// <summary>How much of a stretch of a leg lies in the triangle that an eye makes with a wedge.</summary>
    static double MetresInWedge(Vec2 eye, (Vec2 Right, Vec2 Left) wedge, Vec2 start, Vec2 way, double from, double to)
    {
        Clip(wedge.Right - eye, start - eye, way, ref from, ref to);
        Clip(eye - wedge.Left, start - eye, way, ref from, ref to);
        Clip(wedge.Left - wedge.Right, start - wedge.Right, way, ref from, ref to);
        return Math.Max(0, to - from);
    }

    /// <summary>Keeps the stretch of a leg that lies on the positive side of an edge through the origin.</summary>
    static void Clip(Vec2 edge, Vec2 start, Vec2 way, ref double from, ref double to)
    {
        double side = edge.Cross(start);
        double rate = edge.Cross(way);
        if (rate > 0)
            from = Math.Max(from, -side / rate);
        else if (rate < 0)
            to = Math.Min(to, -side / rate);
        else if (side < 0)
            to = double.MinValue; // It runs beside the edge, all on the wrong side.
    }
}
