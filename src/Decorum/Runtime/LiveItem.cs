namespace Decorum.Runtime;

/// <summary>An item of a room or a tile in a running game.</summary>
internal sealed class LiveItem(Item item)
{
    /// <summary>Outdoors, what is under this many metres every way is clutter. It tells a bush from a tree.</summary>
    const double OutdoorClutterSize = 2;

    public Item Item { get; set; } = item;

    /// <summary>What the game has attached to it.</summary>
    public string? State { get; set; }

    /// <summary>For a collected pickup that will come back, the game's time at which it may.</summary>
    public double? Due { get; set; }

    /// <summary>A patch has left no place for it, so it is kept and not shown.</summary>
    public bool IsSetAside { get; set; }

    /// <summary>Its prop, or that of what it rests on, has left the kit, so it is kept and not shown.</summary>
    public bool Lost { get; set; }

    /// <summary>The game has been told to spawn it.</summary>
    public bool Shown { get; set; }

    /// <summary>It is in the world, though it may be too far from the players to be shown.</summary>
    public bool IsPresent => Due is null && !Lost && !IsSetAside;

    /// <summary>It is small, and so is only shown from near by.</summary>
    public bool IsClutter
    {
        get
        {
            if (Item.Mount == Mount.Surface || Item.Prop.Mount == Mount.Surface)
                return true;
            double size = Item.Prop.Size.Longest * Item.Scale / Item.Prop.Scale;
            return Item.Mount == Mount.Ground && size < OutdoorClutterSize;
        }
    }
}
