namespace Decorum.Furnishing;

/// <summary>
/// The free stretches of every wall for one prop. The last answer is kept, since a rule that names both corners and
/// walls asks twice, and so does each of several props of one size.
/// </summary>
internal sealed class FreeStretches(Space space)
{
    readonly FreeWall freeWall = new(space);
    readonly RefList<Interval> stretches = new();

    /// <summary>For each wall, the index of its first stretch; and last, how many stretches there are.</summary>
    readonly RefList<int> starts = new();

    FreeWall.Question? answered;
    ClaimIndex.Moment answeredAt;

    /// <summary>The distances along a wall at which the middle of the prop may be.</summary>
    public Span<Interval> this[int wall] => stretches.Span[starts[wall]..starts[wall + 1]];

    public void Find(in FreeWall.Question question)
    {
        bool sameClaims = space.Claims.Count == answeredAt.Count && space.Claims.Extends(answeredAt);
        if (sameClaims && question == answered)
            return;

        answered = question;
        answeredAt = space.Claims.Now;
        stretches.Count = 0;
        starts.Count = 0;
        for (int wall = 0; wall < space.Site.Walls.Length; wall++)
        {
            starts.Add(stretches.Count);
            foreach (Interval free in freeWall.Along(wall, question))
                stretches.Add(free);
        }
        starts.Add(stretches.Count);
    }
}
