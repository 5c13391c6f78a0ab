namespace Decorum.Furnishing;

/// <summary>How near the room is to full, from 0 to 1.</summary>
internal sealed class FullnessTerm : IScoreTerm
{
    public double Score(RoomLayout room) =>
        Math.Min(1, (room.Space.Covered + room.Space.Site.Fixtures.Covered) / room.Space.Site.Area / room.FullShare);
}
