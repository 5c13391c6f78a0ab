namespace Decorum.Kits;

/// <summary>
/// How a prop behaves: what its kit entry says, if it has one, and failing that what its kind implies. A new trait is
/// a key in <see cref="Vocabulary.TraitKeys"/> and a property here.
/// </summary>
internal sealed class PropTraits
{
    /// <summary>From a prop's face to the middle of someone using it, in metres.</summary>
    const double DefaultReach = 0.38;

    /// <summary>The height of a picture's middle, in metres.</summary>
    const double DefaultHangHeight = 1.5;

    /// <summary>In metres. More is taken for a mistake of units.</summary>
    const double MostPadding = 10;

    readonly Node entry;
    readonly Use[] uses;
    readonly double reach;

    /// <param name="tags">In full.</param>
    /// <param name="entry">What a kit file says of the prop.</param>
    /// <param name="implied">What its kinds imply.</param>
    PropTraits(string[] tags, Node entry, Node implied)
    {
        this.entry = entry;
        Node traits = entry.Over(implied);
        uses = [.. traits.All("use").Select(ReadUse)];
        reach = uses.Length == 0 ? 0 : traits["reach"]?.Within(0, 5) ?? DefaultReach;
        Tags = tags;
        Mount = traits["mount"]?.Choice<Mount>() ?? Mount.Floor;
        Padding = ReadPadding(traits["padding"]) ?? default;
        Affinity = ReadAffinity(traits["affinity"]);
        Unique = traits["unique"]?.Flag ?? false;
        CompanionOnly = traits["companion-only"]?.Flag ?? false;
        FreeStanding = traits["free-standing"]?.Flag ?? false;
        Looseness = traits["loose"]?.Choice<Looseness>() ?? Looseness.Fixed;
        Fill = traits["fill"]?.Word;
        HangHeight = traits["hang"]?.Within(0, 100) ?? DefaultHangHeight;
    }

    /// <summary>The words that "use" takes: the sides from which a prop is used.</summary>
    enum UsedFrom
    {
        None,
        Front,
        Sides,
        Around,
    }

    /// <summary>Those of a prop that has not yet been in a kit.</summary>
    public static PropTraits None { get; } = new([], new Node(default), new Node(default));

    public IReadOnlyList<string> Tags { get; }

    public Mount Mount { get; }

    public Padding Padding { get; }

    public IReadOnlyDictionary<string, double> Affinity { get; }

    public bool Unique { get; }

    public bool CompanionOnly { get; }

    public bool FreeStanding { get; }

    public Looseness Looseness { get; }

    public string? Fill { get; }

    public double HangHeight { get; }

    /// <summary>Those of a prop with some tags, which may be synonyms, and an entry in a kit file.</summary>
    public static PropTraits Of(string[] tags, Node entry) =>
        new(Vocabulary.Shipped.Expand(tags), entry, Vocabulary.Shipped.Traits(tags));

    /// <summary>A map of sides, or one number for every side.</summary>
    public static Padding? ReadPadding(Node? node)
    {
        if (node is null)
            return null;
        if (!node.IsMap)
        {
            double all = ReadPaddingWidth(node);
            return new Padding(all, all, all, all);
        }

        node.Allow("front back left right sides");
        double front = ReadPaddingWidth(node["front"]);
        double back = ReadPaddingWidth(node["back"]);
        double left = ReadPaddingWidth(node["left"] ?? node["sides"]);
        double right = ReadPaddingWidth(node["right"] ?? node["sides"]);
        return new Padding(front, back, left, right);
    }

    /// <summary>How well something suits each purpose of room, from 0 to 1.</summary>
    public static IReadOnlyDictionary<string, double> ReadAffinity(Node? node)
    {
        if (node is null)
            return Prop.NoAffinity;
        return ByPlainPurpose(node.Entries.Select(one => KeyValuePair.Create(one.Key, one.Value.Within(0, 1))));
    }

    /// <summary>Of two spellings of one purpose, the later counts.</summary>
    public static Dictionary<string, double> ByPlainPurpose(IEnumerable<KeyValuePair<string, double>> affinity)
    {
        var byPurpose = new Dictionary<string, double>();
        foreach (var (purpose, suitability) in affinity)
            byPurpose[Spelling.Plain(purpose)] = suitability;
        return byPurpose;
    }

    /// <summary>Where someone stands to use a prop: one point, or anywhere along a line.</summary>
    public static UseSpot ReadSpot(Node node)
    {
        if (!node.Has("from"))
            return new UseSpot(node.Point, node.Point);
        node.Allow("from to");
        return new UseSpot(node.Need("from").Point, node.Need("to").Point);
    }

    /// <summary>Those of the same entry under other tags, in any spelling.</summary>
    public PropTraits Retagged(IEnumerable<string> tags) => Of([.. tags.Select(Spelling.Plain)], entry);

    /// <summary>Where a character stands to use a prop of some size.</summary>
    public UseSpot[] UsesAt(Vec3 size) => uses.Length == 0 ? [] : [.. uses.SelectMany(use => SpotsOf(use, size))];

    static double ReadPaddingWidth(Node? node) => node?.Within(0, MostPadding) ?? 0;

    static Use ReadUse(Node node) =>
        node.IsText ? new Use(node.Choice<UsedFrom>(), Spot: null) : new Use(UsedFrom.None, ReadSpot(node));

    /// <summary>A use's own spot, or a line along each of its sides, a reach away from the prop.</summary>
    UseSpot[] SpotsOf(Use use, Vec3 size)
    {
        if (use.Spot is { } spot)
            return [spot];

        double x = size.X / 2;
        double z = size.Z / 2;
        var front = new UseSpot(new(-x, z + reach), new(x, z + reach));
        var back = new UseSpot(new(-x, -z - reach), new(x, -z - reach));
        var left = new UseSpot(new(-x - reach, -z), new(-x - reach, z));
        var right = new UseSpot(new(x + reach, -z), new(x + reach, z));
        return use.Sides switch
        {
            UsedFrom.Front => [front],
            UsedFrom.Sides => [left, right],
            UsedFrom.Around => [front, left, right, back],
            _ => [],
        };
    }

    /// <summary>Some sides of a prop, or a spot in the prop's own frame.</summary>
    sealed record Use(UsedFrom Sides, UseSpot? Spot);
}
