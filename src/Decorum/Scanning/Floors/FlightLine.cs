namespace Decorum.Scanning;

/// <summary>Measures a flight: its middle line, its width and its kind.</summary>
internal static class FlightLine
{
    /// <summary>
    /// The middle of a flight is taken for each band of these metres of height, which holds a tread or two.
    /// </summary>
    const double Band = 0.3;

    /// <summary>
    /// A middle that is off a straight line by less than these metres makes no bend, or this share of the width.
    /// </summary>
    const double LeastBend = 0.25;

    const double BendShare = 0.12;

    /// <summary>Steps rise by more than these metres from some cells to the next, and not at all from most.</summary>
    const double Flat = 0.004;

    /// <summary>On a ramp, less than this share of the spots is level with both neighbours up and down it.</summary>
    const double TreadShare = 0.2;

    const double LeastWidth = 0.5;
    const double MostWidth = 20;

    /// <summary>A stair that joins no rooms yet.</summary>
    public static Stair Of(Flight flight, Heightfield columns)
    {
        Vec2[][] bands = BandsOf(flight, columns);
        Vec2[] middles = [.. bands.Select(Mean)];
        if (bands.Length == 1)
            middles = [middles[0], middles[0] + Uphill(flight, columns) * Heightfield.CellSide];

        double roughWidth = WidthOf(bands, middles);
        List<Vec2> line = Polylines.Simplified(middles, Math.Max(LeastBend, BendShare * roughWidth));
        Vec2 from = Farthest(bands[0], line[0], (line[0] - line[1]).Unit);
        Vec2 to = Farthest(bands[^1], line[^1], (line[^1] - line[^2]).Unit);
        return new Stair(from, to, Lower: null, Upper: null)
        {
            Bends = line.GetRange(1, line.Count - 2),
            Width = Math.Clamp(roughWidth, LeastWidth, MostWidth),
            Kind =
                Tally.Share(flight.Spots, spot => IsOnTread(spot, columns)) < TreadShare
                    ? StairKind.Ramp
                    : StairKind.Stairs,
        };
    }

    /// <summary>The points of its spots, by height from the foot up.</summary>
    static Vec2[][] BandsOf(Flight flight, Heightfield columns)
    {
        int count = Math.Max(2, Portable.Floor(flight.Rise / Band));
        return
        [
            .. flight
                .Spots.GroupBy(spot =>
                    Portable.Floor((columns.Top(spot.Slab) - flight.Lower.Level) / flight.Rise * count)
                )
                .OrderBy(band => band.Key)
                .Select(band => band.Select(spot => columns.Lattice.MiddleOf(spot.Cell)).ToArray()),
        ];
    }

    /// <summary>The way in which the ground rises beside a flight's spots.</summary>
    static Vec2 Uphill(Flight flight, Heightfield columns)
    {
        Vec2 sum = default;
        foreach (Spot spot in flight.Spots)
        {
            foreach (Cell step in Cell.Steps)
            {
                if (columns.StepFrom(spot, step, FlightFinder.Step) is { } next)
                    sum += step.Direction * (columns.Top(next.Slab) - columns.Top(spot.Slab));
            }
        }
        return sum.Unit;
    }

    /// <summary>The usual width of the bands, across the way from each to the next.</summary>
    static double WidthOf(Vec2[][] bands, Vec2[] middles) =>
        Tally.Median(
            bands.Select(
                (band, index) =>
                {
                    Vec2 up = (middles[Math.Min(index + 1, middles.Length - 1)] - middles[Math.Max(index - 1, 0)]).Unit;
                    return band.Max(up.Cross) - band.Min(up.Cross) + 2 * Heightfield.CellSide;
                }
            )
        );

    /// <summary>The point on a line from the middle of a band that is level with the band's farthest edge.</summary>
    static Vec2 Farthest(Vec2[] band, Vec2 middle, Vec2 direction) =>
        middle + direction * band.Max(point => (point - middle).Dot(direction));

    static Vec2 Mean(Vec2[] points) => points.Aggregate((sum, point) => sum + point) / points.Length;

    static bool IsOnTread(Spot spot, Heightfield columns) =>
        columns.StepFrom(spot, Cell.Steps[0], Flat) is not null
        && columns.StepFrom(spot, Cell.Steps[1], Flat) is not null;
}
