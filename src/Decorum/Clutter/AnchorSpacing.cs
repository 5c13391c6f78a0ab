namespace Decorum.Clutter;

/// <summary>Metres between the anchors made for a room.</summary>
/// <param name="Wall">Along its walls.</param>
/// <param name="Grid">Across and down its middle.</param>
/// <param name="Margin">From the walls to the grid.</param>
internal sealed record AnchorSpacing(double Wall, Vec2 Grid, double Margin)
{
    public static AnchorSpacing Usual { get; } = new(Wall: 1.5, Grid: new Vec2(1.5, 1.5), Margin: 1.0);
}
