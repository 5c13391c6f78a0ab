namespace Decorum.Tests.RandomRecipes;

/// <summary>Writes random keys on a clause, and notes on it what they mean.</summary>
/// <param name="random">The source of chance.</param>
/// <param name="furniture">The tags that relations may be to.</param>
sealed class RandomKeys(Random random, List<string> furniture)
{
    static readonly string[] Landmarks = ["door", "window", "corner"];
    static readonly string[] Relations = ["near", "near", "far-from", "far-from", "facing", "opposite", "under"];

    /// <summary>Keys that move an item about, and are there to see that they break nothing.</summary>
    static readonly string[] Nudges =
    [
        "align: centre",
        "align: end",
        "facing: away",
        "facing: along",
        "gap: 0.05..0.4",
        "shift: [0.05, 0.05]",
        "turn: 10",
        "deviation: 12",
        "spacing: 0.9",
        "hang: 1.7",
        "jitter: [0.05, 5]",
        "flush: true",
    ];

    public bool Often() => random.NextDouble() < 0.55;

    public bool Sometimes() => random.NextDouble() < 0.25;

    public bool Seldom() => random.NextDouble() < 0.1;

    public T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public double Between(double low, double high) => Math.Round(low + (high - low) * random.NextDouble(), 2);

    /// <summary>The keys that any rule, layer or edge may have.</summary>
    public void WriteConditions(Clause clause)
    {
        if (Sometimes())
        {
            Must must = Relation();
            clause.Musts.Add(must);
            clause.Write("must", TextOf(must));
        }
        if (Seldom())
        {
            clause.LeastWidth = Pick([0.1, 0.6]);
            clause.Write("width", Invariant($"{clause.LeastWidth}.."));
        }
        if (Seldom())
        {
            clause.MostHeight = Pick([0.15, 1]);
            clause.Write("height", Invariant($"..{clause.MostHeight}"));
        }
        if (Sometimes())
        {
            clause.Most = random.Next(1, 4);
            clause.Keys.Add(clause.Most == 1 ? "unique: true" : Invariant($"most: {clause.Most}"));
        }
        if (Seldom())
        {
            clause.Matching = true;
            clause.Write("matching", true);
        }
    }

    public void WriteChance(Clause clause)
    {
        if (!Seldom())
            return;
        clause.Uncertain = true;
        clause.Never = Sometimes();
        clause.Write("chance", clause.Never ? 0 : 0.6);
    }

    /// <summary>The keys that say whether a rule applies, and how many it asks for.</summary>
    public void WriteAmounts(Clause rule)
    {
        WriteChance(rule);
        if (Seldom() && Often())
        {
            rule.Never = true;
            rule.Keys.Add(Pick(["area: 500..", "if: ruined"]));
        }
        else if (Seldom() && furniture.Count > 0)
        {
            rule.Uncertain = true;
            rule.Write("unless", Pick(furniture));
        }

        if (Sometimes())
        {
            rule.Required = true;
            rule.Write(Pick(["required", "important"]), true);
        }
        if (Often())
            WriteCount(rule);
        else if (rule.At == "around")
            rule.MostCount = Limits.Count;
        if (Sometimes())
            rule.Write("prefer", TextOf(Relation()));
    }

    public void WritePose(Clause rule, bool isFurniture)
    {
        if (rule.At == "anchor")
            rule.Write("anchor", Pick(["grid", "wall", "corner"]));
        else
            rule.Write("at", rule.At);
        if (Sometimes())
            rule.Keys.Add(Pick(Nudges));
        if (isFurniture && Seldom())
        {
            rule.Clear = Between(0.3, 1);
            rule.Write("clear", Invariant($"{{front: {rule.Clear}}}"));
        }
    }

    static string TextOf(Must must) =>
        Invariant($"{{{must.Word}: {must.Target}, distance: {must.Distance}, sight: {must.Sight}}}");

    void WriteCount(Clause rule)
    {
        rule.LeastCount = random.Next(1, 3);
        rule.MostCount = rule.LeastCount + random.Next(2);
        rule.Write("count", Invariant($"{rule.LeastCount}..{rule.MostCount}"));
        if (Seldom())
            rule.Write("per", 12);
    }

    Must Relation()
    {
        string word = Pick(Relations);
        bool toItems = furniture.Count > 0 && word != "under" && Often();
        string target = toItems ? Pick(furniture) : Pick(Landmarks);

        // A corner has no front to be opposite, and no height to be under.
        if (target == "corner" && word is "opposite" or "under")
            target = "window";
        return new Must(word, target, Between(0.4, 2.5), Sight: word != "far-from" && Sometimes());
    }
}
