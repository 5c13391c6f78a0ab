namespace Decorum.Kits;

/// <summary>
/// A colour scheme. A room picks one, and it repaints the named colours of every prop built from primitives there.
/// </summary>
/// <param name="Name">What the kit calls it.</param>
/// <param name="Styles">The styles of the rooms that may pick it; with none, any room may.</param>
/// <param name="Paint">For the name of a colour, what is painted in its place.</param>
internal sealed record Finish(string Name, IReadOnlyList<string> Styles, IReadOnlyDictionary<string, string> Paint);
