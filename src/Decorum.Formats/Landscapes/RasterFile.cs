using StbImageSharp;

namespace Decorum.Formats.Landscapes;

/// <summary>Reads a height map or a mask: a picture of 8 or 16 bits, or RAW samples, low byte first.</summary>
internal static class RasterFile
{
    /// <param name="node">Says how large it is, and where.</param>
    /// <param name="file">Names it.</param>
    /// <param name="size">The world, over which it is stretched unless it has a scale of its own.</param>
    /// <param name="beside">The file that names it.</param>
    public static Raster Read(Node node, Node file, Vec2 size, string beside)
    {
        string path = Files.Beside(beside, file.Text);
        byte[] bytes = Files.ReadBytes(path);
        var (columns, rows, samples) = Path.GetExtension(path).ToLowerInvariant() is ".raw" or ".r16" or ".r8"
            ? Raw(bytes, node, path)
            : Picture(bytes, path);
        if (columns < 2 || rows < 2)
            throw new DecorumException(new Source(path), "it is under 2 pixels a side. Export it larger.");
        Vec2 origin = node["origin"]?.Point ?? default;
        Vec2 span = node["metres-per-pixel"] is { } step
            ? new Vec2(
                step.Items[0].Within(0.001, 10_000) * (columns - 1),
                step.Items[^1].Within(0.001, 10_000) * (rows - 1)
            )
            : size;
        return new Raster(columns, rows, samples, new Rect(-origin, span - origin));
    }

    static (int, int, ushort[]) Raw(byte[] bytes, Node node, string path)
    {
        int width =
                (
                    node["bits"] is { } bits
                        ? bits.Number is 8 or 16
                            ? (int)bits.Number
                            : throw bits.Expected("8 or 16")
                        : path.EndsWith(".r8", StringComparison.OrdinalIgnoreCase)
                            ? 8
                            : 16
                ) / 8,
            side = (int)Math.Sqrt(bytes.Length / width);
        var (columns, rows) = node["pixels"] is { } pixels
            ? (pixels.Items[0].Whole(2, 100_000), pixels.Items[^1].Whole(2, 100_000))
            : (side, side);
        return (long)columns * rows * width == bytes.Length
            ? (
                columns,
                rows,
                [
                    .. Enumerable
                        .Range(0, columns * rows)
                        .Select(i => (ushort)(bytes[i * width] | bytes[i * width + width - 1] << 8)),
                ]
            )
            : throw new DecorumException(
                new Source(path),
                Invariant(
                    $"its {bytes.Length} bytes are not {columns} by {rows} samples of {8 * width} bits. Give its \"pixels: [width, height]\" and its \"bits\"."
                )
            );
    }

    static unsafe (int, int, ushort[]) Picture(byte[] bytes, string path)
    {
        int columns = 0,
            rows = 0,
            channels;
        ushort* decoded = null;
        try
        {
            if (
                ImageInfo.FromStream(new MemoryStream(bytes)) is { } info
                && (long)info.Width * info.Height <= Limits.Pixels
            )
                decoded = StbImage.stbi__load_and_postprocess_16bit(
                    new StbImage.stbi__context(new MemoryStream(bytes)),
                    &columns,
                    &rows,
                    &channels,
                    1
                );
            return decoded is not null
                ? (columns, rows, new ReadOnlySpan<ushort>(decoded, columns * rows).ToArray())
                : throw new DecorumException(
                    new Source(path),
                    "it is not a whole PNG of at most 8193 pixels a side. Export it again; RAW samples need the ending .raw, .r16 or .r8."
                );
        }
        finally
        {
            System.Runtime.InteropServices.Marshal.FreeHGlobal((IntPtr)decoded);
        }
    }
}
