namespace Decorum.Spaces;

/// <summary>A fixture in the frame of a site.</summary>
/// <param name="Box">Its bounds.</param>
/// <param name="Kind">What it does to the things around it.</param>
/// <param name="Linings">The walls that it lies close along, as a plinth or a radiator does.</param>
internal sealed record SiteFixture(Box Box, FixtureKind Kind, Lining[] Linings)
{
    public bool IsSolid => Kind != FixtureKind.Gap;

    /// <summary>It is part of a wall's face: things stand against it, and it takes nobody's elbow room.</summary>
    public bool LinesWall => Linings.Length > 0;
}

/// <summary>A thin solid before a wall.</summary>
/// <param name="Wall">The index of the wall.</param>
/// <param name="Along">The stretch of the wall that it covers.</param>
/// <param name="Depth">How far it stands out.</param>
/// <param name="Heights">From its underside to its top.</param>
internal readonly record struct Lining(int Wall, Interval Along, double Depth, Interval Heights)
{
    public bool SharesHeights(double low, double high) =>
        Heights.Min < high - Box.Touch && low < Heights.Max - Box.Touch;
}
