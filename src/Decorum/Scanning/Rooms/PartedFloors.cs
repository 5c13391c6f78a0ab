namespace Decorum.Scanning;

/// <summary>Every floor of a level, drawn on its walls and parted.</summary>
internal sealed class PartedFloors
{
    public PartedFloors(Structure structure)
    {
        foreach (Floor floor in structure.Floors.All)
        {
            foreach (Vec2[][] rings in FloorOutlines.Of(structure, floor))
            {
                Pieces.Add((floor, rings));
                List<FloorPart> parted = Parting.Part(rings, new FloorHints(structure, floor));
                Parts.AddRange(parted.Select(part => new Chamber(structure, floor, FloorOutlines.OnFaces(part))));
            }
        }
    }

    /// <summary>Before they were parted, each as an outline and then its holes.</summary>
    public List<(Floor Floor, Vec2[][] Rings)> Pieces { get; } = [];

    public List<Chamber> Parts { get; } = [];
}
