namespace Decorum.Clutter;

/// <summary>An anchor in a room that is being furnished.</summary>
/// <param name="Name">What rules and nets know it by.</param>
/// <param name="Pose">Where an item lands, and which way it faces.</param>
/// <param name="Owner">The item that carries it, or -1 for the room's own.</param>
/// <param name="Host">The item on which things put here rest, or -1 for the floor.</param>
/// <param name="Surface">The surface of that host.</param>
/// <param name="Push">In the pose's frame, the way in which an item moves by half its size, so that its side lies at the anchor.</param>
internal readonly record struct AnchorPoint(
    string Name,
    Pose Pose,
    int Owner,
    int Host,
    Surface? Surface,
    Vec2 Push = default
)
{
    /// <summary>Where a body lands, moved by Gaussian jitter in position and in its turn about the vertical.</summary>
    public Pose Landing(Body body, Jitter jitter, Draws draws)
    {
        var at = new Vec2(Push.X * body.Size.X / 2, Push.Z * body.Size.Z / 2);
        if (jitter.Position > 0)
        {
            // At an edge, the half of the bell that would cross it is folded back.
            double x = draws.For(1).Normal * jitter.Position,
                z = draws.For(2).Normal * jitter.Position;
            at += new Vec2(Push.X == 0 ? x : Math.Abs(x) * Push.X, Push.Z == 0 ? z : Math.Abs(z) * Push.Z);
        }
        var pose = new Pose(Pose.Point(at), Pose.Y, Pose.Forward);
        return jitter.Turn > 0 ? pose.Turned(draws.For(3).Normal * jitter.Turn) : pose;
    }
}

/// <summary>Standard deviations, in metres and in degrees.</summary>
internal readonly record struct Jitter(double Position, double Turn)
{
    /// <summary>How many landings are tried before an item is dropped.</summary>
    public const int Tries = 5;

    public static Jitter Usual => new(0.012, 4);

    public Jitter Times(double factor) => new(Position * factor, Turn * factor);
}

/// <summary>Metres between the anchors made for a room: along its walls, and across and down its middle.</summary>
internal sealed record AnchorSpacing(double Wall, Vec2 Grid, double Margin)
{
    public static AnchorSpacing Usual { get; } = new(1.5, new Vec2(1.5, 1.5), 1.0);
}
