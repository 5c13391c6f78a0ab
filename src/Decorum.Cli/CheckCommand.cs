namespace Decorum.Cli;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("SCENE.json") { Arity = ArgumentArity.OneOrMore };
        var command = new Command(
            "check",
            "Finds faults in a scene, also after hand edits. Example: decorum check out/scene.json"
        )
        {
            files,
        };
        command.SetAction(given =>
        {
            int found = 0,
                items = 0;
            foreach (string file in given.GetRequiredValue(files))
            {
                Scene scene = SceneFile.Read(file);
                items += scene.Items.Count;
                foreach (Fault fault in Validity.Check(scene))
                {
                    terminal.Out.WriteLine($"{file}: {fault.Subject}: {fault.Kind}: {fault.Message}");
                    found++;
                }
            }
            terminal.Out.WriteLine($"{Progress.Count(items, "item")} checked, {Progress.Count(found, "fault")}");
            return found > 0 ? CommandLine.Unmet : CommandLine.Done;
        });
        return command;
    }
}
