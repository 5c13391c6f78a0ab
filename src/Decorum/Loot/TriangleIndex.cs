namespace Decorum.Loot;

/// <summary>Finds the triangles near a point, by a grid of buckets that lists each wherever its bounds reach.</summary>
internal sealed class TriangleIndex
{
    /// <summary>Even a mesh of no size needs a bucket of some size.</summary>
    const double SmallestBucket = 0.01;

    /// <summary>A long, thin triangle is listed in many buckets, so their number is bounded.</summary>
    const double MostAcross = 256;

    readonly List<int>?[] buckets;
    readonly Vec2 origin;
    readonly double bucketSize;
    readonly int columns;
    readonly int rows;

    /// <param name="corners">Three for each triangle.</param>
    /// <param name="bounds">Around them all.</param>
    public TriangleIndex(Vec2[] corners, Rect bounds)
    {
        int triangles = corners.Length / 3;
        Vec2 size = bounds.Max - bounds.Min;
        origin = bounds.Min;

        // About a bucket for each triangle.
        double across = Math.Clamp(Math.Sqrt(triangles), 1, MostAcross);
        bucketSize = Math.Max(SmallestBucket, Math.Max(size.X, size.Z) / across);
        columns = (int)(size.X / bucketSize) + 1;
        rows = (int)(size.Z / bucketSize) + 1;

        buckets = new List<int>[columns * rows];
        for (int triangle = 0; triangle < triangles; triangle++)
        {
            Rect extent = Rect.Of(new ArraySegment<Vec2>(corners, 3 * triangle, 3));
            foreach (int bucket in BucketsIn(extent))
            {
                List<int> listed = buckets[bucket] ??= [];
                listed.Add(triangle);
            }
        }
    }

    /// <summary>Triangles among which are all that hold a point.</summary>
    public List<int> At(Vec2 point) => buckets[Row(point) * columns + Column(point)] ?? [];

    /// <summary>Triangles among which are all that meet a rectangle. Some come more than once.</summary>
    public IEnumerable<int> In(Rect area) => BucketsIn(area).SelectMany(bucket => buckets[bucket] ?? []);

    IEnumerable<int> BucketsIn(Rect area)
    {
        for (int row = Row(area.Min); row <= Row(area.Max); row++)
        {
            for (int column = Column(area.Min); column <= Column(area.Max); column++)
                yield return row * columns + column;
        }
    }

    int Column(Vec2 point) => (int)Math.Clamp((point.X - origin.X) / bucketSize, 0, columns - 1);

    int Row(Vec2 point) => (int)Math.Clamp((point.Z - origin.Z) / bucketSize, 0, rows - 1);
}
