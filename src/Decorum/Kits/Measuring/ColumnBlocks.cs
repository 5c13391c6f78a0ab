namespace Decorum.Kits;

/// <summary>Covers a model with boxes: rectangles of columns that start and end at about the same heights.</summary>
internal static class ColumnBlocks
{
    /// <summary>Columns are taken two by two, which leaves fewer boxes to merge.</summary>
    const int Across = Columns.Across / 2;

    /// <summary>Heights are compared to the nearest of this many steps of the model's height.</summary>
    const int HeightSteps = 10;

    /// <param name="columns">For each of the <see cref="Columns"/>, the box round all that is in it.</param>
    /// <param name="model">The box round them all.</param>
    public static List<Bounds> Find(Bounds[] columns, Bounds model)
    {
        Bounds[] cells = Coarsen(columns);
        // Null where a cell is empty, or already in a block.
        HeightSpan?[] spans = Array.ConvertAll(cells, cell => SpanOf(cell, model));
        var blocks = new List<Bounds>();
        for (int cell = 0; cell < cells.Length; cell++)
        {
            if (spans[cell] is not null)
                blocks.Add(TakeBlock(cells, spans, cell));
        }
        return blocks;
    }

    static Bounds[] Coarsen(Bounds[] columns)
    {
        var cells = new Bounds[Across * Across];
        Array.Fill(cells, Bounds.Empty);
        for (int i = 0; i < columns.Length; i++)
        {
            int row = i / Columns.Across / 2;
            int column = i % Columns.Across / 2;
            int cell = row * Across + column;
            cells[cell] = cells[cell].With(columns[i]);
        }
        return cells;
    }

    static HeightSpan? SpanOf(Bounds cell, Bounds model)
    {
        bool isEmpty = cell.Min.Y > cell.Max.Y;
        return isEmpty ? null : new HeightSpan(NearestStep(cell.Min.Y), NearestStep(cell.Max.Y));

        int NearestStep(double y) => (int)((y - model.Min.Y) / model.Size.Y * HeightSteps + 0.5);
    }

    /// <summary>Grows a rectangle of like cells from its first, along the row and then row by row.</summary>
    static Bounds TakeBlock(Bounds[] cells, HeightSpan?[] spans, int first)
    {
        HeightSpan? wanted = spans[first];
        int width = 1;
        while (first % Across + width < Across && spans[first + width] == wanted)
            width++;

        Bounds block = Bounds.Empty;
        for (int rowStart = first; rowStart < cells.Length; rowStart += Across)
        {
            if (spans.Skip(rowStart).Take(width).Any(span => span != wanted))
                break;
            for (int cell = rowStart; cell < rowStart + width; cell++)
            {
                block = block.With(cells[cell]);
                spans[cell] = null;
            }
        }
        return block;
    }

    /// <summary>The steps at which a cell's content starts and ends.</summary>
    readonly record struct HeightSpan(int Low, int High);
}
