namespace Decorum.Scanning;

/// <summary>Finds where a room lacks the wall, the ceiling or the floor that its outline and height promise.</summary>
internal static class GapFinder
{
    /// <summary>A thing that is more metres from the level does not seem to be held by it.</summary>
    const double Contact = 0.03;

    /// <summary>A wall is judged in blocks of this many columns and rows of its elevation: 0.1 m each way.</summary>
    const int BlockColumns = 4;

    const int BlockRows = 2;

    /// <summary>Even the smallest hung thing spans a recess that is narrower or lower, in metres.</summary>
    const double LeastRecess = 0.15;

    /// <summary>Metres by which a gap is grown to cover the blocks or cells that it only partly fills.</summary>
    const double Margin = 0.05;

    /// <summary>Metres that a gap reaches into the room from its wall or ceiling.</summary>
    const double Thickness = 0.05;

    /// <summary>A hole in the floor that is deeper than a step is fenced by a solid of these metres.</summary>
    const double Fence = 1;

    /// <summary>A shallower one has a solid of these, which is walked over and on which nothing stands.</summary>
    const double Bump = 0.02;

    public static IEnumerable<Fixture> InWall(Elevation wall, double height, IEnumerable<Opening> openings)
    {
        Bounds[] known =
        [
            .. openings.Where(opening => IsOn(opening, wall.Edge)).Select(opening => Around(opening, wall.Edge)),
        ];
        var blocks = new BoxGrid();
        var last = new Cell((wall.Columns - 1) / BlockColumns, (wall.Rows - 1) / BlockRows);
        var size = new Vec3(BlockColumns * Elevation.ColumnStep, BlockRows * Elevation.RowStep, 0);
        foreach (Cell block in new CellRange(default, last))
        {
            Vec3 corner = new Vec3(block.X, block.Z, 0).Times(size);
            var bounds = new Bounds(corner, corner + size);
            if (IsRecessed(wall, block) && !Array.Exists(known, opening => Holds(opening, bounds.Centre)))
                blocks.Add(block, bounds);
        }

        foreach (Bounds gap in blocks.Merge(_ => 0).Where(gap => Math.Min(gap.Size.X, gap.Size.Y) >= LeastRecess))
        {
            double top = gap.Max.Y >= wall.Rows * Elevation.RowStep - Margin ? height : gap.Max.Y + Margin;
            var min = new Vec3(Math.Max(0, gap.Min.X - Margin), Math.Max(0, gap.Min.Y - Margin), 0);
            var max = new Vec3(Math.Min(wall.Edge.Length, gap.Max.X + Margin), top, Thickness);
            yield return FixtureBoxes.OnWall(wall.Edge, new Bounds(min, max), FixtureKind.Gap);
        }
    }

    /// <summary>Skylights, stairwells, and wherever else the ceiling is higher than most of it.</summary>
    public static IEnumerable<Fixture> InCeiling(Structure structure, Chamber chamber, RoomGrid grid)
    {
        var gaps = new BoxGrid();
        double ceiling = chamber.Level + chamber.Height;
        foreach (Cell cell in grid.Inside)
        {
            Cell column = structure.CellAt(grid.Lattice.MiddleOf(cell));
            if (structure.Columns.CeilingOver(column, ceiling - Contact) > ceiling + Contact)
                gaps.Add(cell, Around(cell, grid, 2 * Margin, chamber.Height - Thickness, chamber.Height));
        }
        return gaps.Merge(_ => 0).Select(box => FixtureBoxes.OnGrid(grid.Lattice, box, FixtureKind.Gap));
    }

    /// <summary>Pits, stairwells and hollows, as solids that keep things and characters off them.</summary>
    public static IEnumerable<Fixture> InFloor(Structure structure, Chamber chamber, RoomGrid grid, SolidFinder solids)
    {
        var holes = new BoxGrid();
        Heightfield columns = structure.Columns;
        foreach (Cell cell in grid.Inside.Where(cell => !solids.IsStoodOn(cell)))
        {
            Spot? under = columns.Under(structure.CellAt(grid.Lattice.MiddleOf(cell)), chamber.Level + Floor.Relief);
            double drop = under is { } spot ? chamber.Level - columns.Top(spot.Slab) : double.PositiveInfinity;
            if (drop > Contact)
                holes.Add(cell, Around(cell, grid, Margin, 0, drop > FlightFinder.Step ? Fence : Bump));
        }
        return holes.Merge(box => box.Max.Y).Select(box => FixtureBoxes.OnGrid(grid.Lattice, box, FixtureKind.Solid));
    }

    static bool IsRecessed(Elevation wall, Cell block)
    {
        var first = new Cell(block.X * BlockColumns, block.Z * BlockRows);
        var whole = new CellRange(default, new Cell(wall.Columns - 1, wall.Rows - 1));
        foreach (Cell point in new CellRange(first, first + new Cell(BlockColumns - 1, BlockRows - 1)).Within(whole))
        {
            if (wall.Depth(point.X, point.Z) <= Contact)
                return false;
        }
        return true;
    }

    static bool IsOn(Opening opening, WallLine edge) => Rings.Distance(edge.From, edge.To, opening.Middle) < Contact;

    static Bounds Around(Opening opening, WallLine edge) =>
        new(
            new Vec3((opening.From - edge.From).Dot(edge.Along), opening.Sill, 0),
            new Vec3((opening.To - edge.From).Dot(edge.Along), opening.Top, 0)
        );

    static bool Holds(Bounds opening, Vec3 point) =>
        point.X >= opening.Min.X && point.X <= opening.Max.X && point.Y >= opening.Min.Y && point.Y <= opening.Max.Y;

    /// <summary>The bounds of a cell, in cells, with a margin in metres.</summary>
    static Bounds Around(Cell cell, RoomGrid grid, double margin, double low, double high)
    {
        double half = 0.5 + margin / grid.Lattice.Side;
        return new Bounds(
            (cell.Middle - new Vec2(half, half)).AtHeight(low),
            (cell.Middle + new Vec2(half, half)).AtHeight(high)
        );
    }
}
