namespace Decorum.Formats.Meshopt;

/// <summary>Reads compressed bytes in order, and never past their end.</summary>
internal sealed class MeshoptStream(ArraySegment<byte> bytes)
{
    /// <summary>Seven bits to a byte, so a number of 32 bits has five at the most.</summary>
    const int LongestNumber = 5;

    int position;

    public static FormatException Damaged(string cause) => new($"its meshopt data {cause}");

    /// <summary>Undoes the zigzag order 0, -1, 1, -2, in which differences are stored.</summary>
    public static uint Difference(uint zigzag) => (zigzag & 1) != 0 ? ~(zigzag >> 1) : zigzag >> 1;

    /// <summary>Of some fields of two bits, packed from the lowest bits of each byte.</summary>
    public static int TwoBits(ArraySegment<byte> packed, int index) => (packed[index / 4] >> (2 * (index % 4))) & 3;

    public byte Next() => Take(1)[0];

    public ArraySegment<byte> Take(int count)
    {
        CheckHas(count);
        position += count;
        return bytes.Slice(position - count, count);
    }

    /// <summary>Cuts bytes off the end.</summary>
    public ArraySegment<byte> TakeTail(int count)
    {
        CheckHas(count);
        ArraySegment<byte> tail = bytes.Slice(bytes.Count - count);
        bytes = bytes.Slice(0, bytes.Count - count);
        return tail;
    }

    /// <summary>An unsigned LEB128 number.</summary>
    public uint NextNumber()
    {
        uint number = 0;
        for (int place = 0; place < LongestNumber; place++)
        {
            byte next = Next();
            number |= (uint)(next & 0x7f) << (7 * place);
            if (next < 0x80)
                return number;
        }
        throw Damaged("has a number that does not end");
    }

    public void CheckIsAtEnd()
    {
        if (position != bytes.Count)
            throw Damaged("is longer than its count says");
    }

    void CheckHas(int count)
    {
        if (count > bytes.Count - position)
            throw Damaged("is cut short");
    }
}
