namespace Decorum.Loot;

/// <summary>Where players start and where they are going, as spots of the sheet on which they can stand.</summary>
/// <param name="From">The start.</param>
/// <param name="To">The goal.</param>
/// <param name="LockedExit">A way out at the goal, whose keys they must bring.</param>
internal sealed record Trip(Vec2 From, Vec2 To, Connection? LockedExit = null);

/// <summary>A part of a trip: to the next key, or after the last to the goal.</summary>
/// <param name="Map">The ways that are open by then.</param>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Key">The id of the key that is there.</param>
internal sealed record Errand(Roadmap Map, Vec2 From, Vec2 To, string? Key = null);
