namespace Decorum.Spaces;

/// <summary>The fixtures of a site, and what they make of its walls.</summary>
internal sealed class SiteFixtures
{
    /// <summary>A solid that stands out no further than this from a wall is a lining of that wall.</summary>
    public const double DeepestLining = 0.25;

    /// <summary>A hung thing may rest on relief of this depth, and still seem to be on the wall.</summary>
    public const double DeepestRelief = 0.0125;

    /// <summary>A solid that reaches further than this behind a wall is more than a part of its face.</summary>
    const double MostSunk = 1;

    /// <summary>A solid whose underside is higher than this leaves the floor under it to furniture.</summary>
    const double CoversFloorBelow = 0.8;

    /// <summary>A higher lining is a pilaster or a cornice, and nothing is hung over it.</summary>
    const double HighestPlinth = 1.6;

    /// <summary>The share of a room's walls that a plinth lines, at the least.</summary>
    const double PlinthShare = 0.5;

    static readonly SiteFixtures None = new();

    readonly ILookup<int, Lining> liningsByWall = Array.Empty<Lining>().ToLookup(lining => lining.Wall);

    SiteFixtures() { }

    SiteFixtures(Site site)
    {
        All = [.. site.Room.Fixtures.Select(fixture => InSite(fixture, site))];
        liningsByWall = All.SelectMany(fixture => fixture.Linings).ToLookup(lining => lining.Wall);
        HasLinings = liningsByWall.Count > 0;
        OpenEdges = [.. site.Walls.SelectMany(wall => OpenEdge.Along(wall, All, site.Height))];
        Covered = AreaCovered(site);
        PlinthHeight = HeightLinedTo(site);
    }

    /// <summary>In the order of the room's.</summary>
    public SiteFixture[] All { get; } = [];

    public bool Any => All.Length > 0;

    public bool HasLinings { get; }

    /// <summary>The strips of floor along the edges that have no wall.</summary>
    public Box[] OpenEdges { get; } = [];

    /// <summary>Square metres of floor that they take up, linings aside.</summary>
    public double Covered { get; }

    /// <summary>The top of the plinth or the dado that runs round most of the room, or else 0.</summary>
    public double PlinthHeight { get; }

    public SiteFixture this[int index] => All[index];

    /// <param name="site">Its walls and its floor must be there.</param>
    public static SiteFixtures Of(Site site) => site.Room.Fixtures.Count == 0 ? None : new SiteFixtures(site);

    public IEnumerable<Lining> LiningsOf(int wall) => liningsByWall[wall];

    /// <summary>How far the deepest lining stands out from a stretch of a wall, from the floor to a height.</summary>
    public double DepthBefore(int wall, Interval along, double height)
    {
        if (!HasLinings)
            return 0;
        double deepest = 0;
        foreach (Lining lining in liningsByWall[wall])
        {
            if (lining.Along.Min < along.Max && along.Min < lining.Along.Max && lining.SharesHeights(0, height))
                deepest = Math.Max(deepest, lining.Depth);
        }
        return deepest;
    }

    static SiteFixture InSite(Fixture fixture, Site site)
    {
        Box box = fixture.Box with { Centre = site.Local(fixture.At), Forward = site.LocalHeading(fixture.Facing) };
        if (fixture.Kind == FixtureKind.Gap)
            return new SiteFixture(box, fixture.Kind, []);

        List<Lining> linings = [];
        for (int wall = 0; wall < site.Walls.Length; wall++)
        {
            if (AsLining(box, site.Walls[wall], wall) is { } lining)
                linings.Add(lining);
        }
        return new SiteFixture(box, fixture.Kind, [.. linings]);
    }

    static Lining? AsLining(in Box box, in Wall wall, int index)
    {
        Interval away = wall.Away(box);
        if (away.Max <= 0 || away.Max > DeepestLining || away.Min < -MostSunk)
            return null;
        if (wall.Shadow(box, 0, DeepestLining) is not { } along)
            return null;

        // What lies mostly beyond the wall's ends is only in line with it, as a partition may be.
        double before = Math.Min(along.Max, wall.Length) - Math.Max(along.Min, 0);
        bool isBefore = before > Box.Touch && before >= Math.Min(along.Length, wall.Length) / 2;
        return isBefore ? new Lining(index, along, away.Max, new Interval(box.Low, box.High)) : null;
    }

    double HeightLinedTo(Site site)
    {
        double toCover = PlinthShare * site.Walls.Sum(wall => wall.Length);
        IEnumerable<Lining> plinths = All.SelectMany(fixture => fixture.Linings)
            .Where(lining => lining.Depth > DeepestRelief && lining.Heights.Max <= HighestPlinth);
        foreach (Lining lining in plinths.OrderByDescending(lining => lining.Heights.Max))
        {
            toCover -= lining.Along.Length;
            if (toCover <= 0)
                return lining.Heights.Max;
        }
        return 0;
    }

    double AreaCovered(Site site)
    {
        var uncovered = new BitGrid();
        uncovered.CopyFrom(site.Floor);
        foreach (SiteFixture fixture in All.Where(fixture => fixture.IsSolid && !fixture.LinesWall))
        {
            if (fixture.Box.Low < CoversFloorBelow && fixture.Box.High > site.Room.Clearances.StepHeight)
                uncovered.ClearAround(fixture.Box, 0);
        }
        return Math.Min(site.Area, (site.Floor.Count() - uncovered.Count()) * BitGrid.Step * BitGrid.Step);
    }
}
