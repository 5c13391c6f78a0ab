namespace Decorum.Spaces;

/// <summary>
/// The claims of a room, found by place. Each strip of the room along X and along Z has a bit for every claim that
/// touches it, so a query is a few ORs and one AND for each 64 claims.
/// </summary>
internal sealed class ClaimIndex
{
    const int Strips = 32;

    readonly RefList<Claim> claims = new();
    readonly RefList<Cover> covers = new();
    readonly RefList<long> born = new();
    long clock,
        lastChanged;
    ulong[] masks = new ulong[4 * 2 * Strips];
    Vec2 perMetre;

    public int Count => claims.Count;

    public ref readonly Claim this[int index] => ref claims[index];

    public (int Count, long Time) Now => (Count, clock);

    /// <summary>Whether the claims of an earlier moment are all still here, as they were.</summary>
    public bool Extends((int Count, long Time) then) =>
        then.Time >= lastChanged && then.Count <= Count && (then.Count == 0 || born[then.Count - 1] <= then.Time);

    public void Reset(Vec2 size)
    {
        (lastChanged, born.Count) = (++clock, 0);
        Array.Clear(masks, 0, ((claims.Count + 63) >> 6) * 2 * Strips);
        claims.Count = covers.Count = 0;
        perMetre = new Vec2(Math.Min(2, Strips / size.X), Math.Min(2, Strips / size.Z));
    }

    public void Add(in Claim claim)
    {
        if ((claims.Count >> 6) * 2 * Strips == masks.Length)
            Array.Resize(ref masks, masks.Length * 2);
        covers.Add(CoverOf(claim.Box));
        born.Add(++clock);
        Show(claims.Add(claim), true);
    }

    public void Replace(int index, in Box box)
    {
        lastChanged = ++clock;
        Show(index, false);
        (claims[index], covers[index]) = (claims[index] with { Box = box }, CoverOf(box));
        Show(index, true);
    }

    public void CutBack(int count)
    {
        for (int i = count; i < claims.Count; i++)
            Show(i, false);
        claims.Count = covers.Count = born.Count = count;
    }

    /// <summary>Every claim that may meet the box on the plan, oldest first.</summary>
    public Cursor Near(in Box box) => new(masks, CoverOf(box), (claims.Count + 63) >> 6);

    void Show(int index, bool shown)
    {
        Cover cover = covers[index];
        Span<ulong> word = masks.AsSpan((index >> 6) * 2 * Strips, 2 * Strips);
        ulong bit = 1UL << index,
            set = shown ? bit : 0;
        for (int x = cover.FirstX; x <= cover.LastX; x++)
            word[x] = word[x] & ~bit | set;
        for (int z = cover.FirstZ; z <= cover.LastZ; z++)
            word[Strips + z] = word[Strips + z] & ~bit | set;
    }

    Cover CoverOf(in Box box)
    {
        Vec2 extent = box.Extent;
        return new(
            Strip((box.Centre.X - extent.X) * perMetre.X),
            Strip((box.Centre.X + extent.X) * perMetre.X),
            Strip((box.Centre.Z - extent.Z) * perMetre.Z),
            Strip((box.Centre.Z + extent.Z) * perMetre.Z)
        );

        [MethodImpl(AggressiveInlining)]
        static byte Strip(double at) =>
            (byte)(
                at <= 0 ? 0
                : at >= Strips - 1 ? Strips - 1
                : Portable.Whole(at)
            );
    }

    internal readonly record struct Cover(byte FirstX, byte LastX, byte FirstZ, byte LastZ);

    internal struct Cursor(ulong[] masks, Cover cover, int words)
    {
        int word = -1;
        ulong bits;

        public int Current { get; private set; }

        public readonly Cursor GetEnumerator() => this;

        [MethodImpl(AggressiveInlining)]
        public bool MoveNext()
        {
            if (bits == 0 && !NextWord())
                return false;
            Current = (word << 6) + Bits.Lowest(bits);
            bits &= bits - 1;
            return true;
        }

        bool NextWord()
        {
            while (bits == 0)
            {
                if (++word >= words)
                    return false;
                int start = word * 2 * Strips;
                ulong across = 0,
                    down = 0;
                foreach (ulong strip in masks.AsSpan(start + cover.FirstX, cover.LastX - cover.FirstX + 1))
                    across |= strip;
                foreach (
                    ulong strip in masks.AsSpan(
                        start + Strips + cover.FirstZ,
                        across == 0 ? 0 : cover.LastZ - cover.FirstZ + 1
                    )
                )
                    down |= strip;
                bits = across & down;
            }
            return true;
        }
    }
}
