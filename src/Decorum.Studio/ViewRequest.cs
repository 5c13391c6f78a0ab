namespace Decorum.Studio;

/// <summary>What the page sends. Each view reads the fields that it needs.</summary>
internal sealed record ViewRequest
{
    /// <summary>The text of each file that has unsaved changes.</summary>
    public Dictionary<string, string> Drafts { get; init; } = [];

    public string[] Kits { get; init; } = [];

    public string[] Recipes { get; init; } = [];

    /// <summary>The plan, level, world or kit to show, or the file to open or save.</summary>
    public string File { get; init; } = "";

    /// <summary>The text to save, or the query to search a kit with.</summary>
    public string Text { get; init; } = "";

    /// <summary>Of the file to save, or of the world that the page shows.</summary>
    public string? Version { get; init; }

    public long Seed { get; init; }

    /// <summary>Show the level as this seed would rearrange it.</summary>
    public long? TrialSeed { get; init; }

    /// <summary>Heed neither the plan's settings nor the scene that it keeps.</summary>
    public bool Afresh { get; init; }

    /// <summary>A scene's file with the plan's <see cref="EarlierLayouts"/>, if they are not the kept ones.</summary>
    public string? Earlier { get; init; }

    /// <summary>The name of a prop. The palette has those that are most like it first.</summary>
    public string? Like { get; init; }

    public int? Attempts { get; init; }

    public EditRequest Edit { get; init; } = new();

    public string? Purpose { get; init; }

    public double Clutter { get; init; } = Dials.UsualClutter;

    public double Disorder { get; init; } = Dials.UsualDisorder;

    /// <summary>The name of the net to show or export.</summary>
    public string Net { get; init; } = "";

    /// <summary>The folder of models to import.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The keys of the meshes that the page lacks.</summary>
    public string[] Meshes { get; init; } = [];

    public LootViewRequest Loot { get; init; } = new();

    /// <summary>What to export (a scene, loot, a world, a net or a kit), or the kind of file to check.</summary>
    public string Subject { get; init; } = "";

    /// <summary>The format to export in.</summary>
    public string Format { get; init; } = "";
}

/// <summary>The loot to place. What is null is as the plan says, or else as usual.</summary>
internal sealed record LootViewRequest(
    Vec2? From = null,
    Vec2? To = null,
    int? Shared = null,
    int? Unique = null,
    int? Unseen = null,
    double? Overlap = null,
    double? Fov = null,
    double? Range = null,
    long? Seed = null,
    bool Furnished = false
);
