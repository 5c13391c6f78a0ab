namespace Decorum.Scanning;

/// <summary>Figures of many measurements, of which some are stray.</summary>
internal static class Tally
{
    /// <summary>The value that some share of them do not exceed. There must be at least one.</summary>
    public static double Quantile(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted[Math.Min(sorted.Length - 1, Portable.Floor(share * sorted.Length))];
    }

    public static double Median(IEnumerable<double> values) => Quantile(values, 0.5);

    /// <summary>The least of the most values that lie within some spread, and how many those are.</summary>
    public static (double Value, int Count) Commonest(IEnumerable<double> values, double spread)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        (double Value, int Count) best = default;
        int end = 0;
        for (int first = 0; first < sorted.Length; first++)
        {
            while (end < sorted.Length && sorted[end] <= sorted[first] + spread)
                end++;
            if (end - first > best.Count)
                best = (sorted[first], end - first);
        }
        return best;
    }

    /// <summary>The share of some things for which a test holds; 0 if there are none.</summary>
    public static double Share<T>(IEnumerable<T> things, Func<T, bool> test)
    {
        int all = 0;
        int passed = 0;
        foreach (T thing in things)
        {
            all++;
            passed += test(thing) ? 1 : 0;
        }
        return all == 0 ? 0 : (double)passed / all;
    }
}
