using Decorum.Formats.Reports;

namespace Decorum.Cli;

/// <summary><c>decorum explain</c>: prints the reasons that a scene records.</summary>
internal sealed class ExplainCommand(Terminal terminal)
{
    const string Description =
        "Says why an item is there or is missing. Example: decorum explain out/scene.json wardrobe";

    readonly Argument<string> file = new("SCENE.json");
    readonly Argument<string?> subject = new("ITEM-OR-QUERY")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "An item's id, a room's id or a tag query.",
    };

    public Command Create()
    {
        var command = new Command("explain", Description) { file, subject };
        command.SetAction(Run);
        return command;
    }

    void Run(ParseResult given)
    {
        Scene scene = SceneFile.Read(given.GetRequiredValue(file));
        terminal.Print(Explanation.Lines(scene, given.GetValue(subject)));
    }
}
