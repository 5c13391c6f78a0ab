namespace Decorum.Formats.Recipes;

/// <summary>The keys that rules, fills and nets have in common.</summary>
internal static class Requests
{
    public const string Keys = "what by width height purpose style kit";

    /// <summary>A query, or a list of them in order of preference. "anything" leaves the choice to affinity.</summary>
    public static Want Want(Node what, Node entry, int mounts, bool insists) =>
        new(what.IsText && what.Text.Trim() == "anything" ? [] : [.. what.Items.Select(Query)], what.Source)
        {
            Width = entry["width"]?.Range(0, 1000) ?? Interval.Any,
            Height = entry["height"]?.Range(0, 1000) ?? Interval.Any,
            BySuitability = entry["by"] is { } by && (by.Word == "affinity" ? true : throw by.Expected("\"affinity\"")),
            Insists = insists,
            Mounts = mounts,
        };

    public static Query Query(Node text) => new(text.Text, text.Source, Vocabulary.Shipped.Spell);

    public static SettingChange? Change(Node entry) =>
        entry["purpose"] is null && entry["style"] is null && entry["kit"] is null
            ? null
            : new SettingChange(entry["purpose"]?.Word, entry["style"]?.Words ?? [], entry["kit"]?.Word);

    /// <summary>Standard deviations as [metres, degrees], or 0 for none.</summary>
    public static Jitter Jitter(Node? node) =>
        node is null ? Clutter.Jitter.Usual
        : node.IsText && !node.Text.Contains(',') ? new Jitter(node.Within(0, 10), 0)
        : Pair(node) is { X: >= 0, Z: >= 0 } pair ? new Jitter(pair.X, pair.Z)
        : throw node.Expected("numbers from 0 up");

    /// <summary>Two numbers, which XML gives in one text.</summary>
    public static Vec2 Pair(Node? node) =>
        node is null ? default
        : (
            node.IsText
                ? new Node(
                    node.Source,
                    items:
                    [
                        .. node
                            .Text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
                            .Select(text => new Node(node.Source, text)),
                    ]
                )
                : node
        ).Point
            is { Length: < 1000 } pair
            ? pair
        : throw node.Expected("numbers below 1000");

    public static int Bits(params Mount[] mounts) => mounts.Sum(Kits.Want.Bit);

    /// <summary>A key for each name, which differs for namesakes and does not change when lines of other names come and go.</summary>
    public static ulong Key(string name, Dictionary<string, int> siblings) =>
        Draws.Hash(
            (siblings[name] = siblings.GetValueOrDefault(name) + 1) is > 1 and var nth
                ? Invariant($"{name}#{nth}")
                : name
        );
}
