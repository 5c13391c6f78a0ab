namespace Decorum.Clutter;

/// <summary>An edge from a place to a transition.</summary>
internal sealed record Edge(int From, Source Source)
{
    /// <summary>The anchor names that it lets through; with none, any token.</summary>
    public string[] Anchors { get; init; } = [];

    /// <summary>Lets through only anchors carried by an item that matches.</summary>
    public Query? Of { get; init; }

    /// <summary>What to create at the token's anchor. The token is then replaced by that item's anchors.</summary>
    public Want? Create { get; init; }

    /// <summary>The place that gets the token, or -1 to discard it.</summary>
    public int To { get; init; } = -1;

    /// <summary>The net fails unless this edge creates its item.</summary>
    public bool Important { get; init; }

    /// <summary>Everything that this edge creates in one run is the same prop.</summary>
    public bool Matching { get; init; }

    public Jitter Jitter { get; init; } = Jitter.Usual;

    /// <summary>Moves the item in the anchor's frame: right and forward.</summary>
    public Vec2 Shift { get; init; }

    /// <summary>Degrees by which the item is turned from the anchor's heading.</summary>
    public double Turn { get; init; }

    /// <summary>The name of the fill for the item, in place of its prop's own.</summary>
    public string? Fill { get; init; }

    /// <summary>What must be true of the item.</summary>
    public Condition[] Conditions { get; init; } = [];

    public Quota? Quota { get; init; }
}
