using Decorum.Formats.Recipes;

namespace Decorum.Cli;

internal static class NetCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("NAME");
        Option<string[]> recipes = CommandLine.Recipes();
        var command = new Command("net", "Prints a net, unrolled, as Graphviz DOT. Example: decorum net laid-table | dot -Tsvg -o net.svg") { name, recipes };
        command.SetAction(given =>
        {
            Dictionary<string, Net> nets = RecipeFile.Read(given.GetValue(recipes) ?? []).Nets;
            string wanted = Spelling.Plain(given.GetRequiredValue(name));
            terminal.Out.Write(NetDot.Write(nets.GetValueOrDefault(wanted)
                ?? throw new DecorumException($"no net is named \"{wanted}\".{Spelling.DidYouMean(wanted, nets.Keys)} The nets are {Spelling.List(nets.Keys)}; add a file of your own with --recipes.")));
        });
        return command;
    }
}
