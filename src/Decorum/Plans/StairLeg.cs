namespace Decorum.Plans;

/// <summary>One straight part of a stair's middle line.</summary>
/// <param name="From">Its lower end.</param>
/// <param name="To">Its upper end.</param>
/// <param name="Start">The metres of the line that come before it.</param>
internal readonly record struct StairLeg(Vec2 From, Vec2 To, double Start)
{
    public double Length => (To - From).Length;

    /// <summary>The direction in which it climbs.</summary>
    public Vec2 Up => (To - From).Unit;

    /// <summary>
    /// How far each of two legs must run on past the bend between them to fill its outer corner. A turn that is sharper
    /// than a right angle gets a square end.
    /// </summary>
    public static double Overrun(StairLeg lower, StairLeg upper, double width)
    {
        double cosine = lower.Up.Dot(upper.Up);
        double tangentOfHalf = cosine <= 0 ? 1 : Math.Abs(lower.Up.Cross(upper.Up)) / (1 + cosine);
        return tangentOfHalf * width / 2;
    }

    public StairLeg Lengthened(double before, double after) => new(From - Up * before, To + Up * after, Start - before);

    /// <summary>The two at its foot, then the two at its head. The inside is on each edge's inward side.</summary>
    public Vec2[] Corners(double width)
    {
        Vec2 aside = Up.Inward * (width / 2);
        return [From + aside, From - aside, To - aside, To + aside];
    }
}
