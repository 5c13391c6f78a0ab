namespace Decorum.Geometry;

/// <summary>Finds the cells of a bit grid that are joined by steps along the axes. It goes breadth first, a word at a time.</summary>
internal sealed class Flood
{
    readonly RefList<(int Index, ulong Cells)> reached = new();

    /// <summary>What the last spread reached, in order. A word may be listed several times, with other cells each time.</summary>
    public Span<(int Index, ulong Cells)> Reached => reached.Span;

    /// <summary>Whether the cells of a grid that is one word wide are all joined.</summary>
    /// <param name="open">Its rows.</param>
    /// <param name="joined">Room for as many.</param>
    public static bool IsJoined(Span<ulong> open, Span<ulong> joined)
    {
        ulong seed = 0,
            missing = 0;
        for (int row = 0, seeded = 0; row < open.Length; row++)
        {
            seed = joined[row] =
                row > 0 && open[row] == open[row - 1]
                    ? seed
                    : Bits.Spread(seeded == 0 ? open[row] & (0 - open[row]) : seed & open[row], open[row]);
            (seeded, missing) = (seeded | (seed != 0 ? 1 : 0), missing | (seed ^ open[row]));
        }
        for (int step = -1, grew = 1; missing != 0 && grew != 0; step = -step)
        {
            (missing, grew, seed) = (0, 0, 0);
            for (int row = step > 0 ? 0 : open.Length - 1; (uint)row < (uint)open.Length; row += step)
            {
                if ((seed & open[row] & ~joined[row]) is not 0 and var fresh)
                    (joined[row], grew) = (joined[row] | Bits.Spread(fresh, open[row]), 1);
                missing |= (seed = joined[row]) ^ open[row];
            }
        }
        return missing == 0;
    }

    /// <summary>Makes a grid the cells of another that are joined to a seed, or none if that is no cell of it.</summary>
    public void Fill(BitGrid open, int seed, BitGrid into)
    {
        into.Reset(open.Columns, open.Rows);
        if (seed >= 0 && open.Has(seed))
            Spread(open, seed, into.Words, int.MaxValue);
    }

    /// <summary>Marks the cells that are joined to a seed, for at most some steps. False means that there are more.</summary>
    public bool Spread(BitGrid open, int seed, ulong[] marks, int steps)
    {
        (int stride, int length, ulong[] words) = (open.Stride, open.Length, open.Words);
        reached.Count = 0;
        Reach(seed >> 6, 1UL << seed, words, marks);
        for (int next = 0; next < reached.Count; next++)
        {
            if (next == steps)
                return false;
            var (index, cells) = reached[next];
            if (index >= stride)
                Reach(index - stride, cells, words, marks);
            if (index + stride < length)
                Reach(index + stride, cells, words, marks);
            if ((cells & 1) != 0 && index > 0)
                Reach(index - 1, 1UL << 63, words, marks);
            if ((long)cells < 0)
                Reach(index + 1, 1, words, marks);
        }
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    void Reach(int index, ulong from, ulong[] open, ulong[] marks)
    {
        ulong room = open[index] & ~marks[index],
            cells = from & room;
        if (cells == 0)
            return;
        cells = cells == room ? cells : Bits.Spread(cells, room);
        marks[index] |= cells;
        reached.Add((index, cells));
    }
}
