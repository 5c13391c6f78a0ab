using static Decorum.Kits.Ledges;

namespace Decorum.Kits;

/// <summary>
/// A top whose planks differ a little in height or are slightly tilted, taken as level at the highest. Whether things
/// would float over it depends on the prop's scale, so it is kept beside the slivers that are truly level.
/// </summary>
/// <param name="Surfaces">All at one height.</param>
/// <param name="Drop">How far the lowest plank under them is.</param>
internal sealed record RoughTop(Surface[] Surfaces, double Drop)
{
    /// <summary>In metres. A thing that is farther above its plank is seen to float.</summary>
    const double MostFloat = 0.019;

    /// <summary>The greatest drop that is looked for is the lesser of these shares of the model.</summary>
    const double DropPerLength = 0.01;
    const double DropPerHeight = 0.025;

    /// <summary>The least Y of a plank's unit normal: a tilt of about 6 degrees.</summary>
    const double LeastUpward = 0.995;

    /// <summary>
    /// It must be this many times the largest level surface in it, so a tray is not filled to its lip.
    /// </summary>
    const double LeastGain = 1.5;

    /// <summary>How many heights are tried, from the one with the most area.</summary>
    const int MostTops = 8;

    /// <param name="corners">The model's triangles.</param>
    /// <param name="columns">Its grid.</param>
    /// <param name="level">Its surfaces that are truly level.</param>
    public static IEnumerable<RoughTop> Find(Vec3[] corners, Columns columns, Surface[] level)
    {
        Vec3 size = columns.Bounds.Size;
        double mostDrop = Math.Min(DropPerLength * size.Longest, DropPerHeight * size.Y);
        List<LevelTriangle> left =
        [
            .. LevelTriangles(corners, mostDrop)
                .Where(triangle => TriangleList.Normal(corners, triangle.First).Unit.Y >= LeastUpward)
                .OrderByDescending(triangle => triangle.Y),
        ];
        for (int tried = 0; tried < MostTops && left.Count > 0; tried++)
        {
            List<LevelTriangle> planks = TakeLargestBand(left, mostDrop);
            double lowest = planks.Min(plank => plank.Low);
            if (planks[0].Y - lowest < ToleranceOf(columns))
                continue;
            Surface[] surfaces = SurfacesOn(planks, corners, columns);
            if (surfaces.Length == 0)
                continue;

            var top = new RoughTop(surfaces, surfaces.Max(surface => DropUnder(surface, lowest, columns)));
            if (top.IsBetterThan([.. level.Where(top.Spans)]))
                yield return top;
        }
    }

    /// <summary>Whether things are seen to rest on it, with so many metres in a unit.</summary>
    public bool HoldsAt(double scale) => Drop * scale <= MostFloat;

    /// <summary>Whether a surface is at the height of one of its planks.</summary>
    public bool Spans(Surface surface)
    {
        // Both heights and the drop have been rounded.
        const double Rounding = 2e-6;
        double depth = Surfaces[0].Centre.Y - surface.Centre.Y;
        return depth >= -Rounding && depth <= Drop + Rounding;
    }

    /// <summary>Removes the band of heights that has the most area from triangles that are sorted downward.</summary>
    static List<LevelTriangle> TakeLargestBand(List<LevelTriangle> triangles, double mostDrop)
    {
        (int Start, int End, double Area) best = (0, 1, 0);
        double area = 0;
        int end = 0;
        for (int start = 0; start < triangles.Count; start++)
        {
            for (; end < triangles.Count && triangles[start].Y - triangles[end].Y <= mostDrop; end++)
                area += triangles[end].Area;
            if (area > best.Area)
                best = (start, end, area);
            area -= triangles[start].Area;
        }

        List<LevelTriangle> band = triangles.GetRange(best.Start, best.End - best.Start);
        triangles.RemoveRange(best.Start, band.Count);
        return band;
    }

    /// <summary>The greatest gap between a surface and the planks in a cell. A groove is below the lowest.</summary>
    static double DropUnder(Surface surface, double lowest, Columns columns)
    {
        double y = surface.Centre.Y;
        Vec2 min = surface.Centre.Flat - surface.Size / 2;
        Vec2 max = surface.Centre.Flat + surface.Size / 2;
        double drop = 0;
        for (int row = columns.Row(min.Z); row <= columns.Row(max.Z); row++)
        {
            for (int column = columns.Column(min.X); column <= columns.Column(max.X); column++)
            {
                IEnumerable<double> heights = columns.PiecesIn(column, row).Select(piece => piece.High);
                double plank = heights.Where(height => height >= lowest && height <= y).DefaultIfEmpty(y).Max();
                drop = Math.Max(drop, y - plank);
            }
        }
        return drop;
    }

    bool IsBetterThan(Surface[] slivers) => slivers.All(sliver => Surfaces[0].Area > LeastGain * sliver.Area);
}
