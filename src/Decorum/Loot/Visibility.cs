using static Decorum.Loot.Triangulation;

namespace Decorum.Loot;

/// <summary>
/// What can be seen from a point, by triangular expansion: a wedge of view is narrowed by each edge that it looks through,
/// until it meets a wall. Every decision is the sign of a turn among given points, so none depends on rounding.
/// </summary>
internal sealed class Visibility(Triangulation mesh)
{
    readonly Pile<(int Edge, Vec2 Right, Vec2 Left)> waiting = new();
    readonly Pile<(Vec2 Right, Vec2 Left)> fan = new();

    /// <summary>With the eye, each pair makes a triangle in view. They may reach past the range. They last until the next look.</summary>
    public Span<(Vec2 Right, Vec2 Left)> Fan => fan.Span;

    /// <summary>Looks all round. From outside the area, nothing is seen.</summary>
    public void Look(Vec2 eye, double range = double.PositiveInfinity) => Look(eye, default, 360, range);

    /// <summary>Looks within a cone of some degrees about a direction.</summary>
    public void Look(Vec2 eye, Vec2 forward, double degrees, double range)
    {
        fan.Count = 0;
        int wedges = degrees >= 360 ? 1 : Portable.Ceiling(degrees / 120);
        foreach (int triangle in mesh.Around(eye))
        {
            for (int wedge = 0; wedge < wedges && mesh.Holds(triangle, eye); wedge++)
            {
                Vec2 first = degrees >= 360 ? default : eye + Vec2.Toward(degrees * (0.5 - (double)wedge / wedges)).Turned(forward);
                Vec2 last = degrees >= 360 ? default : eye + Vec2.Toward(degrees * (0.5 - (wedge + 1.0) / wedges)).Turned(forward);
                for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
                {
                    Vec2 right = mesh.Corners[edge], left = mesh.Corners[Next(edge)];
                    if (Side(eye, right, left) > 0 && (degrees >= 360 || Narrow(eye, ref right, ref left, first, last)))
                        Expand(eye, edge, right, left, range);
                }
            }
        }
    }

    /// <summary>Whether the last look, from this eye, took in a point, range aside.</summary>
    public bool Covers(Vec2 eye, Vec2 point)
    {
        foreach (var (right, left) in Fan)
        {
            if ((right - eye).Cross(point - eye) >= 0 && (left - eye).Cross(point - eye) <= 0 && (left - right).Cross(point - right) >= 0)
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

    void Expand(Vec2 eye, int edge, Vec2 right, Vec2 left, double range)
    {
        (Vec2[] corners, int[] twins) = (mesh.Corners, mesh.Twins);
        while (true)
        {
            if (twins[edge] < 0 || (range < double.MaxValue && (Rings.Nearest(corners[edge], corners[Next(edge)], eye) - eye).LengthSquared > range * range))
            {
                fan.Add((Hit(eye, right, corners[edge], corners[Next(edge)]), Hit(eye, left, corners[edge], corners[Next(edge)])));
                if (waiting.Count == 0)
                    return;
                (edge, right, left) = waiting[waiting.Count - 1];
                waiting.Count--;
                continue;
            }
            int rightEdge = Next(twins[edge]), leftEdge = Next(rightEdge);
            Vec2 apex = corners[leftEdge];
            if (Side(eye, right, apex) <= 0)
            {
                edge = leftEdge;
                continue;
            }
            if (Side(eye, apex, left) > 0)
            {
                waiting.Add((leftEdge, apex, left));
                left = apex;
            }
            edge = rightEdge;
        }
    }

    static Vec2 Hit(Vec2 eye, Vec2 through, Vec2 from, Vec2 to) => through == from || through == to ? through
        : (through - eye).Cross(to - from) is var closing && closing == 0 ? from : from + (to - from) * Math.Clamp((through - eye).Cross(eye - from) / closing, 0, 1);
}
