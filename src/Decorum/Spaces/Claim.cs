namespace Decorum.Spaces;

/// <summary>What a claim forbids.</summary>
internal enum ClaimKind : byte
{
    /// <summary>An item. Nothing else may be there.</summary>
    Solid,

    /// <summary>Forbids other rugs. Only a thick one forbids anything else.</summary>
    Rug,

    /// <summary>The floor that a door or passage needs.</summary>
    Door,

    /// <summary>The part of a window that must let light in.</summary>
    Window,

    /// <summary>The whole window, on which nothing may hang.</summary>
    Pane,

    /// <summary>A stair, or the well of one. Nothing is there, not even a rug.</summary>
    Flight,

    /// <summary>The floor before an end of a stair.</summary>
    Landing,

    /// <summary>Flooded floor.</summary>
    Water,

    /// <summary>A solid of the level itself. Nothing is in it.</summary>
    Fixture,

    /// <summary>A piece of wall or ceiling that is missing. Nothing hangs there.</summary>
    Gap,

    /// <summary>The floor along an edge that has no wall. Nothing tall has its back to it.</summary>
    OpenEdge,

    /// <summary>An area that the designer keeps clear.</summary>
    KeptClear,

    /// <summary>Floor that an item needs around it. Its own group may stand there.</summary>
    Padding,

    /// <summary>The air before a picture, or between a sofa and its screen.</summary>
    View,
}

/// <summary>A piece of a room that is spoken for. Claims other than solids may overlap each other.</summary>
/// <param name="Box">Its bounds.</param>
/// <param name="Kind">What it forbids.</param>
/// <param name="Owner">The item that made it; for the room's own claims, the opening, stair, fixture or area.</param>
internal readonly record struct Claim(Box Box, ClaimKind Kind, int Owner)
{
    /// <summary>
    /// An opening claims both sides of its wall. This is the side in the room, or all of another claim.
    /// </summary>
    public Box InnerHalf =>
        Kind is ClaimKind.Door or ClaimKind.Window or ClaimKind.Pane
            ? Box with
            {
                Centre = Box.Centre + Box.Forward * (Box.HalfDepth / 2),
                HalfDepth = Box.HalfDepth / 2,
            }
            : Box;

    /// <summary>The room made it, so its owner is an opening, a stair, a fixture or an area.</summary>
    public bool IsFixed => Kind is >= ClaimKind.Door and <= ClaimKind.KeptClear;
}
