namespace Decorum.Formats.Pictures;

/// <summary>Closes a wall where a plane has cut it. Lengths are in metres.</summary>
internal static class Sections
{
    /// <summary>A wall that is a single face is closed with a strip this wide, so that it shows from above.</summary>
    const double Thinnest = 0.04;

    /// <summary>The step in which the outline of a cut is followed.</summary>
    const double Step = 0.02;

    /// <summary>
    /// For each stretch along a section, all that lies between its nearest line and its farthest. A level need not be
    /// made of closed solids, so this is surer than following the lines round.
    /// </summary>
    /// <param name="lines">With X along the section and Z through the wall.</param>
    public static IEnumerable<Rect> Solids(List<(Vec2 From, Vec2 To)> lines)
    {
        SortedDictionary<int, Interval> byStep = [];
        foreach (var (from, to) in lines.Select(line => line.From.X <= line.To.X ? line : (line.To, line.From)))
        {
            for (int step = (int)Math.Round(from.X / Step); step < (int)Math.Round(to.X / Step); step++)
            {
                double share = Math.Clamp(((step + 0.5) * Step - from.X) / (to.X - from.X), 0, 1);
                double depth = Math.Round(from.Z + (to.Z - from.Z) * share, digits: 3);
                Interval known = byStep.GetValueOrDefault(step, new Interval(depth, depth));
                byStep[step] = new Interval(Math.Min(known.Min, depth), Math.Max(known.Max, depth));
            }
        }

        foreach (var (step, depths) in byStep)
        {
            if (IsSame(step - 1, depths))
                continue;
            int end = step + 1;
            while (IsSame(end, depths))
                end++;
            yield return new Rect(
                new(step * Step, depths.Min),
                new(end * Step, Math.Max(depths.Max, depths.Min + Thinnest))
            );
        }

        bool IsSame(int step, Interval depths) => byStep.TryGetValue(step, out Interval other) && other == depths;
    }

    public static IEnumerable<Vec3> Triangles(IEnumerable<Rect> solids, Func<Vec2, Vec3> place) =>
        solids
            .Select(solid => Rings.Rectangle(solid.Min, solid.Max))
            .SelectMany(corners => new[] { corners[0], corners[1], corners[2], corners[0], corners[2], corners[3] })
            .Select(place);
}
