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
    /// <summary>
    /// What a point of merit adds to a score. A wish of weight 1 then counts about as much as luck does.
    /// </summary>
    public const double MeritWeight = 2;

    /// <summary>Moves the best of the candidates from an index on to that index. The earlier wins a tie.</summary>
    public static Candidate TakeBest(RefList<Candidate> candidates, int index)
    {
        Span<Candidate> left = candidates.Span[index..];
        int best = 0;
        double highest = left[0].Score;
        for (int other = 1; other < left.Length; other++)
        {
            if (left[other].Score > highest)
            {
                best = other;
                highest = left[other].Score;
            }
        }
        if (best > 0)
            (left[0], left[best]) = (left[best], left[0]);
        return left[0];
    }
}
