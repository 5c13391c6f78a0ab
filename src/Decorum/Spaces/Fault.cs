namespace Decorum.Spaces;

/// <summary>A broken rule in a scene.</summary>
/// <param name="Kind">
/// One of overlap, outside, unsupported, door, window, stairs, keep-clear, hidden, camera, cut-off, use, lock and
/// reference.
/// </param>
/// <param name="Subject">The id of the item, or of the room.</param>
/// <param name="Message">What is wrong, in words.</param>
public sealed record Fault(string Kind, string Subject, string Message);
