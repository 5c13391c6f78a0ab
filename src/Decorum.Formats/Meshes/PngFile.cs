using System.Buffers.Binary;
using System.IO.Compression;
using StbImageWriteSharp;

namespace Decorum.Formats.Meshes;

/// <summary>Wraps pixels in a PNG. They are three bytes each, row by row from the top.</summary>
internal static class PngFile
{
    /// <summary>The pixels of a picture that gives a colour for each X and Y.</summary>
    public static byte[] Pixels(int width, int height, Func<int, int, Rgb> pixel)
    {
        byte[] data = new byte[width * height * 3];
        for (int i = 0; i < width * height; i++)
        {
            Rgb colour = pixel(i % width, i / width);
            data[3 * i] = Rgb.Byte(colour.R);
            data[3 * i + 1] = Rgb.Byte(colour.G);
            data[3 * i + 2] = Rgb.Byte(colour.B);
        }
        return data;
    }

    /// <summary>The same bytes on every runtime, as a texture in a scene needs.</summary>
    public static byte[] Portable(byte[] pixels, int width, int height)
    {
        var png = new MemoryStream();
        new ImageWriter().WritePng(pixels, width, height, ColorComponents.RedGreenBlue, png);
        return png.ToArray();
    }

    /// <summary>
    /// The quickest that the runtime allows. Its own zlib packs ten times faster than the managed PNG libraries do.
    /// </summary>
    public static byte[] Of(byte[] pixels, int width, int height)
    {
#if NET
        var png = new MemoryStream();
        png.Write(Signature);
        WriteChunk(png, [.. "IHDR"u8, .. Header(width, height)]);
        WriteChunk(png, [.. "IDAT"u8, .. Compress(pixels, width, height)]);
        WriteChunk(png, "IEND"u8);
        return png.ToArray();
#else
        return Portable(pixels, width, height);
#endif
    }

#if NET
    /// <summary>Low, for speed.</summary>
    const int CompressionLevel = 2;

    /// <summary>That of CRC-32, with its bits reversed.</summary>
    const uint CrcPolynomial = 0xEDB88320;

    static readonly byte[] Signature = [0x89, .. "PNG\r\n\x1A\n"u8];
    static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(CrcOfByte)];

    static byte[] Header(int width, int height)
    {
        const byte BitsPerSample = 8;
        const byte RgbColourType = 2;
        // The zeros ask for the standard compression and filters, and no interlacing.
        return [.. BigEndian((uint)width), .. BigEndian((uint)height), BitsPerSample, RgbColourType, 0, 0, 0];
    }

    static Span<byte> Compress(byte[] pixels, int width, int height)
    {
        var packed = new MemoryStream();
        var options = new ZLibCompressionOptions { CompressionLevel = CompressionLevel };
        using (var zlib = new ZLibStream(packed, options, leaveOpen: true))
        {
            // A row starts with its filter. Filter 0 leaves the bytes as they are: flat colours and repeats of a
            // texture pack best so.
            int rowBytes = 3 * width;
            byte[] row = new byte[1 + rowBytes];
            for (int y = 0; y < height; y++)
            {
                pixels.AsSpan(rowBytes * y, rowBytes).CopyTo(row.AsSpan(1));
                zlib.Write(row);
            }
        }
        return packed.GetBuffer().AsSpan(0, (int)packed.Length);
    }

    static void WriteChunk(Stream png, ReadOnlySpan<byte> typeAndData)
    {
        const int TypeLength = 4;
        png.Write(BigEndian((uint)typeAndData.Length - TypeLength));
        png.Write(typeAndData);
        png.Write(BigEndian(Crc(typeAndData)));
    }

    static uint Crc(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte next in bytes)
            crc = CrcTable[(byte)(crc ^ next)] ^ (crc >> 8);
        return ~crc;
    }

    static uint CrcOfByte(int value)
    {
        uint crc = (uint)value;
        for (int bit = 0; bit < 8; bit++)
            crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ CrcPolynomial;
        return crc;
    }

    static byte[] BigEndian(uint number)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
#endif
}
