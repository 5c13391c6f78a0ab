using System.Buffers.Binary;
using System.IO.Compression;

namespace Decorum.Formats.Meshes;

/// <summary>Wraps pixels in a PNG. The runtime's zlib packs them, ten times faster than the managed PNG libraries do.</summary>
internal static class PngFile
{
    public static byte[] Pixels(int width, int height, Func<int, int, Rgb> pixel)
    {
        byte[] data = new byte[width * height * 3];
        for (int i = 0; i < width * height; i++)
        {
            Rgb colour = pixel(i % width, i / width);
            (data[3 * i], data[3 * i + 1], data[3 * i + 2]) = (
                Rgb.Byte(colour.R),
                Rgb.Byte(colour.G),
                Rgb.Byte(colour.B)
            );
        }
        return data;
    }

    /// <summary>The same bytes on every runtime, as a texture in a scene needs.</summary>
    public static byte[] Portable(byte[] pixels, int width, int height)
    {
        var png = new MemoryStream();
        new StbImageWriteSharp.ImageWriter().WritePng(
            pixels,
            width,
            height,
            StbImageWriteSharp.ColorComponents.RedGreenBlue,
            png
        );
        return png.ToArray();
    }

    /// <summary>The quickest that the runtime allows.</summary>
    public static byte[] Of(byte[] pixels, int width, int height)
    {
#if NET
        (MemoryStream png, MemoryStream packed, byte[] row) = (new(), new(), new byte[1 + 3 * width]);
        using (var zlib = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 2 }, leaveOpen: true))
        {
            // Filter 0 leaves the bytes as they are: flat colours and repeats of a texture pack best so.
            for (int y = 0; y < height; y++)
            {
                pixels.AsSpan(3 * width * y, 3 * width).CopyTo(row.AsSpan(1));
                zlib.Write(row);
            }
        }
        png.Write([0x89, .. "PNG\r\n\x1A\n"u8]);
        Chunk(png, [.. "IHDR"u8, .. BigEndian((uint)width), .. BigEndian((uint)height), 8, 2, 0, 0, 0]);
        Chunk(png, [.. "IDAT"u8, .. packed.GetBuffer().AsSpan(0, (int)packed.Length)]);
        Chunk(png, "IEND"u8);
        return png.ToArray();
#else
        return Portable(pixels, width, height);
#endif
    }

#if NET
    static readonly uint[] Remainders =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(i => Enumerable.Range(0, 8).Aggregate((uint)i, (bits, _) => bits >> 1 ^ (bits & 1) * 0xEDB88320)),
    ];

    static void Chunk(Stream png, ReadOnlySpan<byte> typeAndData)
    {
        uint check = uint.MaxValue;
        foreach (byte next in typeAndData)
            check = Remainders[(byte)(check ^ next)] ^ check >> 8;
        png.Write(BigEndian((uint)typeAndData.Length - 4));
        png.Write(typeAndData);
        png.Write(BigEndian(~check));
    }

    static byte[] BigEndian(uint number)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
#endif
}
