namespace Decorum.Runtime;

/// <summary>How much of a place is wanted. Each level includes those before it.</summary>
internal enum Detail
{
    None,
    Furniture,
    Clutter,
}

/// <summary>
/// A streamable that a streamer has come upon, with as much of it as has been made. Once made, a group has children,
/// and a room or a tile has contents.
/// </summary>
internal sealed class StreamNode(Streamable place)
{
    public Streamable Place { get; } = place;

    /// <summary>From the nearest player, in metres.</summary>
    public double Distance { get; set; }

    public Detail Wanted { get; set; }

    public List<StreamNode>? Children { get; set; }

    public Contents? Contents { get; set; }

    /// <summary>How many of its items, from the first on, are known to be shown or hidden as they should be.</summary>
    public int SettledItems { get; set; }

    /// <summary>Its making, while that is under way.</summary>
    public StreamJob? Job { get; set; }

    /// <summary>Making it failed, and is not tried again until the players have left.</summary>
    public bool Failed { get; set; }

    /// <summary>It is wanted, and has yet to be made.</summary>
    public bool NeedsMaking => Wanted > Detail.None && Contents is null && Children is null && !Failed;

    /// <summary>It has to be made or let go, or has items that may need to spawn or despawn.</summary>
    public bool NeedsWork
    {
        get
        {
            if (Contents is null)
                return NeedsMaking;
            return SettledItems < Contents.Items.Count || Wanted == Detail.None;
        }
    }

    /// <summary>The least goes first. Letting go is cheap and frees the game's objects, so it leads.</summary>
    public double Priority => Wanted == Detail.None ? -1 : Distance;
}
