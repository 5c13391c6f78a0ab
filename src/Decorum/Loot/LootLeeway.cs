namespace Decorum.Loot;

/// <summary>The terms of a request that a remedy may loosen.</summary>
/// <param name="OtherViewers">How many paths may see an item that is unique to another.</param>
/// <param name="Spacing">The least metres between items.</param>
internal readonly record struct LootLeeway(int OtherViewers, double Spacing);
