namespace Decorum.Spaces;

/// <summary>A space's answer to a proposal. The default is acceptance.</summary>
/// <param name="Refusal">The kind of refusal.</param>
/// <param name="Cause">The condition, quota or reason behind it, which is only put into words for a report.</param>
internal readonly record struct Verdict(Refusal Refusal, object? Cause = null)
{
    public bool Accepted => Refusal == Refusal.None;

    /// <summary>What the item did, to follow "it".</summary>
    public string InWords() => Cause is null ? Refusal.InWords() : $"{Refusal.InWords()} ({Cause})";
}
