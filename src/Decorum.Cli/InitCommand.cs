using Decorum.Formats.Projects;

namespace Decorum.Cli;

/// <summary><c>decorum init</c>: writes the files of a new project.</summary>
internal sealed class InitCommand(Terminal terminal)
{
    const string Description =
        "Starts a project with a plan, a recipe and a kit to edit. Example: decorum init my-level";

    readonly Argument<string> folder = new("DIR")
    {
        DefaultValueFactory = _ => ".",
        Description = "Where to start it. Files that are there already are left alone.",
    };

    public Command Create()
    {
        var command = new Command("init", Description) { folder };
        command.SetAction(Run);
        return command;
    }

    void Run(ParseResult given)
    {
        string path = given.GetRequiredValue(folder);
        (string Path, byte[] Bytes)[] files = [.. NewProject.Contents()];
        string[] written = NewProject.Complete(path, files);

        // The models and schemas in its folders are not worth a warning.
        IEnumerable<string> topFiles = files.Select(file => file.Path).Where(file => !file.Contains('/'));
        foreach (string file in topFiles.Except(written))
            terminal.Error.WriteLine($"{Path.Combine(path, file)} is there already, and is left as it is.");

        terminal.Print([
            $"{Plural.Count(written.Length, "file")} written to {path}. In that folder, try:",
            "  decorum furnish plan.yaml --kit starter --kit kit.yaml --recipes recipes.yaml --out out",
            "  decorum studio plan.yaml --kit starter --kit kit.yaml",
        ]);
    }
}
