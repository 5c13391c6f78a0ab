namespace Decorum.Worlds;

/// <summary>Says which biome a point is in. Borders wander by noise, as they do in nature.</summary>
internal sealed class BiomeMap(WorldDesign design, Draws draws)
{
    // The metres between the bends of a border. The two differ so that an outline strays along X and Z independently.
    const double WanderScale = 90;
    const double CrossWanderScale = 70;

    // An outline strays by up to a thirtieth of its diagonal, so that a small one keeps its shape, and at most 35 m.
    const double DiagonalToStrayRatio = 30;
    const double MostStray = 35;

    /// <summary>Farther than any painting strays past its own area.</summary>
    const double PaintingReach = 60;

    // A mask paints where it is lighter than mid grey, give or take this much.
    const double MaskThreshold = 0.5;
    const double MaskWander = 0.2;

    /// <summary>How far a border at some height strays up and down, as a share of the world's range.</summary>
    const double HeightWander = 0.02;

    readonly Noise noise = new(draws.For("biomes"));

    /// <summary>Each biome's slopes as rises for each metre, which spares every cell an arctangent.</summary>
    readonly Interval[] gradients = Array.ConvertAll(design.Biomes, GradientsOf);

    /// <summary>The paintings that may cover any of an area.</summary>
    public Painting[] PaintingsNear(Rect area) =>
        [.. design.Paintings.Where(painting => painting.Area.Grown(PaintingReach).Meets(area))];

    /// <summary>That of the last painting over a point; or else the first that suits it; or else the last.</summary>
    public int BiomeAt(Vec2 point, double height, double gradient, Painting[] paintings)
    {
        double wander = noise.At(point / WanderScale);
        for (int i = paintings.Length - 1; i >= 0; i--)
        {
            if (Covers(paintings[i], point, wander))
                return paintings[i].Biome;
        }

        height += wander * design.Relief.Heights.Length * HeightWander;
        for (int i = 0; i < gradients.Length; i++)
        {
            Biome biome = design.Biomes[i];
            if (!biome.PaintedOnly && biome.Heights.Holds(height) && gradients[i].Holds(gradient))
                return i;
        }
        return gradients.Length - 1;
    }

    static Interval GradientsOf(Biome biome) =>
        new(Terrain.Gradient(biome.Slopes.Min), Terrain.Gradient(biome.Slopes.Max));

    bool Covers(Painting painting, Vec2 point, double wander)
    {
        if (painting.Mask?.At(point) > MaskThreshold + MaskWander * wander)
            return true;
        if (painting.Outline is not { } outline)
            return false;
        double diagonal = (painting.Area.Max - painting.Area.Min).Length;
        var stray = new Vec2(wander, noise.At(point / CrossWanderScale));
        return Rings.Contains(outline, point + stray * Math.Min(MostStray, diagonal / DiagonalToStrayRatio));
    }
}
