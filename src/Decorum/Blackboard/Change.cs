namespace Decorum.Blackboard;

/// <summary>What has become of an object.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Before">Null if it was added.</param>
/// <param name="After">Null if it was deleted.</param>
public sealed record Change(string Id, object? Before, object? After);
