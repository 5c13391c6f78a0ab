using Clipper2Lib;

namespace Decorum.Geometry;

/// <summary>Turns rings into Clipper's paths and back. Its whole numbers give the same answers everywhere.</summary>
internal static class ClipperPaths
{
    /// <summary>A unit is a tenth of a millimetre, which is as fine as a file stores a point.</summary>
    public const double PerMetre = 1e4;

    public static Paths64 Of(IEnumerable<IReadOnlyList<Vec2>> rings) =>
        [.. rings.Select(ring => new Path64(ring.Select(ToPoint)))];

    public static Vec2[] Corners(Path64 path) =>
        [.. path.Select(point => new Vec2(point.X / PerMetre, point.Y / PerMetre))];

    static Point64 ToPoint(Vec2 point) => new(ToUnits(point.X), ToUnits(point.Z));

    static long ToUnits(double metres) => (long)Math.Floor(metres * PerMetre + 0.5);
}
