using System.Text.RegularExpressions;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Importing;

/// <summary>Writes the YAML of a kit file as text, so that a user's comments and layout survive an import.</summary>
internal static class KitText
{
    const int IndentWidth = 2;

    /// <summary>A list of tags that ends on the line where it starts.</summary>
    static readonly Regex TagList = new(@"\G\[[^\]]*\]");

    static readonly Regex PlainValue = new(@"\G[^\s,}]+");

    /// <summary>The comment that an import writes after a prop. See <see cref="KindGuess.ToString"/>.</summary>
    static readonly Regex OwnComment = new(@"  # (guessed: [\w-]+, \d+% sure|not recognised)[^#\r]*(?=\r?$)");

    /// <summary>A new kit file.</summary>
    /// <param name="modelsPath">The way from the kit file's folder to the models.</param>
    /// <param name="frame">Its scale, its stance and its front.</param>
    /// <param name="grounds">What the scale rests on.</param>
    /// <param name="propLines">A line for each prop.</param>
    public static string Create(string modelsPath, Frame frame, string grounds, IEnumerable<string> propLines)
    {
        string[] lines =
        [
            "# Edit this freely. Importing again adds new models and keeps your edits.",
            "# Sizes, boxes and surfaces are measured from the models. "
                + "To check the guesses, open the .svg of the same name.",
            "# No recipe uses a prop that was not recognised, until you give it a tag.",
            $"format: {KitReader.Format}",
            $"version: {Number(KitReader.Version)}",
            $"models: {Quote(modelsPath)}",
            $"scale: {Number(frame.Scale)}  # metres in a unit; {grounds}",
            $"up: {Stance.Word(frame.Up)}  # guessed; the axis of the models that points up",
            $"front: {Number(frame.Front)}  # guessed; 0 is +Z, 90 is +X, 180 is -Z, 270 is -X",
            "props:",
            .. Indented(propLines, IndentWidth),
        ];
        return string.Join("\n", lines) + "\n";
    }

    /// <summary>The entry of a model in a kit file, with how sure the guess is in a comment.</summary>
    /// <param name="name">The prop's name.</param>
    /// <param name="prop">What is proposed for it.</param>
    /// <param name="kit">What the kit says for all its props.</param>
    /// <param name="namesItsFile">The name alone would not find the model.</param>
    public static string Line(string name, PropProposal prop, Frame kit, bool namesItsFile)
    {
        var fields = new List<string>();
        if (namesItsFile)
            fields.Add($"model: {Quote(prop.Model)}");
        fields.Add($"tags: {TagsOf(prop.Guess)}");
        fields.AddRange(prop.Frame.DeparturesFrom(kit).Select(field => $"{field.Key}: {field.Value}"));
        if (prop.Guess.Mount is { } mount)
            fields.Add($"mount: {mount.ToString().ToLowerInvariant()}");
        return YamlKey(name) + ": {" + string.Join(", ", fields) + "}" + CommentOn(prop.Guess);
    }

    /// <summary>A kit file with other tags for some props. Of their comments, only the import's own change.</summary>
    /// <param name="text">The file as it is.</param>
    /// <param name="root">The same, parsed.</param>
    /// <param name="guesses">The props, each with a list of tags in its own entry.</param>
    public static string Retag(string text, Node root, IEnumerable<OpenGuess> guesses)
    {
        string[] lines = text.Split('\n');
        // From the end of each line, so that one change does not move the next. Both are numbered from 1.
        var changes = guesses.Select(open => (At: TagsIn(root, open.Prop)!.Source, open.Guess));
        foreach (var (at, guess) in changes.OrderByDescending(change => change.At.Column))
        {
            string retagged = TagList.Replace(lines[at.Line - 1], TagsOf(guess), count: 1, startat: at.Column - 1);
            lines[at.Line - 1] = OwnComment.Replace(retagged, CommentOn(guess));
        }
        return string.Join("\n", lines);
    }

    /// <summary>A kit file with another number in place of some scales.</summary>
    /// <param name="text">The file as it is.</param>
    /// <param name="scales">Their values in the parsed file.</param>
    /// <param name="scale">The new one.</param>
    public static string Rescale(string text, IEnumerable<Node> scales, double scale)
    {
        string[] lines = text.Split('\n');
        foreach (Source at in scales.Select(node => node.Source).Distinct().OrderByDescending(at => at.Column))
            lines[at.Line - 1] = PlainValue.Replace(
                lines[at.Line - 1],
                Number(scale),
                count: 1,
                startat: at.Column - 1
            );
        return string.Join("\n", lines);
    }

    /// <summary>The tags that a prop's own entry has, as written.</summary>
    public static Node? TagsIn(Node root, Prop prop) => EntryOf(root, prop)["tags"];

    public static Node EntryOf(Node root, Prop prop) =>
        root.Need("props").Entries.First(entry => entry.Key == prop.Name).Value;

    /// <summary>Whether tags are still a list on one line, as an import writes them, and so can be replaced.</summary>
    public static bool CanRetag(string text, Node tags) =>
        TagList.IsMatch(text.Split('\n')[tags.Source.Line - 1], tags.Source.Column - 1);

    /// <summary>A kit file with more props, after the last that it has and at their indent.</summary>
    /// <param name="text">The file as it is.</param>
    /// <param name="root">The same, parsed.</param>
    /// <param name="propLines">A line for each new prop.</param>
    public static string Extend(string text, Node root, IReadOnlyList<string> propLines)
    {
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

    /// <summary>YAML takes some plain words for nothing, or for a truth value.</summary>
    static string YamlKey(string name)
    {
        bool isReserved = Regex.IsMatch(name, "^(null|true|false|yes|no|on|off)$", RegexOptions.IgnoreCase);
        return Regex.IsMatch(name, @"^[A-Za-z][\w.-]*\z") && !isReserved ? name : Quote(name);
    }

    static string TagsOf(KindGuess guess) => $"[{string.Join(", ", guess.Tags)}]";

    static string CommentOn(KindGuess guess) => guess.Sense is null ? $"  # {guess}" : $"  # guessed: {guess}";

    /// <summary>That of the first entry under a key, or if there is none one step more than the key's.</summary>
    static int IndentUnder(Entry parent)
    {
        IReadOnlyList<Entry> children = parent.Value.Entries;
        return children.Count > 0 ? children[0].At.Column - 1 : parent.At.Column - 1 + IndentWidth;
    }

    static IEnumerable<string> Indented(IEnumerable<string> lines, int spaces) =>
        lines.Select(line => new string(' ', spaces) + line);
}
