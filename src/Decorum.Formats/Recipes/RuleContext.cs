namespace Decorum.Formats.Recipes;

/// <summary>Where a rule is written. The default is a recipe's "place".</summary>
internal readonly record struct RuleContext
{
    /// <summary>The stage of the rule or the list that it is in, if that has been given.</summary>
    public Stage? Stage { get; init; }

    /// <summary>The keys that it inherits.</summary>
    public Heritage? Heritage { get; init; }

    /// <summary>It is inside another rule.</summary>
    public bool IsNested { get; init; }

    /// <summary>If it fails, a parent can move or another choice can be tried.</summary>
    public bool HasFallback { get; init; }

    public bool IsCompanion { get; init; }

    public bool IsUnit { get; init; }

    public bool IsInOneOf { get; init; }
}
