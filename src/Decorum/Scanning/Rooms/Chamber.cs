namespace Decorum.Scanning;

/// <summary>A part of a floor, measured. It becomes a room if it turns out to be indoors.</summary>
internal sealed class Chamber
{
    /// <summary>The floor's height is that which this share of it does not rise above.</summary>
    const double FloorShare = 0.6;

    /// <summary>
    /// It is raised by up to these metres, which nobody sees, to clear this share of what is a little higher.
    /// </summary>
    const double Unevenness = 0.008;

    const double ClearedShare = 0.97;

    /// <summary>A part is roofed if this share of it has something over it.</summary>
    const double RoofedShare = 0.6;

    /// <summary>
    /// It has a ceiling to hang things from if this share of it is at one height, within some metres.
    /// </summary>
    const double FlatShare = 0.25;

    const double Flat = 0.01;

    /// <summary>Under a vault or a slope, its height is that which this share of it is lower than.</summary>
    const double VaultShare = 0.9;

    /// <summary>Nobody lives under a lower ceiling, in metres.</summary>
    const double LowestRoom = 1.85;

    /// <summary>The height of a room whose walls are lower than a person, or missing.</summary>
    const double UsualHeight = 2.6;

    const double HighestRoom = 50;

    /// <summary>Metres between the points at which its edge is looked at.</summary>
    const double EdgeStep = 0.25;

    /// <summary>Walls are higher than this many metres, and railings are not.</summary>
    const double HighestRailing = 1.3;

    /// <summary>An edge is walled if there is something over it up to this many metres above the wall height.</summary>
    const double LintelReach = 0.7;

    /// <summary>Metres under the ceiling at which that search ends.</summary>
    const double UnderCeiling = 0.12;

    /// <summary>
    /// A wall is looked for at these metres behind the outline, as its face may be at the edge of a cell.
    /// </summary>
    static readonly double[] Behind = [-0.001, 0.01, Heightfield.CellSide];

    /// <summary>Eaves and balconies are no more than twice this many cells deep.</summary>
    const int EavesCells = 8;

    readonly Structure structure;

    public Chamber(Structure structure, Floor floor, FloorPart part)
    {
        this.structure = structure;
        Floor = floor;
        Part = part;

        Heightfield columns = structure.Columns;
        Spot[] spots =
        [
            .. columns
                .Lattice.Inside(part.AllRings)
                .Select(cell => structure.Floors.SpotOf(floor, cell))
                .OfType<Spot>(),
        ];
        FreeArea = spots.Length * Heightfield.CellArea;
        if (spots.Length == 0)
            return;
        double[] tops = [.. spots.Select(spot => columns.Top(spot.Slab))];
        double usual = Tally.Quantile(tops, FloorShare);
        Level = Portable.Round(Tally.Quantile(tops.Where(top => top <= usual + Unevenness), ClearedShare));

        double[] ceilings =
        [
            .. spots.Select(spot => columns.Ceiling(spot) - Level).Where(height => height < HighestRoom),
        ];
        Spot[] sheltered = Array.FindAll(spots, spot => !double.IsInfinity(columns.Ceiling(spot)) && IsSheltered(spot));
        ShelteredArea = sheltered.Length * Heightfield.CellArea;
        ShelteredPlace =
            sheltered.Length == 0 ? default : ScanWarnings.Rough(columns.PointOf(sheltered[sheltered.Length / 2]));
        IsRoofed = ceilings.Length >= RoofedShare * spots.Length;
        var (flat, flatCount) = Tally.Commonest(ceilings.Where(height => height >= LowestRoom), Flat);
        HasCeiling = flatCount >= FlatShare * spots.Length;
        WallHeight = UsualWallHeight();
        Height = Portable.Round(HasCeiling ? flat : HeightWithoutCeiling(ceilings));
    }

    public Floor Floor { get; }

    public FloorPart Part { get; set; }

    /// <summary>The volume that the designer has marked it with, if any.</summary>
    public LevelMark? Volume { get; init; }

    /// <summary>Square metres on which one can stand.</summary>
    public double FreeArea { get; }

