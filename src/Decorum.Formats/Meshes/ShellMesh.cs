namespace Decorum.Formats.Meshes;

/// <summary>
/// Gathers the faces of a room's floor or walls. They are given as points of the plan and heights above the floor.
/// Patterns start at the room's first corner.
/// </summary>
/// <param name="room">The room.</param>
/// <param name="origin">The point of the plan that the mesh is measured from.</param>
internal sealed class ShellMesh(Room room, Vec2 origin)
{
    /// <summary>A triangle with a smaller cross product has no area to draw.</summary>
    const double LeastCross = 1e-8;

    readonly List<Corner> corners = [];

    /// <summary>Adds a level face of any shape, which looks up.</summary>
    public void AddPolygon(
        Paint paint,
        double y,
        IReadOnlyList<Vec2> outline,
        IEnumerable<IReadOnlyList<Vec2>>? holes = null
    ) => AddShape(paint, y, Shapes.Polygon(outline, holes));

    /// <summary>Adds a level face for each polygon of a shape.</summary>
    public void AddShape(Paint paint, double y, NetTopologySuite.Geometries.Geometry shape, bool looksUp = true)
    {
        Vec2[] triangles = [.. Shapes.Polygons(shape).SelectMany(Shapes.Triangles)];
        for (int i = 0; i < triangles.Length; i += 3)
            AddLevelFace(paint, y, triangles[i..(i + 3)], looksUp);
    }

    /// <summary>Adds a level, convex face. Its corners may run either way round.</summary>
    public void AddLevelFace(Paint paint, double y, Vec2[] outline, bool looksUp = true)
    {
        Vec2 first = outline[0];
        for (int i = 2; i < outline.Length; i++)
        {
            Vec2 second = outline[i - 1];
            Vec2 third = outline[i];
            double cross = (second - first).Cross(third - first);
            if (Math.Abs(cross) < LeastCross)
                continue;

            bool isWoundUp = cross < 0;
            if (isWoundUp != looksUp)
                (second, third) = (third, second);
            AddCorner(first);
            AddCorner(second);
            AddCorner(third);
        }

        void AddCorner(Vec2 at) => Add(paint, at, y, onPattern: at - room.Outline[0]);
    }

    /// <summary>Adds a rectangle that stands on a line of the plan.</summary>
    public void AddUprightFace(Paint paint, Vec2 from, Vec2 to, double low, double high)
    {
        Vec2 along = (to - from).Unit;
        AddCorner(from, low);
        AddCorner(to, low);
        AddCorner(to, high);

        AddCorner(from, low);
        AddCorner(to, high);
        AddCorner(from, high);

        void AddCorner(Vec2 at, double y) => Add(paint, at, y, new Vec2((at - room.Outline[0]).Dot(along), -y));
    }

    /// <summary>Adds a closed, upright solid over a convex footprint, whose corners may run either way round.</summary>
    public void AddBlock(Paint paint, Vec2[] footprint, double low, double high)
    {
        Vec2[] facingOut = Rings.SignedArea(footprint) < 0 ? footprint : [.. Enumerable.Reverse(footprint)];
        // A winder comes to a point.
        foreach (
            var (from, to) in Rings.Edges(facingOut).Where(side => (side.To - side.From).LengthSquared > LeastCross)
        )
            AddUprightFace(paint, from, to, low, high);
        AddLevelFace(paint, high, footprint);
        AddLevelFace(paint, low, footprint, looksUp: false);
    }

    /// <summary>Adds an upright bar of square section, which is turned to lie along a direction.</summary>
    public void AddPost(Paint paint, Vec2 at, Vec2 along, double side, double low, double high)
    {
        Vec2 half = along * (side / 2);
        AddBlock(paint, Strip(at - half, at + half, side), low, high);
    }

    /// <summary>Adds a level or sloping bar in a plain paint. Its ends are the middles of its upper edges.</summary>
    public void AddRail(Paint paint, Vec3 from, Vec3 to, double side)
    {
        Vec2[] strip = Strip(from.Flat, to.Flat, side);
        AddSlab(paint, [.. strip.Select((corner, i) => corner.AtHeight(i is 0 or 3 ? from.Y : to.Y))], side);
    }

    /// <summary>Adds a solid under a level or sloping face, whose four corners run as those of a strip do.</summary>
    public void AddSlab(Paint paint, Vec3[] upper, double thickness)
    {
        Vec3[] lower = [.. upper.Select(corner => corner - new Vec3(0, thickness, 0))];
        AddQuad(upper[0], upper[1], upper[2], upper[3]);
        AddQuad(lower[3], lower[2], lower[1], lower[0]);
        for (int i = 0; i < 4; i++)
            AddQuad(lower[i], lower[(i + 1) % 4], upper[(i + 1) % 4], upper[i]);

        void AddQuad(Vec3 a, Vec3 b, Vec3 c, Vec3 d)
        {
            foreach (Vec3 corner in new[] { a, b, c, a, c, d })
                Add(paint, corner.Flat, corner.Y, onPattern: corner.Flat - room.Outline[0]);
        }
    }

    /// <summary>The corners of a rectangle that has a line down its middle.</summary>
    public static Vec2[] Strip(Vec2 from, Vec2 to, double width)
    {
        Vec2 aside = (to - from).Unit.Inward * (width / 2);
        return [from + aside, to + aside, to - aside, from - aside];
    }

    /// <summary>One part for each paint.</summary>
    public MeshPart[] ToParts() => [.. corners.GroupBy(corner => corner.Paint).Select(ToPart)];

    static MeshPart ToPart(IGrouping<Paint, Corner> samePaint)
    {
        Paint paint = samePaint.Key;
        return new MeshPart(paint, [.. samePaint.Select(corner => corner.Position)])
        {
            Uvs = paint.Texture is null ? null : [.. samePaint.Select(corner => corner.Uv)],
        };
    }

    /// <summary>Its place on the pattern is in metres.</summary>
    void Add(Paint paint, Vec2 at, double y, Vec2 onPattern)
    {
        Vec3 position = (at - origin).AtHeight(room.Floor + y);
        corners.Add(new Corner(paint, position, onPattern / Patterns.Metres));
    }

    readonly record struct Corner(Paint Paint, Vec3 Position, Vec2 Uv);
}
