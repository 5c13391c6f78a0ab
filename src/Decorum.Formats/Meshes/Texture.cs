using StbImageSharp;

namespace Decorum.Formats.Meshes;

/// <summary>A picture as its PNG or JPEG bytes, decoded when it is first sampled.</summary>
internal sealed class Texture(byte[] bytes)
{
    static readonly List<Texture> Recent = [];
    readonly Lazy<ImageResult?> image = new(() =>
    {
        try
        {
            return
                ImageInfo.FromStream(new MemoryStream(bytes)) is { } info
                && (long)info.Width * info.Height <= Limits.Pixels
                ? ImageResult.FromMemory(bytes, ColorComponents.RedGreenBlue)
                : null;
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    });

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
            if (Recent.Count == 8)
                Recent.RemoveAt(0);
            Recent.Add(new Texture(content.ToArray()));
            return Recent[^1];
        }
    }

    /// <summary>The texture repeats. One that is too large to decode, or in an unknown format, is white.</summary>
    public Rgb At(Vec2 uv)
    {
        if (image.Value is not { } pixels)
            return Rgb.White;
        int x = Math.Clamp((int)((uv.X - Math.Floor(uv.X)) * pixels.Width), 0, pixels.Width - 1),
            y = Math.Clamp((int)((uv.Z - Math.Floor(uv.Z)) * pixels.Height), 0, pixels.Height - 1);
        int at = 3 * (y * pixels.Width + x);
        return new Rgb(pixels.Data[at], pixels.Data[at + 1], pixels.Data[at + 2]) * (1f / 255);
    }
}
