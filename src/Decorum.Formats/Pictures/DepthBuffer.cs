using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>For each pixel of a band of rows, the nearest triangle and how far away it is.</summary>
internal sealed class DepthBuffer(int width, int rows)
{
    /// <summary>The depth where nothing is drawn. It is finite, so that differences of depths are numbers.</summary>
    public const float Far = 1e12f;

    public float[] Depths { get; } = new float[width * rows];

    /// <summary>The first corner of the triangle, or -1.</summary>
    public int[] Owners { get; } = new int[width * rows];

    /// <summary>Triangles, as their first corners, listed under each band of rows that they reach.</summary>
    public static List<int>[] Bands(Vector3[] corners, int height, int rows, Func<int, bool> wanted)
    {
        List<int>[] bands = [.. Enumerable.Range(0, (height + rows - 1) / rows).Select(_ => new List<int>())];
        for (int i = 0; i < corners.Length; i += 3)
        {
            float top = Math.Min(corners[i].Y, Math.Min(corners[i + 1].Y, corners[i + 2].Y)),
                bottom = Math.Max(corners[i].Y, Math.Max(corners[i + 1].Y, corners[i + 2].Y));
            if (!(bottom >= 0 && top < height) || !wanted(i))
                continue;
            for (int band = (int)Math.Max(0, top) / rows; band <= (int)Math.Min(height - 1, bottom) / rows; band++)
                bands[band].Add(i);
        }
        return bands;
    }

    /// <summary>Draws afresh the band that starts at a row of the picture.</summary>
    public void Draw(Vector3[] corners, List<int> triangles, int top)
    {
        Depths.AsSpan().Fill(Far);
        Owners.AsSpan().Fill(-1);
        var shift = new Vector3(0.5f, top + 0.5f, 0);
        foreach (int first in triangles)
            Draw(corners[first] - shift, corners[first + 1] - shift, corners[first + 2] - shift, first);
    }

    void Draw(Vector3 a, Vector3 b, Vector3 c, int owner)
    {
        if (a.Y > b.Y)
            (a, b) = (b, a);
        if (b.Y > c.Y)
            (b, c) = (c, b);
        if (a.Y > b.Y)
            (a, b) = (b, a);
        Vector3 normal = Vector3.Cross(b - a, c - a);
        if (!(Math.Abs(normal.Z) > 1e-4f))
            return;
        float perX = -normal.X / normal.Z,
            perY = -normal.Y / normal.Z,
            whole = Slope(a, c),
            upper = Slope(a, b),
            lower = Slope(b, c);
        for (
            int y = (int)Math.Max(0, MathF.Ceiling(a.Y)), bottom = (int)Math.Min(rows - 1, MathF.Floor(c.Y));
            y <= bottom;
            y++
        )
        {
            float one = a.X + whole * (y - a.Y),
                other = y < b.Y ? a.X + upper * (y - a.Y) : b.X + lower * (y - b.Y);
            int left = (int)Math.Clamp(Math.Min(one, other) + 0.998f, 0, width),
                end = (int)Math.Clamp(Math.Max(one, other) + 1.002f, left, width);
            Span<float> depths = Depths.AsSpan(y * width + left, end - left);
            Span<int> owners = Owners.AsSpan(y * width + left, depths.Length);
            float start = a.Z + perX * (left - a.X) + perY * (y - a.Y);
            for (int x = 0; x < depths.Length; x++)
            {
                if (start + perX * x is var depth && depth < depths[x])
                    (depths[x], owners[x]) = (depth, owner);
            }
        }

        static float Slope(Vector3 from, Vector3 to) => to.Y > from.Y ? (to.X - from.X) / (to.Y - from.Y) : 0;
    }
}
