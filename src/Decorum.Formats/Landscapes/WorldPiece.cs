namespace Decorum.Formats.Landscapes;

/// <summary>A square of a world that is too large for one file.</summary>
/// <param name="Folder">Where it is written, from the world's folder.</param>
/// <param name="Area">Whole tiles, so it may reach past the world's far edges.</param>
internal readonly record struct WorldPiece(string Folder, Rect Area)
{
    // A world with more than these is slow to open as one file.
    const int MostItems = 150_000;
    const int MostTiles = 1_024;

    /// <summary>On average. It is well under the most, since a forest is far denser than its world's mean.</summary>
    const double ItemsPerPiece = MostItems / 4.0;

    /// <summary>In tiles. It bounds the terrain of a piece where little grows.</summary>
    const int LongestSide = 16;

    /// <summary>The pieces of a world; none if it can be written whole.</summary>
    public static WorldPiece[] Split(World world)
    {
        int tiles = world.Board.All<Ground>().Count;
        int items = world.Board.All<Planting>().Sum(planting => planting.Count);
        if (tiles <= MostTiles && items <= MostItems)
            return [];

        double tilesPerPiece = ItemsPerPiece * tiles / Math.Max(1, items);
        int side = Math.Clamp((int)Math.Sqrt(tilesPerPiece), 1, LongestSide);
        IEnumerable<Tile> firstTiles = world.Tiles.Where(tile => tile.X % side == 0 && tile.Z % side == 0);
        return [.. firstTiles.Select(tile => StartingAt(tile, side, world.Design.TileSize))];
    }

    static WorldPiece StartingAt(Tile first, int side, double tileSize)
    {
        Vec2 min = new Vec2(first.X, first.Z) * tileSize;
        Vec2 max = new Vec2(first.X + side, first.Z + side) * tileSize;
        return new WorldPiece(Invariant($"pieces/{first.X / side}_{first.Z / side}"), new Rect(min, max));
    }
}
