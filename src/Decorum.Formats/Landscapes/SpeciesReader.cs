namespace Decorum.Formats.Landscapes;

/// <summary>Reads a species of tree, which is an L-system, from a world file.</summary>
internal static class SpeciesReader
{
    public static Species Read(Entry entry)
    {
        Node node = entry.Value.Allow("tags start rules steps angle roll shrink height trunk tuft bark leaf");
        string[] tags = Vocabulary.Shipped.Expand(node.Need("tags").Words);
        string start = node.Need("start").Text;
        Dictionary<char, string> rules = ReadRules(node);
        int steps = node["steps"]?.Whole(0, 30) ?? 3;
        return new Species(Spelling.Plain(entry.Key), tags, start, rules, steps, entry.At)
        {
            Angle = node["angle"]?.Within(0, 180) ?? 30,
            Roll = node["roll"]?.Within(0, 360) ?? 120,
            Shrink = node["shrink"]?.Within(0.1, 1) ?? 0.7,
            Height = node.Need("height").Within(0.1, 200),
            Girth = (node["trunk"]?.Within(0.001, 10) ?? 0.1, node["tuft"]?.Within(0.001, 100) ?? 1),
            Colours = ReadColours(node),
        };
    }

    /// <summary>What each letter becomes at each step. Unlike other keys, letters differ by their case.</summary>
    static Dictionary<char, string> ReadRules(Node species)
    {
        var rules = new Dictionary<char, string>();
        foreach (Entry rule in WorldNodes.UniqueEntries(species, "rules"))
        {
            if (rule.Key is not [var letter])
                throw new DecorumException(rule.At, "a rule is for one letter.");
            rules.Add(letter, rule.Value.Text);
        }
        return rules;
    }

    /// <summary>Leaves with no colour of their own have that of the bark.</summary>
    static (string Bark, string Leaf) ReadColours(Node species)
    {
        Rgb bark = Rgb.Read(species.Need("bark"));
        Rgb leaf = species["leaf"] is { } given ? Rgb.Read(given) : bark;
        return (bark.ToString(), leaf.ToString());
    }
}
