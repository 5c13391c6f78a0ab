using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Recipes;

/// <summary>The numbers that a game may change: its clearances, and the weights of the score.</summary>
internal static class Tuning
{
    public const string Keys =
        "step-height headroom rug-height rug-area door-clearance passage-clearance window-clearance score";

    // From what suits a mouse to what suits a giant, in metres.
    const double MostStep = 2;
    const double LeastHeadroom = 0.2;
    const double MostClearance = 10;

    const double MostWeight = 1000;

    /// <summary>Some clearances, with those that a map gives laid over them.</summary>
    public static Clearances ReadClearances(Node node, Clearances before) =>
        new()
        {
            StepHeight = node["step-height"]?.Within(0, MostStep) ?? before.StepHeight,
            Headroom = node["headroom"]?.Within(LeastHeadroom, MostClearance) ?? before.Headroom,
            RugHeight = node["rug-height"]?.Within(0, MostStep) ?? before.RugHeight,
            RugArea = node["rug-area"]?.Within(0, Limits.RoomArea) ?? before.RugArea,
            Door = node["door-clearance"]?.Within(0, MostClearance) ?? before.Door,
            Passage = node["passage-clearance"]?.Within(0, MostClearance) ?? before.Passage,
            Window = node["window-clearance"]?.Within(0, MostClearance) ?? before.Window,
        };

    /// <summary>As JSON, so that a scene is checked by the measures that made it. Null for the usual ones.</summary>
    public static string? Write(Clearances clearances)
    {
        if (clearances == Clearances.Usual)
            return null;
        return Map(
            ("stepHeight", Number(clearances.StepHeight)),
            ("headroom", Number(clearances.Headroom)),
            ("rugHeight", Number(clearances.RugHeight)),
            ("rugArea", Number(clearances.RugArea)),
            ("doorClearance", Number(clearances.Door)),
            ("passageClearance", Number(clearances.Passage)),
            ("windowClearance", Number(clearances.Window))
        );
    }

    /// <summary>
    /// The usual terms, and a game's own at no weight. Their order is fixed, since it is that of a sum.
    /// </summary>
    public static Scorecard UsualScorecard(RecipeExtensions extensions)
    {
        Scorecard card = Scorecard.Usual;
        foreach (var (given, term) in extensions.ScoreTerms.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            string name = Spelling.Plain(given);
            if (card.Lines.Any(line => Node.SameKey(line.Name, name)))
                throw new DecorumException(
                    $"a score term cannot be named \"{given}\": there is one already. Rename it."
                );
            card = card.With(new Scorecard.Line(name, term, Weight: 0));
        }
        return card;
    }

    /// <summary>A scorecard, with the weights that a "score" gives.</summary>
    public static Scorecard ReadScore(Node? score, Scorecard card)
    {
        if (score is null)
            return card;
        score.Allow(string.Join(" ", card.Lines.Select(line => line.Name)));
        Scorecard weighted = card;
        foreach (Scorecard.Line line in card.Lines)
        {
            if (score[line.Name] is { } weight)
                weighted = weighted.With(line with { Weight = weight.Within(-MostWeight, MostWeight) });
        }
        return weighted;
    }
}
