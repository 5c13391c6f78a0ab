using static Decorum.Formats.Models.NodeExtras;

namespace Decorum.Formats.LevelMeshes;

/// <summary>Reads a mark from a node's custom properties. Those that are not Decorum's are passed over.</summary>
internal static class MarkExtras
{
    /// <summary>What a node's properties say, over what its name does; null if neither makes it a mark.</summary>
    /// <param name="node">The node.</param>
    /// <param name="named">What its name says.</param>
    /// <param name="warn">Is told of a property that cannot be obeyed.</param>
    public static MarkText? Read(ModelNode node, MarkText? named, Action<string> warn)
    {
        if (node.Extras is not { } extras)
            return named;
        MarkText? mark = ReadKind(extras, warn) ?? named;
        string? purpose = TextOf(extras, "purpose") is { } typed ? Spelling.Plain(typed) : null;
        string[] style = StyleWords(extras);

        // Other programs give meshes a "purpose" and a "style" too, with other meanings.
        bool isEmpty = node.Shape is null;
        bool hasOurPurpose = purpose is not null && (isEmpty || MarkText.IsShipped(purpose));
        if (hasOurPurpose || (isEmpty && style.Length > 0))
            mark = (mark ?? new MarkText(MarkKind.Room, IsSure: true)) with { IsSure = true };
        if (mark is null)
        {
            WarnOfSlips(extras, purpose, warn);
            return null;
        }

        if (!MarkText.TakesPurpose(mark.Kind) && (purpose is not null || style.Length > 0))
            warn("only a room or a place to dress has a purpose and a style, so these are not used. Remove them.");
        return mark with
        {
            Purpose = purpose ?? mark.Purpose,
            Style = [.. mark.Style.Union(MarkText.StyleOf(style))],
            Id = TextOf(extras, "id"),
        };
    }

    static MarkText? ReadKind(Node extras, Action<string> warn)
    {
        if (extras[Key] is null)
            return null;
        string text = TextOf(extras, Key) ?? "";
        if (Spelling.Plain(text) == Door)
            return new MarkText(MarkKind.Door, IsSure: true);
        if (MarkText.Parse(text, isSure: true) is { } mark)
            return mark;

        string[] known =
        [
            Door,
            Ignore,
            NodeExtras.Solid,
            .. NodeName.MarkKeywords.GroupBy(word => word.Kind).Select(same => same.First().Keyword),
        ];
        string guess = Spelling.DidYouMean(text.Split(':')[0], known);
        warn($"its property \"{Key}\" is not used, since it is none of {Spelling.List(known)}.{guess}");
        return null;
    }

    static void WarnOfSlips(Node extras, string? purpose, Action<string> warn)
    {
        if (purpose is not null && MarkText.SuggestPurpose(purpose) is { Length: > 0 } guess)
            warn($"its purpose \"{purpose}\" is not used, since no shipped recipe has that name.{guess}");
        foreach (string key in extras.Entries.Select(entry => Spelling.Plain(entry.Key)).Except([Key, "purpose"]))
        {
            if (Spelling.DidYouMean(key, [Key, "purpose"]) is { Length: > 0 } meant)
                warn($"its property \"{key}\" is not used.{meant}");
        }
    }

    static string[] StyleWords(Node extras)
    {
        IEnumerable<Node> texts = extras.All("style").Where(item => item.IsText);
        return [.. texts.SelectMany(text => text.Words)];
    }
}
