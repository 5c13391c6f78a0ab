namespace Decorum.Runtime;

/// <summary>An item as a save holds it.</summary>
/// <param name="Item">Where it is. Its prop has only the name and the measurements that were saved.</param>
/// <param name="State">What the game has attached to it.</param>
/// <param name="IsSetAside">
/// A patch has left no place for it. It is not shown, and comes back if a later one does.
/// </param>
public sealed record SavedItem(Item Item, string? State, bool IsSetAside);
