using StbImageSharp;
#if NET
using Sdcb.SimdCodecs.Webp;
#endif

namespace Decorum.Formats.Meshes;

/// <summary>The picture of a map, of a tileset or of a texture.</summary>
/// <param name="Pixels">Red, green, blue and opacity, row by row from the top.</param>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
internal sealed record MapPicture(byte[] Pixels, int Width, int Height)
{
    const int BytesPerPixel = 4;

    /// <summary>From a PNG, a JPEG or a WebP. Null if it is none of those, or is damaged or too large.</summary>
    public static MapPicture? Decode(byte[] bytes)
    {
        try
        {
            return bytes.AsSpan().StartsWith("RIFF"u8) ? ReadWebp(bytes) : ReadOther(bytes);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The decoders have no one type of exception for a damaged file.
            return null;
        }
    }

    public Span<byte> PixelAt(int x, int y) => Pixels.AsSpan(BytesPerPixel * (y * Width + x), BytesPerPixel);

    public byte[] ToPng()
    {
        // The packer for opaque pictures is ten times faster.
        byte[] colours = new byte[3 * Width * Height];
        for (int pixel = 0; pixel < Width * Height; pixel++)
        {
            if (Pixels[BytesPerPixel * pixel + 3] != byte.MaxValue)
                return ToTransparentPng();
            Pixels.AsSpan(BytesPerPixel * pixel, 3).CopyTo(colours.AsSpan(3 * pixel));
        }
        return PngFile.Of(colours, Width, Height);
    }

    /// <summary>
    /// Null if it is too large. The header is checked first, since a small file can unpack to a vast one.
    /// </summary>
    static MapPicture? ReadOther(byte[] bytes)
    {
        if (ImageInfo.FromStream(new MemoryStream(bytes)) is not { } header || IsTooLarge(header.Width, header.Height))
            return null;
        var image = ImageResult.FromMemory(bytes, ColorComponents.RedGreenBlueAlpha);
        return new MapPicture(image.Data, image.Width, image.Height);
    }

    /// <summary>The decoder needs .NET 10, on which the command line and Studio run.</summary>
    static MapPicture? ReadWebp(byte[] bytes)
    {
#if NET
        WebpInfo header = WebpDecoder.ReadInfo(bytes);
        if (IsTooLarge(header.Width, header.Height))
            return null;
        byte[] pixels = new byte[BytesPerPixel * header.Width * header.Height];
        WebpDecoder.DecodeTo(bytes, pixels);
        return new MapPicture(pixels, header.Width, header.Height);
#else
        _ = bytes;
        return null;
#endif
    }

    static bool IsTooLarge(int width, int height) => (long)width * height > Limits.Pixels;

    byte[] ToTransparentPng()
    {
        var png = new MemoryStream();
        var writer = new StbImageWriteSharp.ImageWriter();
        writer.WritePng(Pixels, Width, Height, StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha, png);
        return png.ToArray();
    }
}
