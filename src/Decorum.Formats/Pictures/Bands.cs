using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>The triangles of a picture, sorted into bands of rows that can be drawn independently.</summary>
internal sealed class Bands
{
    readonly Vector3[] corners;
    readonly int width;
    readonly int rowsPerBand;

    /// <summary>For each band, the first corner of each triangle that reaches it.</summary>
    readonly List<int>[] triangles;

    /// <param name="corners">Three for each triangle, projected by the lens.</param>
    /// <param name="lens">The picture's.</param>
    /// <param name="rowsPerBand">The height of a band.</param>
    /// <param name="isWanted">Whether to draw the triangle with a first corner; null for all of them.</param>
    public Bands(Vector3[] corners, Lens lens, int rowsPerBand, Func<int, bool>? isWanted = null)
    {
        this.corners = corners;
        this.rowsPerBand = rowsPerBand;
        width = lens.Width;
        int height = lens.Height;
        triangles = new List<int>[(height + rowsPerBand - 1) / rowsPerBand];
        for (int band = 0; band < triangles.Length; band++)
            triangles[band] = [];

        for (int first = 0; first < corners.Length; first += 3)
        {
            float top = Math.Min(corners[first].Y, Math.Min(corners[first + 1].Y, corners[first + 2].Y));
            float bottom = Math.Max(corners[first].Y, Math.Max(corners[first + 1].Y, corners[first + 2].Y));
            bool isInPicture = bottom >= 0 && top < height;
            if (!isInPicture || (isWanted is not null && !isWanted(first)))
                continue;

            int firstBand = (int)Math.Max(0, top) / rowsPerBand;
            int lastBand = (int)Math.Min(height - 1, bottom) / rowsPerBand;
            for (int band = firstBand; band <= lastBand; band++)
                triangles[band].Add(first);
        }
    }

    public int Count => triangles.Length;

    /// <summary>Draws one band, into a buffer of its own.</summary>
    public DepthBuffer Draw(int band)
    {
        var buffer = new DepthBuffer(width, rowsPerBand);
        Draw(band, buffer);
        return buffer;
    }

    /// <summary>Draws the bands on all cores, and hands on each with its index. Its buffer is then reused.</summary>
    public void DrawEach(Action<int, DepthBuffer> use)
    {
        Parallel.For(
            0,
            Count,
            localInit: () => new DepthBuffer(width, rowsPerBand),
            DrawAndUse,
            localFinally: _ => { }
        );

        DepthBuffer DrawAndUse(int band, ParallelLoopState loop, DepthBuffer buffer)
        {
            Draw(band, buffer);
            use(band, buffer);
            return buffer;
        }
    }

    void Draw(int band, DepthBuffer buffer) => buffer.Draw(corners, triangles[band], top: band * rowsPerBand);
}
