namespace Decorum.Formats.Meshes;

/// <summary>A model cut into a grid of upright columns, each knowing every piece of triangle in it.</summary>
internal sealed class Columns
{
    public const int Across = 40;

    readonly List<Piece>?[] pieces = new List<Piece>[Across * Across];
    readonly Bounds[] filled = new Bounds[Across * Across];

    public Columns(MeshPart[] parts, Bounds bounds)
    {
        (Bounds, Step) = (bounds, bounds.Size.Flat / Across);
        Array.Fill(filled, Bounds.Empty);
        foreach (MeshPart part in parts)
        {
            for (int i = 0; i < part.Corners.Length; i += 3)
                Add(part.Corners.AsSpan(i, 3), part.Face(i).Unit.Y);
        }
    }

    public Bounds Bounds { get; }

    public Vec2 Step { get; }

    public IReadOnlyList<Piece> In(int cell) => pieces[cell] ?? (IReadOnlyList<Piece>)[];

    public Vec2 Middle(double column, double row) =>
        Bounds.Min.Flat + new Vec2((column + 0.5) * Step.X, (row + 0.5) * Step.Z);

    public int Column(double x) => Math.Clamp((int)((x - Bounds.Min.X) / Step.X), 0, Across - 1);

    public int Row(double z) => Math.Clamp((int)((z - Bounds.Min.Z) / Step.Z), 0, Across - 1);

    /// <summary>Boxes that cover the model: rectangles of columns that start and end at about the same heights.</summary>
    public List<Bounds> Blocks()
    {
        const int Coarse = Across / 2,
            Bands = 10;
        var cells = new Bounds[Coarse * Coarse];
        Array.Fill(cells, Bounds.Empty);
        for (int cell = 0; cell < filled.Length; cell++)
        {
            ref Bounds coarse = ref cells[cell / Across / 2 * Coarse + cell % Across / 2];
            coarse = coarse.With(filled[cell]);
        }
        int[] kinds = Array.ConvertAll(cells, box =>
            box.Min.Y > box.Max.Y ? -1 : Band(box.Min.Y) * (Bands + 2) + Band(box.Max.Y)
        );
        var blocks = new List<Bounds>();
        for (int cell = 0; cell < cells.Length; cell++)
        {
            int kind = kinds[cell],
                width = 1;
            if (kind < 0)
                continue;
            while (cell % Coarse + width < Coarse && kinds[cell + width] == kind)
                width++;
            Bounds block = Bounds.Empty;
            for (
                int start = cell;
                start < cells.Length && kinds.Skip(start).Take(width).All(other => other == kind);
                start += Coarse
            )
            {
                for (int i = start; i < start + width; i++)
                    (block, kinds[i]) = (block.With(cells[i]), -1);
            }
            blocks.Add(block);
        }
        return blocks;

        int Band(double y) => (int)((y - Bounds.Min.Y) / Bounds.Size.Y * Bands + 0.5);
    }

    /// <summary>Keeps the side of a polygon on which sign × (x or z) is at least sign × limit.</summary>
    static int Clip(Span<Vec3> polygon, bool byX, double limit, double sign, Span<Vec3> into)
    {
        int count = 0;
        for (int i = 0, j = polygon.Length - 1; i < polygon.Length; j = i++)
        {
            double before = ((byX ? polygon[j].X : polygon[j].Z) - limit) * sign,
                now = ((byX ? polygon[i].X : polygon[i].Z) - limit) * sign;
            if (before < 0 != now < 0)
                into[count++] = polygon[j] + (polygon[i] - polygon[j]) * (before / (before - now));
            if (now >= 0)
                into[count++] = polygon[i];
        }
        return count;
    }

    static Bounds Around(Span<Vec3> points)
    {
        Bounds box = Bounds.Empty;
        foreach (Vec3 point in points)
            box = box.With(point);
        return box;
    }

    void Add(Span<Vec3> triangle, double upward)
    {
        Span<Vec3> half = stackalloc Vec3[12],
            strip = stackalloc Vec3[12],
            piece = stackalloc Vec3[12];
        Bounds whole = Around(triangle);
        double hair = Bounds.Size.Longest * 1e-9;
        for (int row = Row(whole.Min.Z), lastRow = Row(whole.Max.Z); row <= lastRow; row++)
        {
            double z = Bounds.Min.Z + row * Step.Z;
            Span<Vec3> band = strip[
                ..Clip(half[..Clip(triangle, false, z - hair, 1, half)], false, z + Step.Z + hair, -1, strip)
            ];
            if (band.IsEmpty)
                continue;
            Bounds span = Around(band);
            for (int column = Column(span.Min.X), last = Column(span.Max.X); column <= last; column++)
            {
                double x = Bounds.Min.X + column * Step.X;
                Bounds box = Around(
                    piece[..Clip(half[..Clip(band, true, x - hair, 1, half)], true, x + Step.X + hair, -1, piece)]
                );
                if (box.Min.Y > box.Max.Y)
                    continue;
                int cell = row * Across + column;
                filled[cell] = filled[cell].With(box);
                (pieces[cell] ??= []).Add(new Piece(box.Min.Y, box.Max.Y, upward));
            }
        }
    }

    /// <summary>The heights that a triangle spans in a column, and the Y of its unit normal.</summary>
    internal readonly record struct Piece(double Low, double High, double Upward);
}
