namespace Decorum.Worlds;

/// <summary>Samples from 0 to 1, stretched over some ground: a height map or a painted mask.</summary>
internal sealed class Raster(int columns, int rows, ushort[] samples, Rect area)
{
    /// <summary>On a cubic through the samples, so that a coarse map has no facets.</summary>
    public double At(Vec2 point)
    {
        double x = Math.Clamp((point.X - area.Min.X) / (area.Max.X - area.Min.X), 0, 1) * (columns - 1),
            z = Math.Clamp((point.Z - area.Min.Z) / (area.Max.Z - area.Min.Z), 0, 1) * (rows - 1);
        int column = (int)x,
            row = (int)z;
        return Cubic(Row(row - 1), Row(row), Row(row + 1), Row(row + 2), z - row) / ushort.MaxValue;

        double Row(int r) =>
            Math.Clamp(r, 0, rows - 1) * columns is var first
                ? Cubic(
                    samples[first + Math.Max(column - 1, 0)],
                    samples[first + column],
                    samples[first + Math.Min(column + 1, columns - 1)],
                    samples[first + Math.Min(column + 2, columns - 1)],
                    x - column
                )
                : 0;
        static double Cubic(double a, double b, double c, double d, double t) =>
            b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
}

/// <summary>Where the terrain comes from before it is edited: a height map, or else noise.</summary>
internal sealed record Relief(Interval Heights, Raster? Map, double Scale, int Octaves, double Ridges);

/// <summary>A sort of thing that is scattered, such as trees.</summary>
/// <param name="Name">Starts the ids of its items.</param>
/// <param name="Spacing">The least metres between two.</param>
/// <param name="Room">The metres that later layers, roads and houses keep from one.</param>
/// <param name="Clump">The metres across a grove or a glade; 0 for an even spread.</param>
/// <param name="Slope">The steepest ground, in degrees.</param>
/// <param name="Lean">From 0 (upright) to 1 (square to the ground).</param>
/// <param name="Scale">Its sizes, as shares of its prop's.</param>
internal sealed record ScatterLayer(
    string Name,
    double Spacing,
    double Room,
    double Clump,
    double Slope,
    double Lean,
    Interval Scale
);

/// <summary>What a biome has of a layer: queries in order of preference, and the share of the possible spots that are taken.</summary>
internal sealed record Growth(Want Want, double Density);

/// <summary>A kind of country. Unpainted ground has the first whose heights and slopes it is within.</summary>
internal sealed record Biome(
    string Name,
    Interval Heights,
    Interval Slopes,
    bool PaintedOnly,
    string Colour,
    string Cliff,
    Growth?[] Layers
);

/// <summary>A biome laid by hand, as a polygon or a mask. Later ones cover earlier ones.</summary>
internal sealed record Painting(int Biome, Vec2[]? Outline, Raster? Mask, Rect Area) : IPlaced;

/// <summary>How roads are made.</summary>
internal sealed record RoadRules(bool Straight, double Width, double Grade);

/// <summary>A world as its file describes it. Read one with <c>WorldFile.Read</c>, and build it with <see cref="World"/>.</summary>
public sealed class WorldDesign
{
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

    internal ScatterLayer[] Layers { get; init; } = [];

    internal Biome[] Biomes { get; init; } = [];

    /// <summary>What the biomes ask of a kit, less what a species answers.</summary>
    internal IEnumerable<Want> Wants =>
        Biomes
            .SelectMany(biome => biome.Layers)
            .OfType<Growth>()
            .Select(growth => growth.Want)
            .Where(want =>
                !GrowTrees || !Species.Any(species => want.Queries.Any(query => query.Matches(species.Tags)))
            );

    internal Painting[] Paintings { get; init; } = [];

    internal RoadRules Roads { get; init; } = null!;

    internal Dictionary<string, HouseProgram> Houses { get; init; } = [];

    internal Species[] Species { get; init; } = [];

    /// <summary>Trees are grown from <see cref="Species"/>, where one answers, and not taken from the kit.</summary>
    internal bool GrowTrees { get; init; }

    internal bool Furnish { get; init; }

    internal Place[] Places { get; init; } = [];

    internal TerrainEdit[] TerrainEdits { get; init; } = [];

    internal Clearing[] Clearings { get; init; } = [];

    internal HandEdit[] HandEdits { get; init; } = [];
}
