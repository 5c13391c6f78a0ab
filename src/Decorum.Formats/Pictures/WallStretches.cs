namespace Decorum.Formats.Pictures;

/// <summary>Tells the stretches of a room's outline that have a wall from those that have none.</summary>
internal static class WallStretches
{
    /// <summary>In metres. A gap that starts higher, or that ends lower, leaves a wall to be drawn.</summary>
    const double KneeHeight = 0.3;
    const double WaistHeight = 1;

    /// <summary>In metres. A passage that ends this near to the ceiling has no lintel.</summary>
    const double ThinnestLintel = 0.05;

    /// <summary>In metres. A gap this near to an edge is in it, and a shorter stretch comes from rounding.</summary>
    const double Slack = 0.02;

    /// <summary>Each edge of the room, cut where its wall starts and stops.</summary>
    public static IEnumerable<(Vec2 From, Vec2 To, bool HasWall)> Of(Room room)
    {
        Box[] gaps = [.. GapsOf(room)];
        foreach (var (from, to) in room.AllRings.SelectMany(Rings.Edges))
        {
            Vec2 along = (to - from).Unit;
            double length = (to - from).Length;
            double reached = 0;
            IEnumerable<Interval> open = gaps.Select(gap => Crossing(gap, from, along, length)).Where(IsStretch);
            foreach (Interval gap in open.OrderBy(gap => gap.Min))
            {
                if (gap.Min > reached + Slack)
                    yield return (from + along * reached, from + along * gap.Min, true);
                if (gap.Max > reached)
                    yield return (from + along * Math.Max(reached, gap.Min), from + along * gap.Max, false);
                reached = Math.Max(reached, gap.Max);
            }
            if (reached == 0 || length > reached + Slack)
                yield return (from + along * reached, to, true);
        }
    }

    static bool IsStretch(Interval interval) => interval.Max - interval.Min > 3 * Slack;

    static IEnumerable<Box> GapsOf(Room room)
    {
        IEnumerable<Box> fixtures = room
            .Fixtures.Where(fixture => fixture is { Kind: FixtureKind.Gap, Low: < KneeHeight, High: > WaistHeight })
            .Select(fixture => fixture.Box);
        IEnumerable<Box> passages = room
            .Openings.Where(opening =>
                opening.Kind == OpeningKind.Passage && opening.Top > room.Height - ThinnestLintel
            )
            .Select(opening => Box.Along(opening.From, opening.To, halfDepth: 0, opening.Sill, opening.Top));
        return fixtures.Concat(passages).Select(box => box.Grown(Slack));
    }

    /// <summary>
    /// The distances along an edge between which it is in a box. They are in the wrong order if it misses.
    /// </summary>
    static Interval Crossing(Box box, Vec2 from, Vec2 along, double length)
    {
        Vec2 start = (from - box.Centre).Unturned(box.Forward);
        Vec2 step = along.Unturned(box.Forward);
        Interval inWidth = Between(start.X, step.X, box.HalfWidth);
        Interval inDepth = Between(start.Z, step.Z, box.HalfDepth);
        return new Interval(
            Math.Max(0, Math.Max(inWidth.Min, inDepth.Min)),
            Math.Min(length, Math.Min(inWidth.Max, inDepth.Max))
        );
    }

    /// <summary>The distances between which a moving coordinate is within some reach of 0.</summary>
    static Interval Between(double start, double step, double reach)
    {
        // An edge that runs along the box's side is taken to cross it very slowly.
        const double Slowest = 1e-12;
        double speed = Math.Abs(step) < Slowest ? Slowest : step;
        double one = (-reach - start) / speed;
        double other = (reach - start) / speed;
        return new Interval(Math.Min(one, other), Math.Max(one, other));
    }
}
