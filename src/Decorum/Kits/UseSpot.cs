namespace Decorum.Kits;

/// <summary>
/// A line in a prop's frame, anywhere on which a character may stand to use it. Equal ends make a point.
/// </summary>
public readonly record struct UseSpot(Vec2 From, Vec2 To);
