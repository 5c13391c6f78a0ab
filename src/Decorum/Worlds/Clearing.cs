namespace Decorum.Worlds;

/// <summary>A circle in which nothing is scattered.</summary>
public sealed record Clearing(string Id, Vec2 At, double Radius) : IPlaced
{
    /// <inheritdoc/>
    public Rect Area => Rect.Around(At, Radius);
}
