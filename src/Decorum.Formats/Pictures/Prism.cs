namespace Decorum.Formats.Pictures;

/// <summary>An upright piece of space with a convex outline. What a level has in it is kept in a picture.</summary>
internal sealed class Prism
{
    /// <param name="outline">Convex, in either winding.</param>
    /// <param name="low">The height of its bottom in the world.</param>
    /// <param name="high">That of its top.</param>
    /// <param name="lid">A sloping plane that cuts off some of its top.</param>
    public Prism(IReadOnlyList<Vec2> outline, double low, double high, Plane? lid = null)
    {
        double winding = Math.Sign(Rings.SignedArea(outline));
        IEnumerable<Plane> sides = Rings
            .Edges(outline)
            .Select(edge => new Plane(
                edge.From.AtHeight(0),
                ((edge.To - edge.From).Unit.Inward * winding).AtHeight(0)
            ));
        Plane[] lids = lid is { } sloping ? [sloping] : [];
        Planes = [new(new(0, low, 0), new(0, 1, 0)), new(new(0, high, 0), new(0, -1, 0)), .. lids, .. sides];

        var (min, max) = Rings.Extent(outline);
        Bounds = new Bounds(min.AtHeight(low), max.AtHeight(high));
    }

    public Bounds Bounds { get; }

    public Plane[] Planes { get; }

    public static Vec2[] CornersOf(Box box) => [.. Enumerable.Range(0, 4).Select(box.Corner)];

    public bool Meets(in Bounds other) =>
        other.Max.Y >= Bounds.Min.Y
        && other.Min.Y <= Bounds.Max.Y
        && other.Max.X >= Bounds.Min.X
        && other.Min.X <= Bounds.Max.X
        && other.Max.Z >= Bounds.Min.Z
        && other.Min.Z <= Bounds.Max.Z;

    /// <summary>A plane, by a point on it and the unit direction to the side that is kept.</summary>
    internal readonly record struct Plane(Vec3 Point, Vec3 Inward)
    {
        /// <summary>How far a point is on the side that is kept.</summary>
        public double Depth(Vec3 point) => (point - Point).Dot(Inward);
    }
}
