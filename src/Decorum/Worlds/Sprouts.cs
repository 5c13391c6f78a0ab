namespace Decorum.Worlds;

/// <summary>The spots of a tile.</summary>
internal sealed record Sprouts(ValueList<Sprout> Spots);

/// <summary>A spot where something of a layer grows, named by its cell of that layer's grid.</summary>
internal readonly record struct Sprout(int Layer, int X, int Z, int Biome, Vec2 At);

/// <summary>The keys of what is drawn for a spot, under its <see cref="Scatter.Luck"/>.</summary>
internal static class SpotDraw
{
    public const int X = 1;
    public const int Z = 2;
    public const int Odds = 3;
    public const int Facing = 4;
    public const int Scale = 5;
}
