namespace Decorum.Worlds;

/// <summary>A kind of country. Unpainted ground has the first whose heights and slopes it is within.</summary>
/// <param name="Name">What a world file calls it.</param>
/// <param name="Heights">In metres.</param>
/// <param name="Slopes">In degrees.</param>
/// <param name="PaintedOnly">It is only where a painting lays it.</param>
/// <param name="Colour">Of its ground.</param>
/// <param name="Cliff">The colour of its ground where that is steep.</param>
/// <param name="Layers">For each layer of the design, what grows of it here, or null for nothing.</param>
internal sealed record Biome(
    string Name,
    Interval Heights,
    Interval Slopes,
    bool PaintedOnly,
    string Colour,
    string Cliff,
    Growth?[] Layers
);

/// <summary>What a biome has of a layer.</summary>
/// <param name="Want">Queries, in order of preference.</param>
/// <param name="Density">The share of the possible spots that are taken.</param>
internal sealed record Growth(Want Want, double Density);

/// <summary>A biome laid by hand, as a polygon or a mask. Later ones cover earlier ones.</summary>
internal sealed record Painting(int Biome, Vec2[]? Outline, Raster? Mask, Rect Area) : IPlaced;
