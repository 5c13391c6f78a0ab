namespace Decorum.Worlds;

/// <summary>The plants and rocks of a tile.</summary>
public sealed record Planting
{
    internal Planting(Tile tile, ValueList<Plant> plants)
    {
        Tile = tile;
        Plants = plants;
    }

    /// <summary>Which tile it is.</summary>
    public Tile Tile { get; }

    /// <summary>How many there are.</summary>
    public int Count => Plants.Count;

    /// <summary>They are kept compactly, and made into items as they are asked for.</summary>
    public IEnumerable<Item> Items => Plants.Select(plant => plant.ToItem());

    internal ValueList<Plant> Plants { get; }
}
