namespace Decorum.Formats.Meshes;

/// <summary>
/// A closed solid skinned over rings of equally many points, from the bottom up. Every primitive is one.
/// </summary>
/// <param name="rings">The rings.</param>
/// <param name="mirrored">They run the other way round, so its triangles must be turned over.</param>
internal sealed class Loft(Vec3[][] rings, bool mirrored = false)
{
    /// <summary>
    /// As a share of the width. The top ring loses a bevel twice on each side, and must keep an edge.
    /// </summary>
    const double MostBevel = 0.24;

    /// <summary>The share of the height that one bevel may take, so that the top and bottom ones never meet.</summary>
    const double MostBevelRise = 0.45;

    /// <summary>A triangle with a shorter cross product has no area, as at the tip of a cone.</summary>
    const double LeastCross = 1e-10;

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

    /// <summary>A plain box, in place.</summary>
    public static Loft Of(Bounds box) => Box(box.Size, bevel: 0, taper: new Vec2(1, 1)).Map(point => point + box.Foot);

    /// <summary>A box that stands on the origin, with its edges cut off and its top scaled.</summary>
    public static Loft Box(Vec3 size, double bevel, Vec2 taper)
    {
        double cut = Math.Min(bevel, Math.Min(size.X, size.Z) * MostBevel);
        if (cut <= 0)
            return new Loft([Ring(0), Ring(size.Y)]);

        double rise = Math.Min(cut, size.Y * MostBevelRise);
        return new Loft([Ring(0, inset: cut), Ring(rise), Ring(size.Y - rise), Ring(size.Y, inset: cut)]);

        Vec3[] Ring(double y, double inset = 0)
        {
            double scaleX = 1 + (taper.X - 1) * y / size.Y;
            double scaleZ = 1 + (taper.Z - 1) * y / size.Y;
            double x = (size.X / 2 - inset) * scaleX;
            double z = (size.Z / 2 - inset) * scaleZ;
            return cut <= 0 ? Rectangle(x, y, z) : Octagon(x, y, z, x - cut * scaleX, z - cut * scaleZ);
        }
    }

    /// <summary>
    /// A solid turned about Y. Each point of the profile is a radius and a height, as shares of the size.
    /// </summary>
    public static Loft Lathe(Vec3 size, IEnumerable<Vec2> profile, int sides)
    {
        Vec2[] spokes = [.. Enumerable.Range(0, sides).Select(i => Vec2.Toward(360.0 * i / sides))];
        return new Loft([.. profile.Select(point => Ring(radius: point.X, height: point.Z))]);

        Vec3[] Ring(double radius, double height)
        {
            var ring = new Vec3[sides];
            for (int i = 0; i < sides; i++)
            {
                double x = spokes[i].X * radius * size.X / 2;
                double z = spokes[i].Z * radius * size.Z / 2;
                ring[i] = new Vec3(x, height * size.Y, z);
            }
            return ring;
        }
    }

    /// <summary>A copy with every point moved.</summary>
    /// <param name="move">Where a point goes.</param>
    /// <param name="mirrors">The move is a reflection.</param>
    public Loft Map(Func<Vec3, Vec3> move, bool mirrors = false)
    {
        Vec3[][] moved = Array.ConvertAll(rings, ring => Array.ConvertAll(ring, move.Invoke));
        return new Loft(moved, mirrored != mirrors);
    }

    /// <summary>Three corners for each triangle.</summary>
    public List<Vec3> Triangles()
    {
        var corners = new List<Vec3>();
        Vec3[] bottom = rings[0];
        Vec3[] top = rings[^1];
        for (int i = 0; i < bottom.Length; i++)
        {
            int next = (i + 1) % bottom.Length;
            for (int ring = 1; ring < rings.Length; ring++)
            {
                Vec3[] below = rings[ring - 1];
                Vec3[] above = rings[ring];
                AddTriangle(corners, below[i], below[next], above[next]);
                AddTriangle(corners, below[i], above[next], above[i]);
            }
            // Each end is a fan from its first point.
            AddTriangle(corners, bottom[0], bottom[next], bottom[i]);
            AddTriangle(corners, top[0], top[i], top[next]);
        }
        return corners;
    }

    static Vec3[] Rectangle(double x, double y, double z) =>
        [new(x, y, z), new(x, y, -z), new(-x, y, -z), new(-x, y, z)];

    /// <summary>A rectangle whose corners are cut off, from where its sides reach the inner X and Z.</summary>
    static Vec3[] Octagon(double x, double y, double z, double innerX, double innerZ) =>
        [
            new(innerX, y, z),
            new(x, y, innerZ),
            new(x, y, -innerZ),
            new(innerX, y, -z),
            new(-innerX, y, -z),
            new(-x, y, -innerZ),
            new(-x, y, innerZ),
            new(-innerX, y, z),
        ];

    void AddTriangle(List<Vec3> corners, Vec3 a, Vec3 b, Vec3 c)
    {
        if ((b - a).Cross(c - a).Length > LeastCross)
            corners.AddRange(mirrored ? [a, c, b] : [a, b, c]);
    }
}
