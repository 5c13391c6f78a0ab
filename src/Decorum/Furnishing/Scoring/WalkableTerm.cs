namespace Decorum.Furnishing;

/// <summary>The share of the open floor on which a character can stand.</summary>
internal sealed class WalkableTerm : IScoreTerm
{
    /// <summary>Square metres, so that a closet which is all but full does not divide by nothing.</summary>
    const double LeastOpenFloor = 1;

    public double Score(RoomLayout room)
    {
        Space space = room.Space;
        double reachable = space.Walkways.Reach.Count() * BitGrid.Step * BitGrid.Step;
        return reachable / Math.Max(LeastOpenFloor, space.Site.Area - space.Covered);
    }
}
