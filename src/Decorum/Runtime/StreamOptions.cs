namespace Decorum.Runtime;

/// <summary>
/// Settings for a <see cref="Streamer"/>. Distances are in metres from a player to the nearest part of a place.
/// </summary>
public sealed record StreamOptions
{
    /// <summary>Within this, a room is made and its furniture spawns.</summary>
    public double FurnitureRange { get; init; } = 25;

    /// <summary>Within this, its clutter spawns too.</summary>
    public double ClutterRange { get; init; } = 10;

    /// <summary>Outdoors, both ranges are this many times as long.</summary>
    public double OutdoorFactor { get; init; } = 8;

    /// <summary>
    /// How much farther a player must go before something despawns, so that pacing at the edge does not make it
    /// flicker.
    /// </summary>
    public double Hysteresis { get; init; } = 4;

    /// <summary>
    /// How many rooms are made at once on background threads. With 0, they are made in slices within
    /// <see cref="Streamer.Update"/>.
    /// </summary>
    public int Threads { get; init; }

    internal void Validate()
    {
        if (FurnitureRange >= 0 && ClutterRange >= 0 && OutdoorFactor >= 1 && Hysteresis >= 0 && Threads >= 0)
            return;
        throw new DecorumException(
            "a streamer's ranges, hysteresis and threads must be 0 or more, and its outdoor factor 1 or more."
        );
    }

    /// <summary>How much of a place is wanted at a distance, given how much was wanted until now.</summary>
    internal Detail DetailAt(double distance, bool isOutdoors, Detail current)
    {
        double factor = isOutdoors ? OutdoorFactor : 1;
        double furnitureSlack = current >= Detail.Furniture ? Hysteresis : 0;
        if (distance > FurnitureRange * factor + furnitureSlack)
            return Detail.None;
        double clutterSlack = current == Detail.Clutter ? Hysteresis : 0;
        return distance > ClutterRange * factor + clutterSlack ? Detail.Furniture : Detail.Clutter;
    }
}
