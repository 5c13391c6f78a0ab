namespace Decorum.Spaces;

/// <summary>
/// Finds the floor that a new item has closed off, in time that does not grow with the room. Each piece of floor that
/// borders the item is flooded for a few steps: a pocket runs dry, and the rest must run into each other.
/// </summary>
internal sealed class Pockets
{
    readonly Flood flood = new();
    readonly RefList<(int Index, ulong Cells)> closed = new(),
        open = new();
    ulong[] marks = [],
        seen = [];

    /// <summary>What the last search that succeeded found.</summary>
    public Span<(int Index, ulong Cells)> Cells => closed.Span;

    /// <summary>Searches from the cells in some rows and columns. False means that only a flood of the whole room can tell.</summary>
    /// <param name="reach">The floor, which was all joined before the item came.</param>
    /// <param name="root">A cell that is in no pocket.</param>
    /// <param name="top">The first row around the item.</param>
    /// <param name="bottom">The last.</param>
    /// <param name="first">The first column.</param>
    /// <param name="last">The last.</param>
    public bool Find(BitGrid reach, int root, int top, int bottom, int first, int last)
    {
        if (marks.Length < reach.Length)
            (marks, seen) = (new ulong[reach.Length], new ulong[reach.Length]);
        for (int steps = 48; 3 * steps < reach.Length; steps *= 3)
        {
            closed.Count = open.Count = 0;
            bool settled = true;
            for (int row = top; settled && row <= bottom; row++)
            {
                for (int word = first >> 6, i = row * reach.Stride + word; word <= last >> 6; word++, i++)
                {
                    while (
                        settled && (reach.Words[i] & ~seen[i] & Bits.Range(word, first, last)) is not 0 and var fresh
                    )
                        settled = Explore(reach, (i << 6) + Bits.Lowest(fresh), root, steps);
                }
            }
            Unmark(closed.Span, seen);
            Unmark(open.Span, seen);
            if (settled && open.Count > 0)
                return true;
        }
        return false;
    }

    static void Unmark(Span<(int Index, ulong Cells)> words, ulong[] marked)
    {
        foreach (var (index, _) in words)
            marked[index] = 0;
    }

    /// <summary>False when the piece at a cell is neither a pocket nor known to be joined to the open floor.</summary>
    bool Explore(BitGrid reach, int cell, int root, int steps)
    {
        bool dry = flood.Spread(reach, cell, marks, steps),
            holdsRoot = (marks[root >> 6] >> root & 1) != 0,
            meets = false;
        foreach (var (index, cells) in flood.Reached)
            meets |= (seen[index] & cells) != 0;
        bool pocket = dry && !meets && !holdsRoot,
            settled = pocket || meets || open.Count == 0;
        foreach (var (index, cells) in flood.Reached)
        {
            (pocket ? closed : open).Add((index, cells));
            (seen[index], marks[index]) = (seen[index] | cells, 0);
        }
        return settled;
    }
}
