using Decorum.Formats.Recipes;

namespace Decorum.Cli;

/// <summary><c>decorum net</c>: prints a net as a graph.</summary>
internal sealed class NetCommand(Terminal terminal)
{
    const string Description =
        "Prints a net, unrolled, as Graphviz DOT. Example: decorum net laid-table | dot -Tsvg -o net.svg";

    readonly Argument<string> name = new("NAME");
    readonly Option<string[]> recipes = Options.Recipes();

    public Command Create()
    {
        var command = new Command("net", Description) { name, recipes };
        command.SetAction(Run);
        return command;
    }

    void Run(ParseResult given)
    {
        RecipeBook book = RecipeFile.Read(given.GetAll(recipes));
        Net net = book.NetNamed(given.GetRequiredValue(name));
        terminal.Out.Write(NetDot.Write(net));
    }
}
