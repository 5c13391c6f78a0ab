using Decorum.Formats.Batches;
using Decorum.Formats.Landscapes;
using Decorum.Formats.Reports;

namespace Decorum.Cli;

internal static class WorldCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("WORLD.yaml");
        var folder = new Option<string>("--out")
        {
            Required = true,
            HelpName = "DIR",
            Description = "Where to write.",
        };
        var seed = new Option<long>("--seed") { HelpName = "N", Description = "The same seed gives the same world." };
        var format = new Option<string>("--format")
        {
            HelpName = "LIST",
            DefaultValueFactory = _ => string.Join(",", WorldExport.Usual),
            Description = "Any of json, glb, png, and dot for the graph of modules.",
        };
        var threads = new Option<int>("--threads")
        {
            HelpName = "N",
            DefaultValueFactory = _ => Environment.ProcessorCount,
            Description = "It changes no result.",
        };
        var furnish = new Option<bool>("--furnish") { Description = "Furnish the houses." };
        var shard = new Option<string>("--shard")
        {
            HelpName = "I/N",
            Description = "Write only the I-th of every N pieces of a large world, counting from 1.",
        };
        Option<bool> resume = CommandLine.Resume("pieces");
        Option<string[]> kits = CommandLine.Kits(),
            recipes = CommandLine.Recipes();
        var command = new Command(
            "world",
            "Generates an outdoor world. Example: decorum world valley.yaml --out out --seed 7"
        )
        {
            file,
            folder,
            seed,
            format,
            threads,
            furnish,
            kits,
            recipes,
            shard,
            resume,
        };
        command.SetAction(given =>
        {
            (string[] formats, Shard share) = (
                FormatList.Parse(given.GetRequiredValue(format), WorldExport.Formats),
                Shard.Parse(given.GetValue(shard))
            );
            var receipts = new DoneMarkers(CommandLine.Settings(given), given.GetValue(resume));
            var (design, kit, book) = receipts.Watch(() =>
                (
                    WorldFile.Read(given.GetRequiredValue(file)),
                    KitFile.Open(given.GetValue(kits) ?? []),
                    RecipeFile.Read(given.GetValue(recipes) ?? [])
                )
            );
            terminal.Warn(new Typos(kit, book).InFiles(design.Wants));
            var world = new World(
                design,
                kit,
                book,
                given.GetValue(seed),
                new WorldOptions { Threads = given.GetValue(threads), Furnish = given.GetValue(furnish) }
            );
            terminal.Warn(world.Problems.Select(problem => $"{given.GetValue(file)}: {problem}"));
            new WorldExport(world, given.GetRequiredValue(folder), formats)
            {
                Shard = share,
                DoneMarkers = receipts,
            }.Write(
                (done, all) =>
                    terminal.Error.Write(
                        all == 1
                            ? ""
                            : Invariant(
                                $"{done} of {all} pieces written{(terminal.Live && done < all ? "\r" : Environment.NewLine)}"
                            )
                    )
            );
            terminal.Out.WriteLine(
                Invariant(
                    $"{world.Design.Size.X * world.Design.Size.Z / 1e6:0.##} km² with {Progress.Count(world.Board.All<Road>().Count, "road")}, {Progress.Count(world.Board.All<House>().Count, "house")} "
                )
                    + Invariant(
                        $"and {world.Board.All<Planting>().Sum(planting => planting.Count)} plants and rocks written to {given.GetValue(folder)}"
                    )
            );
        });
        return command;
    }
}
