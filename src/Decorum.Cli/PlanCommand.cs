using Decorum.Formats.Landscapes;
using Decorum.Formats.Levels;

namespace Decorum.Cli;

/// <summary><c>decorum plan</c>: draws the floor plan of one of the houses that villages are built of.</summary>
internal sealed class PlanCommand(Terminal terminal)
{
    const string Description =
        "Draws the floor plan of a house. Example: decorum plan farmhouse --seed 3 --out house.yaml";

    readonly Argument<string> house = new("HOUSE")
    {
        DefaultValueFactory = _ => "cottage",
        Description = "A kind of house: cabin, cottage, farmhouse, or one of --world.",
    };
    readonly Option<string> file = new("--out")
    {
        HelpName = "PLAN.yaml",
        Description = "The plan to write, as .yaml or .json. By default it is printed.",
    };
    readonly Option<long> seed = Options.Seed("plan");
    readonly Option<string> size = new("--size")
    {
        HelpName = "W,D",
        Description = "The footprint. By default it follows from the rooms.",
    };
    readonly Option<string> world = new("--world")
    {
        HelpName = "WORLD.yaml",
        Description = "A file with \"houses\" of your own.",
    };

    public Command Create()
    {
        var command = new Command("plan", Description) { house, file, seed, size, world };
        command.SetAction(Run);
        return command;
    }

    void Run(ParseResult given)
    {
        HouseProgram program = FindHouse(given);
        Vec2? wantedSize = given.GetValue(size) is { } text ? Options.ParsePoint(size, text) : null;
        var (plan, footprint) = FloorPlans.Draw(program, Draws.Seeded(given.GetValue(seed)), wantedSize);

        if (given.GetValue(file) is not { } path)
        {
            terminal.Out.Write(PlanWriter.Write(plan, asJson: false));
            return;
        }

        bool asJson = path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        Files.Write(path, PlanWriter.Write(plan, asJson));
        string rooms = Plural.Count(plan.Rooms.Count, "room");
        terminal.Out.WriteLine(Invariant($"{rooms} in {footprint.X} by {footprint.Z} m written to {path}"));
    }

    /// <summary>The house that was named, among the shipped ones and those of --world.</summary>
    HouseProgram FindHouse(ParseResult given)
    {
        Node? worldFile = given.GetValue(world) is { } path ? Document.Read(path) : null;
        Dictionary<string, HouseProgram> houses = WorldReader.Houses(worldFile);
        string name = Spelling.Plain(given.GetRequiredValue(house));
        if (houses.TryGetValue(name, out HouseProgram? program))
            return program;

        string suggestion = Spelling.DidYouMean(name, houses.Keys);
        throw new DecorumException(
            $"no house is named \"{name}\".{suggestion} The houses are {Spelling.List(houses.Keys)}."
        );
    }
}
