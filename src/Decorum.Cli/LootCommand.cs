namespace Decorum.Cli;

/// <summary><c>decorum loot</c>: finds the paths through a level, and places loot by what each sees.</summary>
internal sealed class LootCommand(Terminal terminal)
{
    const string Description =
        "Places loot by what players will see. "
        + "Example: decorum loot ruin.geojson --from 3,20 --to 57,20 --shared 1 --unique 1 --out out";

    static readonly LootRequest Defaults = new();

    readonly Argument<string> levelFile = new("LEVEL")
    {
        Description = "A GeoJSON polygon, a Moving AI map, any plan, or a scene.json.",
    };
    readonly Option<string> folder = Options.OutFolder("Where to write loot.json and loot.svg.");
    readonly Option<string[]> from = new("--from")
    {
        HelpName = "X,Z",
        Description = "An entrance. May be given again.",
    };
    readonly Option<string[]> to = new("--to") { HelpName = "X,Z", Description = "An exit. May be given again." };
    readonly Option<int?> shared = new("--shared")
    {
        HelpName = "N",
        Description = "Items that every path sees. With no count given, there is one of each kind that can be placed.",
    };
    readonly Option<int?> unique = new("--unique")
    {
        HelpName = "N",
        Description = "Items for each path that no other sees.",
    };
    readonly Option<int?> unseen = new("--unseen") { HelpName = "N", Description = "Items that no path sees." };
    readonly Option<double> overlap = Options.Number(
        "--overlap",
        "RATIO",
        Defaults.Overlap,
        "The share of the other paths that may see a unique item."
    );
    readonly Option<double> fov = Options.Number("--fov", "DEGREES", Defaults.Fov, "The whole angle of the view.");
    readonly Option<double> range = Options.Number("--range", "METRES", Defaults.Range, "How far players see.");
    readonly Option<double> radius = Options.Number(
        "--radius",
        "METRES",
        Defaults.CharacterRadius,
        "Of the character."
    );
    readonly Option<double> minArea = Options.Number(
        "--min-area",
        "M2",
        Defaults.MinArea,
        "Smaller regions get no item."
    );
    readonly Option<double> spacing = Options.Number(
        "--spacing",
        "METRES",
        Defaults.Spacing,
        "The least distance between items."
    );
    readonly Option<int?> paths = new("--paths")
    {
        HelpName = "N",
        Description = "The most paths. By default all if there are up to 12, and otherwise 8.",
    };
    readonly Option<string> roadmap = new("--roadmap")
    {
        HelpName = "FILE",
        Description = "Your own lines for paths to follow.",
    };
    readonly Option<string> traces = new("--traces")
    {
        HelpName = "FILE",
        Description = "Player traces, as CSV or JSON, to take paths from.",
    };
    readonly Option<int> simulate = new("--simulate")
    {
        HelpName = "N",
        Description = "Take paths from this many simulated players.",
    };
    readonly Option<bool> anyRegion = new("--any-region")
    {
        Description = "Pick regions at random, not the largest first.",
    };
    readonly Option<double?> floor = new("--floor")
    {
        HelpName = "METRES",
        Description = "The height of the storey; by default the lowest.",
    };
    readonly Option<string[]> kits = Options.Kits();
    readonly Option<string> what = new("--what")
    {
        HelpName = "QUERY",
        Description = "The props for loot in a furnished scene.",
    };
    readonly Option<string> sharedWhat = WhatOfKind("shared", "key");
    readonly Option<string> uniqueWhat = WhatOfKind("unique", "jewel | potion");
    readonly Option<string> unseenWhat = WhatOfKind("unseen", "coin");
    readonly Option<long> seed = Options.Seed("loot");

    public Command Create()
    {
        var command = new Command("loot", Description)
        {
            levelFile,
            folder,
            from,
            to,
            shared,
            unique,
            unseen,
            overlap,
            fov,
            range,
            radius,
            minArea,
            spacing,
            paths,
            roadmap,
            traces,
            simulate,
            anyRegion,
            floor,
            kits,
            what,
            sharedWhat,
            uniqueWhat,
            unseenWhat,
            seed,
        };
        command.SetAction(Run);
        return command;
    }

    static Option<string> WhatOfKind(string kind, string usual) =>
        new($"--{kind}-what")
        {
            HelpName = "QUERY",
            Description = $"The props for {kind} loot, in place of --what. By default, {usual}.",
        };

    int Run(ParseResult given)
    {
        Level level = LootFile.ReadLevel(given.GetRequiredValue(levelFile), given.GetValue(floor));
        LootLayout layout = LootPlacer.Place(level, RequestFrom(given, level), given.GetValue(seed));
        LootFile.Write(layout, given.GetRequiredValue(folder));
        Report(layout, given.GetRequiredValue(folder));

        // An item that nobody asked for may be left out.
        return layout.Unmet.Count > 0 && HasCounts(given) ? ExitCode.Unmet : ExitCode.Done;
    }

    bool HasCounts(ParseResult given) =>
        given.GetValue(shared) is not null || given.GetValue(unique) is not null || given.GetValue(unseen) is not null;

    LootRequest RequestFrom(ParseResult given, Level level)
    {
        int defaultCount = HasCounts(given) ? 0 : 1;
        return new LootRequest
        {
            From = Points(given, from),
            To = Points(given, to),
            Roadmap = given.GetValue(roadmap) is { } roadmapFile ? LootFile.ReadLines(roadmapFile) : [],
            Traces = given.GetValue(traces) is { } tracesFile ? LootFile.ReadLines(tracesFile) : [],
            Simulate = given.GetValue(simulate),
            Paths = given.GetValue(paths),
            Shared = given.GetValue(shared) ?? defaultCount,
            Unique = given.GetValue(unique) ?? defaultCount,
            Unseen = given.GetValue(unseen) ?? defaultCount,
            Overlap = given.GetValue(overlap),
            Fov = given.GetValue(fov),
            Range = given.GetValue(range),
            CharacterRadius = given.GetValue(radius),
            MinArea = given.GetValue(minArea),
            Spacing = given.GetValue(spacing),
            LargestFirst = !given.GetValue(anyRegion),
            // Only in a furnished scene does loot take the shape of props.
            Kit = level.Scene is null ? null : KitFile.Open(given.GetAll(kits)),
            What = given.GetValue(what),
            SharedWhat = given.GetValue(sharedWhat),
            UniqueWhat = given.GetValue(uniqueWhat),
            UnseenWhat = given.GetValue(unseenWhat),
            Threads = Environment.ProcessorCount,
        };
    }

    static Vec2[] Points(ParseResult given, Option<string[]> option) =>
        Array.ConvertAll(given.GetAll(option), text => Options.ParsePoint(option, text));

    void Report(LootLayout layout, string outFolder)
    {
        string pathCount = Plural.Count(layout.Paths.Count, "path");
        string itemCount = Plural.Count(layout.Items.Count, "item");
        terminal.Out.WriteLine($"{pathCount} ({layout.Note}) and {itemCount} written to {outFolder}");
        foreach (LootItem item in layout.Items)
        {
            if (item.SeenByPlayers is { } share)
                terminal.Out.WriteLine(Invariant($"{item.Id}: {share * 100:0}% of the players would have seen it"));
        }
        terminal.Warn(layout.Unmet);
    }
}
