namespace Decorum.Furnishing;

/// <summary>A pose worth trying.</summary>
/// <param name="Pose">The pose.</param>
/// <param name="Where">The kind of place that it is.</param>
/// <param name="Score">The order in which it is tried, highest first.</param>
/// <param name="Merit">How well it meets the rule's relations.</param>
/// <param name="Host">The item that it would rest on, or -1.</param>
/// <param name="Surface">The surface of that item.</param>
internal readonly record struct Candidate(
    Pose Pose,
    Where Where,
    double Score,
    double Merit = 0,
    int Host = -1,
    Surface? Surface = null
)
{
    /// <summary>Moves the best of the candidates from an index on to that index. The earlier wins a tie.</summary>
    public static Candidate TakeBest(RefList<Candidate> candidates, int index)
    {
        int best = index;
        for (int i = index + 1; i < candidates.Count; i++)
        {
            if (candidates[i].Score > candidates[best].Score)
                best = i;
        }
        (candidates[index], candidates[best]) = (candidates[best], candidates[index]);
        return candidates[index];
    }
}

/// <summary>The place by a parent for one companion: a side, and which of how many along it.</summary>
internal readonly record struct Slot(Where Where, int Index = 0, int Of = 1, Where Side = default);

/// <summary>One item that a rule asks for.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Parent">The item it is for, or -1.</param>
/// <param name="Setting">Which props there are.</param>
/// <param name="Draws">Keys its pose and its companions.</param>
/// <param name="Choosing">Keys the choice of prop. Matching items share it.</param>
internal readonly record struct Request(Rule Rule, int Parent, Setting Setting, Draws Draws, Draws Choosing)
{
    /// <summary>Keys chances, counts and choices. Every attempt shares it, or the fullest attempt would turn each chance into a certainty.</summary>
    public Draws Fate { get; init; }

    public Slot Slot { get; init; }

    /// <summary>The prop that a matching item must be.</summary>
    public Body? Same { get; init; }

    /// <summary>The group to join, or -1.</summary>
    public int Group { get; init; } = -1;

    public int Depth { get; init; }

    /// <summary>The room cannot do without it.</summary>
    public bool Essential { get; init; }
}
