namespace Decorum.Kits;

/// <summary>A prop that answers a request.</summary>
/// <param name="Forms">Those of its forms that do.</param>
/// <param name="Weight">Its odds against the other answers.</param>
/// <param name="Key">Keys its draw in the race between them.</param>
/// <param name="Family">Its index in the kit.</param>
/// <param name="Unique">A room holds one at the most.</param>
/// <param name="CompanionOnly">It is only placed for another item.</param>
internal readonly record struct Choice(
    Body[] Forms,
    double Weight,
    ulong Key,
    int Family,
    bool Unique,
    bool CompanionOnly
);
