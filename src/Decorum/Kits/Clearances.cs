namespace Decorum.Kits;

/// <summary>
/// The measures that depend on a game's characters and doors, in metres. A recipe file can change them.
/// </summary>
internal sealed record Clearances
{
    /// <summary>For people of ordinary size.</summary>
    public static Clearances Usual { get; } = new();

    /// <summary>A character steps over what is lower.</summary>
    public double StepHeight { get; init; } = 0.06;

    /// <summary>A character walks under what is higher.</summary>
    public double Headroom { get; init; } = 1.8;

    /// <summary>A floor prop that is no higher than this may be a rug.</summary>
    public double RugHeight { get; init; } = 0.06;

    /// <summary>A flat thing of no more square metres than this is something lying about, and not a rug.</summary>
    public double RugArea { get; init; } = 0.2;

    /// <summary>The floor kept clear before a door, which has a leaf to swing.</summary>
    public double Door { get; init; } = 0.8;

    /// <summary>The floor kept clear before a passage, which only has to be stepped through.</summary>
    public double Passage { get; init; } = 0.6;

    /// <summary>What stands further from a window than this does not cover it.</summary>
    public double Window { get; init; } = 0.42;

    /// <summary>Whether the heights from one to another are neither stepped over nor walked under.</summary>
    public bool AreInTheWay(double low, double high) => low < Headroom && high > StepHeight;
}
