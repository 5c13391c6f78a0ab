namespace Decorum.Formats.Pictures;

/// <summary>A parallel projection on to a picture: X and Y in pixels, and Z in metres away from the eye.</summary>
internal sealed record Lens(Vec3 Right, Vec3 Up, Vec3 Ahead, Vec3 Origin, double Zoom, int Width, int Height)
{
    /// <summary>A lens that looks along a direction and just holds some points, at a zoom that is lowered to keep within a size.</summary>
    public static Lens Around(IEnumerable<Vec3> points, Vec3 ahead, double zoom, int largest, int margin)
    {
        ahead = ahead.Unit;
        Vec3 right = ahead.Flat.Length < 1e-6 ? new Vec3(1, 0, 0) : ahead.Cross(new Vec3(0, 1, 0)).Unit, up = right.Cross(ahead);
        Bounds seen = points.DefaultIfEmpty().Aggregate(Bounds.Empty, (box, point) => box.With(new Vec3(point.Dot(right), point.Dot(up), point.Dot(ahead))));
        zoom = Math.Min(zoom, (largest - 2 * margin) / Math.Max(1e-6, Math.Max(seen.Size.X, seen.Size.Y)));
        return new Lens(right, up, ahead, right * (seen.Min.X - margin / zoom) + up * (seen.Max.Y + margin / zoom) + ahead * seen.Min.Z, zoom,
            (int)(seen.Size.X * zoom) + 2 * margin, (int)(seen.Size.Y * zoom) + 2 * margin);
    }

    public Lens Finer(int times) => this with { Zoom = Zoom * times, Width = Width * times, Height = Height * times };

    public Vec3 Project(Vec3 point) => point - Origin is var from ? new(from.Dot(Right) * Zoom, -from.Dot(Up) * Zoom, from.Dot(Ahead)) : default;

    public Vec3 Unproject(double x, double y, double depth) => Origin + Right * (x / Zoom) - Up * (y / Zoom) + Ahead * depth;
}
