namespace Decorum.Seeds;

/// <summary>
/// Randomness keyed by a path. A value depends on the seed and on the names that lead to it, and never on what else has
/// been drawn, so one decision cannot disturb another.
/// </summary>
internal readonly struct Draws(ulong key)
{
    /// <summary>A double holds this many bits of a fraction exactly.</summary>
    const int FractionBits = 53;

    const ulong FnvOffset = 0xCBF29CE484222325;
    const ulong FnvPrime = 0x100000001B3;

    /// <summary>Odd, so that no two names collide, and dense, so that small numbers change the whole key.</summary>
    const ulong NameFactor = 0xD1B54A32D192ED03;

    /// <summary>Keys the second draw that <see cref="Normal"/> needs. No count that starts at 0 reaches it.</summary>
    const int SecondDraw = -1;

    /// <summary>Stands for the seed and the path.</summary>
    public ulong Key => key;

    /// <summary>From 0 up to, but not including, 1.</summary>
    public double Unit => (long)(key >> (64 - FractionBits)) * (1.0 / (1UL << FractionBits));

    /// <summary>From -1 to 1.</summary>
    public double Signed => Unit * 2 - 1;

    /// <summary>True half the time.</summary>
    public bool Coin => (long)key < 0;

    /// <summary>Gaussian, with mean 0 and standard deviation 1, by the Box-Muller transform.</summary>
    public double Normal
    {
        get
        {
            double radius = Math.Sqrt(-2 * Portable.Log(1 - Unit));
            double degrees = 360 * For(SecondDraw).Unit;
            return radius * Portable.SinDegrees(degrees);
        }
    }

    public static Draws Seeded(long seed) => new(Mix((ulong)seed));

    /// <summary>FNV-1a over UTF-16 units, which unlike string.GetHashCode is the same in every process.</summary>
    public static ulong Hash(string name)
    {
        ulong hash = FnvOffset;
        foreach (char c in name)
            hash = (hash ^ c) * FnvPrime;
        return hash;
    }

    /// <summary>The draws of a decision within this one.</summary>
    public Draws For(string name) => For(Hash(name));

    [MethodImpl(AggressiveInlining)]
    public Draws For(int index) => For((ulong)index);

    [MethodImpl(AggressiveInlining)]
    public Draws For(ulong name) => new(Mix(key ^ (name * NameFactor)));

    public bool Chance(double probability) => Unit < probability;

    /// <summary>From 0 up to, but not including, a count.</summary>
    public int Below(int count) => Portable.Whole(Unit * count);

    public double In(Interval range) => range.At(Unit);

    /// <summary>A whole number in a range, both ends included.</summary>
    public int Whole(Interval range)
    {
        int least = (int)range.Min;
        int most = (int)range.Max;
        return least + Below(most - least + 1);
    }

    /// <summary>
    /// A candidate's time in a race that the lowest time wins, each with odds in proportion to its weight. A new
    /// runner changes a race only by winning it.
    /// </summary>
    public double Race(double weight) => -Portable.Log(1 - Unit) / weight;

    /// <summary>
    /// The SplitMix64 finaliser, with its published constants: each bit in changes half the bits out.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    static ulong Mix(ulong x)
    {
        x += 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
