namespace Decorum.Worlds;

/// <summary>
/// A world as its file describes it. Read one with <c>WorldFile.Read</c>, and build it with <see cref="World"/>.
/// </summary>
public sealed class WorldDesign
{
    /// <summary>Brings a point on the world's far edge into the last tile.</summary>
    const double EdgeInset = 0.001;

    internal WorldDesign() { }

    /// <summary>The world runs from the origin to this corner.</summary>
    public Vec2 Size { get; internal init; }

    /// <summary>The height of the water; negative infinity where there is none.</summary>
    public double Water { get; internal init; }

    /// <summary>The side of a tile, in metres.</summary>
    public double TileSize => Cell * Ground.Cells;

    /// <summary>All of the world.</summary>
    internal Rect Area => new(default, Size);

    /// <summary>Metres between the corners of the terrain's mesh.</summary>
    internal double Cell { get; init; }

    internal Relief Relief { get; init; } = null!;

    /// <summary>Each gives way to those before it.</summary>
    internal ScatterLayer[] Layers { get; init; } = [];

    internal Biome[] Biomes { get; init; } = [];

    /// <summary>What the biomes ask of a kit, less what a species answers.</summary>
    internal IEnumerable<Want> Wants
    {
        get
        {
            IEnumerable<Growth> growths = Biomes.SelectMany(biome => biome.Layers).OfType<Growth>();
            return growths.Select(growth => growth.Want).Where(want => !IsGrown(want));
        }
    }

    internal Painting[] Paintings { get; init; } = [];

    internal RoadRules Roads { get; init; } = null!;

    /// <summary>The kinds of house, by name.</summary>
    internal Dictionary<string, HouseProgram> Houses { get; init; } = [];

    internal Species[] Species { get; init; } = [];

    /// <summary>Trees are grown from <see cref="Species"/>, where one answers, and not taken from the kit.</summary>
    internal bool GrowTrees { get; init; }

    /// <summary>Houses are furnished as they are made.</summary>
    internal bool Furnish { get; init; }

    internal Place[] Places { get; init; } = [];

    internal TerrainEdit[] TerrainEdits { get; init; } = [];

    internal Clearing[] Clearings { get; init; } = [];

    internal HandEdit[] HandEdits { get; init; } = [];

    /// <summary>The tile of the world that is nearest a point. On a border, it is the later of the two.</summary>
    internal Tile TileAt(Vec2 point)
    {
        Vec2 inside = Vec2.Max(default, Vec2.Min(point, Size - new Vec2(EdgeInset, EdgeInset)));
        return new Tile((int)(inside.X / TileSize), (int)(inside.Z / TileSize));
    }

    bool IsGrown(Want want) =>
        GrowTrees && Species.Any(species => want.Queries.Any(query => query.Matches(species.Tags)));
}

/// <summary>Where the terrain comes from before it is edited: a height map, or else noise.</summary>
/// <param name="Heights">The metres for which 0 and 1 stand.</param>
/// <param name="Map">The height map, if there is one.</param>
/// <param name="Scale">For noise, about the metres between its largest hills.</param>
/// <param name="Octaves">For noise, how many sizes of hill there are.</param>
/// <param name="Ridges">For noise, from 0 for rounded hills to 1 for crests.</param>
internal sealed record Relief(Interval Heights, Raster? Map, double Scale, int Octaves, double Ridges);

/// <summary>How roads are made.</summary>
/// <param name="Straight">They take no heed of slopes, though they still go round water.</param>
/// <param name="Width">In metres.</param>
/// <param name="Grade">The rise for each metre at which a climb costs double.</param>
internal sealed record RoadRules(bool Straight, double Width, double Grade);
