#if NET
using System.Numerics;
#endif

namespace Decorum.Geometry;

/// <summary>
/// One bit for each point of a square lattice that starts at the origin. A row is a few machine words, and always ends in a
/// clear bit, so that neighbours can be looked at without asking where a row ends.
/// </summary>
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

    [MethodImpl(AggressiveInlining)]
    public static int First(double metres) => Portable.Ceiling(metres * PerMetre);

    [MethodImpl(AggressiveInlining)]
    public static int Last(double metres) => Portable.Floor(metres * PerMetre);

    public void Reset(int columns, int rows)
    {
        (Columns, Rows, Stride) = (columns, rows, (columns >> 6) + 1);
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
                    yield return Rings.Rectangle(
                        new Vec2(start - 0.5, row - 0.5) * Step,
                        new Vec2(column - 0.5, row + 0.5) * Step
                    );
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

    public void ClearRectangle(Vec2 min, Vec2 max) => Clear(First(min.Z), Last(max.Z), First(min.X), Last(max.X));

    /// <summary>Clears the cells within a radius of a box.</summary>
    public void ClearAround(in Box box, double radius)
    {
        Vec2 extent = box.Extent;
        int top = Math.Max(First(box.Centre.Z - extent.Z - radius), 0),
            bottom = Math.Min(Last(box.Centre.Z + extent.Z + radius), Rows - 1);
        if (Math.Abs(box.Forward.X * box.Forward.Z) >= 1e-4)
        {
            ClearAroundSlanted(box, radius, top, bottom);
            return;
        }
        for (int row = top; row <= bottom; row++)
        {
            double beyond = Math.Abs(row * Step - box.Centre.Z) - extent.Z,
                slack = radius * radius - beyond * beyond;
            double half =
                extent.X
                + (
                    beyond <= 0 ? radius
                    : slack > 0 ? Math.Sqrt(slack)
                    : 0
                );
            int start = row;
            while (beyond <= 0 && row < bottom && Math.Abs((row + 1) * Step - box.Centre.Z) <= extent.Z)
                row++;
            Clear(start, row, First(box.Centre.X - half), Last(box.Centre.X + half));
        }
    }

    /// <summary>Clears the cells at which a rectangle with the given half sizes would meet a line.</summary>
    public void ClearSwept(Vec2 from, Vec2 to, Vec2 half)
    {
        Vec2 min = Vec2.Min(from, to),
            max = Vec2.Max(from, to);
        if (max.X - min.X < 0.01 || max.Z - min.Z < 0.01)
        {
            ClearRectangle(min - half, max + half);
            return;
        }
        double slope = (to.X - from.X) / (to.Z - from.Z);
        for (int row = Math.Max(First(min.Z - half.Z), 0); row <= Math.Min(Last(max.Z + half.Z), Rows - 1); row++)
        {
            double a = from.X + (Math.Max(row * Step - half.Z, min.Z) - from.Z) * slope,
                b = from.X + (Math.Min(row * Step + half.Z, max.Z) - from.Z) * slope;
            Clear(row, row, First(Math.Min(a, b) - half.X), Last(Math.Max(a, b) + half.X));
        }
    }

    /// <summary>Peels one cell off every side. Returns false, and changes nothing, when nothing would be left.</summary>
    public bool Erode()
    {
        if (spare.Length < Words.Length)
            spare = new ulong[Words.Length];
        ulong[] words = Words,
            next = spare;
        ulong any = 0;
        int stride = Stride;
        int i = stride,
            end = Length - stride;
        Array.Clear(next, 0, stride);
        Array.Clear(next, end, stride);
#if NET
        Vector<ulong> some = default;
        for (; Vector.IsHardwareAccelerated && i + Vector<ulong>.Count <= end; i += Vector<ulong>.Count)
        {
            Vector<ulong> bits = new(words, i),
                left = bits << 1 | new Vector<ulong>(words, i - 1) >>> 63,
                right = bits >>> 1 | new Vector<ulong>(words, i + 1) << 63;
            bits &= left & right & new Vector<ulong>(words, i - stride) & new Vector<ulong>(words, i + stride);
            bits.CopyTo(next, i);
            some |= bits;
        }
        any = some == default ? 0UL : 1;
#endif
        for (; i < end; i++)
            any |= next[i] =
                words[i]
                & (words[i] << 1 | words[i - 1] >> 63)
                & (words[i] >> 1 | words[i + 1] << 63)
                & words[i - stride]
                & words[i + stride];
        if (any != 0)
            (Words, spare) = (next, words);
        return any != 0;
    }

    [MethodImpl(AggressiveInlining)]
    void Clear(int top, int bottom, int first, int last)
    {
        (top, bottom, first, last) = (
            Math.Max(top, 0),
            Math.Min(bottom, Rows - 1),
            Math.Max(first, 0),
            Math.Min(last, Columns - 1)
        );
        (ulong[] words, int stride) = (Words, Stride);
        for (int word = first >> 6; first <= last && word <= last >> 6; word++)
        {
            ulong keep = ~Bits.Range(word, first, last);
            for (int i = top * stride + word, end = bottom * stride + word; i <= end; i += stride)
                words[i] &= keep;
        }
    }

    /// <summary>In each row, the span of the discs at the box's corners and of its sides moved outwards.</summary>
    void ClearAroundSlanted(in Box box, double radius, int top, int bottom)
    {
        Span<(Vec2 Corner, Vec2 From, Vec2 To)> sides = stackalloc (Vec2, Vec2, Vec2)[4];
        Vec2 outward = -box.Forward.Right * radius;
        for (int i = 0; i < 4; i++, outward = outward.Inward)
            sides[i] = (box.Corner(i), box.Corner((i + 3) & 3) + outward, box.Corner(i) + outward);
        for (int row = top; row <= bottom; row++)
        {
            double z = row * Step,
                min = 1e6,
                max = -1e6;
            foreach (var (corner, a, b) in sides)
            {
                if (
                    radius * radius - (z - corner.Z) * (z - corner.Z) is >= 0 and var slack
                    && Math.Sqrt(slack) is var half
                )
                    (min, max) = (
                        corner.X - half < min ? corner.X - half : min,
                        corner.X + half > max ? corner.X + half : max
                    );
                if (a.Z > z != b.Z > z && a.X + (z - a.Z) / (b.Z - a.Z) * (b.X - a.X) is var x)
                    (min, max) = (x < min ? x : min, x > max ? x : max);
            }
            Clear(row, row, First(min), Last(max));
        }
    }
}
