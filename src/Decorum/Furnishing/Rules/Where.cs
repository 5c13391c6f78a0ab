namespace Decorum.Furnishing;

/// <summary>Where a rule puts things: in the room, on an anchor, or by the parent item.</summary>
/// <remarks>The numbers key random draws, so a new place goes at the end.</remarks>
internal enum Where
{
    Wall,
    Corner,
    Centre,
    Free,
    Ceiling,
    Anchor,
    Left,
    Right,
    Front,
    Back,
    Above,
    Below,
    Around,
    On,
    Opposite,
}

/// <summary>Which way a thing is turned.</summary>
internal enum Facing
{
    Usual,
    Parent,
    Away,
    Same,

    /// <summary>Across a corner.</summary>
    Room,

    /// <summary>With its side to the wall.</summary>
    Along,
}
