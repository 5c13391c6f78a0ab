namespace Decorum.Spaces;

/// <summary>
/// The claims of a room, found by place. Each strip of the room along X and along Z has a bit for every claim that
/// touches it, so a query is a few ORs and one AND for each 64 claims.
/// </summary>
internal sealed class ClaimIndex
{
    /// <summary>Along each axis. A larger room has wider strips.</summary>
    const int Strips = 32;

    /// <summary>Strips much narrower than furniture would be more to read, and rule out little more.</summary>
    const double MostStripsPerMetre = 2;

    /// <summary>A block serves 64 claims. It has a word for each strip along X, and then for each along Z.</summary>
    const int BlockLength = 2 * Strips;

    const int InitialBlocks = 4;

    readonly RefList<Claim> claims = new();
    readonly RefList<StripRange> ranges = new();
    readonly RefList<long> addedAt = new();
    ulong[] masks = new ulong[InitialBlocks * BlockLength];
    Vec2 stripsPerMetre;

    /// <summary>Ticks whenever a claim is added or replaced, and on a reset.</summary>
    long clock;

    /// <summary>The time of the last reset or replacement, either of which outdates every earlier moment.</summary>
    long lastRewritten;

    public int Count => claims.Count;

    public ref readonly Claim this[int index] => ref claims[index];

    public Moment Now => new(Count, clock);

    int Blocks => (claims.Count + 63) >> 6;

    /// <summary>Whether the claims of an earlier moment are all still here, as they were.</summary>
    public bool Extends(Moment earlier)
    {
        if (earlier.Time < lastRewritten || earlier.Count > Count)
            return false;
        // Had any been cut back since, the claim in the last of their places would be a younger one.
        return earlier.Count == 0 || addedAt[earlier.Count - 1] <= earlier.Time;
    }

    /// <summary>Empties the index, for a room of some size.</summary>
    public void Reset(Vec2 size)
    {
        clock++;
        lastRewritten = clock;
        Array.Clear(masks, 0, Blocks * BlockLength);
        Truncate(0);
        stripsPerMetre = new Vec2(
            Math.Min(MostStripsPerMetre, Strips / size.X),
            Math.Min(MostStripsPerMetre, Strips / size.Z)
        );
    }

    public void Add(in Claim claim)
    {
        if ((claims.Count >> 6) * BlockLength == masks.Length)
            Array.Resize(ref masks, masks.Length * 2);
        clock++;
        addedAt.Add(clock);
        ranges.Add(StripsUnder(claim.Box));
        int index = claims.Add(claim);
        SetBits(index, true);
    }

    /// <summary>Gives a claim other bounds.</summary>
    public void Replace(int index, in Box box)
    {
        clock++;
        lastRewritten = clock;
        SetBits(index, false);
        claims[index] = claims[index] with { Box = box };
        ranges[index] = StripsUnder(box);
        SetBits(index, true);
    }

    /// <summary>Drops all but the oldest claims.</summary>
    public void CutBack(int count)
    {
        for (int i = count; i < claims.Count; i++)
            SetBits(i, false);
        Truncate(count);
    }

    /// <summary>Every claim that may meet the box on the plan, oldest first.</summary>
    public Cursor Near(in Box box) => new(masks, StripsUnder(box), Blocks);

    void Truncate(int count)
    {
        claims.Count = count;
        ranges.Count = count;
        addedAt.Count = count;
    }

    /// <summary>Sets or clears a claim's bit in each strip that it touches.</summary>
    void SetBits(int index, bool present)
    {
        StripRange range = ranges[index];
        Span<ulong> block = masks.AsSpan((index >> 6) * BlockLength, BlockLength);
        // A shift counts modulo 64, which gives the claim's place in its block.
        ulong bit = 1UL << index;
        ulong value = present ? bit : 0;
        for (int x = range.FirstX; x <= range.LastX; x++)
            block[x] = (block[x] & ~bit) | value;
        for (int z = range.FirstZ; z <= range.LastZ; z++)
            block[Strips + z] = (block[Strips + z] & ~bit) | value;
    }

    StripRange StripsUnder(in Box box)
    {
        Vec2 extent = box.Extent;
        return new(
            NearestStrip((box.Centre.X - extent.X) * stripsPerMetre.X),
            NearestStrip((box.Centre.X + extent.X) * stripsPerMetre.X),
            NearestStrip((box.Centre.Z - extent.Z) * stripsPerMetre.Z),
            NearestStrip((box.Centre.Z + extent.Z) * stripsPerMetre.Z)
        );
    }

    [MethodImpl(AggressiveInlining)]
    static byte NearestStrip(double position)
    {
        if (position <= 0)
            return 0;
        if (position >= Strips - 1)
            return Strips - 1;
        return (byte)Portable.Whole(position);
    }

    /// <summary>A state of the index: how many claims it held, and the time on its clock.</summary>
    internal readonly record struct Moment(int Count, long Time);

    /// <summary>The strips that a box touches, both ends included.</summary>
    internal readonly record struct StripRange(byte FirstX, byte LastX, byte FirstZ, byte LastZ);

    /// <summary>Lets foreach go through the indices of the claims in some strips without allocating.</summary>
    internal struct Cursor(ulong[] masks, StripRange range, int blocks)
    {
        int block = -1;

        /// <summary>The claims of this block that are still to come.</summary>
        ulong pending;

        public int Current { get; private set; }

        public readonly Cursor GetEnumerator() => this;

        [MethodImpl(AggressiveInlining)]
        public bool MoveNext()
        {
            if (pending == 0 && !NextBlock())
                return false;
            Current = (block << 6) + Bits.Lowest(pending);
            pending &= pending - 1;
            return true;
        }

        /// <summary>Goes on to the next block that has a claim in the range along both axes.</summary>
        bool NextBlock()
        {
            while (pending == 0)
            {
                block++;
                if (block >= blocks)
                    return false;
                int start = block * BlockLength;
                pending = ClaimsIn(start, range.FirstX, range.LastX);
                if (pending != 0)
                    pending &= ClaimsIn(start + Strips, range.FirstZ, range.LastZ);
            }
            return true;
        }

        [MethodImpl(AggressiveInlining)]
        readonly ulong ClaimsIn(int start, int firstStrip, int lastStrip)
        {
            ulong found = 0;
            foreach (ulong strip in masks.AsSpan(start + firstStrip, lastStrip - firstStrip + 1))
                found |= strip;
            return found;
        }
    }
}
