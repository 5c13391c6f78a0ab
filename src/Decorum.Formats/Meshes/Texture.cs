namespace Decorum.Formats.Meshes;

/// <summary>A picture as the bytes of its file, decoded when it is first sampled.</summary>
internal sealed class Texture(byte[] bytes)
{
    /// <summary>How many textures are kept for sharing, which bounds the memory that they hold.</summary>
    const int MostRecent = 8;

    static readonly List<Texture> Recent = [];

    readonly Lazy<MapPicture?> image = new(() => MapPicture.Decode(bytes));
    Texture? asPng;

    /// <summary>A PNG that stands for a picture which cannot be had.</summary>
    public static byte[] WhitePixel { get; } = PngFile.Of([255, 255, 255], width: 1, height: 1);

    public byte[] Bytes => bytes;

    /// <summary>The same in one of the two formats that glTF allows; white if it cannot be decoded.</summary>
    public Texture AsPngOrJpeg =>
        bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xff, 0xd8, ..] ? this : ToPng();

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
        Span<byte> pixel = pixels.PixelAt(x, y);
        return new Rgb(pixel[0], pixel[1], pixel[2]) * (1f / 255);
    }

    [MethodImpl(AggressiveInlining)]
    static int PixelAt(double coordinate, int pixels)
    {
        double withinRepeat = coordinate - Math.Floor(coordinate);
        return Math.Clamp((int)(withinRepeat * pixels), 0, pixels - 1);
    }

    /// <summary>Models that share a texture are exported at once, and it does no harm if each converts it.</summary>
    Texture ToPng() => asPng ??= new Texture(image.Value?.ToPng() ?? WhitePixel);
}
