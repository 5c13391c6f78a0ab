namespace Decorum.Worlds;

/// <summary>What a <see cref="HandEdit"/> does.</summary>
public enum Handling
{
    /// <summary>Puts its target elsewhere, for as long as the world has that target.</summary>
    Move,

    /// <summary>Leaves its target out.</summary>
    Delete,

    /// <summary>Keeps its target as described, even when the world would no longer have it.</summary>
    Pin,

    /// <summary>Makes a new item.</summary>
    Add,
}

/// <summary>A designer's change to one plant, rock or house. Its height always follows the ground.</summary>
/// <param name="Id">The id of its target, or of the new item.</param>
/// <param name="Kind">What it does.</param>
/// <param name="At">Where the item goes.</param>
public sealed record HandEdit(string Id, Handling Kind, Vec2 At = default) : IPlaced
{
    /// <summary>For a pinned or added plant or rock, the name of its prop.</summary>
    public string? Prop { get; init; }

    /// <summary>Degrees about Y; by default as it was.</summary>
    public double? Facing { get; init; }

    /// <summary>As a share of its prop's size; by default as it was.</summary>
    public double? Scale { get; init; }

    /// <inheritdoc/>
    public Rect Area => new(At, At);
}
