namespace Decorum.Scanning;

/// <summary>Level ground that is all of one piece. It may run through many rooms, and out of doors.</summary>
/// <param name="level">Its height in the world.</param>
/// <param name="spots">Where one can stand on it.</param>
internal sealed class Floor(double level, List<Spot> spots)
{
    /// <summary>Metres by which its spots may be above or below its level, as tiles with relief are.</summary>
    public const double Relief = 0.045;

    public double Level => level;

    public List<Spot> Spots => spots;

    public double Area => spots.Count * Heightfield.CellArea;

    public CellRange Range { get; } = CellRange.Of(spots.Select(spot => spot.Cell));

    /// <summary>What rises this many metres from it is wall. Anything lower stands in a room.</summary>
    public double WallHeight { get; set; }

    /// <summary>The same, should its low walls turn out to be all that parts it.</summary>
    public double LowWallHeight { get; set; }
}
