namespace Decorum.Kits;

/// <summary>
/// A model cut into a grid of upright columns, each knowing every piece of triangle in it. Seen from above they are
/// cells, numbered row by row. A cell's column is its place along X, and its row its place along Z.
/// </summary>
internal sealed class Columns
{
    /// <summary>The cells along each side, whatever the model's size.</summary>
    public const int Across = 40;

    /// <summary>Ample for a triangle that is clipped by the four sides of a cell.</summary>
    const int MostClippedCorners = 12;

    /// <summary>How far cells overlap, as a share of the model, so that a face on a border is in both.</summary>
    const double OverlapShare = 1e-9;

    readonly List<Piece>?[] pieces = new List<Piece>[Across * Across];

    /// <summary>For each cell, the box round all that is in it.</summary>
    readonly Bounds[] contents = new Bounds[Across * Across];
    readonly double overlap;

    public Columns(Vec3[] corners, Bounds bounds)
    {
        Bounds = bounds;
        Step = bounds.Size.Flat / Across;
        overlap = bounds.Size.Longest * OverlapShare;
        Array.Fill(contents, Bounds.Empty);
        for (int first = 0; first < corners.Length; first += 3)
            AddTriangle(corners.AsSpan(first, 3), upward: TriangleList.Normal(corners, first).Unit.Y);
    }

    enum Axis
    {
        X,
        Z,
    }

    /// <summary>The model's.</summary>
    public Bounds Bounds { get; }

    /// <summary>The size of a cell.</summary>
    public Vec2 Step { get; }

    public IReadOnlyList<Piece> PiecesIn(int column, int row) =>
        pieces[row * Across + column] ?? (IReadOnlyList<Piece>)[];

    /// <summary>The middle of a cell, or a point between the middles of several.</summary>
    public Vec2 Middle(double column, double row) =>
        Bounds.Min.Flat + new Vec2((column + 0.5) * Step.X, (row + 0.5) * Step.Z);

    public int Column(double x) => Math.Clamp((int)((x - Bounds.Min.X) / Step.X), 0, Across - 1);

    public int Row(double z) => Math.Clamp((int)((z - Bounds.Min.Z) / Step.Z), 0, Across - 1);

    /// <summary>Boxes that cover the model.</summary>
    public List<Bounds> Blocks() => ColumnBlocks.Find(contents, Bounds);

    /// <summary>How far upward the highest pieces of a column face, summed over the columns.</summary>
    public double UpwardFromAbove()
    {
        double sum = 0;
        for (int cell = 0; cell < pieces.Length; cell++)
        {
            double top = contents[cell].Max.Y - overlap;
            sum += pieces[cell]?.Where(piece => piece.High >= top).Average(piece => piece.Upward) ?? 0;
        }
        return sum;
    }

    /// <summary>Cuts a triangle into rows, and each row into cells.</summary>
    void AddTriangle(Span<Vec3> triangle, double upward)
    {
        Span<Vec3> scratch = stackalloc Vec3[MostClippedCorners];
        Span<Vec3> rowBuffer = stackalloc Vec3[MostClippedCorners];
        Span<Vec3> cellBuffer = stackalloc Vec3[MostClippedCorners];

        Bounds whole = BoundsOf(triangle);
        int lastRow = Row(whole.Max.Z);
        for (int row = Row(whole.Min.Z); row <= lastRow; row++)
        {
            double z = Bounds.Min.Z + row * Step.Z;
            Span<Vec3> inRow = Slice(triangle, Axis.Z, z, z + Step.Z, scratch, rowBuffer);
            if (inRow.IsEmpty)
                continue;

            Bounds rowBounds = BoundsOf(inRow);
            int lastColumn = Column(rowBounds.Max.X);
            for (int column = Column(rowBounds.Min.X); column <= lastColumn; column++)
            {
                double x = Bounds.Min.X + column * Step.X;
                Span<Vec3> inCell = Slice(inRow, Axis.X, x, x + Step.X, scratch, cellBuffer);
                if (!inCell.IsEmpty)
                    AddPiece(row * Across + column, BoundsOf(inCell), upward);
            }
        }
    }

    void AddPiece(int cell, Bounds piece, double upward)
    {
        contents[cell] = contents[cell].With(piece);
        pieces[cell] ??= [];
        pieces[cell]!.Add(new Piece(piece.Min.Y, piece.Max.Y, upward));
    }

    /// <summary>The part of a polygon between two values of X or of Z, as the start of the last buffer.</summary>
    Span<Vec3> Slice(Span<Vec3> polygon, Axis axis, double low, double high, Span<Vec3> scratch, Span<Vec3> into)
    {
        Span<Vec3> aboveLow = Clip(polygon, axis, low - overlap, sign: 1, scratch);
        return Clip(aboveLow, axis, high + overlap, sign: -1, into);
    }

    /// <summary>Keeps the side of a polygon on which sign × (x or z) is at least sign × limit.</summary>
    static Span<Vec3> Clip(Span<Vec3> polygon, Axis axis, double limit, double sign, Span<Vec3> into)
    {
        if (polygon.IsEmpty)
            return polygon;

        int count = 0;
        Vec3 from = polygon[^1];
        foreach (Vec3 to in polygon)
        {
            double fromDepth = ((axis == Axis.X ? from.X : from.Z) - limit) * sign;
            double toDepth = ((axis == Axis.X ? to.X : to.Z) - limit) * sign;
            bool crosses = (fromDepth < 0) != (toDepth < 0);
            if (crosses)
                into[count++] = from + (to - from) * (fromDepth / (fromDepth - toDepth));
            if (toDepth >= 0)
                into[count++] = to;
            from = to;
        }
        return into[..count];
    }

    static Bounds BoundsOf(Span<Vec3> points)
    {
        Bounds box = Bounds.Empty;
        foreach (Vec3 point in points)
            box = box.With(point);
        return box;
    }

    /// <summary>The heights that a triangle spans in a column, and the Y of its unit normal.</summary>
    internal readonly record struct Piece(double Low, double High, double Upward);
}
