using System.Text;

namespace Decorum.Runtime;

/// <summary>
/// Writes or reads numbers in as few bits as their size needs. When writing, each method stores its argument and
/// returns it. When reading, it ignores the argument and returns what was stored. So code that goes only by what is
/// returned describes a format once, for both directions.
/// </summary>
/// <param name="source">What to read; null when writing.</param>
internal sealed class BitStream(byte[]? source = null)
{
    /// <summary>The widest range of <see cref="Unsigned"/>, which keeps its sums within a long.</summary>
    const int MostBits = 62;

    /// <summary>Most texts have fewer than 16 bytes.</summary>
    const int TextLengthBits = 4;

    readonly List<byte> written = [];

    /// <summary>How many bits have been written or read. A byte is filled from its lowest bit.</summary>
    long position;

    /// <summary>What has been written.</summary>
    public byte[] ToArray() => [.. written];

    /// <summary>One bit.</summary>
    public bool Flag(bool value)
    {
        int bitInByte = (int)(position & 7);
        if (source is not null)
            value = ((source[position >> 3] >> bitInByte) & 1) != 0;
        else if (bitInByte == 0)
            written.Add((byte)(value ? 1 : 0));
        else if (value)
            written[^1] |= (byte)(1 << bitInByte);
        position++;
        return value;
    }

    /// <summary>A fixed number of bits, the lowest first.</summary>
    public long Bits(long value, int count)
    {
        long result = 0;
        for (int bit = 0; bit < count; bit++)
        {
            bool isSet = ((value >> bit) & 1) != 0;
            if (Flag(isSet))
                result |= 1L << bit;
        }
        return result;
    }

    /// <summary>
    /// An exponential Golomb code, which is shortest for numbers of up to the usual bits. The numbers are split into
    /// ranges that double in size: a flag skips each range, and then come the bits of the place within one.
    /// </summary>
    public long Unsigned(long value, int usualBits = 0)
    {
        long rangeStart = 0;
        int rangeBits = usualBits;
        while (rangeBits < MostBits && Flag(value - rangeStart >= 1L << rangeBits))
        {
            rangeStart += 1L << rangeBits;
            rangeBits++;
        }
        return rangeStart + Bits(value - rangeStart, rangeBits);
    }

    /// <summary>A zigzag code: 0, -1, 1, -2 are stored as 0, 1, 2, 3, so that small numbers stay short.</summary>
    public long Signed(long value, int usualBits)
    {
        long zigzag = value < 0 ? (~value << 1) | 1 : value << 1;
        zigzag = Unsigned(zigzag, usualBits + 1);
        bool isNegative = (zigzag & 1) != 0;
        return isNegative ? ~(zigzag >> 1) : zigzag >> 1;
    }

    /// <summary>All 64 bits of a double.</summary>
    public double Real(double value)
    {
        long stored = Bits(BitConverter.DoubleToInt64Bits(value), 64);
        return BitConverter.Int64BitsToDouble(stored);
    }

    /// <summary>A length and then UTF-8. Null is stored as the empty text.</summary>
    public string Text(string? value)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(value ?? "");
        long length = Unsigned(bytes.Length, TextLengthBits);
        if (source is not null)
        {
            // A damaged length must not decide how much memory is taken.
            if (length > source.Length)
                throw new InvalidDataException();
            bytes = new byte[length];
        }
        for (int i = 0; i < length; i++)
            bytes[i] = (byte)Bits(bytes[i], 8);
        return Encoding.UTF8.GetString(bytes);
    }
}
