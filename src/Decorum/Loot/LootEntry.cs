namespace Decorum.Loot;

/// <summary>
/// A line of a loot table. Each item is drawn by weight from the lines that suit its kind and its room.
/// </summary>
/// <param name="What">A prop's name, or a tag query.</param>
public sealed record LootEntry(string What)
{
    /// <summary>The one kind of item that it is for; null for any.</summary>
    public LootKind? Kind { get; init; }

    /// <summary>The least depth of its rooms, from 0 at the entrance to 1 farthest from it.</summary>
    public double MinDepth { get; init; }

    /// <summary>The greatest depth of its rooms.</summary>
    public double MaxDepth { get; init; } = 1;

    /// <summary>Its odds against the other lines. At 0 it is never drawn.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>If given, its weight changes evenly from <see cref="Weight"/> at the entrance to this.</summary>
    public double? DeepestWeight { get; init; }

    /// <summary>The game's own data for its items, over that of their props.</summary>
    public IReadOnlyDictionary<string, object> Properties { get; init; } = Prop.NoProperties;

    /// <summary>No table needs longer odds, and sums of such weights stay exact enough.</summary>
    internal const double MostWeight = 1e6;

    internal Source Source { get; init; }

    internal double WeightAt(double depth) =>
        depth >= MinDepth && depth <= MaxDepth ? new ByDepth(Weight, DeepestWeight ?? Weight).At(depth) : 0;

    internal void Check()
    {
        if (!(MinDepth >= 0 && MinDepth <= MaxDepth && MaxDepth <= 1))
            throw Error(Invariant($"its depths must run upwards from 0 to 1, not from {MinDepth} to {MaxDepth}."));
        if (Weight is not (>= 0 and <= MostWeight) || DeepestWeight is not (null or (>= 0 and <= MostWeight)))
            throw Error(Invariant($"its weights must be from 0 to {MostWeight}."));
    }

    internal DecorumException Error(string message) => new(Source, $"the loot \"{What}\": {message}");
}
