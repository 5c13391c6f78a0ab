namespace Decorum.Geometry;

/// <summary>Bit counting, by the processor's own instructions where the runtime offers them.</summary>
internal static class Bits
{
#if NET
    public static int Count(ulong word) => System.Numerics.BitOperations.PopCount(word);

    public static int Lowest(ulong word) => System.Numerics.BitOperations.TrailingZeroCount(word);
#else
    public static int Count(ulong word)
    {
        word -= (word >> 1) & 0x5555555555555555;
        word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
        return (int)((((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
    }

    public static int Lowest(ulong word) => Count(~word & (word - 1));
#endif

    /// <summary>The bits of word number <paramref name="word"/> that lie in a range of columns, both ends included.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Range(int word, int first, int last)
    {
        first -= word << 6;
        last -= word << 6;
        return (first <= 0 ? ~0UL : ~0UL << first) & (last >= 63 ? ~0UL : ~0UL >> (63 - last));
    }

    /// <summary>Grows each seed bit both ways through the run of open bits that it lies in.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Spread(ulong seeds, ulong open)
    {
        // Upwards, the carry of an addition runs through a whole run at once.
        seeds |= ((open + seeds) ^ open) & open;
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
