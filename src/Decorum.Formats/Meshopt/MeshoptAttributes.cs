namespace Decorum.Formats.Meshopt;

/// <summary>
/// Unpacks mode 0 of the KHR_meshopt_compression specification. Elements come in blocks. A block has, for each byte of
/// an element, that byte's change from one element to the next, in groups of 16 with as few bits as will do.
/// </summary>
internal sealed class MeshoptAttributes
{
    const byte FirstHeader = 0xa0;
    const int GroupSize = 16;
    const int MostBlockElements = 256;
    const int MostBlockBytes = 8192;

    /// <summary>An element is made of channels of this many bytes, and each has its own kind of change.</summary>
    const int ChannelBytes = 4;

    // What version 1 may say of a byte in a block, besides which of the bit lengths it uses.
    const int AllZero = 2;
    const int Literal = 3;

    // The kinds of change.
    const int ByBytes = 0;
    const int ByPairs = 1;
    const int ByXor = 2;

    static readonly int[] FirstBitLengths = [0, 2, 4, 8];
    static readonly int[][] BitLengthsByControl =
    [
        [0, 1, 2, 4],
        [1, 2, 4, 8],
    ];

    readonly MeshoptStream stream;
    readonly int stride;
    readonly bool isFirstVersion;
    readonly byte[] channelModes;

    /// <summary>The element that was unpacked last.</summary>
    readonly byte[] previous;

    /// <summary>By the byte, and then by the element of the block.</summary>
    readonly byte[,] changes;

    MeshoptAttributes(MeshoptStream stream, int stride)
    {
        this.stream = stream;
        this.stride = stride;
        int version = stream.Next() - FirstHeader;
        if (version is not (0 or 1) || stride % ChannelBytes != 0)
            throw MeshoptStream.Damaged("is of an unknown version");
        isFirstVersion = version == 0;

        int channels = stride / ChannelBytes;
        channelModes = isFirstVersion ? new byte[channels] : [.. stream.TakeTail(channels)];
        previous = [.. stream.TakeTail(stride)];
        int padding = isFirstVersion ? 32 - stride : 24 - stride - channels;
        stream.TakeTail(Math.Max(0, padding));
        changes = new byte[stride, MostBlockElements];
    }

    public static void Unpack(MeshoptStream stream, int stride, byte[] output)
    {
        var reader = new MeshoptAttributes(stream, stride);
        int count = output.Length / stride;
        int blockSize = Math.Min(MostBlockBytes / stride / GroupSize * GroupSize, MostBlockElements);
        for (int first = 0; first < count; first += blockSize)
        {
            int elements = Math.Min(blockSize, count - first);
            reader.ReadBlock(elements);
            for (int element = 0; element < elements; element++)
            {
                reader.ApplyChanges(element);
                reader.previous.CopyTo(output, (first + element) * stride);
            }
        }
    }

    void ReadBlock(int elements)
    {
        Array.Clear(changes, 0, changes.Length);
        ArraySegment<byte> controls = stream.Take(isFirstVersion ? 0 : stride / ChannelBytes);
        for (int place = 0; place < stride; place++)
        {
            int control = isFirstVersion ? 0 : MeshoptStream.TwoBits(controls, place);
            if (control == Literal)
                ReadBytes(place, first: 0, elements);
            else if (control != AllZero)
                ReadGroups(place, elements, isFirstVersion ? FirstBitLengths : BitLengthsByControl[control]);
        }
    }

    void ReadGroups(int place, int elements, int[] bitLengths)
    {
        int groups = (elements + GroupSize - 1) / GroupSize;
        ArraySegment<byte> header = stream.Take((groups + 3) / 4);
        for (int group = 0; group < groups; group++)
        {
            int bits = bitLengths[MeshoptStream.TwoBits(header, group)];
            if (bits == 8)
                ReadBytes(place, group * GroupSize, GroupSize);
            else if (bits > 0)
                ReadPacked(place, group * GroupSize, bits);
        }
    }

    void ReadBytes(int place, int first, int count)
    {
        for (int i = 0; i < count; i++)
            changes[place, first + i] = stream.Next();
    }

    /// <summary>A change with all its bits set stands for a whole byte, which comes after the group.</summary>
    void ReadPacked(int place, int first, int bits)
    {
        ArraySegment<byte> packed = stream.Take(GroupSize * bits / 8);
        int allSet = (1 << bits) - 1;
        for (int i = 0; i < GroupSize; i++)
        {
            int offset = i * bits % 8;
            // Single bits start at the low end of a byte, and longer fields at the high end.
            int shift = bits == 1 ? offset : 8 - bits - offset;
            int change = (packed[i * bits / 8] >> shift) & allSet;
            changes[place, first + i] = change == allSet ? stream.Next() : (byte)change;
        }
    }

    void ApplyChanges(int element)
    {
        for (int channel = 0; channel < channelModes.Length; channel++)
        {
            int mode = channelModes[channel] & 0xf;
            int rotation = channelModes[channel] >> 4;
            int width = mode switch
            {
                ByBytes => 1,
                ByPairs => 2,
                ByXor => ChannelBytes,
                _ => throw MeshoptStream.Damaged("has an unknown kind of channel"),
            };
            for (int start = channel * ChannelBytes; start < (channel + 1) * ChannelBytes; start += width)
                ApplyChange(element, start, width, rotation);
        }
    }

    /// <summary>Changes one little-endian number of the element.</summary>
    void ApplyChange(int element, int start, int width, int rotation)
    {
        uint value = 0;
        uint change = 0;
        for (int i = 0; i < width; i++)
        {
            value |= (uint)previous[start + i] << (8 * i);
            change |= (uint)changes[start + i, element] << (8 * i);
        }

        if (width == ChannelBytes)
            value ^= (change >> rotation) | (change << (32 - rotation));
        else
            value += MeshoptStream.Difference(change);
        for (int i = 0; i < width; i++)
            previous[start + i] = (byte)(value >> (8 * i));
    }
}
