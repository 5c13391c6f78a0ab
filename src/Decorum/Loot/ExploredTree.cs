namespace Decorum.Loot;

/// <summary>The points that a simulated player has reached, each from an earlier one.</summary>
/// <param name="origin">The least corner of a square that holds them all.</param>
/// <param name="span">The side of that square.</param>
internal sealed class ExploredTree(Vec2 origin, double span)
{
    /// <summary>The square is cut into this many buckets each way, to find the nearest point quickly.</summary>
    const int Across = 48;

    /// <summary>Buckets are a hair too large, so that the far edge of the square is inside the last.</summary>
    const double Oversize = 1.0001;

    readonly double bucketSize = span / Across * Oversize;
    readonly List<(Vec2 Point, int? Parent)> nodes = [];
    readonly List<int>[] buckets = [.. Enumerable.Range(0, Across * Across).Select(_ => new List<int>())];

    /// <summary>Starts again from one point.</summary>
    public void Reset(Vec2 root)
    {
        nodes.Clear();
        foreach (List<int> bucket in buckets)
            bucket.Clear();
        Add(root, null);
    }

    /// <summary>Returns the new node.</summary>
    public int Add(Vec2 point, int? parent)
    {
        int node = nodes.Count;
        nodes.Add((point, parent));
        var (column, row) = BucketAt(point);
        buckets[row * Across + column].Add(node);
        return node;
    }

    public Vec2 PointOf(int node) => nodes[node].Point;

    /// <summary>The points from the root to a node.</summary>
    public List<Vec2> WayTo(int last)
    {
        var way = new List<Vec2>();
        for (int? node = last; node is not null; node = nodes[node.Value].Parent)
            way.Add(PointOf(node.Value));
        way.Reverse();
        return way;
    }

    /// <summary>Searches ever wider square rings of buckets, until no wider one could hold a nearer node.</summary>
    public int Nearest(Vec2 point)
    {
        var (middleColumn, middleRow) = BucketAt(point);
        int nearest = 0;
        double least = double.MaxValue;
        for (int ring = 0; ring < Across && (ring - 1) * bucketSize < least; ring++)
        {
            int lastRow = Math.Min(Across - 1, middleRow + ring);
            for (int row = Math.Max(0, middleRow - ring); row <= lastRow; row++)
            {
                // A ring has all of its top and bottom rows, and only the two ends of each row between.
                int step = Math.Abs(row - middleRow) == ring ? 1 : 2 * ring;
                for (int column = middleColumn - ring; column <= middleColumn + ring; column += step)
                {
                    if (column is >= 0 and < Across)
                        Search(buckets[row * Across + column]);
                }
            }
        }
        return nearest;

        void Search(List<int> bucket)
        {
            foreach (int node in bucket)
            {
                double distance = (PointOf(node) - point).Length;
                if (distance < least)
                {
                    nearest = node;
                    least = distance;
                }
            }
        }
    }

    (int Column, int Row) BucketAt(Vec2 point)
    {
        Vec2 at = (point - origin) / bucketSize;
        return (Math.Clamp((int)at.X, 0, Across - 1), Math.Clamp((int)at.Z, 0, Across - 1));
    }
}
