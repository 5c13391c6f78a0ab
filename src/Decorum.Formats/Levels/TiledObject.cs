namespace Decorum.Formats.Levels;

/// <summary>An object of a Tiled map.</summary>
/// <param name="Node">As it was written.</param>
/// <param name="Layer">The name of its layer.</param>
/// <param name="Corners">In tiles. A point has one.</param>
/// <param name="Closed">It is an area, and not a point or a line.</param>
internal sealed record TiledObject(Node Node, string Layer, Vec2[] Corners, bool Closed)
{
    public string Name => Node["name"]?.Text ?? "";

    /// <summary>Tiled saves this as "class" or as "type", depending on its version.</summary>
    public string Class => (Node["class"] ?? Node["type"])?.Word ?? "";

    /// <summary>In tiles.</summary>
    public Vec2 Middle
    {
        get
        {
            var (min, max) = Rings.Extent(Corners);
            return (min + max) / 2;
        }
    }

    /// <summary>The opening that it stands for, if any. Its class counts before its layer.</summary>
    public OpeningKind? Opens =>
        Class switch
        {
            "window" => OpeningKind.Window,
            "passage" => OpeningKind.Passage,
            "door" or "entrance" => OpeningKind.Door,
            _ when Is("window") => OpeningKind.Window,
            _ when Is("passage") => OpeningKind.Passage,
            _ when Is("door") => OpeningKind.Door,
            _ => null,
        };

    /// <summary>Its name is no other opening's, so it can be an id.</summary>
    public bool HasOwnName { get; init; }

    /// <summary>Its id, tags and lock as an opening.</summary>
    public WayIdentity Identity
    {
        get
        {
            string? id = Given("id")?.Text ?? (HasOwnName ? Name : null);
            Node? key = Given("lock");

            // A class in Tiled gives all its members every property, so an unlocked door may have "keys" too.
            bool isUnlocked = this["lock"] is not null && (key is null || key.Word == "false");
            DoorLock? doorLock = isUnlocked ? null : OwnWays.ReadLock(key, Given("keys"));
            return new WayIdentity(id, Given("tags")?.Words ?? [], doorLock);
        }
    }

    /// <summary>The value of a custom property.</summary>
    public Node? this[string property] => TiledMap.Property(Node, property);

    /// <summary>By its class, or by the name of its layer, which may be a plural.</summary>
    public bool Is(string what) => Class == what || Layer == what || Layer == what + "s";

    public Vec2[] CornersInMetres(double metresPerTile) => [.. Corners.Select(corner => corner * metresPerTile)];

    /// <summary>Tiled saves a property that was left blank as an empty text.</summary>
    Node? Given(string property) => this[property] is { IsText: true, Text: not "" } value ? value : null;
}
