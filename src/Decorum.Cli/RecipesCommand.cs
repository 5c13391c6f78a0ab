using Decorum.Formats.Recipes;

namespace Decorum.Cli;

internal static class RecipesCommand
{
    public static Command Create(Terminal terminal) =>
        new("recipes", "Lists and copies the recipes that ship. Example: decorum recipes copy bedroom --out mine.yaml")
        {
            List(terminal),
            Copy(terminal),
        };

    static Command List(Terminal terminal)
    {
        var command = new Command(
            "list",
            "Lists the shipped recipes, and the groups, fills, nets, sets and materials that they use. Example: decorum recipes list"
        );
        command.SetAction(_ =>
        {
            foreach (var (section, names) in ShippedRecipes.List().Where(section => section.Names.Length > 0))
                terminal.Out.WriteLine(
                    $"{section}:{string.Concat(names.Chunk(6).Select(row => $"{Environment.NewLine}  {string.Join(", ", row)}"))}"
                );
        });
        return command;
    }

    static Command Copy(Terminal terminal)
    {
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
        var command = new Command(
            "copy",
            "Copies shipped recipes for you to edit. Given to --recipes, the copy replaces them. Example: decorum recipes copy bedroom --out mine.yaml"
        )
        {
            names,
            file,
        };
        command.SetAction(given =>
        {
            string text = ShippedRecipes.Copy(given.GetRequiredValue(names));
            if (given.GetValue(file) is not { } path)
            {
                terminal.Out.Write(text);
                return;
            }
            Files.Write(
                File.Exists(path)
                    ? throw new DecorumException(
                        new Source(path),
                        "this file is there already, and may hold your edits. Name another, or delete it."
                    )
                    : path,
                text
            );
            terminal.Out.WriteLine($"Written to {path}. Edit it, and furnish with --recipes {path}");
        });
        return command;
    }
}
