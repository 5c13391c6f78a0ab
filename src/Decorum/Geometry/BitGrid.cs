namespace Decorum.Geometry;

/// <summary>One bit for each point of a square lattice that starts at the origin. A row is a few machine words.</summary>
internal sealed class BitGrid
{
    public const double Step = 0.1;
    const double PerMetre = 10;

    ulong[] spare = [];

    public ulong[] Words { get; private set; } = [];

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    /// <summary>Words in a row.</summary>
    public int Stride { get; private set; }

    public int Length => Rows * Stride;

    public static int First(double metres) => Portable.Ceiling(metres * PerMetre);

    public static int Last(double metres) => Portable.Floor(metres * PerMetre);

    public void Reset(int columns, int rows)
    {
        (Columns, Rows, Stride) = (columns, rows, (columns + 63) >> 6);
        if (Words.Length < Length)
            Words = new ulong[Length];
        Array.Clear(Words, 0, Length);
    }

    public void CopyFrom(BitGrid other)
    {
        (Columns, Rows, Stride) = (other.Columns, other.Rows, other.Stride);
        if (Words.Length < Length)
            Words = new ulong[Length];
        Array.Copy(other.Words, Words, Length);
    }

    /// <summary>A cell is the index of its bit in <see cref="Words"/>.</summary>
    public bool Has(int cell) => (Words[cell >> 6] >> cell & 1) != 0;

    public Vec2 Point(int cell) => new(cell % (Stride << 6) * Step, cell / (Stride << 6) * Step);

    public int Count()
    {
        int count = 0;
        foreach (ulong word in Words.AsSpan(0, Length))
            count += Bits.Count(word);
        return count;
    }

    /// <summary>The set cell with <paramref name="skip"/> set cells before it, or -1.</summary>
    public int Nth(int skip)
    {
        for (int i = 0; i < Length; i++)
        {
            ulong word = Words[i];
            int count = Bits.Count(word);
            if (skip >= count)
            {
                skip -= count;
                continue;
            }
            for (; skip > 0; skip--)
                word &= word - 1;
            return (i << 6) + Bits.Lowest(word);
        }
        return -1;
    }

    /// <summary>A rectangle around each run of set cells in a row.</summary>
    public IEnumerable<Vec2[]> Runs()
    {
        for (int row = 0; row < Rows; row++)
        {
            for (int column = 0, start = 0; column <= Columns; column++)
            {
                if (column < Columns && Has((row * Stride << 6) + column))
                    continue;
                if (column > start)
                    yield return Rings.Rectangle(new Vec2(start - 0.5, row - 0.5) * Step, new Vec2(column - 0.5, row + 0.5) * Step);
                start = column + 1;
            }
        }
    }

    public void Flip(int row, int first, int last)
    {
        (first, last) = (Math.Max(first, 0), Math.Min(last, Columns - 1));
        for (int word = first >> 6; first <= last && word <= last >> 6; word++)
            Words[row * Stride + word] ^= Bits.Range(word, first, last);
    }

    public void Clear(int row, int first, int last)
    {
        (first, last) = (Math.Max(first, 0), Math.Min(last, Columns - 1));
        for (int word = first >> 6; first <= last && word <= last >> 6; word++)
            Words[row * Stride + word] &= ~Bits.Range(word, first, last);
    }

    public void ClearRectangle(Vec2 min, Vec2 max)
    {
        int first = Math.Max(First(min.X), 0), last = Math.Min(Last(max.X), Columns - 1);
        int top = Math.Max(First(min.Z), 0), bottom = Math.Min(Last(max.Z), Rows - 1);
        ulong[] words = Words;
        for (int word = first >> 6; first <= last && word <= last >> 6; word++)
        {
            ulong keep = ~Bits.Range(word, first, last);
            for (int row = top; row <= bottom; row++)
                words[row * Stride + word] &= keep;
        }
    }

    /// <summary>Clears the cells within a radius of a box.</summary>
    public void ClearAround(in Box box, double radius)
    {
        Vec2 extent = box.Extent;
        bool square = Math.Abs(box.Forward.X * box.Forward.Z) < 1e-4;
        int top = Math.Max(First(box.Centre.Z - extent.Z - radius), 0), bottom = Math.Min(Last(box.Centre.Z + extent.Z + radius), Rows - 1);
        for (int row = top; row <= bottom; row++)
        {
            double beyond = Math.Abs(row * Step - box.Centre.Z) - extent.Z;
            double half = extent.X + (beyond <= 0 ? radius : Math.Sqrt(Math.Max(0, radius * radius - beyond * beyond)));
            int first = First(box.Centre.X - half), last = Last(box.Centre.X + half);
            if (!square)
                Narrow(box, radius, row * Step, out first, out last);
            Clear(row, first, last);
        }
    }

