namespace Decorum.Kits;

/// <summary>What a child space changes of the setting that it inherits. Compared by reference.</summary>
internal sealed class SettingChange(string? purpose, IReadOnlyList<string> style, string? kit)
{
    /// <summary>Replaces the inherited purposes, unless it is null.</summary>
    public string? Purpose { get; } = purpose;

    /// <summary>Words that come before the inherited ones, and so win where they clash.</summary>
    public IReadOnlyList<string> Style { get; } = style;

    /// <summary>The name of the one kit to take props from, or null to keep what is inherited.</summary>
    public string? Kit { get; } = kit;
}
