using StbImageSharp;

namespace Decorum.Formats.Meshes;

/// <summary>A picture as its PNG or JPEG bytes, decoded when it is first sampled.</summary>
internal sealed class Texture(byte[] bytes)
{
    /// <summary>How many textures are kept for sharing, which bounds the memory that they hold.</summary>
    const int MostRecent = 8;

    static readonly List<Texture> Recent = [];

    readonly Lazy<ImageResult?> image = new(() => Decode(bytes));

    public byte[] Bytes => bytes;

    /// <summary>The models of a pack often each embed the same atlas, which is then decoded once.</summary>
    public static Texture Shared(ReadOnlySpan<byte> content)
    {
        lock (Recent)
        {
            foreach (Texture known in Recent)
            {
                if (content.SequenceEqual(known.Bytes))
                    return known;
            }

            if (Recent.Count == MostRecent)
                Recent.RemoveAt(0);
            var texture = new Texture(content.ToArray());
            Recent.Add(texture);
            return texture;
        }
    }

    /// <summary>The texture repeats. One that is too large to decode, or in an unknown format, is white.</summary>
    public Rgb At(Vec2 uv)
    {
        if (image.Value is not { } pixels)
            return Rgb.White;
        int x = PixelAt(uv.X, pixels.Width);
        int y = PixelAt(uv.Z, pixels.Height);
        int red = 3 * (y * pixels.Width + x);
        return new Rgb(pixels.Data[red], pixels.Data[red + 1], pixels.Data[red + 2]) * (1f / 255);
    }

    [MethodImpl(AggressiveInlining)]
    static int PixelAt(double coordinate, int pixels)
    {
        double withinRepeat = coordinate - Math.Floor(coordinate);
        return Math.Clamp((int)(withinRepeat * pixels), 0, pixels - 1);
    }

    static ImageResult? Decode(byte[] bytes)
    {
        try
        {
            // The header comes first, since a small file can claim a huge picture.
            if (ImageInfo.FromStream(new MemoryStream(bytes)) is not { } header)
                return null;
            if ((long)header.Width * header.Height > Limits.Pixels)
                return null;
            return ImageResult.FromMemory(bytes, ColorComponents.RedGreenBlue);
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
