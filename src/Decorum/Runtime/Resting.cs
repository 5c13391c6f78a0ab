namespace Decorum.Runtime;

/// <summary>What becomes of the things on an item that is taken away.</summary>
public enum Resting
{
    /// <summary>They drop straight down, on to the next surface or the floor.</summary>
    Drop,

    /// <summary>They go with it.</summary>
    Remove,
}
