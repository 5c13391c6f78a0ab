namespace Decorum.Worlds;

/// <summary>A square of the world, by its column and row.</summary>
public sealed record Tile(int X, int Z)
{
    /// <summary>Its id on the board, which its ground and its plants share.</summary>
    public string Id => Invariant($"{X}_{Z}");
}
