namespace Decorum.Formats.Props;

/// <summary>Reads how a prop behaves: what its kit entry says, and failing that what its kind implies.</summary>
internal static class PropTraits
{
    /// <summary>From a prop's face to the middle of someone using it, in metres.</summary>
    const double DefaultReach = 0.38;

    /// <summary>In metres. More is taken for a mistake of units.</summary>
    const double MostPadding = 10;

    /// <summary>The words that "use" takes: the sides from which a prop is used.</summary>
    enum UsedFrom
    {
        None,
        Front,
        Sides,
        Around,
    }

    /// <param name="prop">The prop, already measured.</param>
    /// <param name="traits">Its entry over its kind's traits.</param>
    public static Prop Apply(Prop prop, Node traits) =>
        prop with
        {
            Uses = [.. ReadUses(traits, prop.Size)],
            Padding = ReadPadding(traits["padding"]) ?? default,
            Affinity = ReadAffinity(traits["affinity"]),
            Unique = traits["unique"]?.Flag ?? false,
            CompanionOnly = traits["companion-only"]?.Flag ?? false,
            FreeStanding = traits["free-standing"]?.Flag ?? false,
            Looseness = traits["loose"]?.Choice<Looseness>() ?? Looseness.Fixed,
            Fill = traits["fill"]?.Word,
            HangHeight = traits["hang"]?.Within(0, 100) ?? prop.HangHeight,
        };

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
        // Of two spellings of one purpose, the later counts.
        var byPurpose = node.Entries.GroupBy(entry => Spelling.Plain(entry.Key));
        return byPurpose.ToDictionary(same => same.Key, same => same.Last().Value.Within(0, 1));
    }

    static double ReadPaddingWidth(Node? node) => node?.Within(0, MostPadding) ?? 0;

    /// <summary>Each use is a word for some sides of the prop, or a spot in the prop's own frame.</summary>
    static List<UseSpot> ReadUses(Node traits, Vec3 size)
    {
        var spots = new List<UseSpot>();
        foreach (Node use in traits.All("use"))
        {
            double reach = traits["reach"]?.Within(0, 5) ?? DefaultReach;
            if (use.IsText)
                spots.AddRange(SpotsAlong(use.Choice<UsedFrom>(), size, reach));
            else
                spots.Add(PropShapes.ReadUse(use));
        }
        return spots;
    }

    /// <summary>A line along each of some sides of a prop, a reach away from it.</summary>
    static UseSpot[] SpotsAlong(UsedFrom sides, Vec3 size, double reach)
    {
        double x = size.X / 2;
        double z = size.Z / 2;
        var front = new UseSpot(new(-x, z + reach), new(x, z + reach));
        var back = new UseSpot(new(-x, -z - reach), new(x, -z - reach));
        var left = new UseSpot(new(-x - reach, -z), new(-x - reach, z));
        var right = new UseSpot(new(x + reach, -z), new(x + reach, z));
        return sides switch
        {
            UsedFrom.Front => [front],
            UsedFrom.Sides => [left, right],
            UsedFrom.Around => [front, left, right, back],
            _ => [],
        };
    }
}
