namespace Decorum.Furnishing;

/// <summary>
/// One thing that makes a layout good. Of several attempts at a room, the one with the best weighted sum wins.
/// </summary>
/// <remarks>
/// It is called from several threads at once. For the same seed to give the same scene, its answer must depend on its
/// argument alone.
/// </remarks>
public interface IScoreTerm
{
    /// <summary>Higher is better. A difference of 1 is a large one.</summary>
    /// <param name="room">The room with its furniture, and before its clutter.</param>
    double Score(RoomLayout room);
}
