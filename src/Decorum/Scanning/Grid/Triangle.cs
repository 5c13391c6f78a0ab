namespace Decorum.Scanning;

/// <summary>A face of a level.</summary>
internal readonly record struct Triangle(Vec3 A, Vec3 B, Vec3 C)
{
    /// <summary>The most upward part of a wall's unit normal: it leans by no more than 30 degrees.</summary>
    const double WallLean = 0.5;

    /// <summary>The least upward part of the unit normal of what can be walked on: a slope of 50 degrees.</summary>
    const double WalkableLean = 0.64;

    /// <summary>The same for what is level: about 1 degree.</summary>
    const double LevelLean = 0.9998;

    /// <summary>Its normal, twice as long as its area.</summary>
    public Vec3 Normal => (B - A).Cross(C - A);

    public double Low => Least(A.Y, B.Y, C.Y);

    public double High => Most(A.Y, B.Y, C.Y);

    public Rect OnPlan =>
        new(new Vec2(Least(A.X, B.X, C.X), Least(A.Z, B.Z, C.Z)), new Vec2(Most(A.X, B.X, C.X), Most(A.Z, B.Z, C.Z)));

    /// <summary>As they are seen from above.</summary>
    public Vec2[] Corners => [A.Flat, B.Flat, C.Flat];

    public Vec3 this[int corner] =>
        corner switch
        {
            0 => A,
            1 => B,
            _ => C,
        };

    public bool IsUpright => Lean < WallLean;

    /// <summary>From either side, since levels are not wound with care.</summary>
    public bool IsWalkable => Lean > WalkableLean;

    public bool IsLevel => Lean > LevelLean;

    /// <summary>Not a number for a triangle of no area, which is then neither upright nor walkable.</summary>
    double Lean
    {
        get
        {
            Vec3 normal = Normal;
            return Math.Abs(normal.Y) / normal.Length;
        }
    }

    static double Least(double a, double b, double c)
    {
        double least = a < b ? a : b;
        return least < c ? least : c;
    }

    static double Most(double a, double b, double c)
    {
        double most = a > b ? a : b;
        return most > c ? most : c;
    }
}
