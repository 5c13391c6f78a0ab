namespace Decorum.Geometry;

/// <summary>The numbers from one to another, both included.</summary>
internal readonly record struct Interval(double Min, double Max)
{
    public static Interval Any => new(double.NegativeInfinity, double.PositiveInfinity);

    public double Length => Max - Min;

    public double Middle => (Min + Max) / 2;

    public bool Holds(double value) => value >= Min && value <= Max;

    public double At(double share) => Min + (Max - Min) * share;

    public double Clamp(double value) =>
        value < Min ? Min
        : value > Max ? Max
        : value;

    public override string ToString() =>
        Min == Max
            ? Invariant($"{Min:0.##}")
            : (double.IsInfinity(Min) ? "" : Invariant($"{Min:0.##}"))
                + ".."
                + (double.IsInfinity(Max) ? "" : Invariant($"{Max:0.##}"));
}
