using YamlDotNet.Core;

namespace Decorum.Formats.Documents;

/// <summary>Turns a failure of the YAML library into a message that says where the mistake is and what to do.</summary>
internal static class YamlErrors
{
    const char NoBreakSpace = '\u00A0';

    /// <summary>Besides its own exception, the library throws general ones for some broken text.</summary>
    public static bool IsSyntaxError(Exception error) =>
        error is YamlException or InvalidOperationException or ArgumentException or OverflowException;

    /// <param name="error">What the library threw.</param>
    /// <param name="reached">How far it had parsed, for an error that has no position of its own.</param>
    /// <param name="text">The document.</param>
    /// <param name="file">Its name.</param>
    public static DecorumException Explain(Exception error, Mark reached, string text, string file)
    {
        string[] lines = text.Split('\n');
        Mark at = Locate(error, reached, lines);
        string line = lines.ElementAtOrDefault((int)at.Line - 1) ?? "";
        string cause = error is YamlException ? error.Message.TrimEnd('.') : "a bracket or a quote is not closed";
        return new DecorumException(
            new Source(file, (int)at.Line, (int)at.Column),
            $"this is not valid YAML ({cause}). {Remedy(cause, line, text)}"
        );
    }

    static Mark Locate(Exception error, Mark reached, string[] lines)
    {
        // The library puts a bad indent at the start of its map, and not on the line that has the tab.
        if (error.Message.Contains("tab"))
        {
            int lineIndex = Array.FindIndex(lines, IsIndentedWithTab);
            if (lineIndex >= 0)
                return new Mark(0, lineIndex + 1, 1);
        }
        return error is YamlException located ? located.Start : reached;
    }

    static string Remedy(string cause, string line, string text)
    {
        if (IsIndentedWithTab(line) || cause.Contains("tab"))
            return "Indent with spaces, not tabs.";
        if (line.TrimStart().StartsWith("```", StringComparison.Ordinal))
            return "Remove the ``` lines, which are Markdown.";

        int spaceIndex = text.IndexOf(NoBreakSpace);
        if (spaceIndex >= 0)
        {
            int lineNumber = text.Take(spaceIndex).Count(c => c == '\n') + 1;
            return Invariant($"Line {lineNumber} has a no-break space, as web pages do. ")
                + "Type a plain space in its place.";
        }
        return "Check the indentation and brackets, "
            + "and put quotes around text that starts with ! or & or holds a colon.";
    }

    static bool IsIndentedWithTab(string line) => line.TakeWhile(char.IsWhiteSpace).Contains('\t');
}
