namespace Decorum.Spaces;

/// <summary>A rectangle of cells in a bit grid, with both ends included.</summary>
internal readonly record struct GridWindow(int FirstRow, int LastRow, int FirstColumn, int LastColumn)
{
    /// <summary>The first word of a row that holds any of the columns.</summary>
    public int FirstWord => FirstColumn >> 6;

    /// <summary>The last word of a row that holds any of the columns.</summary>
    public int LastWord => LastColumn >> 6;

    /// <summary>
    /// The cells of a grid that are in a rectangle of the plan, or within a border of cells around it.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static GridWindow Over(BitGrid grid, Vec2 min, Vec2 max, int border) =>
        new(
            Math.Max(BitGrid.First(min.Z) - border, 0),
            Math.Min(BitGrid.Last(max.Z) + border, grid.Rows - 1),
            Math.Max(BitGrid.First(min.X) - border, 0),
            Math.Min(BitGrid.Last(max.X) + border, grid.Columns - 1)
        );

    /// <summary>The bits of one word of a row that are among the columns.</summary>
    [MethodImpl(AggressiveInlining)]
    public ulong Mask(int word) => Bits.Range(word, FirstColumn, LastColumn);
}
