namespace Decorum.Scanning;

/// <summary>A rectangle of a wall that is unlike the rest: set back, missing, or standing out.</summary>
/// <param name="First">Its first column.</param>
/// <param name="End">One after its last.</param>
/// <param name="Low">Its lower edge, in metres above the floor.</param>
/// <param name="High">Its upper edge.</param>
/// <param name="Depth">How far behind the wall most of it is.</param>
internal readonly record struct WallPatch(int First, int End, double Low, double High, double Depth)
{
    /// <summary>One that starts within these metres of the floor stands on it, or on a step.</summary>
    public const double HighestThreshold = 0.46;

    /// <summary>It runs on behind this many rows and columns of mullions, ledges and hinges.</summary>
    const int RowsPassed = 4;

    const int ColumnsPassed = 5;

    /// <summary>With fewer rows it is a joint between stones.</summary>
    const int LeastRows = 7;

    /// <summary>
    /// Its top is that which this share of its columns do not exceed, so that an arch is nearly whole.
    /// </summary>
    const double TopShare = 0.8;

    public double Width => (End - First) * Elevation.ColumnStep;

    /// <summary>The patches of a wall whose depths lie in some range.</summary>
    public static IEnumerable<WallPatch> In(Elevation wall, Interval depths)
    {
        Strip?[] strips = [.. Enumerable.Range(0, wall.Columns).Select(column => TallestStrip(wall, column, depths))];
        for (int first = 0; first < strips.Length; first++)
        {
            if (strips[first] is not { } start)
                continue;
            List<Strip> alike = [start];
            for (
                int column = first + 1;
                column < strips.Length && column - alike[^1].Column <= ColumnsPassed + 1;
                column++
            )
            {
                if (strips[column] is { } strip && strip.GoesOnFrom(alike[^1]))
                    alike.Add(strip);
            }
            yield return new WallPatch(
                first,
                alike[^1].Column + 1,
                Tally.Median(alike.Select(strip => strip.Low)),
                Tally.Quantile(alike.Select(strip => strip.High), TopShare),
                Tally.Median(alike.SelectMany(strip => DepthsOf(wall, strip)))
            );
            first = alike[^1].Column;
        }
    }

    static IEnumerable<double> DepthsOf(Elevation wall, Strip strip) =>
        Enumerable.Range(strip.FirstRow, strip.EndRow - strip.FirstRow).Select(row => wall.Depth(strip.Column, row));

    static Strip? TallestStrip(Elevation wall, int column, Interval depths)
    {
        Strip? tallest = null;
        int mostRows = LeastRows - 1;
        for (int first = 0; first < wall.Rows; first++)
        {
            if (!depths.Holds(wall.Depth(column, first)))
                continue;
            int last = first;
            int rows = 1;
            for (int row = first + 1; row < wall.Rows && row - last <= RowsPassed + 1; row++)
            {
                if (!depths.Holds(wall.Depth(column, row)))
                    continue;
                last = row;
                rows++;
            }

            // The joints of a stone wall are near enough to each other, but are little of it.
            if (rows > mostRows && 3 * rows > 2 * (last + 1 - first))
            {
                mostRows = rows;
                tallest = new Strip(column, first, last + 1);
            }
            first = last;
        }
        return tallest;
    }

    /// <summary>A patch's part of one column.</summary>
    readonly record struct Strip(int Column, int FirstRow, int EndRow)
    {
        public double Low => FirstRow * Elevation.RowStep;

        public double High => EndRow * Elevation.RowStep;

        /// <summary>A window beside a door is no part of it.</summary>
        public bool GoesOnFrom(Strip other) =>
            Low <= HighestThreshold == other.Low <= HighestThreshold && Low < other.High && other.Low < High;
    }
}
