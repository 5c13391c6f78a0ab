using Decorum.Formats.Batches;
using Decorum.Formats.Landscapes;

namespace Decorum.Cli;

internal static class WorldCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("WORLD.yaml");
        var folder = new Option<string>("--out") { Required = true, HelpName = "DIR", Description = "Where to write." };
        var seed = new Option<long>("--seed") { HelpName = "N", Description = "The same seed gives the same world." };
        var format = new Option<string>("--format") { HelpName = "LIST", DefaultValueFactory = _ => string.Join(",", WorldExport.Usual), Description = "Any of json, glb, png, and dot for the graph of modules." };
        var threads = new Option<int>("--threads") { HelpName = "N", DefaultValueFactory = _ => Environment.ProcessorCount, Description = "It changes no result." };
        var furnish = new Option<bool>("--furnish") { Description = "Furnish the houses." };
        Option<string[]> kits = CommandLine.Kits(), recipes = CommandLine.Recipes();
        var command = new Command("world", "Generates an outdoor world. Example: decorum world valley.yaml --out out --seed 7") { file, folder, seed, format, threads, furnish, kits, recipes };
        command.SetAction(given =>
        {
            string[] formats = Batch.Formats(given.GetRequiredValue(format), WorldExport.Formats);
            var world = new World(WorldFile.Read(given.GetRequiredValue(file)), KitFile.Open(given.GetValue(kits) ?? []), RecipeFile.Read(given.GetValue(recipes) ?? []), given.GetValue(seed),
                new WorldOptions { Threads = given.GetValue(threads), Furnish = given.GetValue(furnish) });
            foreach (string problem in world.Problems)
                terminal.Error.WriteLine($"{given.GetValue(file)}: {problem}");
            WorldExport.Write(world, given.GetRequiredValue(folder), formats, (done, all) => terminal.Error.Write(all == 1 ? "" : Invariant($"{done} of {all} pieces written{(terminal.Live && done < all ? "\r" : Environment.NewLine)}")));
            terminal.Out.WriteLine(Invariant($"{world.Design.Size.X * world.Design.Size.Z / 1e6:0.##} km² with {Progress.Count(world.Board.All<Road>().Count, "road")}, {Progress.Count(world.Board.All<House>().Count, "house")} ")
                + Invariant($"and {world.Board.All<Planting>().Sum(planting => planting.Count)} plants and rocks written to {given.GetValue(folder)}"));
        });
        return command;
    }
}
