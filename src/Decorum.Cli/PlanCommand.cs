using Decorum.Formats.Landscapes;
using Decorum.Formats.Levels;

namespace Decorum.Cli;

internal static class PlanCommand
{
    public static Command Create(Terminal terminal)
    {
        var house = new Argument<string>("HOUSE")
        {
            DefaultValueFactory = _ => "cottage",
            Description = "A kind of house: cabin, cottage, farmhouse, or one of --world.",
        };
        var file = new Option<string>("--out")
        {
            HelpName = "PLAN.yaml",
            Description = "The plan to write, as .yaml or .json. By default it is printed.",
        };
        var seed = new Option<long>("--seed") { HelpName = "N", Description = "The same seed gives the same plan." };
        var size = new Option<string>("--size")
        {
            HelpName = "W,D",
            Description = "The footprint. By default it follows from the rooms.",
        };
        var world = new Option<string>("--world")
        {
            HelpName = "WORLD.yaml",
            Description = "A file with \"houses\" of your own.",
        };
        var command = new Command(
            "plan",
            "Draws the floor plan of a house. Example: decorum plan farmhouse --seed 3 --out house.yaml"
        )
        {
            house,
            file,
            seed,
            size,
            world,
        };
        command.SetAction(given =>
        {
            Dictionary<string, HouseProgram> houses = WorldReader.Houses(
                given.GetValue(world) is { } path ? Document.Read(path) : null
            );
            string name = Spelling.Plain(given.GetRequiredValue(house));
            var (plan, footprint) = FloorPlans.Draw(
                houses.GetValueOrDefault(name)
                    ?? throw new DecorumException(
                        $"no house is named \"{name}\".{Spelling.DidYouMean(name, houses.Keys)} The houses are {Spelling.List(houses.Keys)}."
                    ),
                Draws.Seeded(given.GetValue(seed)),
                given.GetValue(size) is { } text ? CommandLine.Point("--size", text) : null
            );
            if (given.GetValue(file) is not { } written)
            {
                terminal.Out.Write(PlanWriter.Write(plan, asJson: false));
                return;
            }
            Files.Write(written, PlanWriter.Write(plan, written.EndsWith(".json", StringComparison.OrdinalIgnoreCase)));
            terminal.Out.WriteLine(
                Invariant(
                    $"{Progress.Count(plan.Rooms.Count, "room")} in {footprint.X} by {footprint.Z} m written to {written}"
                )
            );
        });
        return command;
    }
}
