namespace Decorum.Seeds;

/// <summary>
/// Randomness keyed by a path. A value depends on the seed and on the names that lead to it, and never on what else has
/// been drawn, so one decision cannot disturb another.
/// </summary>
internal readonly struct Draws(ulong key)
{
    /// <summary>Stands for the seed and the path.</summary>
    public ulong Key => key;

    /// <summary>From 0 up to, but not including, 1.</summary>
    public double Unit => (long)(key >> 11) * (1.0 / (1UL << 53));

    /// <summary>From -1 to 1.</summary>
    public double Signed => Unit * 2 - 1;

    public bool Coin => (long)key < 0;

    /// <summary>Gaussian, with mean 0 and standard deviation 1.</summary>
    public double Normal => Math.Sqrt(-2 * Portable.Log(1 - Unit)) * Portable.SinDegrees(360 * For(-1).Unit);

    public static Draws Seeded(long seed) => new(Mix((ulong)seed));

    /// <summary>FNV-1a over UTF-16 units, which unlike string.GetHashCode is the same in every process.</summary>
    public static ulong Hash(string name)
    {
        ulong hash = 0xCBF29CE484222325;
        foreach (char c in name)
            hash = (hash ^ c) * 0x100000001B3;
        return hash;
    }

    public Draws For(string name) => For(Hash(name));

    [MethodImpl(AggressiveInlining)]
    public Draws For(int index) => For((ulong)index);

    [MethodImpl(AggressiveInlining)]
    public Draws For(ulong name) => new(Mix(key ^ (name * 0xD1B54A32D192ED03)));

    public bool Chance(double probability) => Unit < probability;

    public int Below(int count) => Portable.Whole(Unit * count);

    public double In(Interval range) => range.At(Unit);

    public int Whole(Interval range) => (int)range.Min + Below((int)range.Max - (int)range.Min + 1);

    /// <summary>
    /// A candidate's time in a race that the lowest time wins, each with odds in proportion to its weight. A new runner
    /// changes a race only by winning it.
    /// </summary>
    public double Race(double weight) => -Portable.Log(1 - Unit) / weight;

    /// <summary>The SplitMix64 finaliser.</summary>
    [MethodImpl(AggressiveInlining)]
    static ulong Mix(ulong x)
    {
        x += 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
