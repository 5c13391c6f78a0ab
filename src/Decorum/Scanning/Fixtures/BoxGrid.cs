namespace Decorum.Scanning;

/// <summary>
/// Gathers bounds cell by cell, and merges the cells that are alike into as few boxes as it readily can.
/// </summary>
internal sealed class BoxGrid
{
    readonly Dictionary<Cell, Bounds> cells = [];

    public bool Has(Cell cell) => cells.ContainsKey(cell);

    public void Add(Cell cell, in Bounds bounds) =>
        cells[cell] = cells.TryGetValue(cell, out Bounds old) ? old.With(bounds) : bounds;

    /// <summary>The bounds of rectangles of cells, in each of which all have the same key.</summary>
    public List<Bounds> Merge(Func<Bounds, double> keyOf)
    {
        Dictionary<Cell, double> left = cells.ToDictionary(entry => entry.Key, entry => keyOf(entry.Value));
        List<Bounds> boxes = [];
        foreach (Cell first in cells.Keys.OrderBy(cell => cell.Z).ThenBy(cell => cell.X))
        {
            if (!left.TryGetValue(first, out double key))
                continue;
            Cell last = first;
            while (AreAll(new CellRange(last + new Cell(1, 0), last + new Cell(1, 0)), key))
                last += new Cell(1, 0);
            while (AreAll(new CellRange(new Cell(first.X, last.Z + 1), last + new Cell(0, 1)), key))
                last += new Cell(0, 1);

            Bounds box = Bounds.Empty;
            foreach (Cell cell in new CellRange(first, last))
            {
                box = box.With(cells[cell]);
                left.Remove(cell);
            }
            boxes.Add(box);
        }
        return boxes;

        bool AreAll(CellRange range, double key)
        {
            foreach (Cell cell in range)
            {
                if (!left.TryGetValue(cell, out double other) || other != key)
                    return false;
            }
            return true;
        }
    }
}
