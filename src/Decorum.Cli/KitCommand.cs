using Decorum.Formats.Documents;
using Decorum.Formats.Importing;
using Decorum.Formats.Meshes;
using Decorum.Formats.Pictures;
using Decorum.Formats.Props;
using Decorum.Formats.Reports;

namespace Decorum.Cli;

/// <summary><c>decorum kit</c>, with its commands <c>import</c>, <c>check</c> and <c>sheet</c>.</summary>
internal sealed class KitCommand(Terminal terminal)
{
    /// <summary>The contact sheet has the rest.</summary>
    const int MostDoubtsShown = 8;

    public Command Create() =>
        new("kit", "Makes and checks kits. Example: decorum kit import models --out props.yaml")
        {
            CreateImport(),
            CreateCheck(),
            CreateSheet(),
        };

    static Argument<string[]> KitsArgument() =>
        new("KIT") { Description = "starter (the default), a kit file, or PACK=MODELS-DIR. Several are combined." };

    Command CreateImport()
    {
        const string Description =
            "Makes a kit of a folder of models. Example: decorum kit import models --out props.yaml";
        var folder = new Argument<string>("MODELS-DIR");
        var file = new Option<string>("--out")
        {
            Required = true,
            HelpName = "KIT.yaml",
            Description = "The kit file. If it exists, its edits are kept.",
        };
        var scale = new Option<string>("--scale")
        {
            HelpName = "METRES",
            Description =
                "Metres in a unit (or cm, mm, in, ft) of the new models. With none new, it corrects the last pack.",
        };
        var command = new Command("import", Description) { folder, file, scale };
        command.SetAction(given =>
            Import(given.GetRequiredValue(folder), given.GetRequiredValue(file), ReadScale(given.GetValue(scale)))
        );
        return command;
    }

    void Import(string modelsFolder, string kitFile, double? scale)
    {
        KitImport import = KitImport.Run(modelsFolder, kitFile, scale);
        terminal.Warn(import.Problems);

        string props = Plural.Count(import.Kit.Props.Count, "prop");
        int unrecognised = import.Kit.Props.Count(prop => !IsRecognised(prop));
        int unreadable = import.Problems.Count;
        string counts = Invariant(
            $"{props}, {import.Added} new, {unrecognised} not recognised, {unreadable} unreadable"
        );
        terminal.Out.WriteLine($"{kitFile}: {counts}. Check the guesses in {KitImport.SheetFor(kitFile)}.");
        terminal.Print(import.Notes);
        terminal.Print(DoubtLines(import.Doubts));
    }

    static double? ReadScale(string? text) =>
        text is null ? null : MeshUnits.ReadScale(new Node(new Source("--scale"), text));

    static IEnumerable<string> DoubtLines(IReadOnlyList<OpenGuess> doubts)
    {
        if (doubts.Count == 0)
            yield break;
        int shown = Math.Min(doubts.Count, MostDoubtsShown);
        yield return Invariant($"Most in need of a look ({shown} of {doubts.Count}, which come first on the sheet):");
        foreach (var (prop, guess) in doubts.Take(shown))
            yield return $"  {prop.Name}: {guess}";
    }

    /// <summary>Whether some tag says what the prop is, and not merely what it is like.</summary>
    static bool IsRecognised(Prop prop) => prop.Tags.Any(tag => Vocabulary.Shipped.Quality(tag) is null);

    Command CreateCheck()
    {
        const string Description =
            "Says which rooms a kit furnishes well, and what it most lacks. " + "Example: decorum kit check props.yaml";
        Argument<string[]> kits = KitsArgument();
        Option<string[]> moreKits = Options.Kits();
        Option<string[]> recipes = Options.Recipes();
        var all = new Option<bool>("--all")
        {
            Description = "Also lists every query that matches nothing, and every prop that no recipe uses.",
        };
        var command = new Command("check", Description) { kits, moreKits, recipes, all };
        command.SetAction(given =>
        {
            string[] kitNames = [.. given.GetValue(kits) ?? [], .. given.GetAll(moreKits)];
            Check(kitNames, given.GetAll(recipes), given.GetValue(all));
        });
        return command;
    }

    void Check(string[] kitNames, string[] recipePaths, bool listsAll)
    {
        Kit kit = KitFile.Open(kitNames);
        RecipeBook book = RecipeFile.Read(recipePaths);
        terminal.Warn(new Typos(kit, book).InFiles());
        terminal.Print(KitReport.Summary(kit, book));
        if (listsAll)
            terminal.Print(KitReport.Lines(kit, book));
    }

    Command CreateSheet()
    {
        const string Description =
            "Draws each prop with its front, boxes and surfaces. Example: decorum kit sheet starter --out starter.svg";
        Argument<string[]> kits = KitsArgument();
        var file = new Option<string>("--out") { Required = true, HelpName = "SHEET.svg" };
        var command = new Command("sheet", Description) { kits, file };
        command.SetAction(given => DrawSheet(given.GetValue(kits) ?? [], given.GetRequiredValue(file)));
        return command;
    }

    void DrawSheet(string[] kitNames, string sheetFile)
    {
        Kit kit = KitFile.Open(kitNames);
        Files.Write(sheetFile, ContactSheet.Write(kit.Props));
        terminal.Out.WriteLine($"{Plural.Count(kit.Props.Count, "prop")} drawn in {sheetFile}");
    }
}
