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

    /// <summary>Two boxes are square to each other if they are off it by less than this many radians.</summary>
    const double SquareEnough = 0.002;

    /// <summary>Half the size of the axis-aligned rectangle around the box.</summary>
    public Vec2 Extent =>
        new(
            Math.Abs(Forward.Z) * HalfWidth + Math.Abs(Forward.X) * HalfDepth,
            Math.Abs(Forward.X) * HalfWidth + Math.Abs(Forward.Z) * HalfDepth
        );

    /// <summary>The box that runs from one point to another, with its width along that line.</summary>
    public static Box Along(Vec2 from, Vec2 to, double halfDepth, double low, double high) =>
        new((from + to) / 2, (to - from).Unit.Inward, (to - from).Length / 2, halfDepth, low, high);

    /// <summary>One of four, in order around the box: the two at the back, from -X, and then the front.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vec2 Corner(int index)
    {
        double x = index is 0 or 3 ? -HalfWidth : HalfWidth;
        double z = index < 2 ? -HalfDepth : HalfDepth;
        return Centre + new Vec2(x, z).Turned(Forward);
    }

    /// <summary>Half the length of the box's shadow on a unit axis.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Reach(Vec2 axis) =>
        Math.Abs(Forward.Cross(axis)) * HalfWidth + Math.Abs(Forward.Dot(axis)) * HalfDepth;

    /// <summary>With each side moved out. Its heights stay.</summary>
    public Box Grown(double by) => new(Centre, Forward, HalfWidth + by, HalfDepth + by, Low, High);

    [MethodImpl(AggressiveInlining)]
    public bool Overlaps(in Box other) => Low < other.High - Touch && other.Low < High - Touch && OverlapsOnPlan(other);

    /// <summary>Two rectangles overlap if their shadows do on all four of the axes that their sides give.</summary>
    bool OverlapsOnPlan(in Box other)
    {
        Vec2 apart = other.Centre - Centre;
        double cos = Math.Abs(Forward.Dot(other.Forward));
        double sin = Math.Abs(Forward.Cross(other.Forward));

        // Only square neighbours may sink in. At a shallow angle the same depth puts centimetres of an edge inside a
        // face.
        double touch = sin * cos < SquareEnough ? Touch : 0;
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
        double x = Math.Abs(local.X) - HalfWidth;
        double z = Math.Abs(local.Z) - HalfDepth;
        return (x > 0 ? x * x : 0) + (z > 0 ? z * z : 0);
    }

    /// <summary>Whether a line on the plan passes through the box, and does not merely touch it.</summary>
    public bool Crosses(Vec2 from, Vec2 to)
    {
        // The line in the box's frame, as its middle and the way from there to one end.
        Vec2 middle = ((from + to) * 0.5 - Centre).Unturned(Forward);
        Vec2 half = ((to - from) * 0.5).Unturned(Forward);
        double reachX = Math.Abs(half.X);
        double reachZ = Math.Abs(half.Z);
        double halfWidth = HalfWidth - Touch;
        double halfDepth = HalfDepth - Touch;

        // Their shadows must overlap on the box's two axes, and on the one across the line.
        return Math.Abs(middle.X) < halfWidth + reachX
            && Math.Abs(middle.Z) < halfDepth + reachZ
            && Math.Abs(middle.Cross(half)) <= halfWidth * reachZ + halfDepth * reachX;
    }

    /// <summary>Whether a line in space passes through the box.</summary>
    public bool Crosses(Vec3 from, Vec3 to)
    {
        // The shares of the line at which it enters and leaves the box's range of heights.
        double enter = 0;
        double leave = 1;
        double rise = to.Y - from.Y;
        if (rise != 0)
        {
            double atLow = (Low - from.Y) / rise;
            double atHigh = (High - from.Y) / rise;
            enter = Math.Max(0, Math.Min(atLow, atHigh));
            leave = Math.Min(1, Math.Max(atLow, atHigh));
        }
        else if (from.Y <= Low || from.Y >= High)
        {
            return false;
        }

        Vec2 run = to.Flat - from.Flat;
        return enter < leave && Crosses(from.Flat + run * enter, from.Flat + run * leave);
    }
}
