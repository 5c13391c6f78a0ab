using Decorum.Formats.Batches;
using Decorum.Formats.Levels;
using Decorum.Formats.Meshes;
using Decorum.Formats.SceneJson;

namespace Decorum.Cli;

/// <summary><c>decorum loot</c>: finds the paths through a level, and places loot by what each sees.</summary>
internal sealed class LootCommand(Terminal terminal)
{
    const string Description =
        "Places loot by what players will see. "
        + "Example: decorum loot ruin.geojson --from 3,20 --to 57,20 --shared 1 --unique 1 --out out";

    /// <summary>
    /// For a --simulate with no number: enough to give each route its share to within a few per cent.
    /// </summary>
    const int UsualPlayers = 100;

    static readonly LootRequest Defaults = new();

    readonly Argument<string> levelFile = new("LEVEL")
    {
        Description = "A GeoJSON polygon, a Moving AI map, any plan or mesh, or a scene.json.",
    };
    readonly Option<string> folder = Options.OutFolder("Where to write loot.json, loot.svg and the scene.");
    readonly Option<string[]> from = new("--from")
    {
        HelpName = "X,Z",
        Description = "Where players start; by default the level's entrance. May be given again.",
    };
    readonly Option<string[]> to = new("--to")
    {
        HelpName = "X,Z",
        Description = "Their goal; by default the level's exit, or else its deepest room. May be given again.",
    };
    readonly Option<double?> fromFloor = FloorOf("from");
    readonly Option<double?> toFloor = FloorOf("to");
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
    readonly Option<int?> simulate = new("--simulate")
    {
        HelpName = "N",
        Description = $"Take paths from this many simulated players; {UsualPlayers} with no number.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    readonly Option<bool> anyRegion = new("--any-region")
    {
        Description = "Pick regions at random, not the largest first.",
    };
    readonly Option<double?> floor = new("--floor")
    {
        HelpName = "METRES",
        Description = "The height of the one storey to use. By default all if stairs join any, else the lowest.",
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
    readonly Option<string> table = new("--table")
    {
        HelpName = "FILE",
        Description = "A loot table, with weights by depth. A plan is furnished first.",
    };
    readonly Option<string> format = new("--format")
    {
        HelpName = "LIST",
        Description =
            $"Also write the scene with its loot, as any of {string.Join(",", SceneFile.Formats)}. "
            + "A plan is furnished first.",
    };
    readonly Option<string[]> recipes = Options.Recipes();
    readonly Option<string> purpose = new("--purpose")
    {
        HelpName = "NAME",
        Description = "Furnish a plan first, with this recipe or set for rooms that have no purpose.",
    };
    readonly Option<string[]> godotRoots = Options.GodotRoots();
    readonly Option<long> seed = Options.Seed("loot");
    readonly Option<bool> noKeep = Options.NoKeep();
    readonly MeshOptions mesh = new();

    /// <summary>What was typed, over the settings of the plan once that has been read.</summary>
    PlanSettings settings = PlanSettings.None;

    public Command Create()
    {
        var command = new Command("loot", Description)
        {
            levelFile,
            folder,
            from,
            to,
            fromFloor,
            toFloor,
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
            table,
            format,
            recipes,
            purpose,
            mesh.Scale,
            mesh.Up,
            godotRoots,
            seed,
            noKeep,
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

    static Option<double?> FloorOf(string end) =>
        new($"--{end}-floor")
        {
            HelpName = "METRES",
            Description = $"The height of the storey of --{end}; by default the lowest with ground there.",
        };

    int Run(ParseResult given)
    {
        string[] formats = given.GetValue(format) is { } list ? FormatList.Parse(list, SceneFile.Formats) : [];

        CheckHasPoint(given, fromFloor, from);
        CheckHasPoint(given, toFloor, to);

        string path = given.GetRequiredValue(levelFile);
        PlanSource source = PlanFile.Single(path, mesh.UnitsFrom(given));
        settings = SettingsFrom(given).Over(LootFile.SettingsOf(source, path));
        string? tableFile = given.GetValue(table) ?? settings.Loot.Table;
        IReadOnlyList<LootEntry> entries = tableFile is null ? [] : LootFile.ReadTable(tableFile);

        // Only in a furnished scene does loot take the shape of props.
        var kit = new Lazy<Kit>(() => KitFile.Open(settings.Kits));
        Level level = ReadLevel(given, source, kit, formats);
        if (level.Scene is null)
            CheckNeedsNoRooms(given, formats);

        LootRequest request = RequestFrom(given) with { Kit = level.Scene is null ? null : kit.Value, Table = entries };
        LootLayout layout = LootPlacer.Place(
            level,
            request,
            given.Typed(seed) ?? settings.Loot.Seed ?? settings.Seed ?? 0
        );
        string outFolder = given.GetRequiredValue(folder);
        LootFile.Write(layout, outFolder);
        if (layout.Scene is { } scene)
        {
            foreach (string name in formats)
                SceneFile.Write(
                    scene,
                    outFolder,
                    name,
                    given.GetAll(godotRoots),
                    debug: false,
                    terminal.Error.WriteLine
                );
        }
        Report(layout, outFolder);

        // An item that nobody asked for may be left out.
        return layout.Unmet.Count > 0 && HasCounts(given) ? ExitCode.Unmet : ExitCode.Done;
    }

    PlanSettings SettingsFrom(ParseResult given) =>
        new()
        {
            Seed = given.Typed(seed),
            Purpose = given.GetValue(purpose),
            Kits = given.GetAll(kits),
            Recipes = given.GetAll(recipes),
            IgnoresKept = given.GetValue(noKeep),
        };

    static void CheckHasPoint(ParseResult given, Option storey, Option point)
    {
        if (IsGiven(given, storey) && !IsGiven(given, point))
            throw new DecorumException(
                $"{storey.Name} says which storey {point.Name} is on. Give that too, or neither."
            );
    }

    /// <summary>A plan stays bare unless an option needs its scene.</summary>
    Level ReadLevel(ParseResult given, PlanSource source, Lazy<Kit> kit, string[] formats)
    {
        double? height = given.GetValue(floor);
        bool needsScene = new Option[] { format, table, recipes, purpose }.Any(option => IsGiven(given, option));
        needsScene |= settings is not { Keep: null, Purpose: null, Recipes: [], Loot.Table: null };
        string path = given.GetRequiredValue(levelFile);
        MeshUnits? units = mesh.UnitsFrom(given);
        Level level = LootFile.ReadLevel(source, path, LevelOfPlan, LevelOfScene);
        if (units is not null && level.Graph is null)
            terminal.Warn([PlanSource.UnusedUnits(path)]);
        return level;

        Level LevelOfPlan(Plan plan)
        {
            terminal.Warn(PlanFile.WarningsOf(plan, path));
            return needsScene ? Level.Of(Furnish(plan, kit.Value), height) : Level.Of(plan, height);
        }

        Level LevelOfScene(Node root)
        {
            IEnumerable<Option> unused = new Option[] { recipes, purpose, mesh.Scale, mesh.Up }.Where(option =>
                IsGiven(given, option)
            );
            terminal.Warn(
                unused.Select(option =>
                    $"{root.Source.File}: warning: a scene is furnished already, so {option.Name} has no effect."
                )
            );
            return Level.Of(ReadScene(root, kit.Value, formats), height);
        }
    }

    /// <summary>A scene.json holds no shapes, so the kit gives them back.</summary>
    Scene ReadScene(Node root, Kit kit, string[] formats)
    {
        var looks = new SceneLooks(kit);
        Scene scene = looks.Apply(SceneReader.Read(root, kit));
        if (formats.Length > 0)
            ExportCommand.CheckItems(root, scene);
        terminal.Warn(
            ExportCommand.Warnings(looks, scene, formats).Select(warning => $"{root.Source.File}: {warning}")
        );
        return scene;
    }

    /// <summary>The scene that <c>decorum furnish</c> makes from the same seed.</summary>
    Scene Furnish(Plan plan, Kit kit)
    {
        var options = new FurnishOptions
        {
            Purpose = settings.Purpose,
            Attempts = settings.Attempts ?? new FurnishOptions().Attempts,
            Threads = Environment.ProcessorCount,
            Explain = true,
        };
        var furnisher = new Furnisher(kit, RecipeFile.Read(settings.Recipes), options);
        Scene scene = PlanFurnishers.Furnish(furnisher, plan, settings);
        terminal.Warn(scene.Unmet.Select(lack => $"{lack.What}: {lack.Reason}"));
        foreach (SceneRoom room in scene.Rooms)
            terminal.Warn(room.Unmet.Select(lack => $"{room.Room.Id}: {lack.Reason}"));
        return scene;
    }

    /// <summary>A polygon or a map has no scene. Its json and svg are loot.json and loot.svg.</summary>
    void CheckNeedsNoRooms(ParseResult given, string[] formats)
    {
        string? ofScene = Array.Find(formats, name => name is not ("json" or "svg"));
        if (ofScene is null && !IsGiven(given, table))
            return;
        string option = ofScene is null ? table.Name : $"{format.Name} {ofScene}";
        throw new DecorumException(
            new Source(given.GetRequiredValue(levelFile)),
            $"this level has no rooms for props to lie in, which {option} needs. Give a plan or a scene.json."
        );
    }

    static bool IsGiven(ParseResult given, Option option) => given.GetResult(option) is { Implicit: false };

    bool HasCounts(ParseResult given) =>
        (given.GetValue(shared) ?? given.GetValue(unique) ?? given.GetValue(unseen)) is not null
        || (settings.Loot.Shared ?? settings.Loot.Unique ?? settings.Loot.Unseen) is not null;

    LootRequest RequestFrom(ParseResult given)
    {
        LootSettings own = settings.Loot;
        int defaultCount = HasCounts(given) ? 0 : 1;
        return new LootRequest
        {
            From = Points(given, from, own.From),
            To = Points(given, to, own.To),
            FromFloor = given.GetValue(fromFloor) ?? own.FromFloor,
            ToFloor = given.GetValue(toFloor) ?? own.ToFloor,
            Roadmap = given.GetValue(roadmap) is { } roadmapFile ? LootFile.ReadLines(roadmapFile) : [],
            Traces = given.GetValue(traces) is { } tracesFile ? LootFile.ReadLines(tracesFile) : [],
            Simulate = given.GetValue(simulate) ?? (IsGiven(given, simulate) ? UsualPlayers : own.Simulate ?? 0),
            Paths = given.GetValue(paths) ?? own.Paths,
            Shared = given.GetValue(shared) ?? own.Shared ?? defaultCount,
            Unique = given.GetValue(unique) ?? own.Unique ?? defaultCount,
            Unseen = given.GetValue(unseen) ?? own.Unseen ?? defaultCount,
            Overlap = given.Typed(overlap) ?? own.Overlap ?? Defaults.Overlap,
            Fov = given.Typed(fov) ?? own.Fov ?? Defaults.Fov,
            Range = given.Typed(range) ?? own.Range ?? Defaults.Range,
            CharacterRadius = given.GetValue(radius),
            MinArea = given.GetValue(minArea),
            Spacing = given.Typed(spacing) ?? own.Spacing ?? Defaults.Spacing,
            LargestFirst = !given.GetValue(anyRegion),
            What = given.GetValue(what) ?? own.What,
            SharedWhat = given.GetValue(sharedWhat),
            UniqueWhat = given.GetValue(uniqueWhat),
            UnseenWhat = given.GetValue(unseenWhat),
            Threads = Environment.ProcessorCount,
        };
    }

    static Vec2[] Points(ParseResult given, Option<string[]> option, Vec2? ofPlan)
    {
        Vec2[] typed = Array.ConvertAll(given.GetAll(option), text => Options.ParsePoint(option, text));
        return typed.Length == 0 && ofPlan is { } point ? [point] : typed;
    }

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
