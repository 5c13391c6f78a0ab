namespace Decorum.Plans;

/// <summary>A chance or a weight that may change evenly from a level's entrance to its deepest room.</summary>
internal readonly record struct ByDepth(double Entrance, double Deepest)
{
    public static ByDepth One => new(1, 1);

    public double At(double depth) => Entrance + (Deepest - Entrance) * depth;
}
