namespace Decorum.Scanning;

/// <summary>A room while its walls are read and its doors are matched with those of its neighbours.</summary>
internal sealed class FoundRoom
{
    /// <summary>Of the bins of its triangles, in metres.</summary>
    const double BinSide = 0.8;

    readonly Structure structure;
    readonly RoomGrid grid;
    readonly List<Fixture> fixtures = [];

    /// <summary>The gaps in its walls, with its doorways among them.</summary>
    readonly List<Fixture> wallGaps = [];

    public FoundRoom(Structure structure, Chamber chamber)
    {
        this.structure = structure;
        Chamber = chamber;
        grid = new RoomGrid(chamber.Part);
        var heights = new Interval(chamber.Level, chamber.Level + chamber.Height);
        TriangleBins triangles = structure.Triangles.Finer(chamber.Bounds.Grown(Elevation.Behind), heights, BinSide);
        ReadWalls(triangles);
        ReadFixtures(triangles);
    }

    public Chamber Chamber { get; }

    public string Id { get; set; } = "";

    public List<Sighting> Sightings { get; } = [];

    /// <summary>It is seen from behind its faces, as the inside of a solid block is.</summary>
    public bool IsInsideOut { get; private set; }

    /// <summary>Those of its outline and its holes.</summary>
    public WallLine[] Edges => grid.Edges;

    /// <summary>Puts another opening in the place of one that was seen.</summary>
    public void Change(Sighting seen, Opening opening) =>
        Sightings[Sightings.IndexOf(seen)] = seen with { Opening = opening };

    public Room ToRoom() =>
        new(Id, Purpose: null, Chamber.Part.Outline)
        {
            Holes = Chamber.Part.Holes,
            Floor = Chamber.Level,
            Height = Chamber.Height,
            HasCeiling = Chamber.HasCeiling,
            Openings = [.. Sightings.Select(sighting => sighting.Opening)],
            Fixtures = [.. fixtures, .. wallGaps.Where(gap => !Sightings.Exists(way => Fills(way.Opening, gap)))],
        };

    /// <summary>Nothing is hung in a doorway as it is, so its gap need not be listed.</summary>
    static bool Fills(Opening opening, Fixture gap)
    {
        double slack = Heightfield.CellSide;
        Vec2 half = (opening.To - opening.From).Unit * (gap.Size.X / 2);
        return opening.IsWay
            && gap.High <= opening.Top + slack
            && Rings.Distance(opening.From, opening.To, gap.At - half) <= slack
            && Rings.Distance(opening.From, opening.To, gap.At + half) <= slack;
    }

    void ReadWalls(TriangleBins triangles)
    {
        var finder = new OpeningFinder(structure, Chamber);
        long backsOverFronts = 0;
        foreach (WallLine edge in Edges)
        {
            var wall = new Elevation(edge, Chamber, triangles);
            List<Sighting> seen = finder.On(wall);
            Sightings.AddRange(seen);

            // A way may yet turn out to be the end of a stair or a niche, so only a window stands for its gap.
            IEnumerable<Opening> windows = seen.Select(sighting => sighting.Opening).Where(opening => !opening.IsWay);
            wallGaps.AddRange(GapFinder.InWall(wall, Chamber.Height, windows));
            backsOverFronts += wall.BacksOverFronts;
        }
        IsInsideOut = backsOverFronts > 0;
    }

    void ReadFixtures(TriangleBins triangles)
    {
        Fixture[] tops = [.. new TopFinder(structure, Chamber, triangles).Find()];
        var solids = new SolidFinder(structure, Chamber, grid, triangles);
        fixtures.AddRange(tops);
        fixtures.AddRange(solids.Solids([.. tops.Select(top => top.High)]));
        fixtures.AddRange(GapFinder.InFloor(structure, Chamber, grid, solids));
        if (Chamber.HasCeiling)
            fixtures.AddRange(GapFinder.InCeiling(structure, Chamber, grid));
    }
}
