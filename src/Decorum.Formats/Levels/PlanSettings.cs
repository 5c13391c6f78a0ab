namespace Decorum.Formats.Levels;

/// <summary>
/// The "furnish" key of a plan: how it is furnished when no option says otherwise. What it does not state is null, or
/// empty. Its paths have been resolved from the plan's folder.
/// </summary>
internal sealed record PlanSettings
{
    public const string Key = "furnish";

    /// <summary>Those of a plan that has none.</summary>
    public static PlanSettings None { get; } = new();

    public long? Seed { get; init; }

    /// <summary>A recipe or a set, for the rooms that have no purpose.</summary>
    public string? Purpose { get; init; }

    /// <summary>Each as <c>--kit</c> takes it, for <see cref="KitFile.Open"/>.</summary>
    public string[] Kits { get; init; } = [];

    public string[] Recipes { get; init; } = [];

    public int? Attempts { get; init; }

    /// <summary>The scene to keep.</summary>
    public string? Keep { get; init; }

    /// <summary>No scene is kept, whatever the settings under these say.</summary>
    public bool IgnoresKept { get; init; }

    /// <summary>The value of "loot". Its keys are the options of <c>decorum loot</c>, less their dashes.</summary>
    public LootSettings Loot { get; init; } = new();

    /// <summary>The settings of a document, which may be of any format and have none.</summary>
    /// <exception cref="DecorumException">They are not valid.</exception>
    public static PlanSettings Read(Node? root)
    {
        if (root is not { IsMap: true } || !root.Has("rooms") || root[Key] is not { } node)
            return None;
        node.Allow("seed purpose kits recipes attempts keep loot");
        return new PlanSettings
        {
            Seed = node["seed"]?.Long,
            Purpose = node["purpose"]?.Text,
            Kits = [.. node.All("kits").Select(KitIn)],
            Recipes = [.. node.All("recipes").Select(PathIn)],
            Attempts = node["attempts"]?.Whole(1, Limits.Count),
            Keep = node["keep"] is { } keep ? PathIn(keep) : null,
            Loot = node["loot"] is { } loot ? LootSettings.Read(loot) : new(),
        };
    }

    /// <summary>These settings, with those of others that they do not state.</summary>
    public PlanSettings Over(PlanSettings under) =>
        new()
        {
            Seed = Seed ?? under.Seed,
            Purpose = Purpose ?? under.Purpose,
            Kits = Kits.Length > 0 ? Kits : under.Kits,
            Recipes = Recipes.Length > 0 ? Recipes : under.Recipes,
            Attempts = Attempts ?? under.Attempts,
            Keep = IgnoresKept ? null : Keep ?? under.Keep,
            Loot = under.Loot,
        };

    /// <summary>A path that a plan gives, from the plan's own folder.</summary>
    public static string PathIn(Node path) => Files.Beside(path.Source.File ?? "", path.Text);

    static string KitIn(Node kit)
    {
        if (kit.Word == "starter")
            return "starter";
        string[] packAndFolder = kit.Text.Split('=', 2);
        if (!KitFile.Packs.Contains(packAndFolder[0]))
            return PathIn(kit);
        return packAndFolder is [var pack, var folder]
            ? $"{pack}={Files.Beside(kit.Source.File ?? "", folder)}"
            : kit.Text;
    }
}

/// <summary>
/// What a plan says of its loot. Each is as the option of that name has it, and null if it is not stated.
/// </summary>
internal sealed record LootSettings
{
    public Vec2? From { get; init; }
    public Vec2? To { get; init; }
    public double? FromFloor { get; init; }
    public double? ToFloor { get; init; }
    public int? Shared { get; init; }
    public int? Unique { get; init; }
    public int? Unseen { get; init; }
    public double? Overlap { get; init; }
    public double? Fov { get; init; }
    public double? Range { get; init; }
    public double? Spacing { get; init; }
    public int? Paths { get; init; }
    public int? Simulate { get; init; }
    public string? What { get; init; }
    public string? Table { get; init; }

    /// <summary>For the loot alone. With none it has the plan's.</summary>
    public long? Seed { get; init; }

    public static LootSettings Read(Node node)
    {
        node.Allow(
            "from to from-floor to-floor shared unique unseen overlap fov range spacing paths simulate what table seed"
        );
        return new LootSettings
        {
            From = node["from"]?.Point,
            To = node["to"]?.Point,
            FromFloor = node["from-floor"]?.Number,
            ToFloor = node["to-floor"]?.Number,
            Shared = node["shared"]?.Whole(0, Limits.Count),
            Unique = node["unique"]?.Whole(0, Limits.Count),
            Unseen = node["unseen"]?.Whole(0, Limits.Count),
            Overlap = node["overlap"]?.Within(0, 1),
            Fov = node["fov"]?.Within(0, 360),
            Range = node["range"]?.Within(0, Limits.Coordinate),
            Spacing = node["spacing"]?.Within(0, Limits.Coordinate),
            Paths = node["paths"]?.Whole(1, Limits.Count),
            Simulate = node["simulate"]?.Whole(0, Limits.Count),
            What = node["what"]?.Text,
            Table = node["table"] is { } table ? PlanSettings.PathIn(table) : null,
            Seed = node["seed"]?.Long,
        };
    }
}
