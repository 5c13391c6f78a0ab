namespace Decorum.Formats.Meshes;

/// <summary>
/// The lines across a flight, by their distance along its middle. At a bend they fan out, as winders do.
/// </summary>
internal sealed class StairSweep
{
    /// <summary>Metres within which two sections are one.</summary>
    const double Same = 1e-6;

    /// <summary>Those between which the sides are straight, from the foot up.</summary>
    readonly List<Section> knots = [];

    public StairSweep(Stair stair)
    {
        StairLeg[] legs = stair.Legs;
        knots.Add(Square(legs[0], 0, stair.Width));
        for (int index = 1; index < legs.Length; index++)
            AddBend(legs[index - 1], legs[index], stair.Width);
        knots.Add(Square(legs[^1], legs[^1].Length, stair.Width));
    }

    public Section At(double distance)
    {
        int next = knots.FindIndex(1, knot => knot.Distance >= distance);
        if (next < 0)
            return knots[^1];
        Section from = knots[next - 1];
        Section to = knots[next];
        double share = (distance - from.Distance) / Math.Max(Same, to.Distance - from.Distance);
        return new Section(
            distance,
            from.Left + (to.Left - from.Left) * share,
            from.Right + (to.Right - from.Right) * share
        );
    }

    /// <summary>The pieces with straight sides that lie between two distances.</summary>
    public IEnumerable<(Section Lower, Section Upper)> Between(double start, double end)
    {
        Section lower = At(start);
        foreach (Section upper in knots.Where(knot => knot.Distance < end - Same).Append(At(end)))
        {
            if (upper.Distance <= lower.Distance + Same)
                continue;
            yield return (lower, upper);
            lower = upper;
        }
    }

    static Section Square(StairLeg leg, double along, double width)
    {
        Vec2 middle = leg.From + leg.Up * along;
        Vec2 aside = leg.Up.Inward * (width / 2);
        return new Section(leg.Start + along, middle + aside, middle - aside);
    }

    void AddBend(StairLeg lower, StairLeg upper, double width)
    {
        double overrun = StairLeg.Overrun(lower, upper, width);
        Section before = Square(lower, lower.Length - Math.Min(overrun, lower.Length / 2), width);
        Section after = Square(upper, Math.Min(overrun, upper.Length / 2), width);

        // The inner side stays about where it is, and the outer goes round by the corner.
        Section corner = Square(lower, lower.Length + overrun, width) with { Distance = upper.Start };
        bool turnsLeft = upper.Up.Dot(lower.Up.Inward) > 0;
        corner = turnsLeft
            ? corner with
            {
                Left = (before.Left + after.Left) / 2,
            }
            : corner with
            {
                Right = (before.Right + after.Right) / 2,
            };
        knots.AddRange([before, corner, after]);
    }

    /// <summary>A line across the flight.</summary>
    internal readonly record struct Section(double Distance, Vec2 Left, Vec2 Right)
    {
        /// <summary>The direction in which the flight climbs there.</summary>
        public Vec2 Up => (Right - Left).Unit.Inward;

        /// <summary>The point some metres in from one of its ends.</summary>
        public Vec2 InFrom(bool left, double metres) =>
            left ? Left + (Right - Left).Unit * metres : Right + (Left - Right).Unit * metres;
    }
}
