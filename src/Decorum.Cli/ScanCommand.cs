using Decorum.Formats.Levels;
using Decorum.Formats.Pictures;

namespace Decorum.Cli;

/// <summary><c>decorum scan</c>: writes the plan that is found in a mesh or a map, to be corrected by hand.</summary>
internal sealed class ScanCommand(Terminal terminal)
{
    const string Description =
        "Finds the rooms of a level, and writes them as a plan with a picture. "
        + "Example: decorum scan level.glb --out plan.yaml";

    readonly Argument<string> level = new("LEVEL")
    {
        Description = "A glTF or OBJ mesh, or the map of another program.",
    };
    readonly Option<string> file = new("--out")
    {
        Required = true,
        HelpName = "PLAN.yaml",
        Description = "The plan to write, as .yaml or .json. An earlier one gives the rooms their ids, and is kept.",
    };
    readonly MeshOptions mesh = new();

    public Command Create()
    {
        var command = new Command("scan", Description) { level, file, mesh.Scale, mesh.Up };
        command.SetAction(Run);
        return command;
    }

    static string Summary(Plan plan)
    {
        Opening[] openings =
        [
            .. PlanResolver.Resolve(plan).SelectMany(room => room.Openings).DistinctBy(opening => opening.Id),
        ];
        int windows = openings.Count(opening => !opening.IsWay);
        string[] counts =
        [
            Plural.Count(plan.Rooms.Count, "room")
                + Invariant($" of {plan.Rooms.Sum(room => room.Area):0} square metres"),
            Plural.Count(openings.Length - windows, "doorway"),
            Plural.Count(windows, "window"),
            Plural.Count(plan.Stairs.Count, "stair"),
        ];
        int fixtures = plan.Rooms.Sum(room => room.Fixtures.Count);
        return $"{string.Join(", ", counts)} and {Plural.Count(fixtures, "fixture")}";
    }

    void Run(ParseResult given)
    {
        string levelPath = given.GetRequiredValue(level);
        var target = new ScannedPlanFile(given.GetRequiredValue(file), levelPath);
        Plan? earlier = target.ReadEarlier(terminal.Error.WriteLine);
        PlanSource source = PlanFile.Single(levelPath, mesh.UnitsFrom(given) ?? target.UnitsOf(earlier));
        Plan plan = source.Read(earlier);
        terminal.Warn(PlanFile.WarningsOf(plan, levelPath));

        if (target.Write(plan) is { } backup)
            terminal.Warn([
                $"{target.Path}: the earlier plan is kept as {backup}. Copy any corrections of yours from it.",
            ]);
        // Read back, so that whatever must be corrected is named by its line in the file.
        Plan written = PlanFile.Read(target.Path);
        Files.Write(target.PicturePath, PlanSvg.Write(written, terminal.Error.WriteLine));
        terminal.Out.WriteLine($"{Summary(written)} written to {target.Path}, and drawn in {target.PicturePath}");
        if (source.NoteOnLeftOut is { } note)
            terminal.Out.WriteLine(note);
    }
}
