namespace Decorum.Spaces;

/// <summary>
/// The upright box around an item, or around a door, a window or a point of a room, as relations, constraints and
/// score terms see it. Positions are those of the plan, and heights are above the room's floor.
/// </summary>
public readonly struct Footprint
{
    /// <summary>In the site's frame. It is a field, so that relations read it without a copy.</summary>
    internal readonly Box Box;

    readonly Site site;

    internal Footprint(Site site, in Box box, Prop? prop)
    {
        this.site = site;
        Box = box;
        Prop = prop;
    }

    /// <summary>What the item is; null for a part of the room.</summary>
    public Prop? Prop { get; }

    /// <summary>Its middle.</summary>
    public Vec2 Centre => site.World.Point(Box.Centre);

    /// <summary>The unit direction in which its front points. A door or a window faces into the room.</summary>
    public Vec2 Forward => Box.Forward.Turned(site.World.Forward);

    /// <summary>Its width, height and depth.</summary>
    public Vec3 Size => new(2 * Box.HalfWidth, Box.High - Box.Low, 2 * Box.HalfDepth);

    /// <summary>The height of its underside.</summary>
    public double Bottom => Box.Low;

    /// <summary>Disorder has tipped it over, so its front points nowhere.</summary>
    internal bool HasFallen { get; init; }

    /// <summary>
    /// The least distance on the plan between this and another of the same room; zero if they overlap.
    /// </summary>
    public double GapTo(Footprint other) => BoxGap.Between(Box, other.Box);
}
