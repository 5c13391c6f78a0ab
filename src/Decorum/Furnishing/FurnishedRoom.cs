namespace Decorum.Furnishing;

/// <summary>One room's share of a scene.</summary>
internal readonly record struct FurnishedRoom(SceneRoom Room, Item[] Items);
