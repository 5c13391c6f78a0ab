namespace Decorum.Studio;

internal enum EditKind
{
    /// <summary>Changes nothing, and only asks for the scene as a file.</summary>
    None,
    Move,
    Turn,
    Add,
    Swap,
    Reroll,
    Duplicate,
    Delete,

    /// <summary>Marks an item as the designer's, or takes that mark off.</summary>
    Pin,

    /// <summary>Goes with a plan that has lost some pins, whose items stay as ordinary ones.</summary>
    Unpin,

    /// <summary>Lays out a room, or with none the whole level, around the designer's items.</summary>
    Rearrange,

    /// <summary>Lays out a room as if nobody had edited it.</summary>
    Reset,

    /// <summary>Goes with a plan in which a room has a new name, which the ids of its items take.</summary>
    Rename,

    /// <summary>
    /// Goes with a plan that has other kits or recipes. It rearranges only a scene that cannot be kept.
    /// </summary>
    Restock,
}

/// <summary>One edit to a scene. Each kind reads the fields that it needs.</summary>
internal sealed record EditRequest
{
    public EditKind Kind { get; init; }

    public string Item { get; init; } = "";

    public string Prop { get; init; } = "";

    public string? Room { get; init; }

    /// <summary>The room's new id.</summary>
    public string Name { get; init; } = "";

    public Vec2 At { get; init; }

    /// <summary>Of the item's underside, in the world.</summary>
    public double? Height { get; init; }

    public double? Facing { get; init; }

    public bool Snaps { get; init; } = true;

    /// <summary>The plan's new text, if the edit comes with one.</summary>
    public string? Plan { get; init; }

    public Aim Aim =>
        new(At, Facing)
        {
            Height = Height,
            Room = Room,
            Snaps = Snaps,
        };
}
