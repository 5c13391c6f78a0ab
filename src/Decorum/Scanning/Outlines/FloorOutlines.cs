using Clipper2Lib;

namespace Decorum.Scanning;

/// <summary>Draws a floor on the faces of its walls, and parts it.</summary>
internal static class FloorOutlines
{
    /// <summary>Square metres of the smallest hole.</summary>
    const double LeastHole = 0.01;

    /// <summary>Keeps the tip of a very sharp corner from being moved far.</summary>
    const double SharpestMitre = 0.2;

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

    /// <summary>
    /// A part with its edges moved back on to the very faces of its walls, now that it needs no thickness in them. A
    /// hole that was only a single face is closed, and becomes a fixture.
    /// </summary>
    public static FloorPart OnFaces(FloorPart part) =>
        part with
        {
            Outline = MovedOut(part.Outline),
            Holes =
            [
                .. part.Holes.Select(MovedOut).Where(hole => hole.Length > 2 && Rings.SignedArea(hole) < -LeastHole),
            ],
        };

    static Vec2[] MovedOut(Vec2[] ring)
    {
        var moved = new Vec2[ring.Length];
        for (int index = 0; index < ring.Length; index++)
        {
            Vec2 before = (ring[index] - ring[(index + ring.Length - 1) % ring.Length]).Unit.Inward;
            Vec2 after = (ring[(index + 1) % ring.Length] - ring[index]).Unit.Inward;
            Vec2 mitre = (before + after) / Math.Max(SharpestMitre, 1 + before.Dot(after));
            moved[index] = (ring[index] - mitre * Straightener.Inset).Rounded;
        }
        return [.. Rings.Tidy(moved)];
    }
}
