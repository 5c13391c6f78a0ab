namespace Decorum.Furnishing;

/// <summary>What recipes ask of a level as a whole.</summary>
internal sealed record LevelRules
{
    public LevelQuota[] Quotas { get; init; } = [];

    public Budget[] Budgets { get; init; } = [];

    /// <summary>What is placed for each word that a room's note may have.</summary>
    public NoteWord[] NoteWords { get; init; } = [];

    /// <summary>What hangs over a secret door.</summary>
    public Want? Concealer { get; init; }
}

/// <summary>So many of a thing in a whole level, and no more.</summary>
/// <param name="Rule">Places one. Its depth, area and style say which rooms may have it.</param>
/// <param name="Count">How many, by seed.</param>
/// <param name="Purposes">Those of the rooms that may have it; with none, any room but a corridor.</param>
/// <param name="Kinds">The items that count as one of it, wherever they come from. A group has none.</param>
internal sealed record LevelQuota(Rule Rule, Interval Count, string[] Purposes, Want[] Kinds);

/// <summary>The most of something that a level holds.</summary>
/// <param name="Kind">What is counted; null for every item.</param>
/// <param name="Most">The limit.</param>
/// <param name="Source">Where it was written.</param>
internal sealed record Budget(Want? Kind, int Most, Source Source);

/// <summary>A word, in lower case, that brings a prop when a room's note has it.</summary>
internal sealed record NoteWord(string Word, Want Want);
