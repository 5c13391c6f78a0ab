using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>A parallel projection on to a picture: X and Y in pixels, and Z in metres away from the eye.</summary>
/// <param name="Right">The direction in the world that is right in the picture.</param>
/// <param name="Up">The one that is up.</param>
/// <param name="Ahead">The one in which the eye looks.</param>
/// <param name="Origin">The point of the world at the top left corner, and at depth 0.</param>
/// <param name="Zoom">Pixels to the metre.</param>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
internal sealed record Lens(Vec3 Right, Vec3 Up, Vec3 Ahead, Vec3 Origin, double Zoom, int Width, int Height)
{
    /// <summary>A length below this is not divided by.</summary>
    const double Tiny = 1e-6;

    /// <summary>A lens that looks along a direction and just holds some points.</summary>
    /// <param name="points">What must be in the picture.</param>
    /// <param name="ahead">The direction.</param>
    /// <param name="zoom">Pixels to the metre, which is lowered if the picture would be too large.</param>
    /// <param name="largest">The most pixels along a side.</param>
    /// <param name="margin">Pixels left clear on every side.</param>
    public static Lens Around(Vec3[] points, Vec3 ahead, double zoom, int largest, int margin)
    {
        ahead = ahead.Unit;
        bool isVertical = ahead.Flat.Length < Tiny;
        Vec3 right = isVertical ? new Vec3(1, 0, 0) : ahead.Cross(new Vec3(0, 1, 0)).Unit;
        Vec3 up = right.Cross(ahead);

        Bounds seen = BoundsAlong(points, right, up, ahead);
        double longestSide = Math.Max(Tiny, Math.Max(seen.Size.X, seen.Size.Y));
        zoom = Math.Min(zoom, (largest - 2 * margin) / longestSide);

        double marginInMetres = margin / zoom;
        Vec3 origin = right * (seen.Min.X - marginInMetres) + up * (seen.Max.Y + marginInMetres) + ahead * seen.Min.Z;
        int width = (int)(seen.Size.X * zoom) + 2 * margin;
        int height = (int)(seen.Size.Y * zoom) + 2 * margin;
        return new Lens(right, up, ahead, origin, zoom, width, height);
    }

    /// <summary>The same view, with some times as many pixels along each side.</summary>
    public Lens Finer(int times) => this with { Zoom = Zoom * times, Width = Width * times, Height = Height * times };

    public Vec3 Project(Vec3 point)
    {
        Vec3 offset = point - Origin;
        return new Vec3(offset.Dot(Right) * Zoom, -offset.Dot(Up) * Zoom, offset.Dot(Ahead));
    }

    public Vector3[] Project(Vec3[] points)
    {
        var projected = new Vector3[points.Length];
        for (int i = 0; i < points.Length; i++)
            projected[i] = Singles.Vector(Project(points[i]));
        return projected;
    }

    /// <summary>The bounds of some points in the frame of three axes.</summary>
    static Bounds BoundsAlong(Vec3[] points, Vec3 xAxis, Vec3 yAxis, Vec3 zAxis)
    {
        if (points.Length == 0)
            return default;

        Bounds bounds = Bounds.Empty;
        foreach (Vec3 point in points)
        {
            var turned = new Vec3(point.Dot(xAxis), point.Dot(yAxis), point.Dot(zAxis));
            // Few points widen the bounds, and testing is cheaper than widening.
            bool isBelow = turned.X < bounds.Min.X || turned.Y < bounds.Min.Y || turned.Z < bounds.Min.Z;
            bool isAbove = turned.X > bounds.Max.X || turned.Y > bounds.Max.Y || turned.Z > bounds.Max.Z;
            if (isBelow || isAbove)
                bounds = bounds.With(turned);
        }
        return bounds;
    }
}
