namespace Decorum.Spaces;

/// <summary>
/// Finds the floor that a new item has closed off, in time that does not grow with the room. Each piece of floor that
/// borders the item is flooded for a few steps: a pocket runs dry, and the rest must run into each other.
/// </summary>
internal sealed class Pockets
{
    /// <summary>How many words of the grid each flood may spread from at the first try.</summary>
    const int FirstSteps = 48;

    /// <summary>
    /// Each try goes this many times as far as the last, until that nears the cost of the whole room.
    /// </summary>
    const int Growth = 3;

    readonly Flood flood = new();

    /// <summary>The cells found to be in pockets, by their word of the grid.</summary>
    readonly RefList<(int Index, ulong Cells)> closed = new();

    /// <summary>The cells found to be part of the open floor, likewise.</summary>
    readonly RefList<(int Index, ulong Cells)> open = new();

    /// <summary>What the present flood has reached. All clear between floods.</summary>
    ulong[] marks = [];

    /// <summary>What the earlier floods of this try have reached. All clear between tries.</summary>
    ulong[] seen = [];

    /// <summary>What the last search that succeeded found.</summary>
    public Span<(int Index, ulong Cells)> Cells => closed.Span;

    /// <summary>Searches from the cells around an item. False means that only a flood of the room can tell.</summary>
    /// <param name="reach">The floor, which was all joined before the item came.</param>
    /// <param name="root">A cell that is in no pocket.</param>
    /// <param name="around">The cells around the item.</param>
    public bool Find(BitGrid reach, int root, in GridWindow around)
    {
        if (marks.Length < reach.Length)
        {
            marks = new ulong[reach.Length];
            seen = new ulong[reach.Length];
        }
        for (int steps = FirstSteps; Growth * steps < reach.Length; steps *= Growth)
        {
            closed.Count = 0;
            open.Count = 0;
            bool settled = ExploreAll(reach, root, around, steps);
            Forget(closed.Span);
            Forget(open.Span);
            if (settled && open.Count > 0)
                return true;
        }
        return false;
    }

    /// <summary>Explores each piece of floor in a window, and gives up at the first that is left in doubt.</summary>
    bool ExploreAll(BitGrid reach, int root, in GridWindow window, int steps)
    {
        for (int row = window.FirstRow; row <= window.LastRow; row++)
        {
            for (int word = window.FirstWord; word <= window.LastWord; word++)
            {
                int index = row * reach.Stride + word;
                ulong unseen = reach.Words[index] & window.Mask(word) & ~seen[index];
                while (unseen != 0)
                {
                    if (!Explore(reach, (index << 6) + Bits.Lowest(unseen), root, steps))
                        return false;
                    unseen &= ~seen[index];
                }
            }
        }
        return true;
    }

    /// <summary>False when the piece at a cell is neither a pocket nor known to be joined to the open floor.</summary>
    bool Explore(BitGrid reach, int cell, int root, int steps)
    {
        bool ranDry = flood.Spread(reach, cell, marks, steps);
        bool holdsRoot = (marks[root >> 6] >> root & 1) != 0;
        bool meetsEarlier = false;
        foreach (var (index, cells) in flood.Reached)
            meetsEarlier |= (seen[index] & cells) != 0;

        bool isPocket = ranDry && !meetsEarlier && !holdsRoot;
        // The first piece that is no pocket stands for the open floor. Each later one must run into it.
        bool settled = isPocket || meetsEarlier || open.Count == 0;

        RefList<(int Index, ulong Cells)> found = isPocket ? closed : open;
        foreach (var (index, cells) in flood.Reached)
        {
            found.Add((index, cells));
            seen[index] |= cells;
            marks[index] = 0;
        }
        return settled;
    }

    void Forget(Span<(int Index, ulong Cells)> words)
    {
        foreach (var (index, _) in words)
            seen[index] = 0;
    }
}
