#if NET
using System.Numerics;
#endif

namespace Decorum.Geometry;

/// <summary>
/// One bit for each point of a square lattice that starts at the origin. A row is a few machine words, and always ends
/// in a clear bit, so that neighbours can be looked at without asking where a row ends. A cell is the index of its bit
/// in <see cref="Words"/>.
/// </summary>
internal sealed class BitGrid
{
    /// <summary>Metres from one point to the next.</summary>
    public const double Step = 0.1;

    /// <summary>The inverse of that, since multiplying is quicker than dividing.</summary>
    const double PerMetre = 10;

    /// <summary>A box that is turned from the axes by less than this many radians is square to them.</summary>
    const double SquareEnough = 1e-4;

    /// <summary>
    /// A line that strays from an axis by less than this many metres, a tenth of a step, runs along it.
    /// </summary>
    const double StraightEnough = 0.01;

    /// <summary>Metres that are beyond any room, and whose cell still fits in an int.</summary>
    const double FarOff = 1e6;

    /// <summary>Where <see cref="Erode"/> writes. It then changes places with <see cref="Words"/>.</summary>
    ulong[] spare = [];

    /// <summary>Row after row. Those past <see cref="Length"/> are left over from a larger grid.</summary>
    public ulong[] Words { get; private set; } = [];

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    /// <summary>Words in a row.</summary>
    public int Stride { get; private set; }

    /// <summary>Words in use.</summary>
    public int Length => Rows * Stride;

    int BitsInRow => Stride << Bits.WordShift;

    /// <summary>The first row or column that is at or after a coordinate.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int First(double metres) => Portable.Ceiling(metres * PerMetre);

    /// <summary>The last that is at or before it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Last(double metres) => Portable.Floor(metres * PerMetre);

    /// <summary>Takes a new size, with every cell clear.</summary>
    public void Reset(int columns, int rows)
    {
        Columns = columns;
        Rows = rows;
        Stride = (columns >> Bits.WordShift) + 1;
        MakeRoom();
        Array.Clear(Words, 0, Length);
    }

    public void CopyFrom(BitGrid other)
    {
        Columns = other.Columns;
        Rows = other.Rows;
        Stride = other.Stride;
        MakeRoom();
        Array.Copy(other.Words, Words, Length);
    }

    /// <summary>Whether a cell is set.</summary>
    public bool Has(int cell) => (Words[cell >> Bits.WordShift] & (1UL << cell)) != 0;

    /// <summary>Where a cell is, in metres.</summary>
    public Vec2 Point(int cell) => new(cell % BitsInRow * Step, cell / BitsInRow * Step);

    /// <summary>How many cells are set.</summary>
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

