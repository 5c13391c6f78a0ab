namespace Decorum.Formats.Props;

/// <summary>Reads how a prop behaves: what its kit entry says, and failing that what its kind implies.</summary>
internal static class PropTraits
{
    /// <summary>From a prop's face to the middle of someone using it.</summary>
    const double Reach = 0.38;

    /// <param name="prop">The prop, already measured.</param>
    /// <param name="traits">Its entry over its kind's traits.</param>
    public static Prop Apply(Prop prop, Node traits) =>
        prop with
        {
            Uses = traits["use"] is { } use
                ? [.. use.Items.SelectMany(spot => Uses(spot, prop.Size, traits["reach"]?.Within(0, 5) ?? Reach))]
                : [],
            Padding = ReadPadding(traits["padding"]) ?? default,
            Affinity = ReadAffinity(traits["affinity"]),
            Unique = traits["unique"]?.Flag ?? false,
            CompanionOnly = traits["companion-only"]?.Flag ?? false,
            FreeStanding = traits["free-standing"]?.Flag ?? false,
            Looseness = traits["loose"]?.Choice<Looseness>() ?? Looseness.Fixed,
            Fill = traits["fill"]?.Word,
            HangHeight = traits["hang"]?.Within(0, 100) ?? prop.HangHeight,
        };

    /// <summary>One number is for every side.</summary>
    public static Padding? ReadPadding(Node? node)
    {
        if (node is null)
            return null;
        if (!node.IsMap)
            return node.Within(0, 10) is var all ? new Padding(all, all, all, all) : null;
        node.Allow("front back left right sides");
        return new Padding(Side("front"), Side("back"), Side("left", "sides"), Side("right", "sides"));

        double Side(params string[] keys) =>
            keys.Select(key => node[key]).FirstOrDefault(given => given is not null)?.Within(0, 10) ?? 0;
    }

    public static IReadOnlyDictionary<string, double> ReadAffinity(Node? node) =>
        node is null
            ? Prop.NoAffinity
            : node
                .Entries.GroupBy(entry => Spelling.Plain(entry.Key))
                .ToDictionary(same => same.Key, same => same.Last().Value.Within(0, 1));

    static UseSpot[] Uses(Node node, Vec3 size, double reach)
    {
        if (!node.IsText)
            return [PropShapes.ReadUse(node)];
        double x = size.X / 2,
            z = size.Z / 2;
        UseSpot front = new(new(-x, z + reach), new(x, z + reach)),
            back = new(new(-x, -z - reach), new(x, -z - reach));
        UseSpot left = new(new(-x - reach, -z), new(-x - reach, z)),
            right = new(new(x + reach, -z), new(x + reach, z));
        return node.Choice<Side>() switch
        {
            Side.Front => [front],
            Side.Sides => [left, right],
            Side.Around => [front, left, right, back],
            _ => [],
        };
    }

    enum Side
    {
        None,
        Front,
        Sides,
        Around,
    }
}
