namespace Decorum.Loot;

/// <summary>What loot to place, and for which players.</summary>
public sealed record LootRequest
{
    /// <summary>Where players start; by default the level's entrance. Not needed with <see cref="Traces"/>.</summary>
    public IReadOnlyList<Vec2> From { get; init; } = [];

    /// <summary>
    /// Their goals, to each of which there are paths from every start; by default the level's exits, or else its
    /// deepest room.
    /// </summary>
    public IReadOnlyList<Vec2> To { get; init; } = [];

    /// <summary>The height of the storey of <see cref="From"/>; by default the lowest with ground there.</summary>
    public double? FromFloor { get; init; }

    /// <summary>The height of the storey of <see cref="To"/>; by default the lowest with ground there.</summary>
    public double? ToFloor { get; init; }

    /// <summary>
    /// Lines that players follow, joined where they share a point, in place of the level's own roadmap.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> Roadmap { get; init; } = [];

    /// <summary>Where real players went. They are clustered, and each cluster gives a path.</summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> Traces { get; init; } = [];

    /// <summary>How many players to simulate, whose traces are grouped by the level's routes.</summary>
    public int Simulate { get; init; }

    /// <summary>The most paths. By default all of them if there are up to 12, and otherwise 8.</summary>
    public int? Paths { get; init; }

    /// <summary>How many items every path sees.</summary>
    public int Shared { get; init; }

    /// <summary>How many items each path has to itself.</summary>
    public int Unique { get; init; }

    /// <summary>How many items no path sees.</summary>
    public int Unseen { get; init; }

    /// <summary>The share of the other paths, rounded up, that may see a unique item.</summary>
    public double Overlap { get; init; }

    /// <summary>The whole angle of the view, in degrees.</summary>
    public double Fov { get; init; } = 90;

    /// <summary>How far players see, in metres.</summary>
    public double Range { get; init; } = 20;

    /// <summary>Paths and items keep this far from walls and furniture.</summary>
    public double CharacterRadius { get; init; } = 0.25;

    /// <summary>Square metres below which a region gets no item.</summary>
    public double MinArea { get; init; } = 0.5;

    /// <summary>The least metres between items.</summary>
    public double Spacing { get; init; } = 2;

    /// <summary>Whether large regions go first. Otherwise all are as likely.</summary>
    public bool LargestFirst { get; init; } = true;

    /// <summary>In a furnished scene, where loot comes from.</summary>
    public Kit? Kit { get; init; }

    /// <summary>
    /// A tag query for that loot. By default a key is shared, a jewel or a potion unique, and coins unseen. Nothing is
    /// used by default that could be taken for the key of a lock.
    /// </summary>
    public string? What { get; init; }

    /// <summary>
    /// What loot is drawn from, in a furnished scene. For each kind that it has a line for, it goes before <see
    /// cref="What"/>, and after that kind's own query.
    /// </summary>
    public IReadOnlyList<LootEntry> Table { get; init; } = [];

    /// <summary>A tag query for the shared items, in place of <see cref="What"/>.</summary>
    public string? SharedWhat { get; init; }

    /// <summary>A tag query for the unique items, in place of <see cref="What"/>.</summary>
    public string? UniqueWhat { get; init; }

    /// <summary>A tag query for the unseen items, in place of <see cref="What"/>.</summary>
    public string? UnseenWhat { get; init; }

    /// <summary>
    /// With more than one, the level is triangulated for sight and for walking at once. It changes no result.
    /// </summary>
    public int Threads { get; init; } = 1;

    internal void Check()
    {
        CheckRange("shared", Shared, 0, Limits.Count);
        CheckRange("unique", Unique, 0, Limits.Count);
        CheckRange("unseen", Unseen, 0, Limits.Count);
        CheckRange("overlap", Overlap, 0, 1);
        CheckRange("fov", Fov, 5, 360);
        CheckRange("range", Range, 0.5, 100_000);
        CheckRange("paths", Paths ?? 1, 1, 200);
        CheckRange("simulate", Simulate, 0, Limits.Count);
        CheckRange("the character's radius", CharacterRadius, 0, 100);
        CheckRange("the least area", MinArea, 0, 1e9);
        CheckRange("spacing", Spacing, 0, 100_000);

        foreach (LootEntry entry in Table)
            entry.Check();

        bool[] sources = [Traces.Count > 0, Roadmap.Count > 0, Simulate > 0];
        if (sources.Count(given => given) > 1)
        {
            throw new DecorumException(
                "paths come from one source. Give only one of --roadmap, --traces and --simulate."
            );
        }
    }

    static void CheckRange(string name, double value, double min, double max)
    {
        // Asked this way round, NaN fails too.
        if (!(value >= min && value <= max))
            throw new DecorumException(Invariant($"{name} must be from {min} to {max}, not {value}."));
    }
}
