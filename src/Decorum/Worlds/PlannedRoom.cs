namespace Decorum.Worlds;

/// <summary>A room of a floor plan that is being drawn.</summary>
internal sealed class PlannedRoom(RoomProgram kind, double wantedArea)
{
    public RoomProgram Kind { get; } = kind;

    /// <summary>Decides its share of the footprint.</summary>
    public double WantedArea { get; } = wantedArea;

    /// <summary>Between the middles of its walls.</summary>
    public Rect Box { get; set; }

    public Vec2 Size => Box.Max - Box.Min;

    public Vec2[] Outline => Rings.Rectangle(Box.Min, Box.Max);

    /// <summary>A door between two rooms is listed only in the one that it leads into.</summary>
    public List<Opening> Openings { get; } = [];
}
