using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

using Shape = NetTopologySuite.Geometries.Geometry;

/// <summary>
/// One storey of a map of tiles or signs, in metres: what is painted where, before any room is found.
/// </summary>
internal sealed class Painting(MapReading reading, double metresPerTile)
{
    /// <summary>Of tiles in a row. It bounds the time that joining them takes.</summary>
    const int MostRuns = 50_000;

    readonly Dictionary<MapRole, List<Polygon>> areas = [];
    int runCount;

    public MapReading Reading { get; } = reading;

    public double MetresPerTile { get; } = metresPerTile;

    public List<MapOpening> Openings { get; } = [];

    /// <summary>Points that give the room round them a purpose.</summary>
    public List<(Vec2 At, string Purpose)> Labels { get; } = [];

    /// <summary>The rectangles that the map covers. With none, all of its floor is indoors.</summary>
    public List<Rect> Bounds { get; } = [];

    /// <summary>The map does not say where floor is, so it is wherever there is no wall.</summary>
    public bool IsFloorImplied { get; set; }

    public bool Has(MapRole role) => areas.ContainsKey(role);

    public Shape this[MapRole role] => Shapes.Union(areas.GetValueOrDefault(role) ?? []);

    /// <summary>Of all that has a role, before it is joined.</summary>
    public IReadOnlyList<Polygon> PiecesOf(MapRole role) => areas.GetValueOrDefault(role) ?? [];

    public void Add(MapRole role, Shape area)
    {
        foreach (Polygon piece in Shapes.Polygons(area))
        {
            areas.TryAdd(role, []);
            areas[role].Add(piece);
        }
    }

    public void Add(MapRole role, Rect box) => Add(role, Shapes.Polygon(Rings.Rectangle(box.Min, box.Max)));

    /// <summary>Paints cells of a grid. Those of an opening that lie together are one opening.</summary>
    /// <param name="role">What they are.</param>
    /// <param name="cells">In any order.</param>
    /// <param name="corner">Of cell 0, 0.</param>
    /// <param name="size">Of a cell.</param>
    /// <param name="source">Where they are written.</param>
    public void Paint(MapRole role, IEnumerable<GridCell> cells, Vec2 corner, double size, Source source)
    {
        if (role == MapRole.Ignore)
            return;
        if (MapWords.KindOf(role) is not { } kind)
        {
            foreach (var (first, last) in Runs(cells, source))
                Add(role, Rect.Of(CornersOf([first, last])));
            return;
        }

        foreach (List<GridCell> group in GridCell.Regions(cells, (_, _) => true))
        {
            var opening = new MapOpening(new Opening(kind, default, default) { Source = source }, CornersOf(group));
            Count(source);
            Openings.Add(opening);
            if (role == MapRole.Window)
                Add(MapRole.Wall, opening.Box);
        }

        Vec2[] CornersOf(List<GridCell> group)
        {
            var (min, max) = Rings.Extent(group.SelectMany(cell => cell.Square(size)));
            return Rings.Rectangle((corner + min).Rounded, (corner + max).Rounded);
        }
    }

    /// <summary>The first and the last cell of each unbroken stretch of a row.</summary>
    IEnumerable<(GridCell First, GridCell Last)> Runs(IEnumerable<GridCell> cells, Source source)
    {
        GridCell[] sorted = [.. cells.Distinct().OrderBy(cell => cell.Z).ThenBy(cell => cell.X)];
        int start = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            bool goesOn = i + 1 < sorted.Length && sorted[i + 1] == sorted[i] + new GridCell(1, 0);
            if (goesOn)
                continue;
            Count(source);
            yield return (sorted[start], sorted[i]);
            start = i + 1;
        }
    }

    void Count(Source source)
    {
        if (++runCount <= MostRuns)
            return;
        throw new DecorumException(
            source,
            Invariant($"this map has over {MostRuns} separate runs of tiles, which is the limit. Split it.")
        );
    }
}
