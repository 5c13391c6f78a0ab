namespace Decorum.Formats.Levels;

/// <summary>A layer of a Tiled map, or a group of layers. What a group has, its layers inherit.</summary>
internal sealed class TiledLayer(Node node, TiledLayer? group, Dictionary<string, MapRole> listedRoles)
{
    public Node Node { get; } = node;

    public TiledLayer? Group { get; } = group;

    public string Name { get; } = node["name"]?.Text ?? "";

    /// <summary>In pixels.</summary>
    public Vec2 Offset { get; } = TiledNodes.Pair(node, "offsetx", "offsety") + (group?.Offset ?? default);

    public bool IsHidden { get; } = TiledNodes.IsHidden(node) || group?.IsHidden == true;

    /// <summary>By its property "decorum", or by a list of layers among the map's properties.</summary>
    public MapRole? GivenRole { get; } =
        TiledNodes.GivenRole(TiledNodes.Property(node, "decorum")) ?? ListedRole(node, listedRoles) ?? group?.GivenRole;

    /// <summary>By the words of its class or its name, or by a property such as "collides".</summary>
    public MapRole? UsualRole { get; } = OwnUsualRole(node, group?.UsualRole);

    public MapRole? Role => GivenRole ?? UsualRole;

    /// <summary>
    /// Layers of collisions are mostly hidden, and count all the same. So does any that the user names.
    /// </summary>
    public bool Counts => !IsHidden || GivenRole is not null || IsUnseen;

    /// <summary>The height of its storey in metres, if it has the property "floor".</summary>
    public double? Floor => FloorOf(Property("floor"));

    /// <summary>The game reads it and does not draw it, so what its tiles look like means nothing.</summary>
    public bool IsUnseen => MapWords.Has("unseen", Name) || TiledTiles.IsFlaggedSolid(Node) || Group?.IsUnseen == true;

    /// <summary>Games use this name for their own flags too, so only a number is a height.</summary>
    public static double? FloorOf(Node? property) =>
        property is { IsText: true } && Node.ParseNumber(property.Text) is not null
            ? property.Within(-Limits.Coordinate, Limits.Coordinate)
            : null;

    public Node? Property(string name) => TiledNodes.Property(Node, name) ?? Group?.Property(name);

    /// <summary>Whether it is a given layer, or is in it.</summary>
    public bool IsIn(TiledLayer other) => this == other || Group?.IsIn(other) == true;

    static MapRole? ListedRole(Node node, Dictionary<string, MapRole> listedRoles) =>
        listedRoles.TryGetValue(node["name"]?.Word ?? "", out MapRole role) ? role : null;

    static MapRole? OwnUsualRole(Node node, MapRole? ofGroup)
    {
        if (TiledTiles.IsFlaggedSolid(node))
            return MapRole.Wall;
        MapRole? own = MapWords.RoleOf(node["class"]?.Text ?? "") ?? MapWords.RoleOf(node["name"]?.Text ?? "");

        // The "base" of the walls is wall. A group such as "first floor" holds a whole storey, and so says nothing.
        if (ofGroup is MapRole.Wall or MapRole.Ignore && own is null or MapRole.Floor)
            return ofGroup;
        bool isStorey = ofGroup == MapRole.Floor;
        return isStorey ? own : own ?? ofGroup;
    }
}
