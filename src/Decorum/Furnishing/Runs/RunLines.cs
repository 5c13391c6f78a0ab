namespace Decorum.Furnishing;

/// <summary>
/// Finds the stretches of wall on which a run could be laid, straight or round a corner, and ranks them.
/// </summary>
internal sealed class RunLines(Space space)
{
    /// <summary>Metres from the end of a wall within which a stretch reaches the corner.</summary>
    const double CornerReach = 0.05;

    /// <summary>The cosine below which two walls are square enough for a corner piece to fit both.</summary>
    const double SquareCorner = 0.002;

    /// <summary>Each leg of a run that turns a corner is long enough for one usual unit, in metres.</summary>
    const double ShortestLeg = 0.6;

    // A run that starts in a corner looks fitted, and one that turns a corner more so.
    const double FromCornerBonus = 0.3;
    const double RoundCornerBonus = 0.4;

    /// <summary>The weight of being as long as was wanted.</summary>
    const double LengthWeight = 2;

    /// <summary>The weight of a line's luck in this attempt.</summary>
    const double LuckWeight = 0.6;

    /// <summary>
    /// The weight of the seed's liking for a wall. It outweighs length, or the longest wall would always win.
    /// </summary>
    const double LikingWeight = 2.2;

    /// <summary>Metres between the starts of the lines that a thorough search adds: half a usual unit.</summary>
    const double ThoroughStep = 0.3;

    readonly FreeWall freeWall = new(space);
    readonly RefList<Line> lines = new();

    /// <summary>The size of the units by which the lines were measured.</summary>
    Vec3 unitSize;

    public int Count => lines.Count;

    public double Longest => lines.Span.ToArray().Select(line => line.Length).DefaultIfEmpty().Max();

    /// <param name="request">The request for the run.</param>
    /// <param name="wanted">The length to aim for.</param>
    /// <param name="sample">A unit by which to measure what is free.</param>
    /// <param name="padding">The floor that it keeps clear.</param>
    /// <param name="corner">The corner piece, if there is one.</param>
    /// <param name="thorough">
    /// Adds lines that start all along each stretch, for a run that must be in some odd spot.
    /// </param>
    public void Find(in Request request, double wanted, Body sample, Padding padding, Body? corner, bool thorough)
    {
        lines.Count = 0;
        Vec3 slice = sample.Size with { X = 0 };
        Padding ahead = padding with { Left = 0, Right = 0 };
        var question = new FreeWall.Question(slice, 0, ahead, Hangs: false)
        {
            MayBackOnOpenEdge = request.MayBackOnOpenEdge,
        };
        unitSize = sample.Size;
        for (int wall = 0; wall < space.Site.Walls.Length; wall++)
        {
            foreach (Interval free in freeWall.Along(wall, question))
            {
                var leg = new Leg(wall, free.Min, Way: 1, free.Length);
                lines.Add(new Line(leg, default, StartsInCorner(leg) ? FromCornerBonus : 0));
            }
        }

        int stretches = lines.Count;
        for (int index = 0; index < stretches; index++)
        {
            Leg leg = lines[index].First;
            var backwards = new Leg(leg.Wall, leg.Start + leg.Length, Way: -1, leg.Length);
            lines.Add(new Line(backwards, default, EndsInCorner(leg) ? FromCornerBonus : 0));
            if (corner is not null && EndsInCorner(leg))
                AddRoundCorner(leg, stretches, sample, corner);
            for (double skipped = ThoroughStep; thorough && skipped < leg.Length; skipped += ThoroughStep)
                lines.Add(new Line(new Leg(leg.Wall, leg.Start + skipped, Way: 1, leg.Length - skipped), default, 0));
        }

        for (int index = 0; index < lines.Count; index++)
            lines[index].Score += Appeal(index, request, wanted);
    }

