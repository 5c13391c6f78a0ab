using Decorum.Formats.Batches;
using Decorum.Formats.Levels;
using Decorum.Formats.Reports;

namespace Decorum.Cli;

/// <summary><c>decorum furnish</c>: furnishes one plan or a batch of them.</summary>
internal sealed class FurnishCommand(Terminal terminal)
{
    const string Description = "Furnishes plans. Example: decorum furnish inn.yaml --out out --seed 7";

    static readonly FurnishOptions Defaults = new();

    readonly Argument<string[]> plans = new("PLAN")
    {
        Description = "Levels: glTF or OBJ meshes, Decorum's own plans, or the maps of other programs.",
        Arity = ArgumentArity.OneOrMore,
    };
    readonly Option<string> folder = Options.OutFolder("Where to write. Several plans get a folder each.");
    readonly Option<long> seed = Options.Seed("scene");
    readonly Option<string> keep = Options.Keep();
    readonly Option<bool> noKeep = Options.NoKeep();
    readonly Option<string[]> kits = Options.Kits();
    readonly Option<string[]> recipes = Options.Recipes();
    readonly Option<string> purpose = new("--purpose")
    {
        HelpName = "NAME",
        Description = "For rooms that have none: a recipe, or a set such as home or dungeon.",
    };
    readonly Option<string> format = Options.SceneFormats(byDefault: "json,glb,svg,png");
    readonly Option<int> attempts = Options.Number(
        "--attempts",
        "N",
        Defaults.Attempts,
        "Layouts scored for each room."
    );
    readonly Option<int> depth = Options.Number("--depth", "N", Defaults.Depth, "How deep companions and fills nest.");
    readonly Option<int> threads = Options.Threads();
    readonly Option<bool> strict = new("--strict") { Description = "Exit with 1 if a room has an unmet requirement." };
    readonly Option<double> clutter = Options.Number(
        "--clutter",
        "0..1",
        Defaults.Clutter,
        "From bare surfaces to crowded ones, where the plan does not say."
    );
    readonly Option<double> disorder = Options.Number(
        "--disorder",
        "0..1",
        Defaults.Disorder,
        "From squared up to ransacked, where the plan does not say."
    );
    readonly Option<string> style = new("--style")
    {
        HelpName = "WORDS",
        Description = "Style words for every room, such as rich,dwarven.",
    };
    readonly Option<double> radius = Options.Number(
        "--radius",
        "METRES",
        Defaults.CharacterRadius,
        "Of the character who must reach everything."
    );
    readonly Option<string> shard = new("--shard")
    {
        HelpName = "I/N",
        Description = "Do only the I-th of every N plans, counting from 1.",
    };
    readonly Option<bool> resume = Options.Resume("plans");
    readonly Option<string[]> godotRoots = Options.GodotRoots();
    readonly Option<bool> debug = Options.Debug();
    readonly MeshOptions mesh = new();

    public Command Create()
    {
        var command = new Command("furnish", Description)
        {
            plans,
            folder,
            seed,
            keep,
            noKeep,
            kits,
            recipes,
            purpose,
            mesh.Scale,
            mesh.Up,
            format,
            attempts,
            depth,
            threads,
            strict,
            clutter,
            disorder,
            style,
            radius,
            shard,
            resume,
            godotRoots,
            debug,
        };
        command.SetAction(Run);
        return command;
    }

