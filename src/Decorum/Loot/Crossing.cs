namespace Decorum.Loot;

/// <summary>A stair, or a door that is shut, which joins two places that the walkable ground does not.</summary>
/// <param name="Way">The stair or the door.</param>
/// <param name="From">Where a character stands before it, in its first room.</param>
/// <param name="To">Where a character stands beyond it.</param>
/// <param name="Legs">From the one to the other.</param>
internal sealed record Crossing(Connection Way, Vec2 From, Vec2 To, Leg[] Legs)
{
    public bool IsShut => Shuts(Way.Lock, Way.Opening?.Tags ?? Way.Stair!.Tags);

    /// <summary>No key opens it, and no search finds it.</summary>
    public bool IsBarred => Way.Lock is null && Way.Has(WayTags.Barred);

    public static bool Shuts(DoorLock? doorLock, IReadOnlyList<string> tags) =>
        doorLock is not null || tags.Contains(WayTags.Barred) || tags.Contains(WayTags.Secret);
}
