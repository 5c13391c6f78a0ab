namespace Decorum.Worlds;

/// <summary>Somewhere that roads lead to. With houses, it is a village.</summary>
/// <param name="Id">Its name.</param>
/// <param name="At">Its middle.</param>
/// <param name="Houses">How many houses it should have.</param>
public sealed record Place(string Id, Vec2 At, int Houses = 0)
{
    /// <summary>Style words for its houses.</summary>
    public string Style { get; init; } = "";
}
