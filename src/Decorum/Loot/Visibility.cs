using static Decorum.Loot.Triangulation;

namespace Decorum.Loot;

/// <summary>
/// What can be seen from a point, by triangular expansion: a wedge of view is narrowed by each edge that it looks through,
/// until it meets a wall. Every decision is the sign of a turn among given points, so none depends on rounding.
/// </summary>
internal sealed class Visibility(Triangulation mesh)
{
    readonly RefList<(int Edge, Vec2 Left)> waiting = new();
    readonly RefList<Vec2> outline = new();
    readonly RefList<(Vec2 Right, Vec2 Left)> fan = new();

    /// <summary>How many triangles held the last eye, and through how many of their sides it looked. From well inside one, the fan is in order all round.</summary>
    int starts,
        sides;

    /// <summary>With the eye, each pair makes a triangle in view. They may reach past the range. They last until the next look.</summary>
    public Span<(Vec2 Right, Vec2 Left)> Fan => fan.Span;

    /// <summary>Looks all round. From outside the area, nothing is seen.</summary>
    public void Look(Vec2 eye, double range = double.PositiveInfinity) => Look(eye, default, 360, range);

    /// <summary>Looks within a cone of some degrees about a direction.</summary>
    public void Look(Vec2 eye, Vec2 forward, double degrees, double range)
    {
        fan.Count = starts = sides = 0;
        int wedges = degrees >= 360 ? 1 : Portable.Ceiling(degrees / 120);
        foreach (int triangle in mesh.Around(eye))
        {
            if (!mesh.Holds(triangle, eye))
                continue;
            starts++;
            for (int wedge = 0; wedge < wedges; wedge++)
            {
                Vec2 first =
                    degrees >= 360
                        ? default
                        : eye + Vec2.Toward(degrees * (0.5 - (double)wedge / wedges)).Turned(forward);
                Vec2 last =
                    degrees >= 360
                        ? default
                        : eye + Vec2.Toward(degrees * (0.5 - (wedge + 1.0) / wedges)).Turned(forward);
                for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
                {
                    Vec2 right = mesh.Corners[edge],
                        left = mesh.Corners[Next(edge)];
                    if (Side(eye, right, left) > 0 && (degrees >= 360 || Narrow(eye, ref right, ref left, first, last)))
                        Expand(eye, edge, right, left, range);
                }
            }
        }
    }

    /// <summary>The outline of all that is seen from a point of the area.</summary>
    public Vec2[] Outline(Vec2 eye)
    {
        Look(eye);
        bool round = sides == 3 && starts == 1;
        Span<(Vec2 Right, Vec2 Left)> wedges = round ? Fan : Sorted(eye);
        outline.Count = 0;
        for (int i = 0; i < wedges.Length; i++)
        {
            // Where one wedge does not start on the ray on which the last ended, the eye is on a wall, and is a corner too.
            Vec2 before = wedges[(i == 0 ? wedges.Length : i) - 1].Left,
                right = wedges[i].Right;
            if (!round && ((before - eye).Unit - (right - eye).Unit).Length > 1e-9)
                outline.Add(eye);
            if (!Same(before, right))
                outline.Add(right);
            outline.Add(wedges[i].Left);
        }
        return outline.Span.ToArray();
    }

    /// <summary>Whether the last look, from this eye, took in a point, range aside.</summary>
    public bool Covers(Vec2 eye, Vec2 point)
    {
        foreach (var (right, left) in Fan)
        {
            if (
                (right - eye).Cross(point - eye) >= 0
                && (left - eye).Cross(point - eye) <= 0
                && (left - right).Cross(point - right) >= 0
            )
                return true;
        }
        return false;
    }

    static bool Narrow(Vec2 eye, ref Vec2 right, ref Vec2 left, Vec2 first, Vec2 last)
    {
        if (!Between(first, right, left) && !Between(right, first, last))
            return false;
        (right, left) = (Between(first, right, left) ? first : right, Between(last, right, left) ? last : left);
        return Side(eye, right, left) > 0;

        bool Between(Vec2 ray, Vec2 from, Vec2 to) => Side(eye, from, ray) >= 0 && Side(eye, ray, to) >= 0;
    }

    (Vec2 Right, Vec2 Left)[] Sorted(Vec2 eye) =>
        [.. Fan.ToArray().OrderBy(wedge => -(wedge.Right + wedge.Left - eye * 2).Heading)];

    /// <summary>The right half of a wedge goes first, so each wedge that waits starts where the last one ended.</summary>
    void Expand(Vec2 eye, int edge, Vec2 right, Vec2 left, double range)
    {
        sides++;
        (Passage[] passages, double doubt, bool limited) = (mesh.Passages, mesh.Doubt, range < double.MaxValue);
        edge = mesh.Twins[edge] < 0 ? ~edge : edge;
        while (true)
        {
            while (edge >= 0 && !(limited && IsFar(edge, eye, range)))
            {
                ref readonly Passage passage = ref passages[edge];
                Vec2 apex = passage.Apex - eye;
                double past = (right - eye).Cross(apex),
                    before = apex.Cross(left - eye);
                if (past < -doubt || (past <= doubt && Side(eye, right, passage.Apex) <= 0))
                {
                    edge = passage.Left;
                    continue;
                }
                if (before > doubt || (before >= -doubt && Side(eye, passage.Apex, left) > 0))
                {
                    waiting.Add((passage.Left, left));
                    left = passage.Apex;
                }
                edge = passage.Right;
            }
            edge = edge < 0 ? ~edge : edge;
            Vec2 from = mesh.Corners[edge],
                to = mesh.Corners[Next(edge)];
            fan.Add((Hit(eye, right, from, to), Hit(eye, left, from, to)));
            if (waiting.Count == 0)
                return;
            right = left;
            (edge, left) = waiting[--waiting.Count];
        }
    }

    bool IsFar(int edge, Vec2 eye, double range) =>
        (Rings.Nearest(mesh.Corners[edge], mesh.Corners[Next(edge)], eye) - eye).LengthSquared > range * range;

    [MethodImpl(AggressiveInlining)]
    static bool Same(Vec2 a, Vec2 b) => a.X == b.X && a.Z == b.Z;

    [MethodImpl(AggressiveInlining)]
    static Vec2 Hit(Vec2 eye, Vec2 through, Vec2 from, Vec2 to)
    {
        if (Same(through, from) || Same(through, to))
            return through;
        double share = (through - eye).Cross(eye - from) / (through - eye).Cross(to - from);
        return share > 0 ? from + (to - from) * (share < 1 ? share : 1) : from;
    }
}
