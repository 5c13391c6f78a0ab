using Decorum.Formats.Projects;

namespace Decorum.Cli;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR")
        {
            DefaultValueFactory = _ => ".",
            Description = "Where to start it. Files that are there already are left alone.",
        };
        var command = new Command(
            "init",
            "Starts a project with a plan, a recipe and a kit to edit. Example: decorum init my-level"
        )
        {
            folder,
        };
        command.SetAction(given =>
        {
            string path = given.GetRequiredValue(folder);
            (string Path, byte[] Bytes)[] files = [.. NewProject.Contents()];
            string[] written = NewProject.Complete(path, files);
            foreach (string file in files.Select(file => file.Path).Where(file => !file.Contains('/')).Except(written))
                terminal.Error.WriteLine($"{Path.Combine(path, file)} is there already, and is left as it is.");
            terminal.Out.WriteLine($"{Progress.Count(written.Length, "file")} written to {path}. In that folder, try:");
            terminal.Out.WriteLine(
                "  decorum furnish plan.yaml --kit starter --kit kit.yaml --recipes recipes.yaml --out out"
            );
            terminal.Out.WriteLine("  decorum studio plan.yaml --kit starter --kit kit.yaml");
        });
        return command;
    }
}
