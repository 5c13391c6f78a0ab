using Decorum.Formats.Importing;
using Decorum.Formats.Pictures;
using Decorum.Formats.Reports;

namespace Decorum.Cli;

internal static class KitCommand
{
    public static Command Create(Terminal terminal) =>
        new("kit", "Makes and checks kits. Example: decorum kit import models --out props.yaml")
        {
            Import(terminal),
            Check(terminal),
            Sheet(terminal),
        };

    static Argument<string[]> Kits() =>
        new("KIT") { Description = "starter (the default), a kit file, or PACK=MODELS-DIR. Several are combined." };

    static Command Import(Terminal terminal)
    {
        var folder = new Argument<string>("MODELS-DIR");
        var file = new Option<string>("--out")
        {
            Required = true,
            HelpName = "KIT.yaml",
            Description = "The kit file. If it exists, its edits are kept.",
        };
        var command = new Command(
            "import",
            "Measures a folder of glTF models. Example: decorum kit import models --out props.yaml"
        )
        {
            folder,
            file,
        };
        command.SetAction(given =>
        {
            string path = given.GetRequiredValue(file);
            KitImport import = KitImport.Run(given.GetRequiredValue(folder), path);
            terminal.Warn(import.Problems);
            int untagged = import.Kit.Props.Count(prop =>
                !prop.Tags.Any(tag => Formats.Props.Vocabulary.Shipped.Quality(tag) is null)
            );
            terminal.Out.WriteLine(
                Invariant(
                    $"{path}: {Progress.Count(import.Kit.Props.Count, "prop")}, {import.Added} new, {untagged} not recognised, {import.Problems.Count} unreadable. Check the guesses in {KitImport.SheetFor(path)}."
                )
            );
        });
        return command;
    }

    static Command Check(Terminal terminal)
    {
        (Argument<string[]> kits, Option<string[]> more, Option<string[]> recipes) = (
            Kits(),
            CommandLine.Kits(),
            CommandLine.Recipes()
        );
        var command = new Command(
            "check",
            "Lists the queries that a kit cannot answer, and the props that no recipe uses. Example: decorum kit check props.yaml"
        )
        {
            kits,
            more,
            recipes,
        };
        command.SetAction(given =>
        {
            (Kit kit, RecipeBook book) = (
                KitFile.Open([.. given.GetValue(kits) ?? [], .. given.GetValue(more) ?? []]),
                RecipeFile.Read(given.GetValue(recipes) ?? [])
            );
            terminal.Warn(new Typos(kit, book).InFiles());
            foreach (string line in KitReport.Lines(kit, book))
                terminal.Out.WriteLine(line);
        });
        return command;
    }

    static Command Sheet(Terminal terminal)
    {
        Argument<string[]> kits = Kits();
        var file = new Option<string>("--out") { Required = true, HelpName = "SHEET.svg" };
        var command = new Command(
            "sheet",
            "Draws each prop with its front, boxes and surfaces. Example: decorum kit sheet starter --out starter.svg"
        )
        {
            kits,
            file,
        };
        command.SetAction(given =>
        {
            Kit kit = KitFile.Open(given.GetValue(kits) ?? []);
            Files.Write(given.GetRequiredValue(file), ContactSheet.Write(kit.Props));
            terminal.Out.WriteLine($"{Progress.Count(kit.Props.Count, "prop")} drawn in {given.GetValue(file)}");
        });
        return command;
    }
}
