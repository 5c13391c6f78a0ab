namespace Decorum.Furnishing;

/// <summary>Minus the number of companions that were wanted and did not fit.</summary>
internal sealed class CompanionsTerm : IScoreTerm
{
    public double Score(RoomLayout room) => -room.Lacking;
}
