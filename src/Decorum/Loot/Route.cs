namespace Decorum.Loot;

/// <summary>A way through a level.</summary>
/// <param name="Id">p0, p1 and so on.</param>
/// <param name="Points">Its corners.</param>
public sealed record Route(string Id, IReadOnlyList<Vec2> Points)
{
    /// <summary>How many traces it stands for; 0 for a path of a roadmap.</summary>
    public int Players { get; init; }
}
