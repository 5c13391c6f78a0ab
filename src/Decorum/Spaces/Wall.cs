namespace Decorum.Spaces;

/// <summary>
/// One edge of a room. An item with its back to it faces <see cref="Normal"/>, and its +X runs <see cref="Along"/>.
/// </summary>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Along">The unit direction from its start to its end.</param>
/// <param name="Length">In metres.</param>
/// <param name="Previous">The index of the wall that ends where it starts.</param>
/// <param name="Next">The index of the wall that starts where it ends.</param>
internal readonly record struct Wall(Vec2 From, Vec2 To, Vec2 Along, double Length, int Previous, int Next)
{
    /// <summary>The unit direction into the room.</summary>
    public Vec2 Normal => Along.Inward;

    /// <summary>The point some way along the wall from its start, and some way out into the room.</summary>
    public Vec2 Point(double along, double away) => From + Along * along + Normal * away;
}
