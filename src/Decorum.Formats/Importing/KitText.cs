using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Importing;

/// <summary>Writes the YAML of a kit file as text, so that a user's comments and layout survive an import.</summary>
internal static class KitText
{
    const int IndentWidth = 2;

    /// <summary>A new kit file.</summary>
    /// <param name="modelsPath">The way from the kit file's folder to the models.</param>
    /// <param name="proposal">Its scale and its front.</param>
    /// <param name="propLines">A line for each prop.</param>
    public static string Create(string modelsPath, KitProposal proposal, IEnumerable<string> propLines)
    {
        string familiar = Number(proposal.FamiliarCount);
        string[] lines =
        [
            "# Edit this freely. Importing again adds new models and leaves the rest as it is.",
            "# Sizes, boxes and surfaces are measured from the models. "
                + "To check the guesses, open the .svg of the same name.",
            $"format: {KitReader.Format}",
            $"version: {Number(KitReader.Version)}",
            $"models: {Quote(modelsPath)}",
            $"scale: {Number(proposal.Scale)}  # metres in a unit; guessed from {familiar} familiar objects",
            $"front: {Number(proposal.Front)}  # guessed; 0 is +Z, 90 is +X, 180 is -Z, 270 is -X",
            "props:",
            .. Indented(propLines, IndentWidth),
        ];
        return string.Join("\n", lines) + "\n";
    }

    /// <summary>A kit file with more props, after the last that it has and at their indent.</summary>
    /// <param name="text">The file as it is.</param>
    /// <param name="root">The same, parsed.</param>
    /// <param name="propLines">A line for each new prop.</param>
    public static string Extend(string text, Node root, IReadOnlyList<string> propLines)
    {
        if (propLines.Count == 0)
            return text;

        List<string> lines = [.. text.TrimEnd('\n').Split('\n')];
        Entry props = root.Entries.First(entry => Node.SameKey(entry.Key, "props"));
        string keyLineWithoutComment = lines[props.At.Line - 1].Split('#')[0];
        if (keyLineWithoutComment.Contains('{'))
        {
            throw props.Value.Error(
                "new props cannot be added to a list in braces. Put each prop on a line of its own under \"props:\"."
            );
        }

        // The props end where the next key of the kit starts, or with the file. Lines are numbered from 1.
        IEnumerable<Entry> laterKeys = root.Entries.Where(entry => entry.At.Line > props.At.Line);
        int end = laterKeys.Select(entry => entry.At.Line - 1).DefaultIfEmpty(lines.Count).Min();
        lines.InsertRange(end, Indented(propLines, IndentUnder(props)));
        return string.Join("\n", lines) + "\n";
    }

    /// <summary>That of the first entry under a key, or if there is none one step more than the key's.</summary>
    static int IndentUnder(Entry parent)
    {
        IReadOnlyList<Entry> children = parent.Value.Entries;
        return children.Count > 0 ? children[0].At.Column - 1 : parent.At.Column - 1 + IndentWidth;
    }

    static IEnumerable<string> Indented(IEnumerable<string> lines, int spaces) =>
        lines.Select(line => new string(' ', spaces) + line);
}
