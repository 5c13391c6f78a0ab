using System.Globalization;

namespace Decorum.Formats.Documents;

/// <summary>A key of a map, with its value and the place where the key was written.</summary>
internal readonly record struct Entry(string Key, Node Value, Source At);

/// <summary>
/// A value read from YAML, JSON or XML, which knows where it was written. Keys match whatever their case, dashes and
/// underscores, and every accessor fails with a message for the person who typed the file.
/// </summary>
internal sealed class Node(
    Source source,
    string? text = null,
    IReadOnlyList<Node>? items = null,
    IReadOnlyList<Entry>? entries = null
)
{
    public Source Source { get; } = source;

    public bool IsText => text is not null;

    public bool IsList => items is not null;

    public bool IsMap => entries is not null;

    public bool IsNull => !IsText && !IsList && !IsMap;

    public string Text => text ?? throw Expected("a word or a number");

    /// <summary>A name in its one spelling.</summary>
    public string Word => Spelling.Plain(Text);

    /// <summary>The words of a list, or of one text with commas or spaces between them.</summary>
    public string[] Words =>
        IsList ? [.. Items.Select(item => item.Word)]
        : IsNull ? []
        : [.. Text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Select(Spelling.Plain)];

    /// <summary>A single value counts as a list of one.</summary>
    public IReadOnlyList<Node> Items => items ?? (IsNull ? [] : [this]);

    public IReadOnlyList<Entry> Entries =>
        entries ?? (IsNull ? [] : throw Expected("keys with values, as in \"name: value\""));

    public double Number =>
        ParseNumber(text) ?? throw Expected(text?.Contains(',') == true ? "a number with a decimal point" : "a number");

    public long Long =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long whole)
            ? whole
            : throw Expected("a whole number");

    public bool Flag =>
        text?.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" or "1" => true,
            "false" or "no" or "off" or "0" => false,
            _ => throw Expected("true or false"),
        };

    public Vec2 Point =>
        IsMap ? new(Need("x").Number, (this["z"] ?? Need("y")).Number)
        : items is { Count: 2 } ? new(items[0].Number, items[1].Number)
        : throw Expected("two numbers, as in [2, 3.5]");

    public Vec3 Triple =>
        items is { Count: 3 }
            ? new(items[0].Number, items[1].Number, items[2].Number)
            : throw Expected("three numbers, as in [1, 0.8, 2]");

    /// <summary>The value of a key; null when the key is absent or has no value.</summary>
    public Node? this[string key]
    {
        get
        {
            IReadOnlyList<Entry> all = Entries;
            for (int i = 0; i < all.Count; i++)
            {
                if (SameKey(all[i].Key, key))
                    return all[i].Value.IsNull ? null : all[i].Value;
            }
            return null;
        }
    }

    public static double? ParseNumber(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && Math.Abs(value) < 1e300
            ? value
            : null;

    public static bool SameKey(string a, string b)
    {
        for (int i = 0, j = 0; ; i++, j++)
        {
            while (i < a.Length && a[i] is '-' or '_' or ' ')
                i++;
            while (j < b.Length && b[j] is '-' or '_' or ' ')
                j++;
            if (i == a.Length || j == b.Length)
                return i == a.Length && j == b.Length;
            if (char.ToLowerInvariant(a[i]) != char.ToLowerInvariant(b[j]))
                return false;
        }
    }

    public bool Has(string key) => IsMap && Entries.Any(entry => SameKey(entry.Key, key));

    public Node Need(string key) => this[key] ?? throw Error($"\"{key}\" is missing here. Add it.");

    public IReadOnlyList<Node> All(string key) => this[key]?.Items ?? [];

    /// <summary>Refuses every key but those given, which are separated by spaces, and any key that is given twice.</summary>
    public Node Allow(string keys)
    {
        string[] known = keys.Split(' ');
        var seen = new bool[known.Length];
        foreach (Entry entry in Entries)
        {
            int index = Array.FindIndex(known, key => SameKey(key, entry.Key));
            if (entry.Key == "$schema")
                continue;
            if (index < 0)
                throw new DecorumException(
                    entry.At,
                    $"unknown key \"{entry.Key}\".{Spelling.DidYouMean(entry.Key, known)} The keys here are {Spelling.List(known)}."
                );
            seen[index] = !seen[index]
                ? true
                : throw new DecorumException(entry.At, $"\"{entry.Key}\" is given twice. Remove one.");
        }
        return this;
    }

    /// <summary>This map, with the keys of another that it lacks.</summary>
    public Node Over(Node under) =>
        new(Source, entries: [.. Entries, .. under.Entries.Where(entry => !Has(entry.Key))]);

    public Node Without(params string[] keys) =>
        new(Source, entries: [.. Entries.Where(entry => !keys.Any(key => SameKey(key, entry.Key)))]);

    public double Within(double min, double max) =>
        Number is var value && value >= min && value <= max
            ? value
            : throw Expected(Invariant($"a number from {min} to {max}"));

    public int Whole(int min, int max) =>
        Within(min, max) is var value && value == Math.Floor(value) ? (int)value : throw Expected("a whole number");

    /// <summary>A number, or a range such as 2..4. An end that is left out is the limit.</summary>
    public Interval Range(double min, double max)
    {
        string[] ends = items is { Count: 2 } ? [items[0].Text, items[1].Text] : (text ?? "?").Split("..");
        double? low = ends.Length == 2 && ends[0].Trim() == "" ? min : ParseNumber(ends[0]),
            high = ends.Length == 2 && ends[1].Trim() == "" ? max : ParseNumber(ends[^1]);
        if (ends.Length > 2 || low is null || high is null || low > high)
            throw Expected("a number, or a range from low to high such as 2..4");
        return low >= min && high <= max
            ? new Interval(low.Value, high.Value)
            : throw Expected(Invariant($"numbers from {min} to {max}"));
    }

    public Interval Counts() =>
        Range(0, Limits.Count) is var range && range.Min % 1 == 0 && range.Max % 1 == 0
            ? range
            : throw Expected("whole numbers");

    public T Choice<T>()
        where T : struct, Enum
    {
        string word = Word.Replace("center", "centre");
        string[] names = [.. Enum.GetNames(typeof(T)).Select(Spelling.Plain)];
        int index = Array.FindIndex(names, name => SameKey(name, word));
        return index >= 0
            ? Enum.Parse<T>(Enum.GetNames(typeof(T))[index])
            : throw Error($"\"{Text}\" is not one of {Spelling.List(names)}.{Spelling.DidYouMean(word, names)}");
    }

    /// <summary>Refuses a file of another kind, or from a later release.</summary>
    public void CheckFormat(string format, int newest)
    {
        if (this["format"] is { } named && named.Word != format)
            throw named.Error($"this is a \"{named.Text}\" file, and a \"{format}\" file is needed here.");
        if (this["version"] is { } version && version.Whole(1, int.MaxValue) > newest)
            throw version.Error(
                Invariant(
                    $"this is version {version.Text} of {format}, and this release reads up to version {newest}. Update Decorum."
                )
            );
    }

    /// <summary>All that it holds as one text, without the places where it was written.</summary>
    public string Flattened() =>
        text is not null ? JsonText.Quote(text)
        : items is not null ? $"[{string.Join(",", items.Select(item => item.Flattened()))}]"
        : $"{{{string.Join(",", Entries.Select(entry => $"{JsonText.Quote(entry.Key)}:{entry.Value.Flattened()}"))}}}";

    public DecorumException Error(string message) => new(Source, message);

    public DecorumException Expected(string what) => Error($"expected {what}, and found {Describe()}.");

    string Describe() =>
        text is not null ? $"\"{(text.Length > 60 ? text[..60] + "..." : text)}\""
        : items is not null ? Invariant($"a list of {items.Count}")
        : IsMap ? "keys with values"
        : "nothing";
}
