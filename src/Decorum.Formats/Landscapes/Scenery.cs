using System.Runtime.CompilerServices;

namespace Decorum.Formats.Landscapes;

/// <summary>How a world looks: the height and the colour of its ground, and the paints of what is on it.</summary>
internal sealed class Scenery(World world)
{
    /// <summary>Brings a point on the world's far edge into the last tile.</summary>
    const double EdgeInset = 1e-6;

    // Two sizes of patch, in metres, lighten and darken the ground by these shares, so that no biome is one flat
    // colour.
    const double BroadPatchSize = 140;
    const double BroadPatchShare = 0.06;
    const double FinePatchSize = 23;
    const double FinePatchShare = 0.03;

    // Bare rock starts to show at this gradient, and has taken over when it is steeper by the fade.
    const double RockGradient = 0.5;
    const double RockFade = 0.35;

    /// <summary>Sand starts to show this many metres above the water, and has taken over a metre lower.</summary>
    const double BeachHeight = 1.3;

    /// <summary>By this many metres under the water, sand has given way to the bed.</summary>
    const double BedDepth = 3;

    static readonly Rgb Sand = Colour("#cfc196");
    static readonly Rgb Bed = Colour("#6f8f86");

    /// <summary>A forest has thousands of each prop, and finding a main paint goes through every triangle.</summary>
    static readonly ConditionalWeakTable<Prop, Paint> MainPaints = new();

    readonly (Rgb Flat, Rgb Cliff)[] biomeColours =
    [
        .. world.Design.Biomes.Select(biome => (Colour(biome.Colour), Colour(biome.Cliff))),
    ];
    readonly Dictionary<(int X, int Z), Ground> grounds = world
        .Board.All<Ground>()
        .ToDictionary(ground => (ground.Tile.X, ground.Tile.Z));
    readonly Noise patches = new(Draws.Seeded(world.Seed));

    public static Paint Water { get; } = new("water", Colour("#5b9cc0")) { Opacity = 0.85 };

    public static Paint Track { get; } = new("road", Colour("#b9a47e"));

    /// <summary>A colour that is known to be well written.</summary>
    public static Rgb Colour(string text) => Rgb.Parse(text)!.Value;

    /// <summary>Eases from one colour, at a share of 0 or less, to another, at 1 or more.</summary>
    public static Rgb Mix(Rgb from, Rgb to, double share)
    {
        float eased = (float)Noise.Ease(share);
        return from * (1 - eased) + to * eased;
    }

    /// <summary>The paint that covers most of a prop, without its texture.</summary>
    public static Paint PaintOf(Prop prop) => MainPaints.GetValue(prop, FindMainPaint);

    /// <summary>
    /// The ground at a point, or past the world at its nearest edge. It is all zeros in an unloaded tile.
    /// </summary>
    public GroundSample At(Vec2 point)
    {
        WorldDesign design = world.Design;
        Vec2 inside = Vec2.Max(default, Vec2.Min(point, design.Size - new Vec2(EdgeInset, EdgeInset)));
        var tile = ((int)(inside.X / design.TileSize), (int)(inside.Z / design.TileSize));
        return grounds.TryGetValue(tile, out Ground? ground) ? ground.At(inside) : default;
    }

    /// <summary>The slope over some metres to each side, which hides the facets of the mesh.</summary>
    public Vec2 Rise(Vec2 point, double reach)
    {
        var alongX = new Vec2(reach, 0);
        var alongZ = new Vec2(0, reach);
        double climbX = At(point + alongX).Height - At(point - alongX).Height;
        double climbZ = At(point + alongZ).Height - At(point - alongZ).Height;
        return new Vec2(climbX, climbZ) / (2 * reach);
    }

    /// <summary>That of its biome, with bare rock where it is steep and sand by the water.</summary>
    public Rgb ColourAt(Vec2 point, Vec2 rise)
    {
        GroundSample ground = At(point);
        var (flat, cliff) = biomeColours[ground.Biome];
        double broadPatch = BroadPatchShare * patches.At(point / BroadPatchSize);
        double finePatch = FinePatchShare * patches.At(point / FinePatchSize);
        double water = world.Design.Water;

        Rgb colour = flat * (float)(1 + broadPatch + finePatch);
        colour = Mix(colour, cliff, (rise.Length - RockGradient) / RockFade);
        colour = Mix(colour, Sand, BeachHeight - (ground.Height - water));
        return Mix(colour, Bed, (water - ground.Height) / BedDepth);
    }

    /// <summary>A house with its walls, measured from its middle.</summary>
    public IEnumerable<MeshPart> Building(House house) => HouseMeshes.Whole(house, world.Interior(house));

    static Paint FindMainPaint(Prop prop)
    {
        MeshPart largest = Mesh.Of(prop).Parts.OrderByDescending(DoubledArea).First();
        return largest.Paint with { Texture = null };
    }

    static double DoubledArea(MeshPart part) =>
        Enumerable.Range(0, part.Corners.Length / 3).Sum(triangle => part.Face(3 * triangle).Length);
}
