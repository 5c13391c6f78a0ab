namespace Decorum.Clutter;

/// <summary>An anchor in a room that is being furnished.</summary>
/// <param name="Name">What rules and nets know it by.</param>
/// <param name="Pose">Where an item lands, and which way it faces.</param>
/// <param name="Owner">The item that carries it, or -1 for the room's own.</param>
/// <param name="Host">The item on which things put here rest, or -1 for the floor.</param>
/// <param name="Surface">The surface of that host.</param>
/// <param name="Push">
/// In the pose's frame, the way in which an item moves by half its size, so that its side lies at the anchor.
/// </param>
internal readonly record struct AnchorPoint(
    string Name,
    Pose Pose,
    int Owner,
    int Host,
    Surface? Surface,
    Vec2 Push = default
)
{
    const int XDraw = 1;
    const int ZDraw = 2;
    const int TurnDraw = 3;

    /// <summary>The anchor, moved right and forward in its own frame.</summary>
    public AnchorPoint Shifted(Vec2 by) => this with { Pose = Pose with { At = Pose.Point(by) } };

    /// <summary>Where a body lands, moved by Gaussian jitter in position and in its turn about the vertical.</summary>
    public Pose Landing(Body body, Jitter jitter, Draws draws)
    {
        var offset = new Vec2(Push.X * body.Size.X / 2, Push.Z * body.Size.Z / 2);
        if (jitter.Position > 0)
        {
            double x = draws.For(XDraw).Normal * jitter.Position;
            double z = draws.For(ZDraw).Normal * jitter.Position;
            offset += new Vec2(AwayFromEdge(x, Push.X), AwayFromEdge(z, Push.Z));
        }
        var pose = new Pose(Pose.Point(offset), Pose.Y, Pose.Forward);
        return jitter.Turn > 0 ? pose.Turned(draws.For(TurnDraw).Normal * jitter.Turn) : pose;
    }

    /// <summary>At an edge, the half of the bell that would cross it is folded back.</summary>
    static double AwayFromEdge(double shift, double push) => push == 0 ? shift : Math.Abs(shift) * push;
}
