namespace Decorum.Spaces;

/// <summary>Something that was left out.</summary>
/// <param name="Parent">The item that it was meant for, or -1.</param>
/// <param name="What">Its name.</param>
/// <param name="Unmet">It was required.</param>
/// <param name="Reason">Why, which is only worded while the space is tracing.</param>
/// <param name="Want">What the kit was asked for.</param>
internal readonly record struct Note(int Parent, string What, bool Unmet, string? Reason, Want? Want = null)
{
    /// <summary>How many items the room held at the time.</summary>
    public int Items { get; init; }

    /// <summary>The poses of the journal that were tried for it.</summary>
    public Range Rejected { get; init; }
}
