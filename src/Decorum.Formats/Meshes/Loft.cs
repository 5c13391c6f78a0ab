namespace Decorum.Formats.Meshes;

/// <summary>A closed solid skinned over rings of equally many points, from the bottom up. Every primitive is one.</summary>
internal sealed class Loft(Vec3[][] rings, bool mirrored = false)
{
    public Bounds Bounds
    {
        get
        {
            Bounds bounds = Bounds.Empty;
            foreach (Vec3[] ring in rings)
            {
                foreach (Vec3 point in ring)
                    bounds = bounds.With(point);
            }
            return bounds;
        }
    }

    public static Loft Of(Bounds box) => Box(box.Size, 0, new Vec2(1, 1)).Map(point => point + box.Foot);

    /// <summary>A box that stands on the origin, with its edges cut off and its top scaled.</summary>
    public static Loft Box(Vec3 size, double bevel, Vec2 taper)
    {
        double cut = Math.Min(bevel, Math.Min(size.X, size.Z) * 0.24),
            rise = Math.Min(cut, size.Y * 0.45);
        return new Loft(
            cut <= 0
                ? [Ring(0, 0), Ring(size.Y, 0)]
                : [Ring(0, cut), Ring(rise, 0), Ring(size.Y - rise, 0), Ring(size.Y, cut)]
        );

        Vec3[] Ring(double y, double inset)
        {
            double kx = 1 + (taper.X - 1) * y / size.Y,
                kz = 1 + (taper.Z - 1) * y / size.Y;
            double x = (size.X / 2 - inset) * kx,
                z = (size.Z / 2 - inset) * kz,
                a = x - cut * kx,
                b = z - cut * kz;
            return cut <= 0
                ? [new(x, y, z), new(x, y, -z), new(-x, y, -z), new(-x, y, z)]
                :
                [
                    new(a, y, z),
                    new(x, y, b),
                    new(x, y, -b),
                    new(a, y, -z),
                    new(-a, y, -z),
                    new(-x, y, -b),
                    new(-x, y, b),
                    new(-a, y, z),
                ];
        }
    }

    /// <summary>A solid turned about Y. Each point of the profile is a radius and a height, as shares of the size.</summary>
    public static Loft Lathe(Vec3 size, IEnumerable<Vec2> profile, int sides)
    {
        Vec2[] around = [.. Enumerable.Range(0, sides).Select(i => Vec2.Toward(360.0 * i / sides))];
        return new Loft([
            .. profile.Select(point =>
                Array.ConvertAll(around, way => new Vec3(
                    way.X * point.X * size.X / 2,
                    point.Z * size.Y,
                    way.Z * point.X * size.Z / 2
                ))
            ),
        ]);
    }

    public Loft Map(Func<Vec3, Vec3> move, bool mirrors = false) =>
        new(Array.ConvertAll(rings, ring => Array.ConvertAll(ring, move.Invoke)), mirrored != mirrors);

    public List<Vec3> Triangles()
    {
        var corners = new List<Vec3>();
        int n = rings[0].Length;
        for (int i = 0; i < n; i++)
        {
            int next = (i + 1) % n;
            for (int r = 1; r < rings.Length; r++)
            {
                Add(rings[r - 1][i], rings[r - 1][next], rings[r][next]);
                Add(rings[r - 1][i], rings[r][next], rings[r][i]);
            }
            Add(rings[0][0], rings[0][next], rings[0][i]);
            Add(rings[^1][0], rings[^1][i], rings[^1][next]);
        }
        return corners;

        void Add(Vec3 a, Vec3 b, Vec3 c)
        {
            if ((b - a).Cross(c - a).Length > 1e-10)
                corners.AddRange(mirrored ? [a, c, b] : [a, b, c]);
        }
    }
}
