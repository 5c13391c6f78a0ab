using System.Numerics;
using System.Runtime.InteropServices;

namespace Decorum.Formats.Pictures;

/// <summary>A pixel that lies deeper than the mean of two opposite neighbours is in a crease. On a plane it never does.</summary>
internal static class Creases
{
    /// <param name="pixels">Three bytes each.</param>
    /// <param name="depths">One for each pixel.</param>
    /// <param name="lens">The picture's.</param>
    /// <param name="unit">How many times larger than a room's the creases are.</param>
    public static void Darken(byte[] pixels, float[] depths, Lens lens, float unit)
    {
        (int X, int Y, float Reach)[] steps =
        [
            .. Enumerable
                .Range(0, 10)
                .Select(i => (Way: Vec2.Toward(i * 111.2) * (lens.Zoom * unit), Reach: 0.015 + 0.014 * i))
                .Select(step =>
                    (
                        (int)Math.Round(step.Way.X * step.Reach),
                        (int)Math.Round(step.Way.Z * step.Reach),
                        (float)step.Reach
                    )
                ),
        ];
        int width = lens.Width;
        Parallel.For(
            0,
            lens.Height,
            () => new float[width],
            (y, _, dark) =>
            {
                foreach (var (dx, dy, reach) in steps)
                {
                    (int at, int apart, int count) = (
                        y * width + Math.Abs(dx),
                        dy * width + dx,
                        width - 2 * Math.Abs(dx)
                    );
                    if (count > 0 && y >= Math.Abs(dy) && y + Math.Abs(dy) < lens.Height)
                        Gather(
                            Fours(dark, Math.Abs(dx), count),
                            Fours(depths, at, count),
                            Fours(depths, at + apart, count),
                            Fours(depths, at - apart, count),
                            unit,
                            reach
                        );
                }
                for (int x = 0, at = 3 * y * width; x < width; dark[x++] = 0, at += 3)
                {
                    if (256 - (int)(11 * dark[x]) is < 256 and var kept)
                        (pixels[at], pixels[at + 1], pixels[at + 2]) = (
                            (byte)(pixels[at] * kept >> 8),
                            (byte)(pixels[at + 1] * kept >> 8),
                            (byte)(pixels[at + 2] * kept >> 8)
                        );
                }
                return dark;
            },
            _ => { }
        );
    }

    static Span<Vector4> Fours(float[] values, int start, int count) =>
        MemoryMarshal.Cast<float, Vector4>(values.AsSpan(start, count));

    static void Gather(
        Span<Vector4> dark,
        Span<Vector4> here,
        Span<Vector4> one,
        Span<Vector4> other,
        float unit,
        float reach
    )
    {
        (float perUnit, float perReach) = (1 / unit, 1 / reach);
        for (int i = 0; i < dark.Length; i++)
        {
            Vector4 sunk = Vector4.Max(Vector4.Zero, (here[i] - (one[i] + other[i]) * 0.5f) * perUnit);
            dark[i] += Vector4.Min(Vector4.One, sunk * perReach) / (Vector4.One + 9 * sunk * sunk);
        }
    }
}
