namespace Decorum.Loot;

/// <summary>A stretch of reachable ground that the same paths see.</summary>
/// <param name="Viewers">Those paths.</param>
/// <param name="Area">In square metres.</param>
/// <param name="Key">Keys its luck.</param>
/// <param name="Cells">Its cells of the overlay.</param>
internal sealed record Region(int[] Viewers, double Area, int Key, ArraySegment<int> Cells)
{
    public bool IsSeenBy(int path) => Array.IndexOf(Viewers, path) >= 0;
}
