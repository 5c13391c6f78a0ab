namespace Decorum.Furnishing;

/// <summary>How well standing items meet their relations. A large item counts for more, as the eye does.</summary>
internal sealed class RelationsTerm : IScoreTerm
{
    public double Score(RoomLayout room)
    {
        Space space = room.Space;
        double merit = 0;
        foreach (ref readonly Placement item in space.Items.Span)
        {
            if (item.Stands)
                merit += item.Merit * item.Body.Area;
        }
        return space.Covered == 0 ? 0 : merit / space.Covered;
    }
}
