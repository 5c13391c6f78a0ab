namespace Decorum.Spaces;

/// <summary><c>near</c>: the gap between the two is no more than the distance.</summary>
internal sealed class Near : IRelation
{
    public bool ToEveryTarget => false;

    public double Degree(in Footprint item, in Footprint target, double distance) =>
        distance / (distance + BoxGap.Between(item.Box, target.Box));
}
