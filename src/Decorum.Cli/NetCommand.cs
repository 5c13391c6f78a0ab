using Decorum.Formats.Recipes;

namespace Decorum.Cli;

internal static class NetCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("NAME");
        Option<string[]> recipes = CommandLine.Recipes();
        var command = new Command(
            "net",
            "Prints a net, unrolled, as Graphviz DOT. Example: decorum net laid-table | dot -Tsvg -o net.svg"
        )
        {
            name,
            recipes,
        };
        command.SetAction(given =>
            terminal.Out.Write(
                NetGraph.Dot(RecipeFile.Read(given.GetValue(recipes) ?? []).NetNamed(given.GetRequiredValue(name)))
            )
        );
        return command;
    }
}
