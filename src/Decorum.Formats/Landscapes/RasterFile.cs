using System.Runtime.InteropServices;
using StbImageSharp;

namespace Decorum.Formats.Landscapes;

/// <summary>Reads a height map or a mask: a picture of 8 or 16 bits, or RAW samples, low byte first.</summary>
internal static class RasterFile
{
    /// <param name="node">Says how large it is, and where.</param>
    /// <param name="file">Names it.</param>
    /// <param name="worldSize">It is stretched over the world, unless it has a scale of its own.</param>
    /// <param name="worldPath">The file that names it.</param>
    public static Raster Read(Node node, Node file, Vec2 worldSize, string worldPath)
    {
        string path = Files.Beside(worldPath, file.Text);
        byte[] bytes = Files.ReadBytes(path);
        bool isRaw = Path.GetExtension(path).ToLowerInvariant() is ".raw" or ".r16" or ".r8";
        Image image = isRaw ? ReadRaw(bytes, node, path) : ReadPicture(bytes, path);
        if (image.Columns < 2 || image.Rows < 2)
            throw new DecorumException(new Source(path), "it is under 2 pixels a side. Export it larger.");

        Vec2 origin = node["origin"]?.Point ?? default;
        Vec2 span = node["metres-per-pixel"] is { } scale ? SpanOf(image, scale) : worldSize;
        return new Raster(image.Columns, image.Rows, image.Samples, new Rect(-origin, span - origin));
    }

    /// <summary>The metres from the first sample to the last. The scale is one number, or one for each axis.</summary>
    static Vec2 SpanOf(Image image, Node scale)
    {
        double pixelWidth = scale.Items[0].Within(0.001, 10_000);
        double pixelDepth = scale.Items[^1].Within(0.001, 10_000);
        return new Vec2(pixelWidth * (image.Columns - 1), pixelDepth * (image.Rows - 1));
    }

    static Image ReadRaw(byte[] bytes, Node node, string path)
    {
        int bits = BitsPerSample(node, path);
        int sampleBytes = bits / 8;
        var (columns, rows) = RawSize(node, sampleCount: bytes.Length / sampleBytes);
        if ((long)columns * rows * sampleBytes != bytes.Length)
        {
            throw new DecorumException(
                new Source(path),
                Invariant($"its {bytes.Length} bytes are not {columns} by {rows} samples of {bits} bits. ")
                    + "Give its \"pixels: [width, height]\" and its \"bits\"."
            );
        }

        ushort[] samples = new ushort[columns * rows];
        for (int i = 0; i < samples.Length; i++)
        {
            // A single byte serves as both halves, which stretches 255 to 65535.
            byte low = bytes[i * sampleBytes];
            byte high = bytes[(i + 1) * sampleBytes - 1];
            samples[i] = (ushort)(high << 8 | low);
        }
        return new Image(columns, rows, samples);
    }

    static int BitsPerSample(Node node, string path)
    {
        if (node["bits"] is not { } bits)
            return path.EndsWith(".r8", StringComparison.OrdinalIgnoreCase) ? 8 : 16;
        if (bits.Number is not (8 or 16))
            throw bits.Expected("8 or 16");
        return (int)bits.Number;
    }

    /// <summary>A RAW file has no header, so it is taken to be square unless its size is given.</summary>
    static (int Columns, int Rows) RawSize(Node node, int sampleCount)
    {
        if (node["pixels"] is { } pixels)
            return (pixels.Items[0].Whole(2, 100_000), pixels.Items[^1].Whole(2, 100_000));
        int side = (int)Math.Sqrt(sampleCount);
        return (side, side);
    }

    static Image ReadPicture(byte[] bytes, string path)
    {
        // The header is checked first, since a small file can unpack to a vast picture.
        ImageInfo? header = ImageInfo.FromStream(new MemoryStream(bytes));
        bool isReadable = header is { } info && (long)info.Width * info.Height <= Limits.Pixels;
        if (isReadable && DecodeGrey(bytes) is { } image)
            return image;
        throw new DecorumException(
            new Source(path),
            "it is not a whole PNG of at most 8193 pixels a side. "
                + "Export it again; RAW samples need the ending .raw, .r16 or .r8."
        );
    }

    /// <summary>Null if it is damaged. StbImageSharp gives 16-bit samples only through pointers.</summary>
    static unsafe Image? DecodeGrey(byte[] bytes)
    {
        const int GreyChannels = 1;
        int columns = 0;
        int rows = 0;
        int channelsInFile = 0;
        var context = new StbImage.stbi__context(new MemoryStream(bytes));
        ushort* decoded = StbImage.stbi__load_and_postprocess_16bit(
            context,
            &columns,
            &rows,
            &channelsInFile,
            GreyChannels
        );
        if (decoded is null)
            return null;
        try
        {
            return new Image(columns, rows, new ReadOnlySpan<ushort>(decoded, columns * rows).ToArray());
        }
        finally
        {
            Marshal.FreeHGlobal((IntPtr)decoded);
        }
    }

    /// <summary>Samples of 16 bits, a row at a time.</summary>
    sealed record Image(int Columns, int Rows, ushort[] Samples);
}
