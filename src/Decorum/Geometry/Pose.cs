namespace Decorum.Geometry;

/// <summary>Where the middle of a thing's underside is, and the unit direction in which its front points.</summary>
internal readonly record struct Pose(Vec2 At, double Y, Vec2 Forward)
{
    /// <summary>A point of the thing's own frame, in the frame around it.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vec2 Point(Vec2 local) => At + local.Turned(Forward);

    /// <summary>The reverse of <see cref="Point"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vec2 Local(Vec2 point) => (point - At).Unturned(Forward);

    public Pose Moved(Vec2 by) => new(At + by, Y, Forward);

    public Pose Turned(double degrees) => degrees == 0 ? this : new(At, Y, Vec2.Toward(degrees).Turned(Forward));

    /// <summary>A pose given in this one's frame.</summary>
    [MethodImpl(AggressiveInlining)]
    public Pose Then(Vec2 at, double y, Vec2 forward) => new(Point(at), Y + y, forward.Turned(Forward));

    /// <summary>A box of the thing's own frame, in the frame around it.</summary>
    [MethodImpl(AggressiveInlining)]
    public Box Place(in Bounds box) =>
        new(
            Point(new Vec2((box.Min.X + box.Max.X) / 2, (box.Min.Z + box.Max.Z) / 2)),
            Forward,
            (box.Max.X - box.Min.X) / 2,
            (box.Max.Z - box.Min.Z) / 2,
            Y + box.Min.Y,
            Y + box.Max.Y
        );
}
