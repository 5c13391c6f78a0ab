namespace Decorum.Spaces;

/// <summary><c>far-from</c>: the gap to every target is no less than the distance.</summary>
internal sealed class FarFrom : IRelation
{
    /// <summary>Metres: more than a few steps.</summary>
    public const double UsualDistance = 2;

    public bool ToEveryTarget => true;

    public double Degree(in Footprint item, in Footprint target, double distance)
    {
        double gap = BoxGap.Between(item.Box, target.Box);
        return gap / (distance + gap);
    }
}
