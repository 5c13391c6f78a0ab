namespace Decorum.Loot;

/// <summary>The paths through a level, and the loot placed by what they see.</summary>
public sealed class LootLayout
{
    internal LootLayout(Level level, LootRequest request, Overlay overlay, Route[] paths, string note)
    {
        Level = level;
        Request = request;
        Overlay = overlay;
        Paths = paths;
        Note = note;
    }

    /// <summary>Shortest first, or for traces, most travelled first.</summary>
    public IReadOnlyList<Route> Paths { get; }

    /// <summary>How the paths were chosen, in words.</summary>
    public string Note { get; }

    /// <summary>What could be placed.</summary>
    public IReadOnlyList<LootItem> Items { get; internal set; } = [];

    /// <summary>What could not, each with what would do.</summary>
    public IReadOnlyList<string> Unmet { get; internal set; } = [];

    internal Level Level { get; }

    internal LootRequest Request { get; }

    internal Overlay Overlay { get; }

    /// <summary>
    /// The furnished scene with its loot, to write or to play; null if the level was not made of one.
    /// </summary>
    public Scene? Scene =>
        Level.Scene is { } scene ? scene with { Items = [.. scene.Items, .. Items.Select(loot => loot.Item!)] } : null;

    /// <summary>
    /// The region that a path sees, by its place in <see cref="Paths"/>: outlines and holes, to be filled even-odd. It
    /// is as fine as the overlay's grid. Of several storeys, it is on the lowest.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> SeenFrom(int path) => SeenFrom(path, Level.Storeys[0].Floor);

    /// <summary>The same on the storey at some height.</summary>
    /// <exception cref="DecorumException">The level has no such storey.</exception>
    public IReadOnlyList<IReadOnlyList<Vec2>> SeenFrom(int path, double floor)
    {
        Storey storey = Level.StoreyAtHeight(floor);
        IEnumerable<Vec2[]> rings = SeenOnSheet(path).Where(ring => Level.StoreyAt(ring[0]) == storey);
        return [.. rings.Select(ring => Array.ConvertAll(ring, spot => spot - storey.Shift))];
    }

    internal Vec2[][] SeenOnSheet(int path) => Overlay.Outline(viewers => Array.IndexOf(viewers, path) >= 0);
}
