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
    /// <param name="fromFace">
    /// The lines are those of a wall's top, where one that runs towards +X faces away from the room. Where such a line
    /// is the nearest, as in a corner of the building or over a cornice, the solid starts at depth 0.
    /// </param>
    public static IEnumerable<Rect> Solids(List<(Vec2 From, Vec2 To)> lines, bool fromFace = false)
    {
        SortedDictionary<int, Interval> byStep = [];
        Dictionary<int, bool> nearestRunsOn = [];
        foreach (var (step, depth, runsOn) in lines.SelectMany(line => Crossings(line.From, line.To)))
        {
            bool isKnown = byStep.TryGetValue(step, out Interval known);
            if (!isKnown || depth < known.Min)
                nearestRunsOn[step] = runsOn;
            byStep[step] = isKnown ? new(Math.Min(known.Min, depth), Math.Max(known.Max, depth)) : new(depth, depth);
        }
        foreach (var (step, runsOn) in nearestRunsOn)
        {
            if (fromFace && runsOn && byStep[step].Min > 0)
                byStep[step] = byStep[step] with { Min = 0 };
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

    /// <summary>The depth of a line at each step that it spans, and whether it runs towards +X.</summary>
    static IEnumerable<(int Step, double Depth, bool RunsOn)> Crossings(Vec2 from, Vec2 to)
    {
        int first = (int)Math.Round(Math.Min(from.X, to.X) / Step);
        int end = (int)Math.Round(Math.Max(from.X, to.X) / Step);
        for (int step = first; step < end; step++)
        {
            double share = Math.Clamp(((step + 0.5) * Step - from.X) / (to.X - from.X), 0, 1);
            yield return (step, Math.Round(from.Z + (to.Z - from.Z) * share, digits: 3), from.X < to.X);
        }
    }
}
