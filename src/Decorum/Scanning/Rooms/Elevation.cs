namespace Decorum.Scanning;

/// <summary>
/// One edge of a room as it is seen from inside: for each point of its wall, how far behind the edge the level is.
/// </summary>
internal sealed class Elevation
{
    /// <summary>
    /// Metres between its columns, which run from the edge's start, and between its rows, from the floor up.
    /// </summary>
    public const double ColumnStep = 0.025;

    public const double RowStep = 0.05;

    /// <summary>What is more metres behind the edge is not seen, and what is more before it is not the wall.</summary>
    public const double Behind = 0.7;

    const double Before = 0.2;

    /// <summary>Nothing hangs higher, in metres, and no door is taller.</summary>
    public const double Highest = 8;

    /// <summary>A face at a lesser cosine to the wall is seen edge on.</summary>
    const double LeastCosine = 0.05;

    readonly float[] depths;
    readonly bool[] facesAway;

    /// <param name="edge">With the room on its inward side.</param>
    /// <param name="chamber">The room.</param>
    /// <param name="triangles">Those in and around the room.</param>
    public Elevation(WallLine edge, Chamber chamber, TriangleBins triangles)
    {
        Edge = edge;
        Columns = Math.Max(1, Portable.Floor(edge.Length / ColumnStep + 0.5));
        Rows = Portable.Floor(Math.Min(chamber.Height, Highest) / RowStep);
        depths = new float[Columns * Rows];
        facesAway = new bool[depths.Length];
        Array.Fill(depths, float.PositiveInfinity);

        var chopper = new Chopper();
        Span<Vec3> face = stackalloc Vec3[3];
        Span<Vec3> near = stackalloc Vec3[Chopper.MostCorners];
        Rect area = Rect.Of([
            edge.From,
            edge.To,
            edge.From - edge.Along.Inward * Behind,
            edge.To - edge.Along.Inward * Behind,
        ]);
        foreach (
            int number in triangles.Meeting(
                area.Grown(Before),
                new Interval(chamber.Level, chamber.Level + Rows * RowStep)
            )
        )
        {
            Triangle triangle = triangles[number];
            for (int corner = 0; corner < face.Length; corner++)
                face[corner] = Local(triangle[corner], chamber.Level);
            Vec3 normal = new Triangle(face[0], face[1], face[2]).Normal;
            if (Math.Abs(normal.Z) > LeastCosine * normal.Length)
                Draw(chopper.Between(face, Chopper.AlongZ, new Interval(-Before, Behind), near), normal);
        }
    }

    public WallLine Edge { get; }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>How many of its points show the back of a face, less how many show a front.</summary>
    public int BacksOverFronts =>
        Enumerable
            .Range(0, depths.Length)
            .Where(point => depths[point] < Behind)
            .Sum(point => facesAway[point] ? 1 : -1);

    /// <summary>Negative where something stands out of the wall, and infinite where nothing is seen.</summary>
    public double Depth(int column, int row) => depths[row * Columns + column];

    /// <summary>The point of the edge at the near side of a column.</summary>
    public Vec2 PointAt(double column) => Edge.From + Edge.Along * Math.Min(Edge.Length, column * ColumnStep);

    /// <summary>X is along the edge, Y above the floor and Z behind the wall.</summary>
    Vec3 Local(Vec3 point, double floor)
    {
        Vec2 offset = point.Flat - Edge.From;
        return new Vec3(offset.Dot(Edge.Along), point.Y - floor, -offset.Dot(Edge.Along.Inward));
    }

    void Draw(Span<Vec3> face, Vec3 normal)
    {
        if (face.Length < 3)
            return;
        Interval heights = Chopper.Reach(face, Chopper.Up);
        int endRow = FirstFrom(heights.Max, RowStep, Rows);
        for (int row = FirstFrom(heights.Min, RowStep, Rows); row < endRow; row++)
        {
            double y = (row + 0.5) * RowStep;
            Interval across = Across(face, y);
            int endColumn = FirstFrom(across.Max, ColumnStep, Columns);
            for (int column = FirstFrom(across.Min, ColumnStep, Columns); column < endColumn; column++)
            {
                double x = (column + 0.5) * ColumnStep;
                double depth = face[0].Z - ((x - face[0].X) * normal.X + (y - face[0].Y) * normal.Y) / normal.Z;

                // This frame is a mirror of the world's, so a face that looks into the room has a normal that does not.
                Plot(row * Columns + column, (float)depth, isBack: normal.Z < 0);
            }
        }
    }

    /// <summary>Of a face that is drawn from both sides, the front counts.</summary>
    void Plot(int point, float depth, bool isBack)
    {
        const float Coincident = 0.001f;
        if (depth < depths[point] - Coincident)
            facesAway[point] = isBack;
        else if (depth <= depths[point] + Coincident)
            facesAway[point] &= isBack;
        depths[point] = Math.Min(depths[point], depth);
    }

    /// <summary>The first column or row whose middle is at or past a position.</summary>
    static int FirstFrom(double position, double step, int count) =>
        Portable.Ceiling(Math.Clamp(position / step - 0.5, 0, count));

    /// <summary>Where a level line crosses a convex face.</summary>
    static Interval Across(Span<Vec3> face, double y)
    {
        var across = new Interval(double.MaxValue, double.MinValue);
        Vec3 previous = face[^1];
        foreach (Vec3 corner in face)
        {
            if (previous.Y <= y != corner.Y <= y)
            {
                double x = previous.X + (corner.X - previous.X) * (y - previous.Y) / (corner.Y - previous.Y);
                across = new Interval(Math.Min(across.Min, x), Math.Max(across.Max, x));
            }
            previous = corner;
        }
        return across;
    }
}
