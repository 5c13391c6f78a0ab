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
    readonly Option<int> storeys = Options.Number("--storeys", "N", 1, "From 1 to 3, joined by stairs in a hall.");
    readonly Option<string> world = new("--world")
    {
        HelpName = "WORLD.yaml",
        Description = "A file with \"houses\" of your own.",
    };

    public Command Create()
    {
        var command = new Command("plan", Description) { house, file, seed, size, storeys, world };
        command.SetAction(Run);
        return command;
    }

    void Run(ParseResult given)
    {
        HouseProgram program = FindHouse(given);
        Vec2? wantedSize = given.GetValue(size) is { } text ? Options.ParsePoint(size, text) : null;
        var (plan, footprint) = Draw(program, given.GetValue(storeys), Draws.Seeded(given.GetValue(seed)), wantedSize);

        if (given.GetValue(file) is not { } path)
        {
            terminal.Out.Write(PlanWriter.Write(plan, asJson: false));
            return;
        }

        Files.Write(path, PlanWriter.TextFor(plan, path));
        string rooms = Plural.Count(plan.Rooms.Count, "room");
        terminal.Out.WriteLine(Invariant($"{rooms} in {footprint.X} by {footprint.Z} m written to {path}"));
    }

    static (Plan Plan, Vec2 Size) Draw(HouseProgram program, int storeys, Draws draws, Vec2? footprint)
    {
        if (storeys is < 1 or > StoreyPlans.MostStoreys)
            throw new DecorumException(
                Invariant($"--storeys must be from 1 to {StoreyPlans.MostStoreys}, not {storeys}.")
            );
        if (storeys == 1)
            return FloorPlans.Draw(program, draws, footprint);

        // The halls are what the corridors of a home are.
        string hall = Starter.Recipes.Sets["home"].Corridor!;
        return new StoreyPlans(program, storeys, hall).Draw(draws, footprint);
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
