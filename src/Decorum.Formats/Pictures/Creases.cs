using System.Numerics;
using System.Runtime.InteropServices;

namespace Decorum.Formats.Pictures;

/// <summary>
/// Darkens the corners and creases of a picture. A pixel that lies deeper than the mean of two opposite neighbours is
/// in a crease. On a plane it never does.
/// </summary>
internal sealed class Creases
{
    // The pairs of neighbours lie on a spiral, so that they sample every direction and distance. A reach is in metres.
    const int ProbeCount = 10;
    const double DegreesBetweenProbes = 111.2;
    const double FirstReach = 0.015;
    const double ReachBetweenProbes = 0.014;

    /// <summary>Brightness is in 256ths, so that a shift can do the dividing.</summary>
    const int FullBrightness = 256;

    /// <summary>The most brightness that one pair of neighbours takes away.</summary>
    const int DarkeningPerProbe = 11;

    /// <summary>
    /// How fast the effect fades with depth. A neighbour far in front is another object, and no crease.
    /// </summary>
    const float Falloff = 9;

    readonly byte[] pixels;
    readonly float[] depths;
    readonly int width;
    readonly int height;
    readonly float coarseness;
    readonly Probe[] probes;

    Creases(byte[] pixels, float[] depths, Lens lens, float coarseness)
    {
        this.pixels = pixels;
        this.depths = depths;
        this.coarseness = coarseness;
        width = lens.Width;
        height = lens.Height;
        probes = [.. Enumerable.Range(0, ProbeCount).Select(index => ProbeAt(index, lens.Zoom * coarseness))];
    }

    /// <param name="pixels">Three bytes each.</param>
    /// <param name="depths">One for each pixel.</param>
    /// <param name="lens">The picture's.</param>
    /// <param name="coarseness">How many times larger than a room's the creases are.</param>
    public static void Darken(byte[] pixels, float[] depths, Lens lens, float coarseness)
    {
        var creases = new Creases(pixels, depths, lens, coarseness);
        Parallel.For(0, lens.Height, localInit: () => new float[lens.Width], DarkenRow, localFinally: _ => { });

        // Each thread reuses one row of darkness.
        float[] DarkenRow(int y, ParallelLoopState loop, float[] darkness)
        {
            foreach (Probe probe in creases.probes)
                creases.AddDarkness(y, probe, darkness);
            creases.ApplyDarkness(y, darkness);
            darkness.AsSpan().Clear();
            return darkness;
        }
    }

    static Probe ProbeAt(int index, double pixelsPerMetre)
    {
        Vec2 direction = Vec2.Toward(index * DegreesBetweenProbes) * pixelsPerMetre;
        double reach = FirstReach + ReachBetweenProbes * index;
        return new Probe((int)Math.Round(direction.X * reach), (int)Math.Round(direction.Z * reach), (float)reach);
    }

    /// <summary>Values four at a time. Up to three at the end are left out.</summary>
    static Span<Vector4> InFours(float[] values, int start, int count) =>
        MemoryMarshal.Cast<float, Vector4>(values.AsSpan(start, count));

    /// <summary>Adds from 0 to 1 for each pixel of a row whose two neighbours are both in the picture.</summary>
    void AddDarkness(int y, Probe probe, float[] rowDarkness)
    {
        int marginX = Math.Abs(probe.X);
        int marginY = Math.Abs(probe.Y);
        int count = width - 2 * marginX;
        if (count <= 0 || y < marginY || y + marginY >= height)
            return;

        int start = y * width + marginX;
        int toNeighbour = probe.Y * width + probe.X;
        Span<Vector4> darkness = InFours(rowDarkness, marginX, count);
        Span<Vector4> here = InFours(depths, start, count);
        Span<Vector4> ahead = InFours(depths, start + toNeighbour, count);
        Span<Vector4> behind = InFours(depths, start - toNeighbour, count);
        float perCoarseness = 1 / coarseness;
        float perReach = 1 / probe.Reach;
        for (int i = 0; i < darkness.Length; i++)
        {
            Vector4 mean = (ahead[i] + behind[i]) * 0.5f;
            Vector4 sunk = Vector4.Max(Vector4.Zero, (here[i] - mean) * perCoarseness);
            Vector4 steepness = Vector4.Min(Vector4.One, sunk * perReach);
            darkness[i] += steepness / (Vector4.One + Falloff * sunk * sunk);
        }
    }

    void ApplyDarkness(int y, float[] darkness)
    {
        Span<byte> row = pixels.AsSpan(3 * y * width, 3 * width);
        for (int x = 0; x < darkness.Length; x++)
        {
            int brightness = FullBrightness - (int)(DarkeningPerProbe * darkness[x]);
            if (brightness >= FullBrightness)
                continue;
            int red = 3 * x;
            row[red] = (byte)((row[red] * brightness) >> 8);
            row[red + 1] = (byte)((row[red + 1] * brightness) >> 8);
            row[red + 2] = (byte)((row[red + 2] * brightness) >> 8);
        }
    }

    /// <summary>The way to a neighbour in pixels, and how far that is in a room's metres.</summary>
    readonly record struct Probe(int X, int Y, float Reach);
}
