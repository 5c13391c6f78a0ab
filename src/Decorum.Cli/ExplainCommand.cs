using Decorum.Formats.Reports;

namespace Decorum.Cli;

internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("SCENE.json");
        var subject = new Argument<string?>("ITEM-OR-QUERY")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "An item's id, a room's id or a tag query.",
        };
        var command = new Command(
            "explain",
            "Says why an item is there or is missing. Example: decorum explain out/scene.json wardrobe"
        )
        {
            file,
            subject,
        };
        command.SetAction(given =>
            Explanation
                .Lines(SceneFile.Read(given.GetRequiredValue(file)), given.GetValue(subject))
                .ForEach(terminal.Out.WriteLine)
        );
        return command;
    }
}
