namespace Decorum.Furnishing;

/// <summary>One room's share of a scene.</summary>
internal readonly record struct FurnishedRoom(SceneRoom Room, Item[] Items)
{
    /// <summary>How it differs from the room that it was mended from.</summary>
    public IReadOnlyList<SceneChange> Changes { get; init; } = [];
}
