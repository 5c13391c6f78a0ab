namespace Decorum.Spaces;

/// <summary>Works out where along a wall a thing can go.</summary>
internal sealed class FreeWall(Space space)
{
    /// <summary>Between furniture and the wall behind it.</summary>
    public const double Gap = 0.012;

    /// <summary>Between a hung thing and its wall.</summary>
    public const double HungGap = 0.003;

    readonly RefList<Interval> free = new();

    /// <summary>
    /// The distances along a wall at which the middle of a thing with its back to that wall may be. The answer is cautious
    /// about slanted neighbours, and lasts until the next call.
    /// </summary>
    public Span<Interval> Along(int index, Vec3 size, double low, Padding padding, bool hangs)
    {
        Site site = space.Site;
        ref readonly Wall wall = ref site.Walls[index];
        double half = size.X / 2 + Gap,
            depth = size.Z + Gap,
            reach = depth + padding.Front;
        free.Count = 0;
        if (wall.Length - half - padding.Right < half + padding.Left)
            return [];
        free.Add(new Interval(half + padding.Left, wall.Length - half - padding.Right));
        for (int i = 0; i < site.Walls.Length; i++)
        {
            if (i != index && Intrusion(wall, site.Walls[i], reach) is { } taken)
                Remove(taken.Min - half - padding.Right, taken.Max + half + padding.Left);
        }
        var strip = new Box(
            wall.Point(wall.Length / 2, reach / 2),
            wall.Normal,
            wall.Length / 2,
            reach / 2,
            low,
            low + size.Y
        );
        foreach (int found in space.Claims.Near(strip))
        {
            ref readonly Claim claim = ref space.Claims[found];
            Box box = claim.Box;
            bool solid = claim.Kind == ClaimKind.Solid;
            if (
                box.Low >= strip.High
                || box.High <= strip.Low
                || claim.Kind == ClaimKind.Rug
                || (claim.Kind == ClaimKind.Pane && !hangs)
                || (claim.Kind == ClaimKind.Padding && hangs && size.Z <= 0.16)
            )
                continue;
            Vec2 from = box.Centre - wall.From;
            double away = from.Dot(wall.Normal),
                deep = box.Reach(wall.Normal) - Box.Touch;
            if (away - deep >= (solid ? reach : depth) || away + deep <= Gap)
                continue;
            double along = from.Dot(wall.Along),
                wide = box.Reach(wall.Along) + half;
            Remove(
                along - wide - (solid || hangs ? padding.Right : 0),
                along + wide + (solid || hangs ? padding.Left : 0)
            );
        }
        return free.Span;
    }

    /// <summary>How far from the middle of a short edge of a curved wall a wide thing must stand for its back corners to clear the curve.</summary>
    public double CurveGap(int index, double width)
    {
        Wall[] walls = space.Site.Walls;
        ref readonly Wall wall = ref walls[index];
        Vec2 middle = wall.Point(wall.Length / 2, 0);
        double gap = 0;
        for (int side = -1; side <= 1; side += 2)
        {
            int at = index;
            while (((side > 0 ? walls[at].To : walls[at].From) - middle).Dot(wall.Along) * side < width / 2)
            {
                int next = side > 0 ? walls[at].Next : walls[at].Previous;
                if (!space.Site.CurvesOn(side > 0 ? at : next) || walls[next].Along.Dot(wall.Along) < 0.7)
                    return double.NaN;
                at = next;
            }
            Vec2 start = walls[at].From - middle,
                run = walls[at].Along;
            gap = Math.Max(
                gap,
                (start + run * ((side * width / 2 - start.Dot(wall.Along)) / run.Dot(wall.Along))).Dot(wall.Normal)
            );
        }
        return gap;
    }

    /// <summary>The stretch of a wall before which another wall comes within some depth.</summary>
    [MethodImpl(AggressiveInlining)]
    static Interval? Intrusion(in Wall wall, in Wall other, double depth)
    {
        const double Flush = 0.005;
        double a = (other.From - wall.From).Dot(wall.Normal),
            b = (other.To - wall.From).Dot(wall.Normal);
        if ((a <= Flush && b <= Flush) || (a >= depth && b >= depth))
            return null;
        double start = (other.From - wall.From).Dot(wall.Along),
            end = (other.To - wall.From).Dot(wall.Along);
        if (a != b)
            (start, end) = (
                start + (end - start) * (Math.Clamp(a, 0, depth) - a) / (b - a),
                start + (end - start) * (Math.Clamp(b, 0, depth) - a) / (b - a)
            );
        return new Interval(Math.Min(start, end), Math.Max(start, end));
    }

    void Remove(double from, double to)
    {
        const double Hair = 1e-9;
        for (int i = free.Count - 1; i >= 0; i--)
        {
            Interval part = free[i];
            if (to <= part.Min + Hair || from >= part.Max - Hair)
                continue;
            free[i] = free[--free.Count];
            if (from >= part.Min)
                free.Add(new Interval(part.Min, from));
            if (to <= part.Max)
                free.Add(new Interval(to, part.Max));
        }
    }
}
