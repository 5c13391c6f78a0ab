namespace Decorum.Worlds;

/// <summary>A sort of thing that is scattered, such as trees.</summary>
/// <param name="Name">Starts the ids of its items.</param>
/// <param name="Spacing">The least metres between two.</param>
/// <param name="Room">The metres that later layers, roads and houses keep from one.</param>
/// <param name="Clump">The metres across a grove or a glade; 0 for an even spread.</param>
/// <param name="Slope">The steepest ground, in degrees.</param>
/// <param name="Lean">From 0 (upright) to 1 (square to the ground).</param>
/// <param name="Scale">Its sizes, as shares of its prop's.</param>
internal sealed record ScatterLayer(
    string Name,
    double Spacing,
    double Room,
    double Clump,
    double Slope,
    double Lean,
    Interval Scale
);