    /// <summary>Square metres of that which are well under a roof, and not merely under its eaves.</summary>
    public double ShelteredArea { get; }

    /// <summary>A point of those, for a message.</summary>
    public Vec3 ShelteredPlace { get; }

    /// <summary>The height of its floor in the world.</summary>
    public double Level { get; }

    public double Height { get; private set; }

    /// <summary>Of most of its walls; 0 if it has none.</summary>
    public double WallHeight { get; }

    public bool IsRoofed { get; }

    public bool HasCeiling { get; private set; }

    public bool IsHighEnough => Height >= LowestRoom;

    public Rect Bounds => Rect.Of(Part.Outline);

    /// <summary>
    /// The share of its outline that has wall, window or lintel, less where it leads to other parts or to flights.
    /// </summary>
    public double WalledShare =>
        Tally.Share(
            EdgePoints().Where(point => !IsOnWay(point.At) && !IsAtFlight(point.At - point.Inward * EdgeStep)),
            point => IsWalled(point.At, point.Inward)
        );

    /// <summary>Ends it under the floor of a gallery that is inside it.</summary>
    public void EndUnder(Chamber above)
    {
        Height = Portable.Round(above.Level - Level);
        HasCeiling = false;
    }

    /// <summary>Whether there is a wall or a lintel at a point of its outline.</summary>
    public bool IsWalled(Vec2 point, Vec2 inward)
    {
        // The eaves of an attic or the foot of a vault close it as well as a wall does.
        Heightfield columns = structure.Columns;
        double knee = Level + Heightfield.LeastHeadroom;
        double ceiling = columns.CeilingOver(structure.CellAt(point + inward * EdgeStep), knee);
        if (ceiling > knee && ceiling < Level + LowestRoom)
            return true;

        double low = Level + Math.Min(HighestRailing, Floor.WallHeight - UnderCeiling);
        double high = Level + Math.Min(Floor.WallHeight + LintelReach, IsRoofed ? Height - UnderCeiling : HighestRoom);
        return Array.Exists(Behind, depth => columns.IsSolid(structure.CellAt(point - inward * depth), low, high));
    }

    bool IsSheltered(Spot spot)
    {
        foreach (Cell step in Cell.Steps)
        {
            if (
                structure.Floors.SpotOf(Floor, spot.Cell + step * EavesCells) is not { } near
                || double.IsInfinity(structure.Columns.Ceiling(near))
            )
                return false;
        }
        return true;
    }

    double HeightWithoutCeiling(double[] ceilings)
    {
        if (IsRoofed)
            return Tally.Quantile(ceilings, VaultShare);
        return WallHeight >= LowestRoom ? Math.Min(WallHeight, HighestRoom) : UsualHeight;
    }

    double UsualWallHeight()
    {
        double[] heights =
        [
            .. EdgePoints().Select(point => WallTop(point.At, point.Inward) - Floor.Level).Where(height => height > 0),
        ];
        return heights.Length == 0 ? 0 : Tally.Median(heights) + Floor.Level - Level;
    }

    double WallTop(Vec2 point, Vec2 inward)
    {
        Cell outwards = Cell.Steps.OrderBy(step => step.Direction.Dot(inward)).First();
        return structure.Surroundings.WallTop(
            structure.CellAt(point + inward * Heightfield.CellSide),
            outwards,
            Floor.Level
        );
    }

    bool IsAtFlight(Vec2 point) => structure.Flights.Over(structure.CellAt(point), Floor) is not null;

    bool IsOnWay(Vec2 point) =>
        Array.Exists(Part.Ways, way => Rings.Distance(way.From, way.To, point) < Heightfield.CellSide);

    IEnumerable<(Vec2 At, Vec2 Inward)> EdgePoints()
    {
        double next = EdgeStep / 2;
        foreach (var (from, to) in Rings.Edges(Part.Outline))
        {
            WallLine edge = WallLine.Between(from, to);
            for (; next < edge.Length; next += EdgeStep)
                yield return (from + edge.Along * next, edge.Along.Inward);
            next -= edge.Length;
        }
    }
}
