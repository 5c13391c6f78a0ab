namespace Decorum.Geometry;

/// <summary>An upright box at any heading: a rectangle on the plan and a range of heights.</summary>
internal readonly record struct Box(
    Vec2 Centre,
    Vec2 Forward,
    double HalfWidth,
    double HalfDepth,
    double Low,
    double High
)
{
    /// <summary>How far two things may sink into each other and still only touch. It absorbs rounding.</summary>
    public const double Touch = 0.0005;

    /// <summary>Half the size of the axis-aligned rectangle around the box.</summary>
    public Vec2 Extent =>
        new(
            Math.Abs(Forward.Z) * HalfWidth + Math.Abs(Forward.X) * HalfDepth,
            Math.Abs(Forward.X) * HalfWidth + Math.Abs(Forward.Z) * HalfDepth
        );

    /// <summary>The box that runs from one point to another, with its width along that line.</summary>
    public static Box Along(Vec2 from, Vec2 to, double halfDepth, double low, double high) =>
        new((from + to) / 2, (to - from).Unit.Inward, (to - from).Length / 2, halfDepth, low, high);

    [MethodImpl(AggressiveInlining)]
    public Vec2 Corner(int index) =>
        Centre + new Vec2(index is 0 or 3 ? -HalfWidth : HalfWidth, index < 2 ? -HalfDepth : HalfDepth).Turned(Forward);

    /// <summary>Half the length of the box's shadow on a unit axis.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Reach(Vec2 axis) =>
        Math.Abs(Forward.Cross(axis)) * HalfWidth + Math.Abs(Forward.Dot(axis)) * HalfDepth;

    public Box Grown(double by) => new(Centre, Forward, HalfWidth + by, HalfDepth + by, Low, High);

    [MethodImpl(AggressiveInlining)]
    public bool Overlaps(in Box other) => Low < other.High - Touch && other.Low < High - Touch && OverlapsOnPlan(other);

    bool OverlapsOnPlan(in Box other)
    {
        Vec2 apart = other.Centre - Centre;
        double cos = Math.Abs(Forward.Dot(other.Forward)),
            sin = Math.Abs(Forward.Cross(other.Forward));
        // Only square neighbours may sink in. At a shallow angle the same depth puts centimetres of an edge inside a face.
        double touch = sin * cos < 0.002 ? Touch : 0;
        return Math.Abs(apart.Dot(Forward)) < HalfDepth + other.HalfDepth * cos + other.HalfWidth * sin - touch
            && Math.Abs(apart.Cross(Forward)) < HalfWidth + other.HalfWidth * cos + other.HalfDepth * sin - touch
            && Math.Abs(apart.Dot(other.Forward)) < other.HalfDepth + HalfDepth * cos + HalfWidth * sin - touch
            && Math.Abs(apart.Cross(other.Forward)) < other.HalfWidth + HalfWidth * cos + HalfDepth * sin - touch;
    }

    /// <summary>On the plan; zero inside.</summary>
    [MethodImpl(AggressiveInlining)]
    public double DistanceSquared(Vec2 point)
    {
        Vec2 local = (point - Centre).Unturned(Forward);
        double x = Math.Abs(local.X) - HalfWidth,
            z = Math.Abs(local.Z) - HalfDepth;
        return (x > 0 ? x * x : 0) + (z > 0 ? z * z : 0);
    }

    /// <summary>Whether a line on the plan passes through the box, and does not merely touch it.</summary>
    public bool Crosses(Vec2 from, Vec2 to)
    {
        Vec2 middle = ((from + to) * 0.5 - Centre).Unturned(Forward),
            half = ((to - from) * 0.5).Unturned(Forward);
        double width = HalfWidth - Touch,
            depth = HalfDepth - Touch,
            dx = Math.Abs(half.X),
            dz = Math.Abs(half.Z);
        return Math.Abs(middle.X) < width + dx
            && Math.Abs(middle.Z) < depth + dz
            && Math.Abs(middle.Cross(half)) <= width * dz + depth * dx;
    }

    /// <summary>Whether a line in space passes through the box.</summary>
    public bool Crosses(Vec3 from, Vec3 to)
    {
        double rise = to.Y - from.Y,
            enter = 0,
            leave = 1;
        if (rise != 0)
        {
            double a = (Low - from.Y) / rise,
                b = (High - from.Y) / rise;
            (enter, leave) = (Math.Max(0, Math.Min(a, b)), Math.Min(1, Math.Max(a, b)));
        }
        else if (from.Y <= Low || from.Y >= High)
        {
            return false;
        }
        Vec2 run = to.Flat - from.Flat;
        return enter < leave && Crosses(from.Flat + run * enter, from.Flat + run * leave);
    }
}
