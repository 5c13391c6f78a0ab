namespace Decorum.Worlds;

/// <summary>
/// A short stretch of a road. Tiles read these, so that a change at one end of a road leaves the other alone.
/// </summary>
internal sealed record RoadPiece(ValueList<Vec3> Points, double Width) : IPlaced
{
    /// <summary>Keeps a segment of no length from dividing by zero.</summary>
    const double LeastLengthSquared = 1e-12;

    public Rect Area { get; } = Rect.Of(Points.Select(point => point.Flat)).Grown(Width / 2);

    /// <summary>The distance to its middle line, and the road's height there.</summary>
    public (double Gap, double Height) Nearest(Vec2 point)
    {
        Vec3[] line = Points.Items;
        double leastGapSquared = double.MaxValue;
        double height = 0;
        for (int i = 1; i < line.Length; i++)
        {
            Vec3 start = line[i - 1];
            Vec3 segment = line[i] - start;
            Vec2 run = segment.Flat;
            Vec2 offset = point - start.Flat;
            double share = Math.Clamp(offset.Dot(run) / Math.Max(LeastLengthSquared, run.LengthSquared), 0, 1);
            double gapSquared = (offset - run * share).LengthSquared;
            if (gapSquared < leastGapSquared)
            {
                leastGapSquared = gapSquared;
                height = start.Y + segment.Y * share;
            }
        }
        return (Math.Sqrt(leastGapSquared), height);
    }
}