    int Run(ParseResult given)
    {
        RefuseUnknownOptions(given);
        Batch batch = BatchFrom(given);
        var (kit, book) = batch.DoneMarkers.Watch(() => ReadKitAndRecipes(given));

        var typos = new Typos(kit, book);
        IEnumerable<Mention> styleWords = batch.Style.Select(word => new Mention(
            "style",
            word,
            new Source(style.Name)
        ));
        terminal.Warn(typos.BeforePlans());
        terminal.Warn(typos.Among(styleWords));

        bool namesWays = book.Relations.Any(relation => relation.OfWays is not null);
        HashSet<string> wayWords = [];
        var progress = new BatchProgress(terminal);
        batch.Run(kit, book, OptionsFrom(given), outcome =>
        {
            // A plan that names its own kits or recipes is checked against those.
            if (outcome.Furnisher is { } own && (own.Catalogue.Kit != kit || own.Book != book))
            {
                var ownTypos = new Typos(own.Catalogue.Kit, own.Book);
                terminal.Warn([.. ownTypos.BeforePlans(), .. ownTypos.Among(outcome.Styles)]);
            }
            else
            {
                terminal.Warn(typos.Among(outcome.Styles));
            }
            if (namesWays && outcome.Scene is { } scene)
                wayWords.UnionWith(Typos.WayWordsOf(scene));
            progress.Report(outcome);
        });
        terminal.Warn(typos.InTargets(wayWords));
        progress.Finish(given.GetRequiredValue(folder));

        if (progress.FailedPlans > 0)
            return ExitCode.BadInput;
        return progress.UnmetRooms > 0 && given.GetValue(strict) ? ExitCode.Unmet : ExitCode.Done;
    }

    /// <summary>The parser takes a misspelt option for one more plan.</summary>
    void RefuseUnknownOptions(ParseResult given)
    {
        foreach (string plan in given.GetRequiredValue(plans))
        {
            if (!plan.StartsWith("--", StringComparison.Ordinal) || File.Exists(plan))
                continue;
            IEnumerable<string> known = given.CommandResult.Command.Options.Select(option => option.Name);
            throw new DecorumException(
                $"furnish has no option {plan}.{Spelling.DidYouMean(plan, known)} Add --help to see the usage."
            );
        }
    }

    Batch BatchFrom(ParseResult given)
    {
        string[] formats = FormatList.Parse(given.GetRequiredValue(format), SceneFile.Formats);
        return new Batch(given.GetRequiredValue(plans), given.GetRequiredValue(folder), formats)
        {
            Shard = Shard.Parse(given.GetValue(shard)),
            DoneMarkers = new DoneMarkers(Options.Settings(given), given.GetValue(resume)),
            Units = mesh.UnitsFrom(given),
            Given = SettingsFrom(given),
            // Split into words as the "style" of a file is.
            Style = new Node(default, given.GetValue(style)).Words,
            GodotRoots = given.GetAll(godotRoots),
            Debug = given.GetValue(debug),
        };
    }

    PlanSettings SettingsFrom(ParseResult given)
    {
        if (given.GetValue(noKeep) && given.GetValue(keep) is not null)
            throw new DecorumException("--keep and --no-keep contradict each other. Give one of them.");
        return new PlanSettings
        {
            Seed = given.Typed(seed),
            Purpose = given.GetValue(purpose),
            Kits = given.GetAll(kits),
            Recipes = given.GetAll(recipes),
            Attempts = given.Typed(attempts),
            Keep = given.GetValue(keep),
            IgnoresKept = given.GetValue(noKeep),
        };
    }

    FurnishOptions OptionsFrom(ParseResult given) =>
        new()
        {
            Attempts = given.GetValue(attempts),
            Depth = given.GetValue(depth),
            Threads = given.GetValue(threads),
            Clutter = given.GetValue(clutter),
            Disorder = given.GetValue(disorder),
            CharacterRadius = given.GetValue(radius),
            Purpose = given.GetValue(purpose),
            Explain = true,
        };

    /// <summary>Reads the two side by side, since no room can start without both.</summary>
    (Kit Kit, RecipeBook Book) ReadKitAndRecipes(ParseResult given)
    {
        Task<RecipeBook> readingRecipes = Task.Run(() => RecipeFile.Read(given.GetAll(recipes)));
        Kit kit = KitFile.Open(given.GetAll(kits));
        return (kit, readingRecipes.GetAwaiter().GetResult());
    }
}
