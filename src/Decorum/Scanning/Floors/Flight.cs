namespace Decorum.Scanning;

/// <summary>Steps or a slope from one floor up to another.</summary>
/// <param name="Lower">The floor at its foot.</param>
/// <param name="Upper">The floor at its head.</param>
/// <param name="Spots">Its treads and its landings.</param>
internal sealed record Flight(Floor Lower, Floor Upper, List<Spot> Spots)
{
    /// <summary>A flight of at least these metres passes through a ceiling.</summary>
    const double StoreyRise = 2.2;

    /// <summary>Square metres of the largest staircase that is thought of as standing in a room.</summary>
    const double LargestStaircase = 14;

    public double Rise => Upper.Level - Lower.Level;

    /// <summary>
    /// It is part of the room that it stands in, and its well part of the room above. A ramp is of neither.
    /// </summary>
    public bool IsInRooms => Rise >= StoreyRise && Spots.Count * Heightfield.CellArea <= LargestStaircase;
}
