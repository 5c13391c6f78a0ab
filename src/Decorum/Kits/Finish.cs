namespace Decorum.Kits;

/// <summary>A colour scheme. A room picks one, and it repaints the named colours of every prop built from primitives there.</summary>
internal sealed record Finish(string Name, IReadOnlyList<string> Styles, IReadOnlyDictionary<string, string> Paint);
