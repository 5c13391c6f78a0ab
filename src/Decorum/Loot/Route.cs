namespace Decorum.Loot;

/// <summary>A way through a level.</summary>
/// <param name="Id">p0, p1 and so on.</param>
/// <param name="Points">Its corners, on the plan.</param>
public sealed record Route(string Id, IReadOnlyList<Vec2> Points)
{
    /// <summary>How many traces it stands for; 0 for a path of a roadmap.</summary>
    public int Players { get; init; }

    /// <summary>For each corner, the height of its storey. Where it changes, the path takes a stair.</summary>
    public IReadOnlyList<double> Floors { get; internal init; } = [];

    /// <summary>The same way over the level's sheet. Every route of a layout has one.</summary>
    internal Walk Walk { get; init; } = null!;
}
