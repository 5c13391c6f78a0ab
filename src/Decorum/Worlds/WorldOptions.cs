namespace Decorum.Worlds;

/// <summary>Settings for a <see cref="World"/>.</summary>
public sealed record WorldOptions
{
    /// <summary>How many tiles, roads or houses are made at once. It changes no result.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Furnishes the houses as they are made, whatever the design says.</summary>
    public bool Furnish { get; init; }

    /// <summary>Makes no tile until it is loaded. Roads and houses are always made.</summary>
    public bool Lazy { get; init; }

    /// <summary>The game's own modules. One with the name of a shipped module takes its place.</summary>
    public IReadOnlyList<Module> Modules { get; init; } = [];
}
