namespace Decorum.Scanning;

/// <summary>A straight stretch of a floor's edge, with the floor on its inward side.</summary>
/// <param name="From">Its first point that was seen.</param>
/// <param name="Along">Its direction.</param>
/// <param name="Length">To its last point that was seen. A jamb that was seen once has none.</param>
internal readonly record struct WallLine(Vec2 From, Vec2 Along, double Length)
{
    /// <summary>Lines are drawn to the corner where they meet, if that is within these metres of both.</summary>
    const double CornerReach = 0.5;

    /// <summary>Lines at a lesser sine run the same way, or opposite ways.</summary>
    const double ParallelSine = 0.05;

    /// <summary>A wall that was last seen in one cell ends, on average, half a cell on.</summary>
    const double Unseen = Heightfield.CellSide / 2;

    public Vec2 To => From + Along * Length;

    public static WallLine Between(Vec2 from, Vec2 to) => new(from, (to - from).Unit, (to - from).Length);

    /// <summary>Moved some metres into the room.</summary>
    public WallLine Inset(double by) => this with { From = From + Along.Inward * by };

    /// <summary>The one or two corners by which it goes on to the next line.</summary>
    public Vec2[] CornersTo(WallLine next)
    {
        double sine = Along.Cross(next.Along);
        if (Math.Abs(sine) >= ParallelSine)
        {
            double distance = (next.From - From).Cross(next.Along) / sine;
            Vec2 corner = From + Along * distance;
            bool isNear = (corner - To).Length <= CornerReach && (corner - next.From).Length <= CornerReach;
            bool turnsBack = distance < -Unseen || (corner - next.To).Dot(next.Along) > Unseen;
            return isNear && !turnsBack ? [corner] : [To, next.From];
        }

        // The end of a thin wall, or a step in one, is square to both.
        double gap = (next.From - To).Dot(Along);
        if (Math.Abs(gap) > CornerReach)
            return [To, next.From];
        double onwards = Along.Dot(next.Along) > 0 ? gap / 2 : Math.Max(0, gap) + Unseen;
        return [To + Along * onwards, next.From + next.Along * (To + Along * onwards - next.From).Dot(next.Along)];
    }
}
