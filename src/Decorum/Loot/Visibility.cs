using static Decorum.Loot.Turns;

namespace Decorum.Loot;

/// <summary>
/// What can be seen from a point, by triangular expansion: a wedge of view is narrowed by each edge that it looks
/// through, until it meets a wall. Every decision is the sign of a turn among given points, so none depends on
/// rounding.
/// </summary>
internal sealed class Visibility(Triangulation mesh)
{
    /// <summary>Signs of turns can place a ray only in less than a half turn, so a wider cone is cut up.</summary>
    const double WidestSector = 120;

    /// <summary>Unit vectors that are nearer to each other than this are one direction, but for rounding.</summary>
    const double SameDirection = 1e-9;

    /// <summary>The left parts of wedges that a corner has split, each with the signed edge that it faces.</summary>
    readonly RefList<(int Edge, Vec2 Left)> waiting = new();

    readonly RefList<Vec2> outline = new();
    readonly RefList<(Vec2 Right, Vec2 Left)> fan = new();

    /// <summary>
    /// With the eye, each pair makes a triangle in view. They may reach past the range. They last until the next look.
    /// </summary>
    public Span<(Vec2 Right, Vec2 Left)> Fan => fan.Span;

    /// <summary>Looks all round. From outside the area, nothing is seen.</summary>
    /// <returns>Whether the fan is in order and has no gap, as it is from well inside one triangle.</returns>
    public bool LookAround(Vec2 eye, double range = double.PositiveInfinity)
    {
        fan.Count = 0;
        int triangles = 0;
        int edges = 0;
        foreach (int triangle in mesh.Around(eye))
        {
            if (!mesh.Holds(triangle, eye))
                continue;
            triangles++;
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
            {
                Vec2 right = mesh.Start(edge);
                Vec2 left = mesh.End(edge);

                // An eye cannot look through an edge that it is on.
                if (Side(eye, right, left) <= 0)
                    continue;
                edges++;
                Expand(eye, edge, right, left, range);
            }
        }
        return triangles == 1 && edges == 3;
    }

    /// <summary>Looks within a cone of some degrees about a direction.</summary>
    public void Look(Vec2 eye, Vec2 forward, double degrees, double range)
    {
        if (degrees >= 360)
        {
            LookAround(eye, range);
            return;
        }

        fan.Count = 0;
        int sectors = Portable.Ceiling(degrees / WidestSector);
        foreach (int triangle in mesh.Around(eye))
        {
            if (!mesh.Holds(triangle, eye))
                continue;
            for (int sector = 0; sector < sectors; sector++)
                LookBetween(eye, triangle, Ray(sector), Ray(sector + 1), range);
        }

        // A point on the ray at which a sector starts.
        Vec2 Ray(int sector) => eye + Vec2.Toward(degrees * (0.5 - (double)sector / sectors)).Turned(forward);
    }

    /// <summary>The outline of all that is seen from a point of the area.</summary>
    public Vec2[] Outline(Vec2 eye)
    {
        bool inOrder = LookAround(eye);
        Span<(Vec2 Right, Vec2 Left)> wedges = inOrder ? Fan : SortedFan(eye);
        outline.Count = 0;
        for (int i = 0; i < wedges.Length; i++)
        {
            int previous = i == 0 ? wedges.Length - 1 : i - 1;
            Vec2 lastEnd = wedges[previous].Left;
            Vec2 start = wedges[i].Right;

            // Where there is a gap between two wedges, the eye is on a wall, and is a corner too.
            if (!inOrder && ((lastEnd - eye).Unit - (start - eye).Unit).Length > SameDirection)
                outline.Add(eye);
            if (!Same(lastEnd, start))
                outline.Add(start);
            outline.Add(wedges[i].Left);
        }
        return outline.Span.ToArray();
    }

    /// <summary>Whether the last look, from this eye, took in a point, range aside.</summary>
    public bool Covers(Vec2 eye, Vec2 point)
    {
        foreach (var (right, left) in Fan)
        {
            bool inWedge = (right - eye).Cross(point - eye) >= 0 && (left - eye).Cross(point - eye) <= 0;
            if (inWedge && (left - right).Cross(point - right) >= 0)
                return true;
        }
        return false;
    }

