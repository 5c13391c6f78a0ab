namespace Decorum.Kits;

/// <summary>What may stand in for one kind of prop, in a kit that has none of it.</summary>
/// <param name="Queries">The nearest first.</param>
/// <param name="Width">The widths at which those will do, in metres.</param>
/// <param name="Height">Likewise, the heights.</param>
/// <param name="Fill">The fill that a stand-in gets in place of its own, or null.</param>
internal sealed record NearKind(Query[] Queries, Interval Width, Interval Height, string? Fill)
{
    /// <summary>Whether a prop is of the kind at some rank of nearness, and of a size to serve.</summary>
    public bool Takes(Prop prop, int rank) =>
        rank < Queries.Length && Queries[rank].Matches(prop) && Width.Holds(prop.Size.X) && Height.Holds(prop.Size.Y);
}
