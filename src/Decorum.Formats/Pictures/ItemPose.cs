namespace Decorum.Formats.Pictures;

/// <summary>How an item lies, as a view from above needs to know it.</summary>
internal static class ItemPose
{
    /// <summary>The cosine of the greatest lean, about 26 degrees, at which an item still counts as standing.</summary>
    const double UprightCosine = 0.9;

    /// <summary>Whether it stands, and has not toppled.</summary>
    public static bool IsUpright(Item item) => item.Attitude.Rotate(new Vec3(0, 1, 0)).Y > UprightCosine;

    /// <summary>The direction of the plan in which its front looks.</summary>
    public static Vec2 Forward(Item item) => item.Attitude.Rotate(new Vec3(0, 0, 1)).Flat;
}
