namespace Decorum.Spaces;

/// <summary>A view of a room that is being furnished. It changes as the work goes on, so do not keep it.</summary>
public sealed class RoomLayout
{
    internal RoomLayout(Space space)
    {
        Space = space;
        FreeFloor = new FreeFloor(space);
    }

    /// <summary>Its outline, openings and purpose.</summary>
    public Room Room => Space.Site.Room;

    /// <summary>What it holds, in the order of placing.</summary>
    public IEnumerable<Footprint> Items => Enumerable.Range(0, Space.Items.Count).Select(Space.FootprintOf);

    internal Space Space { get; }

    /// <summary>Working memory for a score term that measures the open floor.</summary>
    internal FreeFloor FreeFloor { get; }

    /// <summary>How many wanted companions the room lacks. The solver sets it when an attempt ends.</summary>
    internal int Lacking { get; set; }

    /// <summary>The share of the floor at which the room's recipe is full.</summary>
    internal double FullShare { get; set; }
}
