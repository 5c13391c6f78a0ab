namespace Decorum.Geometry;

/// <summary>Measures between boxes on the plan, whatever their heights.</summary>
internal static class BoxGap
{
    /// <summary>Two headings are square to each other when their sine or their cosine is less than this.</summary>
    const double Square = 1e-9;

    /// <summary>The least distance from any point of one to any point of the other; zero if they overlap.</summary>
    public static double Between(in Box first, in Box second)
    {
        double cosine = Math.Abs(first.Forward.Dot(second.Forward));
        double sine = Math.Abs(first.Forward.Cross(second.Forward));
        if (sine < Square)
            return BetweenSquare(first, second.Centre, second.HalfWidth, second.HalfDepth);
        if (cosine < Square)
            return BetweenSquare(first, second.Centre, second.HalfDepth, second.HalfWidth);
        return BetweenSlanted(first, second);
    }

    /// <summary>Most furniture stands square to the walls, and then the gap along each axis is enough.</summary>
    static double BetweenSquare(in Box first, Vec2 centre, double halfAcross, double halfAlong)
    {
        Vec2 apart = centre - first.Centre;
        double across = Math.Abs(apart.Cross(first.Forward)) - first.HalfWidth - halfAcross;
        double along = Math.Abs(apart.Dot(first.Forward)) - first.HalfDepth - halfAlong;
        return Vec2.Max(default, new Vec2(across, along)).Length;
    }

    static double BetweenSlanted(in Box first, in Box second)
    {
        if (Levelled(first).Overlaps(Levelled(second)))
            return 0;

        // Of two convex shapes that lie apart, one has a corner at the place where they are nearest.
        double least = double.MaxValue;
        for (int corner = 0; corner < 4; corner++)
        {
            least = Math.Min(least, first.DistanceSquared(second.Corner(corner)));
            least = Math.Min(least, second.DistanceSquared(first.Corner(corner)));
        }
        return Math.Sqrt(least);
    }

    static Box Levelled(in Box box) => box with { Low = 0, High = 1 };
}
