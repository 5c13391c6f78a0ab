namespace Decorum.Scanning;

/// <summary>Takes the part of a face that lies in one cell.</summary>
/// <param name="cell">The cell.</param>
/// <param name="piece">Its corners, measured in cells. They last only as long as the call.</param>
internal delegate void PieceTaker(Cell cell, Span<Vec3> piece);

/// <summary>Cuts convex faces by planes, and into the cells of a grid.</summary>
internal sealed class Chopper
{
    /// <summary>A triangle gains at most one corner from each of the planes that cut it.</summary>
    public const int MostCorners = 16;

    public static readonly Vec3 AlongX = new(1, 0, 0);
    public static readonly Vec3 Up = new(0, 1, 0);
    public static readonly Vec3 AlongZ = new(0, 0, 1);

    readonly Vec3[] row = new Vec3[MostCorners];
    readonly Vec3[] piece = new Vec3[MostCorners];
    readonly Vec3[] half = new Vec3[MostCorners];

    /// <summary>The part of a face that lies between two planes across an axis.</summary>
    public Span<Vec3> Between(Span<Vec3> face, Vec3 axis, Interval range, Span<Vec3> into) =>
        Beyond(Beyond(face, axis, range.Min, half), axis * -1, -range.Max, into);

    /// <summary>The part of a face that is at least some way along an axis.</summary>
    public static Span<Vec3> Beyond(Span<Vec3> face, Vec3 axis, double from, Span<Vec3> into)
    {
        if (face.Length == 0)
            return face;
        int count = 0;
        Vec3 previous = face[^1];
        double before = previous.Dot(axis) - from;
        foreach (Vec3 corner in face)
        {
            double now = corner.Dot(axis) - from;
            if (before * now < 0)
                into[count++] = previous + (corner - previous) * (before / (before - now));
            if (now >= 0)
                into[count++] = corner;
            previous = corner;
            before = now;
        }
        return into[..count];
    }

    /// <summary>How far a face reaches along an axis.</summary>
    public static Interval Reach(Span<Vec3> face, Vec3 axis)
    {
        double min = double.MaxValue;
        double max = double.MinValue;
        foreach (Vec3 corner in face)
        {
            double along = corner.Dot(axis);
            min = along < min ? along : min;
            max = along > max ? along : max;
        }
        return new Interval(min, max);
    }

    /// <summary>Hands over each piece of a face that is measured in cells, within a range.</summary>
    public void Chop(Span<Vec3> face, CellRange range, PieceTaker take)
    {
        if (face.Length == 0)
            return;
        Interval depth = Reach(face, AlongZ);
        int lastRow = Whole(Math.Min(depth.Max, range.Last.Z));
        for (int z = Whole(Math.Max(depth.Min, range.First.Z)); z <= lastRow; z++)
        {
            bool isInOneRow = depth.Min >= z && depth.Max <= z + 1;
            ChopRow(isInOneRow ? face : Between(face, AlongZ, new Interval(z, z + 1), row), z, range, take);
        }
    }

    void ChopRow(Span<Vec3> strip, int z, CellRange range, PieceTaker take)
    {
        if (strip.Length == 0)
            return;
        Interval width = Reach(strip, AlongX);
        int lastColumn = Whole(Math.Min(width.Max, range.Last.X));
        for (int x = Whole(Math.Max(width.Min, range.First.X)); x <= lastColumn; x++)
        {
            bool isInOneCell = width.Min >= x && width.Max <= x + 1;
            Span<Vec3> inCell = isInOneCell ? strip : Between(strip, AlongX, new Interval(x, x + 1), piece);
            if (inCell.Length > 0)
                take(new Cell(x, z), inCell);
        }
    }

    static int Whole(double position) => Portable.Floor(position);
}
