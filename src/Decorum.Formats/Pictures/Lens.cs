using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>A parallel projection on to a picture: X and Y in pixels, and Z in metres away from the eye.</summary>
internal sealed record Lens(Vec3 Right, Vec3 Up, Vec3 Ahead, Vec3 Origin, double Zoom, int Width, int Height)
{
    /// <summary>A lens that looks along a direction and just holds some points, at a zoom that is lowered to keep within a size.</summary>
    public static Lens Around(Vec3[] points, Vec3 ahead, double zoom, int largest, int margin)
    {
        ahead = ahead.Unit;
        Vec3 right = ahead.Flat.Length < 1e-6 ? new Vec3(1, 0, 0) : ahead.Cross(new Vec3(0, 1, 0)).Unit,
            up = right.Cross(ahead);
        Bounds seen = points.Length == 0 ? default : Bounds.Empty;
        foreach (Vec3 point in points)
        {
            var turned = new Vec3(point.Dot(right), point.Dot(up), point.Dot(ahead));
            if (
                turned.X < seen.Min.X
                || turned.Y < seen.Min.Y
                || turned.Z < seen.Min.Z
                || turned.X > seen.Max.X
                || turned.Y > seen.Max.Y
                || turned.Z > seen.Max.Z
            )
                seen = seen.With(turned);
        }
        zoom = Math.Min(zoom, (largest - 2 * margin) / Math.Max(1e-6, Math.Max(seen.Size.X, seen.Size.Y)));
        return new Lens(
            right,
            up,
            ahead,
            right * (seen.Min.X - margin / zoom) + up * (seen.Max.Y + margin / zoom) + ahead * seen.Min.Z,
            zoom,
            (int)(seen.Size.X * zoom) + 2 * margin,
            (int)(seen.Size.Y * zoom) + 2 * margin
        );
    }

    public Lens Finer(int times) => this with { Zoom = Zoom * times, Width = Width * times, Height = Height * times };

    public Vec3 Project(Vec3 point) =>
        point - Origin is var from ? new(from.Dot(Right) * Zoom, -from.Dot(Up) * Zoom, from.Dot(Ahead)) : default;

    public Vector3[] Project(Vec3[] points)
    {
        var projected = new Vector3[points.Length];
        for (int i = 0; i < points.Length; i++)
            projected[i] = Singles.Vector(Project(points[i]));
        return projected;
    }
}
