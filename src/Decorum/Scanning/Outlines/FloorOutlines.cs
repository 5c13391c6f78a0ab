using Clipper2Lib;

namespace Decorum.Scanning;

/// <summary>Draws a floor on the faces of its walls, and parts it.</summary>
internal static class FloorOutlines
{
    /// <summary>
    /// The least metres of air under a lintel, and the least by which it hangs below the ceiling beside it.
    /// </summary>
    const double LowestLintel = 1.6;

    const double LeastDrop = 0.1;

    /// <summary>The ceiling beside a lintel is looked at this many metres from it.</summary>
    const double Beside = 0.3;

    /// <summary>The shares of the way across an opening at which its lintel is looked for.</summary>
    static readonly double[] Across = [0.2, 0.5, 0.8];

    /// <summary>
    /// Its pieces, each as an outline and then its holes. There is one, unless the walls pinch it off.
    /// </summary>
    public static List<Vec2[][]> Of(Structure structure, Floor floor)
    {
        var borders = new Expanse(structure, floor).Borders();
        var probe = new WallProbe(
            structure,
            floor,
            CellRange.Of(borders.SelectMany(border => border).Select(edge => edge.Cell))
        );
        IEnumerable<Vec2[]> rings = borders
            .Select(border => border.Select(edge => probe.Look(edge.Cell, edge.Outwards)).OfType<EdgePoint>().ToArray())
            .Select(Straightener.Ring);
        return ClipperPaths.Polygons(ClipType.Union, rings, [], FillRule.Positive);
    }

    /// <summary>Whether something hangs lower than the ceiling all the way between two points of a floor.</summary>
    public static bool IsFramed(Structure structure, Floor floor, Vec2 from, Vec2 to)
    {
        Vec2 aside = (to - from).Unit.Inward;
        return Array.TrueForAll(Across, share => HasLintel(from + (to - from) * share));

        bool HasLintel(Vec2 point)
        {
            Vec2 within = aside * (Heightfield.CellSide / 2);
            double lintel = Math.Min(CeilingAt(point + within), CeilingAt(point - within));
            double beside = Math.Max(CeilingAt(point + aside * Beside), CeilingAt(point - aside * Beside));
            bool isWalledUp = lintel < floor.Level + LowestLintel;
            return isWalledUp ? IsShut(point, aside) : lintel <= beside - LeastDrop && !double.IsInfinity(lintel);
        }

        // A leaf may be in the very cell that is looked at, with its lintel in that cell too.
        bool IsShut(Vec2 point, Vec2 across) =>
            Math.Max(CeilingAt(point + across * Beside), CeilingAt(point - across * Beside))
                > floor.Level + LowestLintel
            && structure.Columns.IsSolid(
                structure.CellAt(point),
                floor.Level + floor.WallHeight - LeastDrop,
                floor.Level + floor.WallHeight
            );

        double CeilingAt(Vec2 point) =>
            structure.Columns.CeilingOver(structure.CellAt(point), floor.Level + Heightfield.LeastHeadroom);
    }
}