            // Each turn clears the lowest set bit.
            for (; skip > 0; skip--)
                word &= word - 1;
            return (i << Bits.WordShift) + Bits.Lowest(word);
        }
        return -1;
    }

    /// <summary>A rectangle around each run of set cells in a row.</summary>
    public IEnumerable<Vec2[]> Runs()
    {
        for (int row = 0; row < Rows; row++)
        {
            int start = 0;
            for (int column = 0; column <= Columns; column++)
            {
                if (column < Columns && Has(row * BitsInRow + column))
                    continue;
                if (column > start)
                {
                    // A cell reaches half a step each way from its point.
                    Vec2 min = new Vec2(start - 0.5, row - 0.5) * Step;
                    Vec2 max = new Vec2(column - 0.5, row + 0.5) * Step;
                    yield return Rings.Rectangle(min, max);
                }
                start = column + 1;
            }
        }
    }

    /// <summary>Inverts the cells of a row from one column to another, both included.</summary>
    public void Flip(int row, int first, int last)
    {
        first = Math.Max(first, 0);
        last = Math.Min(last, Columns - 1);
        if (first > last)
            return;
        for (int word = first >> Bits.WordShift; word <= last >> Bits.WordShift; word++)
            Words[row * Stride + word] ^= Bits.Range(word, first, last);
    }

    public void ClearRectangle(Vec2 min, Vec2 max) => Clear(First(min.Z), Last(max.Z), First(min.X), Last(max.X));

    /// <summary>Clears the cells within a radius of a box.</summary>
    public void ClearAround(in Box box, double radius)
    {
        Vec2 extent = box.Extent;
        int top = Math.Max(First(box.Centre.Z - extent.Z - radius), 0);
        int bottom = Math.Min(Last(box.Centre.Z + extent.Z + radius), Rows - 1);
        if (Math.Abs(box.Forward.X * box.Forward.Z) >= SquareEnough)
        {
            ClearAroundSlanted(box, radius, top, bottom);
            return;
        }

        for (int row = top; row <= bottom; row++)
        {
            int firstRow = row;
            double pastEnd = Math.Abs(row * Step - box.Centre.Z) - extent.Z;
            double margin = radius;
            if (pastEnd <= 0)
            {
                // The rows beside the box are all alike, and are cleared at once.
                while (row < bottom && Math.Abs((row + 1) * Step - box.Centre.Z) <= extent.Z)
                    row++;
            }
            else
            {
                // Past its ends, the corners are round.
                double marginSquared = radius * radius - pastEnd * pastEnd;
                margin = marginSquared > 0 ? Math.Sqrt(marginSquared) : 0;
            }
            double halfWidth = extent.X + margin;
            Clear(firstRow, row, First(box.Centre.X - halfWidth), Last(box.Centre.X + halfWidth));
        }
    }

    /// <summary>Clears the cells at which a rectangle with the given half sizes would meet a line.</summary>
    public void ClearSwept(Vec2 from, Vec2 to, Vec2 half)
    {
        Vec2 min = Vec2.Min(from, to);
        Vec2 max = Vec2.Max(from, to);
        if (max.X - min.X < StraightEnough || max.Z - min.Z < StraightEnough)
        {
            ClearRectangle(min - half, max + half);
            return;
        }

        double slope = (to.X - from.X) / (to.Z - from.Z);
        int top = Math.Max(First(min.Z - half.Z), 0);
        int bottom = Math.Min(Last(max.Z + half.Z), Rows - 1);
        for (int row = top; row <= bottom; row++)
        {
            // Where the line enters and leaves the band that a rectangle on this row covers.
            double enters = from.X + (Math.Max(row * Step - half.Z, min.Z) - from.Z) * slope;
            double leaves = from.X + (Math.Min(row * Step + half.Z, max.Z) - from.Z) * slope;
            Clear(row, row, First(Math.Min(enters, leaves) - half.X), Last(Math.Max(enters, leaves) + half.X));
        }
    }

    /// <summary>Peels one cell off every side. Returns false, and changes nothing, if nothing would be left.</summary>
    public bool Erode()
    {
        if (spare.Length < Words.Length)
            spare = new ulong[Words.Length];
        ulong[] words = Words;
        ulong[] peeled = spare;
        int stride = Stride;

        // The first and last rows always go. Any other cell stays if it and its four neighbours are set.
        int lastRow = Length - stride;
        Array.Clear(peeled, 0, stride);
        Array.Clear(peeled, lastRow, stride);
        ulong anyKept = 0;
        int i = stride;
#if NET
        // Several words at a time, while there are enough left.
        Vector<ulong> anyInLanes = default;
        for (; Vector.IsHardwareAccelerated && i + Vector<ulong>.Count <= lastRow; i += Vector<ulong>.Count)
        {
            Vector<ulong> here = new(words, i);
            Vector<ulong> left = (here << 1) | (new Vector<ulong>(words, i - 1) >>> Bits.LastBit);
            Vector<ulong> right = (here >>> 1) | (new Vector<ulong>(words, i + 1) << Bits.LastBit);
            Vector<ulong> above = new(words, i - stride);
            Vector<ulong> below = new(words, i + stride);
            Vector<ulong> kept = here & left & right & above & below;
            kept.CopyTo(peeled, i);
            anyInLanes |= kept;
        }
        if (anyInLanes != default)
            anyKept = 1;
#endif
        for (; i < lastRow; i++)
        {
            ulong here = words[i];
            ulong left = (here << 1) | (words[i - 1] >> Bits.LastBit);
            ulong right = (here >> 1) | (words[i + 1] << Bits.LastBit);
            ulong kept = here & left & right & words[i - stride] & words[i + stride];
            peeled[i] = kept;
            anyKept |= kept;
        }

        if (anyKept == 0)
            return false;
        (Words, spare) = (spare, Words);
        return true;
    }

    void MakeRoom()
    {
        if (Words.Length < Length)
            Words = new ulong[Length];
    }

    /// <summary>Clears a block of rows and columns, ends included. It may reach outside the grid.</summary>
    [MethodImpl(AggressiveInlining)]
    void Clear(int top, int bottom, int first, int last)
    {
        top = Math.Max(top, 0);
        bottom = Math.Min(bottom, Rows - 1);
        first = Math.Max(first, 0);
        last = Math.Min(last, Columns - 1);
        if (first > last)
            return;

        ulong[] words = Words;
        int stride = Stride;
        for (int word = first >> Bits.WordShift; word <= last >> Bits.WordShift; word++)
        {
            ulong keep = ~Bits.Range(word, first, last);
            int end = bottom * stride + word;
            for (int i = top * stride + word; i <= end; i += stride)
                words[i] &= keep;
        }
    }

    /// <summary>Clears, in each row, the span of the discs at the box's corners and of its sides moved out.</summary>
    void ClearAroundSlanted(in Box box, double radius, int top, int bottom)
    {
        Span<(Vec2 Corner, Vec2 From, Vec2 To)> sides = stackalloc (Vec2, Vec2, Vec2)[4];
        Vec2 outward = -box.Forward.Right * radius;
        for (int i = 0; i < 4; i++)
        {
            Vec2 corner = box.Corner(i);
            Vec2 previous = box.Corner((i + 3) % 4);
            sides[i] = (corner, previous + outward, corner + outward);

            // Each side faces a quarter turn on from the last.
            outward = outward.Inward;
        }

        for (int row = top; row <= bottom; row++)
        {
            double z = row * Step;
            double min = FarOff;
            double max = -FarOff;
            foreach (var (corner, from, to) in sides)
            {
                double halfChordSquared = radius * radius - (z - corner.Z) * (z - corner.Z);
                if (halfChordSquared >= 0)
                {
                    double halfChord = Math.Sqrt(halfChordSquared);
                    min = corner.X - halfChord < min ? corner.X - halfChord : min;
                    max = corner.X + halfChord > max ? corner.X + halfChord : max;
                }

                bool sideCrossesRow = (from.Z > z) != (to.Z > z);
                if (sideCrossesRow)
                {
                    double x = from.X + (z - from.Z) / (to.Z - from.Z) * (to.X - from.X);
                    min = x < min ? x : min;
                    max = x > max ? x : max;
                }
            }
            Clear(row, row, First(min), Last(max));
        }
    }
}
