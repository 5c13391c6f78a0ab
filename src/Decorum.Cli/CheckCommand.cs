namespace Decorum.Cli;

/// <summary><c>decorum check</c>: finds the faults of scenes.</summary>
internal sealed class CheckCommand(Terminal terminal)
{
    const string Description = "Finds faults in a scene, also after hand edits. Example: decorum check out/scene.json";

    readonly Argument<string[]> files = new("SCENE.json") { Arity = ArgumentArity.OneOrMore };

    public Command Create()
    {
        var command = new Command("check", Description) { files };
        command.SetAction(Run);
        return command;
    }

    int Run(ParseResult given)
    {
        int items = 0;
        int faults = 0;
        foreach (string file in given.GetRequiredValue(files))
        {
            Scene scene = SceneFile.Read(file);
            items += scene.Items.Count;
            foreach (Fault fault in Validity.Check(scene))
            {
                terminal.Out.WriteLine($"{file}: {fault.Subject}: {fault.Kind}: {fault.Message}");
                faults++;
            }
        }
        terminal.Out.WriteLine($"{Plural.Count(items, "item")} checked, {Plural.Count(faults, "fault")}");
        return faults > 0 ? ExitCode.Unmet : ExitCode.Done;
    }
}
