namespace Decorum.Spaces;

/// <summary><c>facing</c>: the item's front points at the middle of the target.</summary>
internal sealed class Faces : IRelation
{
    public bool ToEveryTarget => false;

    /// <summary>The cosine of the angle to the eighth power, which falls to a half at about 23 degrees.</summary>
    public static double Aim(in Box item, in Box target)
    {
        Vec2 apart = target.Centre - item.Centre;
        double length = apart.Length;
        double cosine = length > 0 ? Math.Max(0, apart.Dot(item.Forward) / length) : 1;
        double squared = cosine * cosine;
        double fourth = squared * squared;
        return fourth * fourth;
    }

    public double Degree(in Footprint item, in Footprint target, double distance) =>
        item.HasFallen ? 0 : Aim(item.Box, target.Box);
}
