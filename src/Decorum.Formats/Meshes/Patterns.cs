using System.Collections.Concurrent;

namespace Decorum.Formats.Meshes;

/// <summary>The textures of floors and walls: light greys that repeat, which the material's colour multiplies.</summary>
internal static class Patterns
{
    /// <summary>The side of one repeat.</summary>
    public const double Metres = 2.4;
    const int Pixels = 240;
    static readonly ConcurrentDictionary<string, Texture> Made = new();

    public static Paint Paint(Material material) =>
        new(material.Name, Rgb.Parse(material.Colour) ?? Rgb.White)
        {
            Texture =
                material.Pattern == "plain"
                    ? null
                    : Made.GetOrAdd(material.Pattern, pattern => new Texture(
                        PngFile.Portable(
                            PngFile.Pixels(Pixels, Pixels, (x, y) => Rgb.White * Shade(pattern, x, y)),
                            Pixels,
                            Pixels
                        )
                    )),
        };

    static float Shade(string pattern, int x, int y) =>
        pattern switch
        {
            "planks" => Courses(x, y, 120, 15, 45, joint: 0.8f, spread: 0.1f),
            "tiles" => Courses(x, y, 30, 30, 0, joint: 0.84f, spread: 0.03f),
            "bricks" => Courses(x, y, 60, 30, 30, joint: 0.72f, spread: 0.16f),
            "flags" => Courses(x, y, 80, 60, 40, joint: 0.7f, spread: 0.15f),
            "checks" => (x / 40 + y / 40) % 2 == 0 ? 1 : 0.78f,
            "stripes" => x / 10 % 2 == 0 ? 1 : 0.93f,
            _ => 1,
        };

    /// <summary>Rows of blocks, each row shifted from the last and each block its own shade.</summary>
    static float Courses(int x, int y, int width, int height, int shift, float joint, float spread)
    {
        int row = y / height,
            along = (x + row * shift) % Pixels;
        return y % height == 0 || along % width == 0
            ? joint
            : 1 - spread * (float)Draws.Seeded(row).For(along / width).Unit;
    }
}
