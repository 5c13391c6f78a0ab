using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>For each pixel of a band of rows, the nearest triangle and how far away it is.</summary>
internal sealed class DepthBuffer(int width, int rows)
{
    /// <summary>The depth where nothing is drawn. It is finite, so that differences of depths are numbers.</summary>
    public const float Far = 1e12f;

    /// <summary>The triangle where nothing is drawn.</summary>
    public const int NoTriangle = -1;

    /// <summary>Twice the least area in pixels. A smaller triangle is seen edge on, and has no usable slope.</summary>
    const float LeastCross = 1e-4f;

    // Added before truncating, these round up to the first pixel in a span and the first after it. Each is a little
    // off 1, which widens the span so that no crack opens between two triangles.
    const float RoundUpLeft = 0.998f;
    const float RoundUpRight = 1.002f;

    public float[] Depths { get; } = new float[width * rows];

    /// <summary>Each as its first corner.</summary>
    public int[] Triangles { get; } = new int[width * rows];

    /// <summary>Draws afresh the band that starts at a row of the picture.</summary>
    public void Draw(Vector3[] corners, List<int> triangles, int top)
    {
        Depths.AsSpan().Fill(Far);
        Triangles.AsSpan().Fill(NoTriangle);
        // This puts the middles of the band's pixels at whole numbers from 0.
        var shift = new Vector3(0.5f, top + 0.5f, 0);
        foreach (int first in triangles)
            DrawTriangle(corners[first] - shift, corners[first + 1] - shift, corners[first + 2] - shift, first);
    }

    /// <summary>How far X moves for each row along an edge.</summary>
    static float Slope(Vector3 from, Vector3 to) => to.Y > from.Y ? (to.X - from.X) / (to.Y - from.Y) : 0;

    /// <summary>
    /// Fills each row between the edge from top to bottom and one of the two that meet in the middle.
    /// </summary>
    void DrawTriangle(Vector3 top, Vector3 middle, Vector3 bottom, int triangle)
    {
        if (top.Y > middle.Y)
            (top, middle) = (middle, top);
        if (middle.Y > bottom.Y)
            (middle, bottom) = (bottom, middle);
        if (top.Y > middle.Y)
            (top, middle) = (middle, top);

        Vector3 normal = Vector3.Cross(middle - top, bottom - top);
        bool hasArea = Math.Abs(normal.Z) > LeastCross;
        if (!hasArea)
            return;

        float depthPerX = -normal.X / normal.Z;
        float depthPerY = -normal.Y / normal.Z;
        float longSlope = Slope(top, bottom);
        float upperSlope = Slope(top, middle);
        float lowerSlope = Slope(middle, bottom);
        int firstRow = (int)Math.Max(0, MathF.Ceiling(top.Y));
        int lastRow = (int)Math.Min(rows - 1, MathF.Floor(bottom.Y));
        for (int y = firstRow; y <= lastRow; y++)
        {
            float longX = top.X + longSlope * (y - top.Y);
            float shortX = y < middle.Y ? top.X + upperSlope * (y - top.Y) : middle.X + lowerSlope * (y - middle.Y);
            int left = (int)Math.Clamp(Math.Min(longX, shortX) + RoundUpLeft, 0, width);
            int end = (int)Math.Clamp(Math.Max(longX, shortX) + RoundUpRight, left, width);
            float leftDepth = top.Z + depthPerX * (left - top.X) + depthPerY * (y - top.Y);
            DrawSpan(y * width + left, end - left, leftDepth, depthPerX, triangle);
        }
    }

    [MethodImpl(AggressiveInlining)]
    void DrawSpan(int start, int length, float startDepth, float depthPerX, int triangle)
    {
        Span<float> depths = Depths.AsSpan(start, length);
        Span<int> triangles = Triangles.AsSpan(start, depths.Length);
        for (int x = 0; x < depths.Length; x++)
        {
            float depth = startDepth + depthPerX * x;
            if (depth < depths[x])
            {
                depths[x] = depth;
                triangles[x] = triangle;
            }
        }
    }
}