    /// <summary>Looks out of a triangle that holds the eye, between the rays through two points.</summary>
    void LookBetween(Vec2 eye, int triangle, Vec2 rightRay, Vec2 leftRay, double range)
    {
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
        {
            Vec2 start = mesh.Start(edge);
            Vec2 end = mesh.End(edge);
            if (Side(eye, start, end) <= 0)
                continue;

            // The edge and the sector overlap if either starts within the other.
            bool sectorStartsInEdge = IsBetween(eye, rightRay, start, end);
            if (!sectorStartsInEdge && !IsBetween(eye, start, rightRay, leftRay))
                continue;
            Vec2 right = sectorStartsInEdge ? rightRay : start;
            Vec2 left = IsBetween(eye, leftRay, start, end) ? leftRay : end;
            if (Side(eye, right, left) > 0)
                Expand(eye, edge, right, left, range);
        }
    }

    /// <summary>Whether a point, as seen from an eye, is between two others or in line with one.</summary>
    static bool IsBetween(Vec2 eye, Vec2 point, Vec2 right, Vec2 left) =>
        Side(eye, right, point) >= 0 && Side(eye, point, left) >= 0;

    /// <summary>From right to left, by the heading of the middle of each wedge.</summary>
    (Vec2 Right, Vec2 Left)[] SortedFan(Vec2 eye) =>
        [.. Fan.ToArray().OrderBy(wedge => -(wedge.Right + wedge.Left - eye * 2).Heading)];

    /// <summary>
    /// Adds to the fan all that is seen through an edge, between the rays through two points. The right part of a wedge
    /// goes first, so each wedge that waits starts where the last one ended.
    /// </summary>
    void Expand(Vec2 eye, int firstEdge, Vec2 right, Vec2 left, double range)
    {
        Triangulation.Passage[] passages = mesh.Passages;
        double doubt = mesh.Doubt;
        bool limited = range < double.MaxValue;

        // It is signed: a wall is negative.
        int edge = mesh.Signed(firstEdge);
        while (true)
        {
            while (edge >= 0 && !(limited && IsOutOfRange(edge, eye, range)))
            {
                ref readonly Triangulation.Passage passage = ref passages[edge];
                Vec2 apex = passage.Apex - eye;

                // A plain cross product nearly always settles it. The exact test is for one that is in doubt.
                double insideRight = (right - eye).Cross(apex);
                if (insideRight < -doubt || (insideRight <= doubt && Side(eye, right, passage.Apex) <= 0))
                {
                    // The whole wedge passes to the left of the apex.
                    edge = passage.Left;
                    continue;
                }

                double insideLeft = apex.Cross(left - eye);
                if (insideLeft > doubt || (insideLeft >= -doubt && Side(eye, passage.Apex, left) > 0))
                {
                    // The apex splits the wedge.
                    waiting.Add((passage.Left, left));
                    left = passage.Apex;
                }
                edge = passage.Right;
            }

            int lastEdge = edge < 0 ? ~edge : edge;
            Vec2 from = mesh.Start(lastEdge);
            Vec2 to = mesh.End(lastEdge);
            fan.Add((Hit(eye, right, from, to), Hit(eye, left, from, to)));
            if (waiting.Count == 0)
                return;

            waiting.Count--;
            right = left;
            edge = waiting[waiting.Count].Edge;
            left = waiting[waiting.Count].Left;
        }
    }

    bool IsOutOfRange(int edge, Vec2 eye, double range) =>
        (Rings.Nearest(mesh.Start(edge), mesh.End(edge), eye) - eye).LengthSquared > range * range;

    /// <summary>Quicker than the record's own equality, which allows for NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    static bool Same(Vec2 a, Vec2 b) => a.X == b.X && a.Z == b.Z;

    /// <summary>
    /// Where the ray from an eye through a point meets an edge. Rounding never takes it off the ends.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    static Vec2 Hit(Vec2 eye, Vec2 through, Vec2 from, Vec2 to)
    {
        if (Same(through, from) || Same(through, to))
            return through;
        Vec2 ray = through - eye;
        double share = ray.Cross(eye - from) / ray.Cross(to - from);

        // Asked this way round, the NaN of a ray along the edge gives its start.
        if (!(share > 0))
            return from;
        return from + (to - from) * (share < 1 ? share : 1);
    }
}
