using Clipper2Lib;

namespace Decorum.Loot;

/// <summary>Draws rings around the cells of an overlay whose viewers pass a test.</summary>
internal sealed class OverlayTracer(Overlay overlay, Func<int[], bool> test)
{
    /// <summary>A ring may stray by this many cells. Over half of one turns a staircase into a straight line.</summary>
    const double Tolerance = 0.6;

    /// <summary>The first of four headings, +X, +Z, -X and -Z. It runs along the top of a cell.</summary>
    const int AlongTop = 0;

    /// <summary>For each heading, from the middle of a cell to the middle of the side that it runs along.</summary>
    static readonly Vec2[] ToSide = [new(0, -0.5), new(0.5, 0), new(0, 0.5), new(-0.5, 0)];

    /// <summary>For each heading, from a cell to the next.</summary>
    readonly int[] steps = [1, overlay.Columns, -1, -overlay.Columns];

    readonly bool[] labelPasses = [.. overlay.Viewers.Select(test)];

    /// <summary>The cells whose top is on a ring already.</summary>
    readonly bool[] traced = new bool[overlay.Labels.Length];

    public Vec2[][] TraceAll()
    {
        var rings = new List<Vec2[]>();
        for (int cell = overlay.Columns; cell < traced.Length; cell++)
        {
            bool startsRing = IsInside(cell) && !IsInside(cell - overlay.Columns) && !traced[cell];
            if (!startsRing)
                continue;
            Vec2[] ring = Simplified(TraceFrom(cell));
            if (ring.Length > 2)
                rings.Add(ring);
        }
        return [.. rings];
    }

    /// <summary>Goes along the edge with the inside on one hand, by the middles of the cells' sides.</summary>
    List<Vec2> TraceFrom(int first)
    {
        var ring = new List<Vec2>();
        int cell = first;
        int heading = AlongTop;
        do
        {
            if (heading == AlongTop)
                traced[cell] = true;
            ring.Add(overlay.Point(cell) + ToSide[heading] * overlay.CellSize);

            int inwards = (heading + 1) % 4;
            int outwards = (heading + 3) % 4;
            int ahead = cell + steps[heading];
            int diagonal = ahead + steps[outwards];
            if (!IsInside(ahead))
            {
                heading = inwards;
            }
            else if (IsInside(diagonal))
            {
                cell = diagonal;
                heading = outwards;
            }
            else
            {
                cell = ahead;
            }
        } while (cell != first || heading != AlongTop);
        return ring;
    }

    Vec2[] Simplified(List<Vec2> ring)
    {
        var path = new PathD(ring.Select(point => new PointD(point.X, point.Z)));
        PathD simple = Clipper.RamerDouglasPeucker(path, overlay.CellSize * Tolerance);
        return [.. simple.Select(point => new Vec2(point.x, point.y))];
    }

    bool IsInside(int cell) => overlay.Open[cell] && labelPasses[overlay.Labels[cell]];
}
