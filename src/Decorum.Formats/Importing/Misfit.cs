namespace Decorum.Formats.Importing;

/// <summary>How far a model is from the plausible sizes of a sense, on the side where it is farthest.</summary>
/// <param name="Ratio">1 if it fits, and 2 if it is twice too large or too small.</param>
/// <param name="Extent">Which of its sizes that is.</param>
/// <param name="Metres">What that size is.</param>
internal readonly record struct Misfit(double Ratio, Extent Extent, double Metres)
{
    /// <summary>Things on top of it, or more of its kind, make a model up to this many times as large.</summary>
    const double Laden = 2.5;

    /// <summary>And one that is named large or little may be this much more so.</summary>
    const double NamedSize = 1.25;

    static readonly string[] LadenQualities = ["dressed", "stacked"];
    static readonly string[] LargeQualities = ["large", "long", "tall"];
    static readonly string[] LittleQualities = ["little", "low", "half"];

    /// <summary>Adds up as ratios multiply.</summary>
    public double Log => Math.Log(Ratio);

    /// <summary>Whether a quality says that a model is more than the one thing.</summary>
    public static bool IsLoad(string quality) => LadenQualities.Contains(quality);

    /// <summary>Whether some qualities say that a model is not of the usual size for its kind.</summary>
    public static bool IsExpected(string[] qualities) =>
        qualities.Intersect([.. LadenQualities, .. LargeQualities, .. LittleQualities]).Any();

    /// <param name="sense">What it may be.</param>
    /// <param name="shape">The model.</param>
    /// <param name="qualities">Those in its name.</param>
    /// <param name="exaggeration">How many times life size the small things of its pack are.</param>
    public static Misfit Of(Sense sense, Shape shape, string[] qualities, double exaggeration = 1)
    {
        double shrinkage = Array.Exists(qualities, LittleQualities.Contains) ? NamedSize : 1;
        double growth = Growth(qualities) * (sense.IsSmall ? exaggeration : 1);
        var worst = new Misfit(1, Extent.Size, shape.Size);
        foreach (var (extent, range) in sense.Ranges)
        {
            double metres = shape[extent];
            double ratio = Math.Max(range.Min / shrinkage / metres, metres / (range.Max * growth));
            if (ratio > worst.Ratio)
                worst = new Misfit(ratio, extent, metres);
        }
        return worst;
    }

    /// <summary>Such as "0.12 m tall".</summary>
    public override string ToString()
    {
        string word = Extent == Extent.Size ? "across" : Extent.ToString().ToLowerInvariant();
        return Invariant($"{Metres:0.0#} m {word}");
    }

    static double Growth(string[] qualities)
    {
        if (Array.Exists(qualities, IsLoad))
            return Laden;
        return Array.Exists(qualities, LargeQualities.Contains) ? NamedSize : 1;
    }
}
