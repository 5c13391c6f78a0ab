namespace Decorum.Loot;

/// <summary>Groups traces that take the same route, by discrete Fréchet distance with a leash that does not pass through walls.</summary>
internal sealed class Clusters
{
    const int Points = 28,
        Judges = 24;
    readonly Triangulation sight;
    readonly Vec2[][] lines;
    readonly int[][] triangles;

    /// <summary>Traces nearer to each other than this take the same route.</summary>
    readonly double same;

    Clusters(Vec2[][] traces, Triangulation sight)
    {
        (this.sight, lines) = (sight, [.. traces.Select(trace => Polylines.Resample(trace, Points))]);
        triangles = [.. lines.Select(line => Array.ConvertAll(line, sight.Locate))];
        same = Math.Max(
            3,
            0.18 * traces.Select(Polylines.Length).OrderBy(length => length).ElementAt(traces.Length / 2)
        );
    }

    /// <summary>The largest clusters first, each with its medoid. Stragglers join the nearest.</summary>
    public static List<(int Typical, int Size)> Of(Vec2[][] traces, Triangulation sight, int most)
    {
        var clusters = new Clusters(traces, sight);
        List<int> centres = clusters.Spread(3 * most);
        for (int round = 0; round < 2; round++)
        {
            List<int>[] groups = clusters.Assign(centres);
            centres = [];
            foreach (
                int medoid in groups
                    .Where((group, i) => i == 0 || group.Count > traces.Length / 30)
                    .Select(clusters.Medoid)
                    .TakeWhile(_ => centres.Count < most)
            )
            {
                if (centres.TrueForAll(other => clusters.Distance(other, medoid) > clusters.same))
                    centres.Add(medoid);
            }
        }
        return [.. clusters.Assign(centres).Select(group => (clusters.Medoid(group), group.Count))];
    }

    /// <summary>Each new centre is the trace farthest from those so far.</summary>
    List<int> Spread(int most)
    {
        List<int> centres = [0];
        double[] nearest = [.. lines.Select((_, i) => Distance(0, i))];
        while (centres.Count < most && nearest.Max() > same)
        {
            centres.Add(Array.IndexOf(nearest, nearest.Max()));
            nearest =
            [
                .. nearest.Select((known, i) => known <= same / 2 ? known : Math.Min(known, Distance(centres[^1], i))),
            ];
        }
        return centres;
    }

    List<int>[] Assign(List<int> centres) =>
        [
            .. Enumerable
                .Range(0, lines.Length)
                .GroupBy(i => centres.OrderBy(centre => Distance(centre, i)).First())
                .Select(group => group.ToList())
                .OrderByDescending(group => group.Count),
        ];

    int Medoid(List<int> group)
    {
        int[] some = [.. group.Where((_, i) => i % (1 + group.Count / Judges) == 0)];
        return some.OrderBy(candidate => some.Sum(other => Distance(candidate, other))).First();
    }

    double Distance(int a, int b)
    {
        Span<double> row = stackalloc double[Points];
        for (int i = 0; i < Points && a != b; i++)
        {
            double diagonal = i == 0 ? 0 : double.MaxValue,
                before = double.MaxValue;
            for (int j = 0; j < Points; j++)
            {
                double above = i == 0 ? double.MaxValue : row[j],
                    best = Math.Min(diagonal, Math.Min(above, before)),
                    leash = (lines[a][i] - lines[b][j]).Length;
                // Traces that cut a corner differently lose sight of each other briefly, so a short leash is not tested.
                if (
                    best <= same
                    && leash <= same
                    && leash > same / 5
                    && triangles[a][i] >= 0
                    && triangles[b][j] >= 0
                    && sight.Walk(triangles[a][i], lines[a][i], lines[b][j]) < 1
                )
                    leash += same;
                (diagonal, before) = (above, row[j] = Math.Max(best, leash));
            }
        }
        return row[Points - 1];
    }
}
