namespace Decorum.Kits;

/// <summary>What disorder may do to a prop.</summary>
internal enum Looseness
{
    /// <summary>It stays in its place, though its rule may let it stand askew.</summary>
    Fixed,

    /// <summary>It may be shoved and turned.</summary>
    Shifts,

    /// <summary>It may also be knocked over.</summary>
    Topples,
}
