namespace Decorum.Furnishing;

/// <summary>Where a designer points an item.</summary>
/// <param name="At">The middle of its footprint, on the plan.</param>
/// <param name="Heading">
/// Where its front points, in degrees: 0 is +Z and 90 is +X. With none it keeps its own, or turns its back to a wall
/// that it comes near.
/// </param>
internal sealed record Aim(Vec2 At, double? Heading = null)
{
    /// <summary>
    /// The height of its underside in the world, if that is known. It chooses the storey and the shelf, and says how
    /// high a thing hangs.
    /// </summary>
    public double? Height { get; init; }

    /// <summary>The id of the room, if it is not to be found from the point.</summary>
    public string? Room { get; init; }

    /// <summary>Whether a standing thing is drawn to a wall near by. A hung one always is.</summary>
    public bool Snaps { get; init; } = true;
}

/// <summary>What came of an edit: a scene, or else a refusal.</summary>
/// <param name="Scene">The scene with the edit made; null if it is refused.</param>
/// <param name="Id">The id that the item has now. It is new for a copy, and for what has entered another room.</param>
/// <param name="Refusal">Why not, as a sentence for the designer.</param>
internal sealed record Edit(Scene? Scene, string? Id, string? Refusal)
{
    /// <summary>The id of the item that is in the way, if that is why it is refused.</summary>
    public string? Obstacle { get; init; }

    public static Edit Refused(string refusal) => new(Scene: null, Id: null, refusal);
}

/// <summary>Where an item would go, and whether it may.</summary>
/// <param name="Item">The item there, with the position and the rotation of its model; null outside every room.</param>
/// <param name="Refusal">Why it does not fit, as a sentence for the designer; null if it does.</param>
internal sealed record Preview(Item? Item, string? Refusal)
{
    public bool Fits => Refusal is null;

    /// <summary>The id of the item that is in the way, if that is why it does not fit.</summary>
    public string? Obstacle { get; init; }

    /// <summary>The middle of its underside, in the world.</summary>
    public Vec3 Foot { get; init; }

    /// <summary>Where its front points, in degrees.</summary>
    public double Heading { get; init; }
}
