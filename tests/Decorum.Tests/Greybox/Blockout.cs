namespace Decorum.Tests.Greybox;

/// <summary>A hole in a wall, by its distance from the wall's start.</summary>
public sealed record Hole(double At, double Width, double Sill = 0, double Top = 2.1)
{
    /// <summary>It has a leaf, or glass.</summary>
    public bool IsShut { get; init; }
}

/// <summary>Builds a level's triangles from boxes and faces, as a designer blocks one out.</summary>
public sealed class Blockout
{
    const double LeafThickness = 0.04;

    readonly List<Vec3> corners = [];

    /// <summary>Degrees by which the whole level is turned.</summary>
    public double Turn { get; init; }

    /// <summary>Where its origin is in the world.</summary>
    public Vec3 Origin { get; init; }

    /// <summary>Faces are split until none is longer than this.</summary>
    public double LongestEdge { get; init; } = double.PositiveInfinity;

    public Vec3[] Corners => [.. corners];

    public Vec2 InWorld(Vec2 point) => point.Turned(Vec2.Toward(Turn)) + Origin.Flat;

    public Vec3 InWorld(Vec3 point) => InWorld(point.Flat).AtHeight(point.Y + Origin.Y);

    /// <summary>A parallelogram that faces the way of the cross product of its two sides.</summary>
    public Blockout Face(Vec3 corner, Vec3 first, Vec3 second)
    {
        int columns = Math.Max(1, (int)Math.Ceiling(first.Length / LongestEdge));
        int rows = Math.Max(1, (int)Math.Ceiling(second.Length / LongestEdge));
        Vec3 At(int column, int row) =>
            InWorld(corner + first * ((double)column / columns) + second * ((double)row / rows));
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                corners.AddRange([At(column, row), At(column + 1, row), At(column + 1, row + 1)]);
                corners.AddRange([At(column, row), At(column + 1, row + 1), At(column, row + 1)]);
            }
        }
        return this;
    }

    /// <summary>A single face that looks up.</summary>
    public Blockout Sheet(Vec2 min, Vec2 max, double height) =>
        Face(min.AtHeight(height), new Vec3(0, 0, max.Z - min.Z), new Vec3(max.X - min.X, 0, 0));

    public Blockout Box(Vec3 min, Vec3 max)
    {
        double middle = (min.Z + max.Z) / 2;
        return Bar(new Vec2(min.X, middle), new Vec2(max.X, middle), max.Z - min.Z, min.Y, max.Y);
    }

    /// <summary>A box along a line. With no thickness it is a single face.</summary>
    public Blockout Bar(Vec2 from, Vec2 to, double thickness, double low, double high)
    {
        Vec2 aside = (to - from).Unit.Inward * thickness;
        Vec3 corner = (from - aside / 2).AtHeight(low);
        Vec3 along = (to - from).AtHeight(0);
        Vec3 across = aside.AtHeight(0);
        var up = new Vec3(0, high - low, 0);
        if (high <= low || along.Length < 1e-6)
            return this;
        Face(corner, up, along);
        if (thickness == 0)
            return this;
        Face(corner + across, along, up).Face(corner, across, up).Face(corner + along, up, across);
        return Face(corner, along, across).Face(corner + up, across, along);
    }

    /// <summary>A wall along its middle line, in pieces beside, under and over its holes.</summary>
    public Blockout Wall(Vec2 from, Vec2 to, double thickness, double floor, double height, params Hole[] holes)
    {
        Vec2 along = (to - from).Unit;
        Vec2 start = from;
        foreach (Hole hole in holes.OrderBy(hole => hole.At))
        {
            Vec2 near = from + along * hole.At;
            Vec2 far = near + along * hole.Width;
            Bar(start, near, thickness, floor, floor + height);
            Bar(near, far, thickness, floor, floor + Math.Min(hole.Sill, height));
            Bar(near, far, thickness, floor + hole.Top, floor + height);
            if (hole.IsShut)
                Bar(near, far, LeafThickness, floor + hole.Sill, floor + hole.Top);
            start = far;
        }
        return Bar(start, to, thickness, floor, floor + height);
    }

    /// <summary>
    /// Four walls whose inner faces are a rectangle. Holes are in the first, which runs along its least Z.
    /// </summary>
    public Blockout Room(Vec2 min, Vec2 max, double floor, double height, params Hole[] holes)
    {
        const double Thickness = 0.2;
        var half = new Vec2(Thickness / 2, Thickness / 2);
        foreach (var (from, to) in Rings.Edges(Rings.Rectangle(min - half, max + half)))
        {
            Vec2 beyond = (to - from).Unit * half.X;
            Wall(from, to + beyond, Thickness, floor, height, from == min - half ? holes : []);
        }
        return this;
    }

    /// <summary>Solid steps from the middle of their lowest edge to that of their highest.</summary>
    public Blockout Steps(Vec2 from, Vec2 to, double width, double bottom, double top, int count)
    {
        for (int step = 0; step < count; step++)
        {
            Vec2 start = from + (to - from) * ((double)step / count);
            Bar(start, start + (to - from) / count, width, bottom, bottom + (top - bottom) * (step + 1) / count);
        }
        return this;
    }
}
