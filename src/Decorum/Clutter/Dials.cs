namespace Decorum.Clutter;

/// <summary>The two dials of a room.</summary>
internal readonly record struct Dials(double Clutter, double Disorder)
{
    public const double UsualClutter = 0.5;
    public const double UsualDisorder = 0.2;

    /// <summary>
    /// What each unit of disorder above the usual adds to the skew, so that a ransacked room has about 4.
    /// </summary>
    const double SkewPerDisorder = 4;

    /// <summary>What densities are multiplied by: 1 at the usual setting.</summary>
    public double Plenty => Clutter / UsualClutter;

    /// <summary>What deviations and jitter are multiplied by: 0 when squared up, and 1 at the usual setting.</summary>
    public double Skew =>
        Disorder <= UsualDisorder ? Disorder / UsualDisorder : 1 + SkewPerDisorder * (Disorder - UsualDisorder);

    /// <summary>From 0 in a merely untidy room to 1 in a ransacked one.</summary>
    public double Havoc => Math.Max(0, Disorder * 2 - 1);

    /// <summary>For what is laid with the furniture, which must not depend on clutter, nor be swept away.</summary>
    public Dials ForRequired => new(UsualClutter, Math.Min(Disorder, UsualDisorder));

    /// <summary>
    /// A chance, made smaller in a sparse room and larger in a crowded one. What is never stays never.
    /// </summary>
    public double Odds(double chance)
    {
        if (chance == 0)
            return 0;
        return Plenty <= 1 ? chance * Math.Sqrt(Plenty) : 1 - (1 - chance) / Plenty;
    }
}
