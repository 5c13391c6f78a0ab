namespace Decorum.Furnishing;

/// <summary>
/// A collected item that answers a query comes back after some seconds: as it was, or as another that answers it.
/// </summary>
internal sealed record Restock(Want Want, double After, bool Reroll);
