namespace Decorum.Furnishing;

/// <summary>
/// Minus the distance from the room's centre to that of its furniture, as a share of the room's width.
/// </summary>
internal sealed class BalanceTerm : IScoreTerm
{
    public double Score(RoomLayout room)
    {
        Space space = room.Space;
        if (space.Covered == 0)
            return 0;

        Vec2 moment = default;
        foreach (ref readonly Placement item in space.Items.Span)
        {
            if (item.Stands)
                moment += (item.Pose.At - space.Site.Centre) * item.Body.Area;
        }
        return -(moment / space.Covered).Length / Math.Sqrt(space.Site.Area);
    }
}
