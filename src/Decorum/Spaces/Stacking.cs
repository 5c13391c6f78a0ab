namespace Decorum.Spaces;

/// <summary>
/// Says what can stand on top of what, as a barrel does on a barrel, though it covers the whole of its lid.
/// </summary>
internal static class Stacking
{
    /// <summary>Metres by which a lid may lie below the rim around it, and the prop still be level on top.</summary>
    const double Flush = 0.015;

    /// <summary>Metres by which the upper thing may be wider or deeper than the lower, and still look steady.</summary>
    const double Overhang = 0.01;

    /// <summary>The kit gives only its size, so it fills its bounds and is level on top.</summary>
    public static bool IsBlock(Body body) =>
        body.Prop.Mount != Mount.Surface && body.Prop.Boxes.Count == 0 && body.Prop.Surfaces.Count == 0;

    /// <summary>Whether nothing of a prop rises above its top surface.</summary>
    public static bool IsLevelOnTop(Body body) =>
        body.Top is { } top ? top.Centre.Y >= body.Size.Y - Flush : body.Upright && IsBlock(body);

    /// <summary>The largest size that is steady on a prop.</summary>
    public static Vec2 MostCarried(Body lower) => lower.Size.Flat + new Vec2(Overhang, Overhang);

    /// <summary>The pose of one thing squarely on top of another; null if it would not stay there.</summary>
    public static Pose? OnTop(in Placement lower, Body upper)
    {
        Vec2 most = MostCarried(lower.Body);
        if (!IsLevelOnTop(lower.Body) || upper.Size.X > most.X || upper.Size.Z > most.Z)
            return null;
        Vec2 middle = lower.Body.Top?.Centre.Flat ?? default;
        return lower.Pose.Then(middle, lower.Body.Size.Y, new Vec2(0, 1));
    }
}
