namespace Decorum.Kits;

/// <summary>What holds an item up.</summary>
public enum Mount
{
    /// <summary>It stands on the floor.</summary>
    Floor,

    /// <summary>It rests on another item.</summary>
    Surface,

    /// <summary>It hangs on a wall.</summary>
    Wall,

    /// <summary>It hangs from the ceiling.</summary>
    Ceiling,

    /// <summary>It stands on terrain.</summary>
    Ground,
}
