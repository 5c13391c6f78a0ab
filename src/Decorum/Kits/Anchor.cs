namespace Decorum.Kits;

/// <summary>A named point at which an item may be put, on a prop or in a room.</summary>
/// <param name="Name">Need not be unique.</param>
/// <param name="At">In the prop's frame, or on the plan with Y above the room's floor.</param>
/// <param name="Facing">Where the item's front points, in degrees about Y: 0 is +Z and 90 is +X.</param>
public sealed record Anchor(string Name, Vec3 At, double Facing = 0);
