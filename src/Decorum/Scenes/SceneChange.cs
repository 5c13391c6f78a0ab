namespace Decorum.Scenes;

/// <summary>What became of an item or a room when an earlier scene was mended.</summary>
public enum ChangeKind
{
    /// <summary>It is new.</summary>
    Added,

    /// <summary>It is somewhere else.</summary>
    Moved,

    /// <summary>It is gone.</summary>
    Removed,

    /// <summary>An item is another prop, or a room has been laid out afresh.</summary>
    Replaced,
}

/// <summary>One difference between a scene and the earlier one that it was mended from.</summary>
/// <param name="Id">Of the item, or of the room.</param>
/// <param name="Kind">What became of it.</param>
/// <param name="Reason">Why, in words for a designer.</param>
public sealed record SceneChange(string Id, ChangeKind Kind, string Reason)
{
    /// <summary>The id of the item or the room that it only went along with, if there is one.</summary>
    public string? With { get; init; }

    /// <summary>As one line of a report.</summary>
    public override string ToString() => $"{Id} ({Kind.ToString().ToLowerInvariant()}): {Reason}";
}

/// <summary>
/// An item that the designer has deleted, or has taken away from what it was placed for. The rule that asked for it
/// still counts it, and so adds no other.
/// </summary>
/// <param name="Id">The id that it had.</param>
/// <param name="Prop">The name of its prop, if that is known.</param>
/// <param name="Parent">The id of the item that it was placed for.</param>
public sealed record DeletedItem(string Id, string? Prop, string? Parent)
{
    internal static DeletedItem Of(Item item) => new(item.Id, item.Prop.FullName, item.Parent);
}

/// <summary>A piece of furniture as Decorum last left it. What differs from this has been edited by hand.</summary>
internal readonly record struct MadeItem(string Id, string Prop, string? Parent, Vec3 Position, Quat Rotation);
