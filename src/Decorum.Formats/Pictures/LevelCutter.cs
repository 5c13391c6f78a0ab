using Decorum.Formats.LevelMeshes;

namespace Decorum.Formats.Pictures;

/// <summary>Cuts pieces out of the user's own level, all in one pass over its triangles.</summary>
internal sealed class LevelCutter
{
    /// <summary>
    /// The side of a cell of the grid that finds a triangle's prisms, in metres, unless the level is huge.
    /// </summary>
    const double UsualCell = 1.5;

    const int MostCellsAcross = 512;

    /// <summary>A plain paint is no brighter than this, so that a white greybox shows its light and shade.</summary>
    const float Brightest = 0.8f;

    readonly (MeshPart Part, Affine Placement)[] parts;

    LevelCutter(LevelMesh mesh)
    {
        Dictionary<Paint, Paint> dimmed = [];
        parts =
        [
            .. mesh.Parts().Select(placed => (placed.Part with { Paint = Shared(placed.Part) }, placed.Placement)),
        ];

        Paint Shared(MeshPart part)
        {
            if (part.Tints is not null || part.Paint.Texture is not null)
                return part.Paint;
            dimmed.TryAdd(part.Paint, Dimmed(part.Paint));
            return dimmed[part.Paint];
        }
    }

    /// <summary>Null for a scene that was not found in a mesh, or whose mesh can no longer be read.</summary>
    /// <param name="scene">The scene.</param>
    /// <param name="warn">Is told if the mesh cannot be read.</param>
    public static LevelCutter? Of(Scene scene, Action<string>? warn)
    {
        if (scene is not { IsBuilt: true, Origin: { } origin, Rooms.Count: > 0 })
            return null;
        try
        {
            return LevelMesh.Is(origin.File) ? new LevelCutter(LevelMesh.ForPicture(origin)) : null;
        }
        catch (DecorumException error)
        {
            warn?.Invoke($"warning: plain walls are drawn in place of the level. {error.Message}");
            return null;
        }
    }

    /// <summary>Fills each piece with what the level has in its prism.</summary>
    public void Fill(IReadOnlyList<CutPiece> pieces)
    {
        var grid = new Grid(pieces);
        var placed = new Vec3[3];
        foreach (var (part, placement) in parts)
        {
            for (int first = 0; first < part.Corners.Length; first += 3)
            {
                for (int i = 0; i < 3; i++)
                    placed[i] = placement.Point(part.Corners[first + i]);
                Bounds bounds = new Bounds(placed[0], placed[0]).With(placed[1]).With(placed[2]);
                foreach (CutPiece piece in grid.Meeting(bounds))
                    piece.Add(part, first, placed, placement.IsMirrored);
            }
        }
    }

    static Paint Dimmed(Paint paint)
    {
        float brightest = Math.Max(paint.Colour.R, Math.Max(paint.Colour.G, paint.Colour.B));
        return brightest <= Brightest ? paint : paint with { Colour = paint.Colour * (Brightest / brightest) };
    }

    /// <summary>For each cell of the plan, the pieces that reach it.</summary>
    sealed class Grid
    {
        readonly IReadOnlyList<CutPiece> pieces;
        readonly Bounds all;
        readonly double cell;
        readonly int columns;
        readonly List<int>?[] cells;
        readonly List<CutPiece> found = [];

        /// <summary>For each piece, the last search that came upon it.</summary>
        readonly int[] lastSearch;

        int searches;

        public Grid(IReadOnlyList<CutPiece> pieces)
        {
            this.pieces = pieces;
            all = pieces.Aggregate(pieces[0].Prism.Bounds, (sum, piece) => sum.With(piece.Prism.Bounds));
            cell = Math.Max(UsualCell, Math.Max(all.Size.X, all.Size.Z) / MostCellsAcross);
            columns = CellOf(all.Max).Column + 1;
            cells = new List<int>?[columns * (CellOf(all.Max).Row + 1)];
            lastSearch = new int[pieces.Count];
            for (int index = 0; index < pieces.Count; index++)
            {
                var (left, top) = CellOf(pieces[index].Prism.Bounds.Min);
                var (right, bottom) = CellOf(pieces[index].Prism.Bounds.Max);
                for (int row = top; row <= bottom; row++)
                {
                    for (int column = left; column <= right; column++)
                        (cells[row * columns + column] ??= []).Add(index);
                }
            }
        }

        /// <summary>The pieces whose bounds meet some bounds, in a list that the next search reuses.</summary>
        public List<CutPiece> Meeting(in Bounds bounds)
        {
            found.Clear();
            // What is no number fails this too.
            if (!(bounds.Size.Length < double.MaxValue))
                return found;
            searches++;
            var (left, top) = CellOf(bounds.Min);
            var (right, bottom) = CellOf(bounds.Max);
            for (int row = top; row <= bottom; row++)
            {
                for (int column = left; column <= right; column++)
                    Collect(cells[row * columns + column], bounds);
            }
            return found;
        }

        void Collect(List<int>? indices, in Bounds bounds)
        {
            if (indices is null)
                return;
            foreach (int index in indices)
            {
                if (lastSearch[index] != searches && pieces[index].Prism.Meets(bounds))
                    found.Add(pieces[index]);
                lastSearch[index] = searches;
            }
        }

        (int Column, int Row) CellOf(Vec3 point)
        {
            double x = Math.Clamp(point.X, all.Min.X, all.Max.X) - all.Min.X;
            double z = Math.Clamp(point.Z, all.Min.Z, all.Max.Z) - all.Min.Z;
            return ((int)(x / cell), (int)(z / cell));
        }
    }
}