    /// <summary>Clears the cells at which a rectangle with the given half sizes would meet a line.</summary>
    public void ClearSwept(Vec2 from, Vec2 to, Vec2 half)
    {
        Vec2 min = Vec2.Min(from, to), max = Vec2.Max(from, to);
        if (max.X - min.X < 0.01 || max.Z - min.Z < 0.01)
        {
            ClearRectangle(min - half, max + half);
            return;
        }
        double slope = (to.X - from.X) / (to.Z - from.Z);
        for (int row = Math.Max(First(min.Z - half.Z), 0); row <= Math.Min(Last(max.Z + half.Z), Rows - 1); row++)
        {
            double a = from.X + (Math.Max(row * Step - half.Z, min.Z) - from.Z) * slope, b = from.X + (Math.Min(row * Step + half.Z, max.Z) - from.Z) * slope;
            Clear(row, First(Math.Min(a, b) - half.X), Last(Math.Max(a, b) + half.X));
        }
    }

    /// <summary>Peels one cell off every side. Returns false, and changes nothing, when nothing would be left.</summary>
    public bool Erode()
    {
        if (spare.Length < Words.Length)
            spare = new ulong[Words.Length];
        ulong[] words = Words, next = spare;
        ulong any = 0;
        int stride = Stride;
        Array.Clear(next, 0, Length);
        for (int row = 1; row < Rows - 1; row++)
        {
            for (int word = 0, i = row * stride; word < stride; word++, i++)
            {
                ulong bits = words[i];
                if (bits == 0)
                    continue;
                ulong left = bits << 1 | (word > 0 ? words[i - 1] >> 63 : 0), right = bits >> 1 | (word + 1 < stride ? words[i + 1] << 63 : 0);
                any |= next[i] = bits & left & right & words[i - stride] & words[i + stride];
            }
        }
        if (any != 0)
            (Words, spare) = (next, words);
        return any != 0;
    }

    /// <summary>Becomes the cells of <paramref name="open"/> that are joined to a seed by steps along the axes.</summary>
    public void Flood(BitGrid open, int seed)
    {
        Reset(open.Columns, open.Rows);
        if (seed < 0 || !open.Has(seed))
            return;
        int at = seed >> 6;
        Words[at] = Bits.Spread(1UL << seed, open.Words[at]);
        Flood(Words.AsSpan(0, Length), open.Words, Stride);
    }

    /// <summary>Sweeps down and up until nothing grows. The seeds must already fill their runs within their words.</summary>
    public static void Flood(Span<ulong> reached, Span<ulong> open, int stride)
    {
        for (int sweep = 0, idle = 0; idle < 1; sweep++)
        {
            idle = 1;
            int step = (sweep & 1) == 0 ? 1 : -1;
            for (int i = step > 0 ? 0 : reached.Length - 1; (uint)i < (uint)reached.Length; i += step)
            {
                ulong room = open[i] & ~reached[i];
                if (room == 0)
                    continue;
                ulong near = (i >= stride ? reached[i - stride] : 0) | (i + stride < reached.Length ? reached[i + stride] : 0);
                if (stride > 1)
                {
                    int word = i % stride;
                    near |= (word > 0 ? reached[i - 1] >> 63 : 0) | (word + 1 < stride ? reached[i + 1] << 63 : 0);
                }
                if ((near & room) == 0)
                    continue;
                reached[i] |= Bits.Spread(near & room, room);
                idle = 0;
            }
        }
    }

    /// <summary>The columns of one row that lie within a radius of a slanted box: the span of its corner discs and shifted sides.</summary>
    static void Narrow(in Box box, double radius, double z, out int first, out int last)
    {
        double min = 1e6, max = -1e6;
        Vec2 corner = box.Corner(3), outward = -box.Forward.Right;
        for (int i = 0; i < 4; i++, outward = outward.Inward)
        {
            Vec2 next = box.Corner(i), a = corner + outward * radius, b = next + outward * radius;
            double slack = radius * radius - (z - next.Z) * (z - next.Z);
            if (slack >= 0)
                (min, max) = (Math.Min(min, next.X - Math.Sqrt(slack)), Math.Max(max, next.X + Math.Sqrt(slack)));
            if (a.Z > z != b.Z > z)
            {
                double x = a.X + (z - a.Z) / (b.Z - a.Z) * (b.X - a.X);
                (min, max) = (Math.Min(min, x), Math.Max(max, x));
            }
            corner = next;
        }
        (first, last) = (First(min), Last(max));
    }
}
