namespace Decorum.Spaces;

/// <summary><c>opposite</c>: the item faces the target, and the target faces the other way.</summary>
internal sealed class Opposite : IRelation
{
    /// <summary>The cosine below which two headings are contrary: within about 26 degrees.</summary>
    const double Contrary = -0.9;

    public bool ToEveryTarget => false;

    public double Degree(in Footprint item, in Footprint target, double distance)
    {
        bool bothStand = !item.HasFallen && !target.HasFallen;
        bool areContrary = item.Box.Forward.Dot(target.Box.Forward) < Contrary;
        return bothStand && areContrary ? Faces.Aim(item.Box, target.Box) : 0;
    }
}
