using Decorum.Formats.Recipes;

namespace Decorum.Cli;

/// <summary><c>decorum recipes</c>, with its commands <c>list</c> and <c>copy</c>.</summary>
internal sealed class RecipesCommand(Terminal terminal)
{
    const int NamesPerLine = 6;

    public Command Create() =>
        new("recipes", "Lists and copies the recipes that ship. Example: decorum recipes copy bedroom --out mine.yaml")
        {
            CreateList(),
            CreateCopy(),
        };

    Command CreateList()
    {
        const string Description =
            "Lists the shipped recipes, and the groups, fills, nets, sets and materials that they use. "
            + "Example: decorum recipes list";
        var command = new Command("list", Description);
        command.SetAction(_ => List());
        return command;
    }

    void List()
    {
        foreach (var (section, names) in ShippedRecipes.List())
        {
            if (names.Length == 0)
                continue;
            terminal.Out.WriteLine($"{section}:");
            foreach (string[] line in names.Chunk(NamesPerLine))
                terminal.Out.WriteLine($"  {string.Join(", ", line)}");
        }
    }

    Command CreateCopy()
    {
        const string Description =
            "Copies shipped recipes for you to edit. Given to --recipes, the copy replaces them. "
            + "Example: decorum recipes copy bedroom --out mine.yaml";
        var names = new Argument<string[]>("NAME")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "A name from the list, with its section if you like: bedroom, fills/desk.",
        };
        var file = new Option<string>("--out")
        {
            HelpName = "FILE.yaml",
            Description = "A new file. Without it, the copy is printed.",
        };
        var command = new Command("copy", Description) { names, file };
        command.SetAction(given => Copy(given.GetRequiredValue(names), given.GetValue(file)));
        return command;
    }

    void Copy(string[] names, string? path)
    {
        string text = ShippedRecipes.Copy(names);
        if (path is null)
        {
            terminal.Out.Write(text);
            return;
        }
        if (File.Exists(path))
        {
            throw new DecorumException(
                new Source(path),
                "this file is there already, and may hold your edits. Name another, or delete it."
            );
        }

        Files.Write(path, text);
        terminal.Out.WriteLine($"Written to {path}. Edit it, and furnish with --recipes {path}");
    }
}
