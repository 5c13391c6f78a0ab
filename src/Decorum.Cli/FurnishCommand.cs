using Decorum.Formats.Batches;
using Decorum.Formats.Reports;

namespace Decorum.Cli;

internal static class FurnishCommand
{
    public static Command Create(Terminal terminal)
    {
        var usual = new FurnishOptions();
        var plans = new Argument<string[]>("PLAN")
        {
            Description = "Plans: Decorum's own, ProcTHOR, Watabou, Universal VTT or Tiled.",
            Arity = ArgumentArity.OneOrMore,
        };
        var folder = new Option<string>("--out")
        {
            Required = true,
            HelpName = "DIR",
            Description = "Where to write. Several plans get a folder each.",
        };
        var seed = new Option<long>("--seed") { HelpName = "N", Description = "The same seed gives the same scene." };
        Option<string[]> kits = CommandLine.Kits(),
            recipes = CommandLine.Recipes();
        var purpose = new Option<string>("--purpose")
        {
            HelpName = "NAME",
            Description = "For rooms that have none: a recipe, or a set such as home or dungeon.",
        };
        var format = new Option<string>("--format")
        {
            HelpName = "LIST",
            DefaultValueFactory = _ => "json,glb,svg,png",
            Description = $"Any of {string.Join(",", SceneFile.Formats)}.",
        };
        var attempts = new Option<int>("--attempts")
        {
            HelpName = "N",
            DefaultValueFactory = _ => usual.Attempts,
            Description = "Layouts scored for each room.",
        };
        var threads = new Option<int>("--threads")
        {
            HelpName = "N",
            DefaultValueFactory = _ => Environment.ProcessorCount,
            Description = "It changes no result.",
        };
        var strict = new Option<bool>("--strict") { Description = "Exit with 1 if a room has an unmet requirement." };
        var clutter = new Option<double>("--clutter")
        {
            HelpName = "0..1",
            DefaultValueFactory = _ => usual.Clutter,
            Description = "From bare surfaces to crowded ones, where the plan does not say.",
        };
        var disorder = new Option<double>("--disorder")
        {
            HelpName = "0..1",
            DefaultValueFactory = _ => usual.Disorder,
            Description = "From squared up to ransacked, where the plan does not say.",
        };
        var style = new Option<string>("--style")
        {
            HelpName = "WORDS",
            Description = "Style words for every room, such as rich,dwarven.",
        };
        var radius = new Option<double>("--radius")
        {
            HelpName = "METRES",
            DefaultValueFactory = _ => usual.CharacterRadius,
            Description = "Of the character who must reach everything.",
        };
        var shard = new Option<string>("--shard")
        {
            HelpName = "I/N",
            Description = "Do only the I-th of every N plans, counting from 1.",
        };
        Option<bool> resume = CommandLine.Resume("plans");
        var roots = new Option<string[]>("--godot-root")
        {
            HelpName = "[KIT=]res://DIR",
            Description = "Where the models are in the Godot project, for tscn.",
        };
        var debug = new Option<bool>("--debug") { Description = "Show the layer of claims and walkways in plan.svg." };
        var command = new Command("furnish", "Furnishes plans. Example: decorum furnish inn.yaml --out out --seed 7")
        {
            plans,
            folder,
            seed,
            kits,
            recipes,
            purpose,
            format,
            attempts,
            threads,
            strict,
            clutter,
            disorder,
            style,
            radius,
            shard,
            resume,
            roots,
            debug,
        };
        command.SetAction(given =>
        {
            if (
                given
                    .GetRequiredValue(plans)
                    .FirstOrDefault(plan => plan.StartsWith("--", StringComparison.Ordinal) && !File.Exists(plan)) is
                { } stray
            )
                throw new DecorumException(
                    $"furnish has no option {stray}.{Spelling.DidYouMean(stray, command.Options.Select(option => option.Name))} Add --help to see the usage."
                );
            var batch = new Batch(
                given.GetRequiredValue(plans),
                given.GetRequiredValue(folder),
                FormatList.Parse(given.GetRequiredValue(format), SceneFile.Formats)
            )
            {
                Shard = Shard.Parse(given.GetValue(shard)),
                DoneMarkers = new DoneMarkers(CommandLine.Settings(given), given.GetValue(resume)),
                Seed = given.GetValue(seed),
                Style = new Node(default, given.GetValue(style)).Words,
                GodotRoots = given.GetValue(roots) ?? [],
                Debug = given.GetValue(debug),
            };
            var options = new FurnishOptions
            {
                Attempts = given.GetValue(attempts),
                Threads = given.GetValue(threads),
                Clutter = given.GetValue(clutter),
                Disorder = given.GetValue(disorder),
                CharacterRadius = given.GetValue(radius),
                Purpose = given.GetValue(purpose),
                Explain = true,
            };
            var (kit, book) = batch.DoneMarkers.Watch(() =>
            {
                Task<RecipeBook> reading = Task.Run(() => RecipeFile.Read(given.GetValue(recipes) ?? []));
                return (KitFile.Open(given.GetValue(kits) ?? []), reading.GetAwaiter().GetResult());
            });
            var typos = new Typos(kit, book);
            terminal.Warn(typos.InFiles());
            terminal.Warn(typos.Among(batch.Style.Select(word => new Mention("style", word, new Source(style.Name)))));
            var progress = new Progress(terminal);
            batch.Run(kit, book, options, result =>
            {
                terminal.Warn(typos.Among(result.Styles));
                progress.Report(result);
            });
            progress.Finish(given.GetRequiredValue(folder));
            return progress.Failed > 0 ? CommandLine.BadInput
                : progress.Unmet > 0 && given.GetValue(strict) ? CommandLine.Unmet
                : CommandLine.Done;
        });
        return command;
    }
}
