using System.Collections.Concurrent;

namespace Decorum.Formats.Meshes;

/// <summary>
/// The textures of floors and walls: light greys that repeat, which the material's colour multiplies.
/// </summary>
internal static class Patterns
{
    /// <summary>The side of one repeat.</summary>
    public const double Metres = 2.4;

    /// <summary>The side of one repeat, so that a pixel is a centimetre.</summary>
    const int Pixels = 240;

    const int CheckWidth = 40;
    const float DarkCheck = 0.78f;
    const int StripeWidth = 10;
    const float DarkStripe = 0.93f;

    static readonly Courses Planks = new(Width: 120, Height: 15, Shift: 45, Joint: 0.8f, Spread: 0.1f);
    static readonly Courses Tiles = new(Width: 30, Height: 30, Shift: 0, Joint: 0.84f, Spread: 0.03f);
    static readonly Courses Bricks = new(Width: 60, Height: 30, Shift: 30, Joint: 0.72f, Spread: 0.16f);
    static readonly Courses Flags = new(Width: 80, Height: 60, Shift: 40, Joint: 0.7f, Spread: 0.15f);

    static readonly ConcurrentDictionary<string, Texture> TexturesByPattern = new();

    public static Paint Paint(Material material) =>
        new(material.Name, Rgb.Parse(material.Colour) ?? Rgb.White)
        {
            Texture = material.Pattern == "plain" ? null : TexturesByPattern.GetOrAdd(material.Pattern, Draw),
        };

    static Texture Draw(string pattern)
    {
        byte[] pixels = PngFile.Pixels(Pixels, Pixels, (x, y) => Rgb.White * Shade(pattern, x, y));
        return new Texture(PngFile.Portable(pixels, Pixels, Pixels));
    }

    /// <summary>The brightness of a pixel, up to 1.</summary>
    static float Shade(string pattern, int x, int y) =>
        pattern switch
        {
            "planks" => Planks.ShadeAt(x, y),
            "tiles" => Tiles.ShadeAt(x, y),
            "bricks" => Bricks.ShadeAt(x, y),
            "flags" => Flags.ShadeAt(x, y),
            "checks" => (x / CheckWidth + y / CheckWidth) % 2 == 0 ? 1 : DarkCheck,
            "stripes" => x / StripeWidth % 2 == 0 ? 1 : DarkStripe,
            _ => 1,
        };

    /// <summary>Rows of blocks, each row shifted from the last and each block its own shade.</summary>
    /// <param name="Width">Of a block, in pixels.</param>
    /// <param name="Height">Of a row.</param>
    /// <param name="Shift">Of each row from the last.</param>
    /// <param name="Joint">The brightness of the lines between blocks.</param>
    /// <param name="Spread">How much darker than white a block may be.</param>
    sealed record Courses(int Width, int Height, int Shift, float Joint, float Spread)
    {
        public float ShadeAt(int x, int y)
        {
            int row = y / Height;
            int along = (x + row * Shift) % Pixels;
            if (y % Height == 0 || along % Width == 0)
                return Joint;
            int block = along / Width;
            return 1 - Spread * (float)Draws.Seeded(row).For(block).Unit;
        }
    }
}
