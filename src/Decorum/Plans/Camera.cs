namespace Decorum.Plans;

/// <summary>A fixed camera from which doors and chosen items must stay visible.</summary>
/// <param name="At">Its place in the world. It sees through walls, as in a cutaway.</param>
/// <param name="Keep">A tag query for the items to keep in view, or null for the doors alone.</param>
public sealed record Camera(Vec3 At, string? Keep = null);
