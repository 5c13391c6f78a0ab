namespace Decorum.Geometry;

/// <summary>
/// Finds the cells of a bit grid that are joined by steps along the axes. It goes breadth first, a word at a time.
/// </summary>
internal sealed class Flood
{
    readonly RefList<(int Index, ulong Cells)> reached = new();

    /// <summary>
    /// What the last spread reached, in order. A word may be listed several times, with other cells each time.
    /// </summary>
    public Span<(int Index, ulong Cells)> Reached => reached.Span;

    /// <summary>Whether the cells of a grid that is one word wide are all joined.</summary>
    /// <param name="open">Its rows.</param>
    /// <param name="joined">Room for as many.</param>
    public static bool IsJoined(Span<ulong> open, Span<ulong> joined)
    {
        // One sweep down from the first open cell settles most grids. Each row is seeded by the one before.
        ulong before = 0;
        ulong missing = 0;
        bool started = false;
        for (int row = 0; row < open.Length; row++)
        {
            ulong cells = open[row];
            bool sameAsBefore = row > 0 && cells == open[row - 1];
            if (!sameAsBefore)
            {
                ulong lowest = cells & (0 - cells);
                before = Bits.Spread(started ? before & cells : lowest, cells);
            }
            joined[row] = before;
            started |= before != 0;
            missing |= before ^ cells;
        }
        return missing == 0 || SweepsJoinTheRest(open, joined);
    }

    /// <summary>
    /// Makes a grid the cells of another that are joined to a seed, or none if that is no cell of it.
    /// </summary>
    public void Fill(BitGrid open, int seed, BitGrid into)
    {
        into.Reset(open.Columns, open.Rows);
        if (seed >= 0 && open.Has(seed))
            Spread(open, seed, into.Words, int.MaxValue);
    }

    /// <summary>
    /// Marks the cells that are joined to a seed, for at most some steps. False means that there are more.
    /// </summary>
    public bool Spread(BitGrid open, int seed, ulong[] marks, int steps)
    {
        int stride = open.Stride;
        int length = open.Length;
        ulong[] words = open.Words;
        reached.Count = 0;
        Reach(seed >> Bits.WordShift, 1UL << seed, words, marks);
        for (int next = 0; next < reached.Count; next++)
        {
            if (next == steps)
                return false;
            var (index, cells) = reached[next];
            if (index >= stride)
                Reach(index - stride, cells, words, marks);
            if (index + stride < length)
                Reach(index + stride, cells, words, marks);

            // A run that reaches an end of its word goes on in the word beside it.
            if ((cells & 1) != 0 && index > 0)
                Reach(index - 1, 1UL << Bits.LastBit, words, marks);
            if (cells >> Bits.LastBit != 0)
                Reach(index + 1, 1, words, marks);
        }
        return true;
    }

    /// <summary>Sweeps up and down by turns, until every cell is joined or a sweep joins no more.</summary>
    static bool SweepsJoinTheRest(Span<ulong> open, Span<ulong> joined)
    {
        for (int step = -1; ; step = -step)
        {
            ulong before = 0;
            ulong missing = 0;
            bool grew = false;
            for (int row = step > 0 ? 0 : open.Length - 1; (uint)row < (uint)open.Length; row += step)
            {
                ulong fresh = before & open[row] & ~joined[row];
                if (fresh != 0)
                {
                    joined[row] |= Bits.Spread(fresh, open[row]);
                    grew = true;
                }
                before = joined[row];
                missing |= before ^ open[row];
            }
            if (missing == 0 || !grew)
                return missing == 0;
        }
    }

    /// <summary>Marks and lists the runs of new cells in one word that some cells lead into.</summary>
    [MethodImpl(AggressiveInlining)]
    void Reach(int index, ulong from, ulong[] open, ulong[] marks)
    {
        ulong unmarked = open[index] & ~marks[index];
        ulong cells = from & unmarked;
        if (cells == 0)
            return;
        if (cells != unmarked)
            cells = Bits.Spread(cells, unmarked);
        marks[index] |= cells;
        reached.Add((index, cells));
    }
}
