namespace Decorum.Formats.Pictures;

/// <summary>For each pixel, the nearest triangle drawn so far and how far away it is.</summary>
internal sealed class DepthBuffer
{
    readonly Lens lens;

    public DepthBuffer(Lens lens)
    {
        (this.lens, Depths, Owners) = (lens, new float[lens.Width * lens.Height], new int[lens.Width * lens.Height]);
        Array.Fill(Depths, float.PositiveInfinity);
        Array.Fill(Owners, -1);
    }

    public float[] Depths { get; }

    public int[] Owners { get; }

    public void Draw(Vec3 first, Vec3 second, Vec3 third, int owner)
    {
        Vec3 a = lens.Project(first), b = lens.Project(second), c = lens.Project(third), normal = (b - a).Cross(c - a);
        if (Math.Abs(normal.Z) < 1e-6)
            return;
        double perX = -normal.X / normal.Z, perY = -normal.Y / normal.Z;
        int top = (int)Math.Max(0, Math.Ceiling(Math.Min(a.Y, Math.Min(b.Y, c.Y)) - 0.5)), bottom = (int)Math.Min(lens.Height - 1, Math.Floor(Math.Max(a.Y, Math.Max(b.Y, c.Y)) - 0.5));
        for (int y = top; y <= bottom; y++)
        {
            double left = double.MaxValue, right = double.MinValue, middle = y + 0.5;
            Cross(a, b, middle, ref left, ref right);
            Cross(b, c, middle, ref left, ref right);
            Cross(c, a, middle, ref left, ref right);
            for (int x = (int)Math.Clamp(Math.Ceiling(left - 0.501), 0, lens.Width), last = (int)Math.Clamp(Math.Floor(right - 0.499), -1, lens.Width - 1); x <= last; x++)
            {
                float depth = (float)(a.Z + perX * (x + 0.5 - a.X) + perY * (middle - a.Y));
                if (depth < Depths[y * lens.Width + x])
                    (Depths[y * lens.Width + x], Owners[y * lens.Width + x]) = (depth, owner);
            }
        }
    }

    static void Cross(in Vec3 from, in Vec3 to, double y, ref double left, ref double right)
    {
        if (from.Y == to.Y || (from.Y - y) * (to.Y - y) > 0)
            return;
        double x = from.X + (to.X - from.X) * (y - from.Y) / (to.Y - from.Y);
        (left, right) = (Math.Min(left, x), Math.Max(right, x));
    }
}
