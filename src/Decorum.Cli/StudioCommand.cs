using System.Diagnostics;
using Decorum.Studio;

namespace Decorum.Cli;

internal static class StudioCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string?>("FILE")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description =
                "A plan, kit, recipe file, world or level, whose folder is the project; or a folder. By default, the examples.",
        };
        var port = new Option<int>("--port") { HelpName = "N", Description = "By default, any that is free." };
        var quiet = new Option<bool>("--no-open") { Description = "Do not open a browser." };
        Option<string[]> kits = CommandLine.Kits(),
            recipes = CommandLine.Recipes();
        var command = new Command("studio", "Opens a web editor on this machine. Example: decorum studio plan.yaml")
        {
            file,
            port,
            quiet,
            kits,
            recipes,
        };
        command.SetAction(given =>
        {
            if (given.GetValue(port) is < 0 or > ushort.MaxValue)
                throw new DecorumException("--port must be from 0 to 65535.");
            var (routes, folder) = Launch.Open(
                given.GetValue(file),
                given.GetValue(kits) ?? [],
                given.GetValue(recipes) ?? []
            );
            new Server(routes, terminal.Error).Run(given.GetValue(port), address =>
            {
                terminal.Out.WriteLine($"Studio is at {address} on {folder}. Ctrl-C stops it.");
                if (!given.GetValue(quiet))
                    Browse(address, terminal);
            });
        });
        return command;
    }

    static void Browse(string address, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (System.ComponentModel.Win32Exception)
        {
            terminal.Error.WriteLine("No browser could be started. Open that address in yours.");
        }
    }
}