    /// <summary>Moves the best of the lines from an index on to that index.</summary>
    public Line TakeBest(int index)
    {
        for (int other = index + 1; other < lines.Count; other++)
        {
            if (lines[other].Score > lines[index].Score)
                (lines[other], lines[index]) = (lines[index], lines[other]);
        }
        return lines[index];
    }

    /// <summary>
    /// Joins a stretch that ends in a corner with one that starts there. Both legs lead away from the piece.
    /// </summary>
    void AddRoundCorner(Leg leg, int stretches, Body sample, Body corner)
    {
        Wall wall = space.Site.Walls[leg.Wall];
        if (Math.Abs(wall.Along.Dot(space.Site.Walls[wall.Next].Along)) > SquareCorner)
            return;

        double takenHere = Math.Max(corner.Size.X, sample.Size.Z) + FreeWall.Gap + RunUnits.Seam;
        double takenNext = Math.Max(corner.Size.Z, sample.Size.Z) + FreeWall.Gap + RunUnits.Seam;
        // The linings of each wall push the corner piece along the other.
        takenHere += InsetAtEnd(leg.Wall, corner.Size);
        takenNext += InsetAtStart(wall.Next, corner.Size with { Z = corner.Size.X });
        if (leg.Length <= takenHere + ShortestLeg)
            return;

        var first = new Leg(leg.Wall, wall.Length - takenHere, Way: -1, wall.Length - takenHere - leg.Start);
        for (int index = 0; index < stretches; index++)
        {
            Leg next = lines[index].First;
            if (next.Wall != wall.Next || !ReachesStart(next) || next.Length <= takenNext + ShortestLeg)
                continue;
            var second = new Leg(next.Wall, takenNext, Way: 1, next.Start + next.Length - takenNext);
            lines.Add(new Line(first, second, RoundCornerBonus));
        }
    }

    double Appeal(int index, in Request request, double wanted)
    {
        Line line = lines[index];
        double fit = Math.Min(1, line.Length / wanted);
        double luck = request.Draws.For("line").For(index).Unit;
        double liking = request.Fate.For("wall").For(line.First.Wall).For(line.First.Way).Unit;
        return LengthWeight * fit + LuckWeight * luck + LikingWeight * liking;
    }

    bool StartsInCorner(Leg leg) => ReachesStart(leg) && space.Site.EndsInCorner(space.Site.Walls[leg.Wall].Previous);

    bool EndsInCorner(Leg leg) => ReachesEnd(leg) && space.Site.EndsInCorner(leg.Wall);

    bool ReachesStart(Leg leg) => leg.Start < CornerReach + InsetAtStart(leg.Wall, unitSize);

    bool ReachesEnd(Leg leg) =>
        leg.Start + leg.Length > space.Site.Walls[leg.Wall].Length - CornerReach - InsetAtEnd(leg.Wall, unitSize);

    /// <summary>How far the linings of the wall before keep a thing from the start of a wall.</summary>
    double InsetAtStart(int wall, Vec3 size)
    {
        int previous = space.Site.Walls[wall].Previous;
        double end = space.Site.Walls[previous].Length;
        var beside = new Interval(end - size.Z - SiteFixtures.DeepestLining, end);
        return space.Site.Fixtures.DepthBefore(previous, beside, size.Y);
    }

    /// <summary>How far the linings of the next wall keep a thing from the end of a wall.</summary>
    double InsetAtEnd(int wall, Vec3 size)
    {
        var beside = new Interval(0, size.Z + SiteFixtures.DeepestLining);
        return space.Site.Fixtures.DepthBefore(space.Site.Walls[wall].Next, beside, size.Y);
    }

    /// <summary>A stretch of one wall, from a distance along it, forwards (1) or backwards (-1).</summary>
    internal readonly record struct Leg(int Wall, double Start, int Way, double Length);

    /// <summary>Where a run could go. A straight line's second leg has no length.</summary>
    internal record struct Line(Leg First, Leg Second, double Score)
    {
        public readonly double Length => First.Length + Second.Length;

        public readonly bool TurnsCorner => Second.Length > 0;
    }
}
