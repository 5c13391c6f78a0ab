namespace Decorum.Geometry;

/// <summary>The numbers from one to another, both included.</summary>
internal readonly record struct Interval(double Min, double Max)
{
    public static Interval Any => new(double.NegativeInfinity, double.PositiveInfinity);

    public double Length => Max - Min;

    public double Middle => (Min + Max) / 2;

    public bool Holds(double value) => value >= Min && value <= Max;

    /// <summary>The number that is some share of the way from the least to the most.</summary>
    public double At(double share) => Min + (Max - Min) * share;

    /// <summary>The nearest number that it holds.</summary>
    public double Clamp(double value)
    {
        if (value < Min)
            return Min;
        return value > Max ? Max : value;
    }

    /// <summary>Puts some intervals in order, and makes one of those that overlap or nearly touch.</summary>
    public static void Join(RefList<Interval> intervals, double slack)
    {
        Interval[] inOrder = [.. intervals.Span.ToArray().OrderBy(interval => interval.Min)];
        intervals.Count = 0;
        foreach (Interval next in inOrder)
        {
            int last = intervals.Count - 1;
            if (last >= 0 && next.Min <= intervals[last].Max + slack)
                intervals[last] = intervals[last] with { Max = Math.Max(intervals[last].Max, next.Max) };
            else
                intervals.Add(next);
        }
    }

    /// <summary>As a recipe writes it: "2", "1..3", or "1.." with an open end.</summary>
    public override string ToString() => Min == Max ? Invariant($"{Min:0.##}") : $"{EndText(Min)}..{EndText(Max)}";

    static string EndText(double end) => double.IsInfinity(end) ? "" : Invariant($"{end:0.##}");
}
