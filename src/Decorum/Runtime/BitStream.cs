using System.Text;

namespace Decorum.Runtime;

/// <summary>Writes or reads numbers in as few bits as their size needs. A format is described once, for both directions.</summary>
internal sealed class BitStream(byte[]? source = null)
{
    readonly List<byte> written = [];
    long at;

    public byte[] ToArray() => [.. written];

    public bool Flag(bool value)
    {
        if (source is not null)
            value = (source[at >> 3] >> (int)(at & 7) & 1) != 0;
        else if ((at & 7) == 0)
            written.Add((byte)(value ? 1 : 0));
        else if (value)
            written[^1] |= (byte)(1 << (int)(at & 7));
        at++;
        return value;
    }

    public long Bits(long value, int count)
    {
        long result = 0;
        for (int bit = 0; bit < count; bit++)
            result |= Flag((value >> bit & 1) != 0) ? 1L << bit : 0;
        return result;
    }

    /// <summary>An exponential Golomb code, which is shortest for numbers of up to the usual bits.</summary>
    public long Whole(long value, int usualBits = 0)
    {
        long start = 0;
        for (; usualBits < 62 && Flag(value - start >= 1L << usualBits); usualBits++)
            start += 1L << usualBits;
        return start + Bits(value - start, usualBits);
    }

    public long Signed(long value, int usualBits) =>
        Whole(value < 0 ? ~value << 1 | 1 : value << 1, usualBits + 1) is var folded && (folded & 1) != 0
            ? ~(folded >> 1)
            : folded >> 1;

    public double Real(double value) => BitConverter.Int64BitsToDouble(Bits(BitConverter.DoubleToInt64Bits(value), 64));

    public string Text(string? value)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(value ?? "");
        long length = Whole(bytes.Length, 4);
        bytes =
            source is null ? bytes
            : length <= source.Length ? new byte[length]
            : throw new InvalidDataException();
        for (int i = 0; i < length; i++)
            bytes[i] = (byte)Bits(bytes[i], 8);
        return Encoding.UTF8.GetString(bytes);
    }
}
