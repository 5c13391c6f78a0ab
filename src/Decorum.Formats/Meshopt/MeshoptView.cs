namespace Decorum.Formats.Meshopt;

/// <summary>A buffer view that is compressed by EXT_meshopt_compression or KHR_meshopt_compression.</summary>
/// <param name="Mode">ATTRIBUTES, TRIANGLES or INDICES.</param>
/// <param name="Count">How many elements it has.</param>
/// <param name="Stride">The bytes of each.</param>
/// <param name="Filter">What was done to attributes before they were packed.</param>
internal sealed record MeshoptView(string Mode, int Count, int Stride, string Filter = "NONE")
{
    public const int LongestStride = 256;

    /// <summary>What either extension says of a buffer or a view, if anything.</summary>
    public static Node? ExtensionOf(Node owner) =>
        owner["extensions"]?["EXT_meshopt_compression"] ?? owner["extensions"]?["KHR_meshopt_compression"];

    public static MeshoptView Read(Node extension) =>
        new(
            extension.Need("mode").Text,
            extension.Need("count").Whole(1, int.MaxValue),
            extension.Need("byteStride").Whole(2, LongestStride),
            extension["filter"]?.Text ?? "NONE"
        );

    /// <exception cref="FormatException">The bytes are damaged.</exception>
    public byte[] Unpack(ArraySegment<byte> packed)
    {
        var stream = new MeshoptStream(packed);
        byte[] output = new byte[Count * Stride];
        switch (Mode, Stride)
        {
            case ("ATTRIBUTES", _):
                MeshoptAttributes.Unpack(stream, Stride, output);
                MeshoptFilters.Undo(Filter, output, Stride);
                break;
            case ("TRIANGLES", 2 or 4):
                Write(MeshoptIndices.Triangles(stream, Count), output);
                break;
            case ("INDICES", 2 or 4):
                Write(MeshoptIndices.Sequence(stream, Count), output);
                break;
            default:
                throw MeshoptStream.Damaged(Invariant($"has the mode {Mode} for elements of {Stride} bytes"));
        }
        stream.CheckIsAtEnd();
        return output;
    }

    void Write(IEnumerable<uint> indices, byte[] output)
    {
        int at = 0;
        foreach (uint index in indices)
        {
            for (int place = 0; place < Stride; place++)
                output[at + place] = (byte)(index >> (8 * place));
            at += Stride;
        }
    }
}
