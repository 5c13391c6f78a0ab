using System.Text.RegularExpressions;

namespace Decorum.Formats.Models;

/// <summary>The name of a node as words, and what content/level-names.yaml says that they mean.</summary>
internal sealed class NodeName
{
    /// <summary>No editor's names are longer, and a longer one is not worth taking apart.</summary>
    const int LongestName = 256;

    /// <summary>A run of capitals, a word with or without its capital, or a number.</summary>
    static readonly Regex WordPattern = new(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lo}\p{Lm}]+|\d+");

    static readonly Node Lists = Content.Read("content/level-names.yaml");
    static readonly HashSet<string> Collision = [.. Lists.Need("collision").Words];
    static readonly HashSet<string> CollisionBeside = [.. Lists.Need("collision-beside").Words];
    static readonly HashSet<string> Visual = [.. Lists.Need("visual").Words];
    static readonly HashSet<string> NeverDrawn = [.. Lists.Need("never-drawn").Words];
    static readonly HashSet<string> Ignored = [.. Lists.Need("ignored").Words];
    static readonly HashSet<string> IgnoredAlone = [.. Lists.Need("ignored-alone").Words];
    static readonly HashSet<string> Detail = [.. Lists.Need("detail").Words];
    static readonly HashSet<string> Door = [.. Lists.Need("door").Words];
    static readonly HashSet<string> Glass = [.. Lists.Need("glass").Words];
    static readonly HashSet<string> NotDoor = [.. Lists.Need("not-door").Words];

    /// <summary>The most words that an entry of a list has.</summary>
    const int LongestPhrase = 3;

    /// <summary>Godot draws a mesh whose name ends so, and makes a collision shape of it too.</summary>
    const string DrawnAndSolid = "-col";

    readonly string[] phrases;

    NodeName(string name)
    {
        Words = WordsOf(name);
        phrases = [.. Phrases(Words)];
        Stem = Lettered(Words.Where(word => !Detail.Contains(word)));

        string[] lettered = [.. Words.Where(word => !IsNumber(word) && !Detail.Contains(word))];
        MayBeCollision =
            lettered.Length > 0
            && (CollisionBeside.Contains(lettered[0]) || CollisionBeside.Contains(lettered[^1]))
            && !name.EndsWith(DrawnAndSolid, StringComparison.OrdinalIgnoreCase);

        int at = Array.FindIndex(Words, Detail.Contains);
        if (at >= 0 && at + 1 < Words.Length && int.TryParse(Words[at + 1], out int level))
            DetailLevel = level;
    }

    /// <summary>The ways to write each kind of mark, with dashes between words.</summary>
    public static (string Keyword, MarkKind Kind)[] MarkKeywords { get; } =
    [
        .. Lists
            .Need("marks")
            .Entries.SelectMany(entry =>
                entry.Value.Words.Select(word => (word, new Node(entry.At, entry.Key).Choice<MarkKind>()))
            ),
    ];

    /// <summary>In lower case.</summary>
    public string[] Words { get; }

    public bool IsCollision => phrases.Any(Collision.Contains);

    /// <summary>It is a copy for physics if another has its <see cref="Subject"/>. "Col" may be a column.</summary>
    public bool MayBeCollision { get; }

    public bool IsNeverDrawn => phrases.Any(NeverDrawn.Contains);

    public bool IsIgnored => IsNeverDrawn || phrases.Any(Ignored.Contains) || IgnoredAlone.Contains(Lettered(Words));

    public bool IsDoor => phrases.Any(Door.Contains) && !IsNoDoor;

    public bool IsGlass => phrases.Any(Glass.Contains);

    /// <summary>It names something that only goes with a door, or that has a door's shape.</summary>
    public bool IsNoDoor => phrases.Any(NotDoor.Contains);

    /// <summary>Its level of detail, which is 0 for the finest; null if it gives none.</summary>
    public int? DetailLevel { get; }

    /// <summary>What all the levels of detail of one mesh share, however their copies are numbered.</summary>
    public string Stem { get; }

    /// <summary>What it shares with its collision meshes too.</summary>
    public string Subject => Lettered(Words.Where(word => !TellsUse(word)));

    public static NodeName Of(string name) => new(name);

    /// <summary>The name of each node, or else of its mesh. Copies such as "Wall.001" share their original's.</summary>
    public static NodeName[] Of(IEnumerable<ModelNode> nodes)
    {
        Dictionary<string, NodeName> known = [];
        return
        [
            .. nodes.Select(node => Shared(WithoutCopyNumber(node.Name == "" ? node.Shape?.Name ?? "" : node.Name))),
        ];

        NodeName Shared(string name) => known.TryGetValue(name, out NodeName? same) ? same : known[name] = new(name);
    }

    public static bool NamesGlass(string material) => new NodeName(material).IsGlass;

    public static string[] WordsOf(string name)
    {
        string kept = name.Length > LongestName ? name[..LongestName] : name;
        return [.. WordPattern.Matches(kept).Select(word => word.Value.ToLowerInvariant())];
    }

    public static bool IsNumber(string word) => char.IsDigit(word[0]);

    static bool TellsUse(string word) =>
        Detail.Contains(word) || Collision.Contains(word) || CollisionBeside.Contains(word) || Visual.Contains(word);

    static string WithoutCopyNumber(string name)
    {
        int dot = name.LastIndexOf('.');
        return dot > 0 && name.Skip(dot + 1).All(char.IsDigit) ? name[..dot] : name;
    }

    static string Lettered(IEnumerable<string> words) => string.Join("-", words.Where(word => !IsNumber(word)));

    static IEnumerable<string> Phrases(string[] words)
    {
        for (int start = 0; start < words.Length; start++)
        {
            for (int count = 1; count <= Math.Min(LongestPhrase, words.Length - start); count++)
                yield return string.Join("-", words, start, count);
        }
    }
}
