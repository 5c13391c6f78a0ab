namespace Decorum.Worlds;

/// <summary>Something that a world could not do, such as an edit that has lost its target.</summary>
internal sealed record Problem(string Message);
