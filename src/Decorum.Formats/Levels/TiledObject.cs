namespace Decorum.Formats.Levels;

/// <summary>An object of a Tiled map.</summary>
/// <param name="Node">As it was written, over its template.</param>
/// <param name="Layer">The layer that it is on.</param>
/// <param name="Corners">In tiles. A point has one.</param>
/// <param name="Givers">Itself, its template and its tile, in the order in which their properties count.</param>
internal sealed record TiledObject(Node Node, TiledLayer Layer, Vec2[] Corners, Node[] Givers)
{
    public string Name => Node["name"]?.Text ?? "";

    public string Class { get; } = Givers.Select(TiledNodes.ClassOf).FirstOrDefault(word => word != "") ?? "";

    /// <summary>It is an area, and not a point or a line.</summary>
    public bool Closed => Corners.Length > 2 && !Node.Has("polyline");

    public bool IsTile => Node.Has("gid");

    /// <summary>What its tile is, if it is one.</summary>
    public MapRole? TileRole { get; init; }

    /// <summary>Its name is no other opening's, so it can be an id.</summary>
    public bool HasOwnName { get; init; }

    /// <summary>In tiles.</summary>
    public Vec2 Middle
    {
        get
        {
            var (min, max) = Rings.Extent(Corners);
            return (min + max) / 2;
        }
    }

    /// <summary>
    /// What Tiled does not show does not count, unless it is for collisions or the user has named it.
    /// </summary>
    public bool Counts => Layer.Counts && (!TiledNodes.IsHidden(Node) || GivenRole is not null || Role == MapRole.Wall);

    /// <summary>The height of its storey in metres, if it or its layer says.</summary>
    public double? Floor => TiledLayer.FloorOf(this["floor"]) ?? Layer.Floor;

    public MapRole? GivenRole { get; } = TiledNodes.GivenRole(Property(Givers, "decorum")) ?? Layer.GivenRole;

    /// <summary>The opening that it is beyond doubt: by what the user gave, its whole class, or its layer.</summary>
    public OpeningKind? Opens
    {
        get
        {
            if (GivenRole is { } given)
                return MapWords.KindOf(given);
            return Class switch
            {
                "window" => OpeningKind.Window,
                "passage" => OpeningKind.Passage,
                "door" or "entrance" => OpeningKind.Door,
                _ => MapWords.KindOf(Layer.UsualRole),
            };
        }
    }

    /// <summary>What it seems to be by any word of its class, its layer or its name.</summary>
    public MapRole? Role
    {
        get
        {
            if ((GivenRole ?? MapWords.RoleOf(Class) ?? TileRole) is { } own)
                return own;
            if (Givers.Any(TiledTiles.IsFlaggedSolid))
                return MapRole.Wall;

            // A layer such as "objects" holds things of every kind.
            bool isMixedLayer = Layer.UsualRole is null or MapRole.Floor or MapRole.KeepClear;
            return isMixedLayer ? MapWords.RoleOf(Name) : Layer.UsualRole;
        }
    }

    /// <summary>The value of a custom property.</summary>
    public Node? this[string property] => Property(Givers, property);

    /// <summary>By its class, or by the name of its layer or of a group above that, which may be a plural.</summary>
    public bool Is(string what)
    {
        for (TiledLayer? layer = Layer; layer is not null; layer = layer.Group)
        {
            if (Spelling.Plain(layer.Name).TrimEnd('s') == what)
                return true;
        }
        return Class == what;
    }

    public Vec2[] CornersInMetres(double metresPerTile) => [.. Corners.Select(corner => corner * metresPerTile)];

    /// <summary>As an opening of some kind, with its id, its tags, its lock and its heights.</summary>
    public MapOpening AsOpening(OpeningKind kind, double metresPerTile)
    {
        Opening usual = IdentityOf(kind).GivenTo(new Opening(kind, default, default));
        Opening like = usual with
        {
            Source = Node.Source,
            IsEntrance = Class == "entrance",
            Sill = this["sill"]?.Number ?? usual.Sill,
            Top = this["top"]?.Number ?? usual.Top,
        };
        return new MapOpening(like, CornersInMetres(metresPerTile));
    }

    static Node? Property(Node[] givers, string name) =>
        givers.Select(giver => TiledNodes.Property(giver, name)).FirstOrDefault(value => value is not null);

    WayIdentity IdentityOf(OpeningKind kind)
    {
        string? id = Given("id")?.Text ?? (HasOwnName ? Name : null);
        Node? key = Given("lock");

        // A class in Tiled gives all its members every property, so an unlocked door may have "keys" too.
        bool isUnlocked = this["lock"] is not null && (key is null || key.Word == "false");
        DoorLock? doorLock = isUnlocked ? null : OwnWays.ReadLock(key, Given("keys"));
        string[] classTags = kind == OpeningKind.Window ? [] : MapWords.TagsOf(Class);
        return new WayIdentity(id, [.. classTags.Union(Given("tags")?.Words ?? [])], doorLock);
    }

    /// <summary>Tiled saves a property that was left blank as an empty text.</summary>
    Node? Given(string property) => this[property] is { IsText: true, Text: not "" } value ? value : null;
}
