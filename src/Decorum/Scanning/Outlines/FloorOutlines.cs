using Clipper2Lib;

namespace Decorum.Scanning;

/// <summary>Draws a floor on the faces of its walls, and parts it.</summary>
internal static class FloorOutlines
{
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
            .Select(border => border.Select(edge => Look(edge.Cell, edge.Outwards)).OfType<EdgePoint>().ToArray())
            .Select(Straightener.Ring);
        return ClipperPaths.Polygons(ClipType.Union, rings, [], FillRule.Positive);

        EdgePoint? Look(Cell cell, Cell outwards) =>
            probe.Look(cell, outwards) is { } point
                ? point with
                {
                    IsOverSill = structure.Floors.SpotOf(floor, cell) is null,
                }
                : null;
    }
}
