namespace Decorum.Spaces;

/// <summary>A game's own test of an item, which a recipe names under <c>must</c>.</summary>
/// <remarks>
/// It is asked when the item is placed, and again whenever anything is added or moved, so it holds of the finished
/// room. It is called from several threads at once. For the same seed to give the same scene, its answer must depend
/// on its arguments alone.
/// </remarks>
public interface IConstraint
{
    /// <summary>Whether the item may be as it is.</summary>
    /// <param name="item">The item whose rule names this constraint.</param>
    /// <param name="room">The room, with the item in it.</param>
    bool Holds(Footprint item, RoomLayout room);
}
