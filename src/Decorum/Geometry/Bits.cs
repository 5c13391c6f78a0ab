namespace Decorum.Geometry;

/// <summary>Bit counting, by the processor's own instructions where the runtime offers them.</summary>
internal static class Bits
{
    /// <summary>A word has 64 bits, so shifting by this turns the index of a bit into that of its word.</summary>
    public const int WordShift = 6;

    /// <summary>The index of the highest bit of a word.</summary>
    public const int LastBit = 63;

#if NET
    /// <summary>How many bits are set.</summary>
    public static int Count(ulong word) => System.Numerics.BitOperations.PopCount(word);

    /// <summary>The index of the lowest set bit.</summary>
    public static int Lowest(ulong word) => System.Numerics.BitOperations.TrailingZeroCount(word);
#else
    public static int Count(ulong word)
    {
        // Counts within each pair of bits, then each four, then each byte. The product adds the bytes into the top one.
        word -= (word >> 1) & 0x5555555555555555;
        word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
        word = (word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F;
        return (int)((word * 0x0101010101010101) >> 56);
    }

    public static int Lowest(ulong word) => Count(~word & (word - 1));
#endif

    /// <summary>
    /// The bits of word number <paramref name="word"/> that lie in a range of columns, both ends included.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Range(int word, int first, int last)
    {
        first -= word << WordShift;
        last -= word << WordShift;
        ulong fromFirst = first <= 0 ? ~0UL : ~0UL << first;
        ulong upToLast = last >= LastBit ? ~0UL : ~0UL >> (LastBit - last);
        return fromFirst & upToLast;
    }

    /// <summary>Grows each seed bit both ways through the run of open bits that it lies in.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Spread(ulong seeds, ulong open)
    {
        // Upwards, the carry of an addition runs through a whole run at once.
        seeds |= ((open + seeds) ^ open) & open;

        // Downwards, by leaps that double. An open bit comes to mean that a whole leap from it is open.
        seeds |= open & (seeds >> 1);
        open &= open >> 1;
        seeds |= open & (seeds >> 2);
        open &= open >> 2;
        seeds |= open & (seeds >> 4);
        open &= open >> 4;
        seeds |= open & (seeds >> 8);
        open &= open >> 8;
        seeds |= open & (seeds >> 16);
        open &= open >> 16;
        return seeds | (open & (seeds >> 32));
    }
}
