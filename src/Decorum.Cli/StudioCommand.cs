using System.ComponentModel;
using System.Diagnostics;
using Decorum.Studio;

namespace Decorum.Cli;

/// <summary><c>decorum studio</c>: serves the web editor until it is stopped.</summary>
internal sealed class StudioCommand(Terminal terminal)
{
    const string Description = "Opens a web editor on this machine. Example: decorum studio plan.yaml";

    readonly Argument<string?> file = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description =
            "A plan, mesh, map, kit, recipe file or world, whose folder is the project; or a folder. "
            + "By default, the examples.",
    };
    readonly Option<int> port = new("--port") { HelpName = "N", Description = "By default, any that is free." };
    readonly Option<bool> noBrowser = new("--no-open") { Description = "Do not open a browser." };
    readonly Option<string[]> kits = Options.Kits();
    readonly Option<string[]> recipes = Options.Recipes();
    readonly MeshOptions mesh = new();

    public Command Create()
    {
        var command = new Command("studio", Description) { file, port, noBrowser, kits, recipes, mesh.Scale, mesh.Up };
        command.SetAction(Run);
        return command;
    }

    void Run(ParseResult given)
    {
        if (given.GetValue(port) is < 0 or > ushort.MaxValue)
            throw new DecorumException("--port must be from 0 to 65535.");

        var (routes, folder) = Launch.Open(
            given.GetValue(file),
            given.GetAll(kits),
            given.GetAll(recipes),
            mesh.UnitsFrom(given)
        );
        var server = new Server(routes, terminal.Error);
        server.Run(given.GetValue(port), address =>
        {
            terminal.Out.WriteLine($"Studio is at {address} on {folder}. Ctrl-C stops it.");
            if (!given.GetValue(noBrowser))
                OpenBrowser(address);
        });
    }

    void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Error.WriteLine("No browser could be started. Open that address in yours.");
        }
    }
}
