namespace Decorum.Clutter;

/// <summary>
/// One layer on one surface, with the steps that every arrangement needs. Points are from the surface's middle.
/// </summary>
internal readonly struct SurfaceJob
{
    /// <summary>Metres that things keep from the edge.</summary>
    public const double Rim = 0.015;

    /// <summary>The side of the square inside a round surface, as a share of its diameter.</summary>
    const double RoundSquareShare = 0.7;

    /// <summary>Things are strewn a little beyond that square, since most are small enough to stay on.</summary>
    const double RoundHalfShare = 0.38;

    /// <summary>Anything wider, in metres, has been set down with care.</summary>
    const double WidestAskew = 0.5;

    readonly FillJob job;
    readonly Choice[] choices;
    readonly RefusalTally? refusals;

    /// <param name="layer">The layer.</param>
    /// <param name="job">The layer's job, for all the surfaces.</param>
    /// <param name="surface">The index of one of them.</param>
    /// <param name="choices">The props that answer the layer.</param>
    /// <param name="refusals">Is told of every refusal, unless it is null.</param>
    public SurfaceJob(PropLayer layer, in FillJob job, int surface, Choice[] choices, RefusalTally? refusals)
    {
        this.job = job;
        this.choices = choices;
        this.refusals = refusals;
        Layer = layer;
        Surface = job.Host.Surfaces[surface];
        Draws = job.Draws.For(surface);
    }

    public PropLayer Layer { get; }

    public Surface Surface { get; }

    public Draws Draws { get; }

    public Space Space => job.Space;

    public Dials Dials => job.Dials;

    /// <summary>The item whose surface it is.</summary>
    public int Host => job.Item;

    /// <summary>The largest thing that the surface can take.</summary>
    public Vec2 Room => Surface.Round ? Surface.Size * RoundSquareShare : Surface.Size;

    /// <summary>The prop for one of the layer's things; null if none is small enough.</summary>
    public Thing? Pick(int index, Vec2 room)
    {
        // Matching things share one decision, so that drawing one of them again changes them all.
        Draws origin = Space.Rolled(Layer.Matching ? job.Draws.For("what") : Draws.For("what").For(index));
        var most = new Vec3(room.X, Surface.Headroom, room.Z);
        if (Layer.Matching && Space.FirstFor(Layer.Want, job.MatchFrom!.Value) is { } same)
        {
            bool fits = same.Size.X <= most.X && same.Size.Y <= most.Y && same.Size.Z <= most.Z;
            return fits ? new Thing(same, origin) : null;
        }

        var picks = new Picks(choices, origin, Space.Used) { Room = most, Varied = !Layer.Matching };
        return picks.Next() is { } body ? new Thing(body, origin) : null;
    }

    /// <summary>How far from the middle of the surface the middle of a body may be.</summary>
    public Vec2 Play(Body body)
    {
        Vec2 half = Surface.Size * (Surface.Round ? RoundHalfShare : 0.5);
        return Vec2.Max(default, half - body.Size.Flat / 2 - new Vec2(Rim, Rim));
    }

    /// <summary>A random point for a body, in the part of the surface that an alignment names.</summary>
    public Vec2 Spot(Body body, Align align, Draws draws)
    {
        double x = draws.For("x").Signed;
        double z = draws.For("z").Signed;
        double alongEdge = Layer.Arrange == Arrangement.Centrepiece ? 0 : x;
        // What is put to one side goes towards the back, where it hides nothing.
        Vec2 share = align switch
        {
            Align.Centre => default,
            Align.Back => new(alongEdge, -1),
            Align.Front => new(alongEdge, 1),
            Align.Left => new(-1, -Math.Abs(z)),
            Align.Right => new(1, -Math.Abs(z)),
            Align.End => new(x < 0 ? -1 : 1, -(1 + Math.Abs(z)) / 2),
            _ => new(x, z),
        };
        Vec2 play = Play(body);
        return new Vec2(share.X * play.X, share.Z * play.Z);
    }

    /// <summary>Degrees by which a thing lies askew, given their standard deviation at the usual disorder.</summary>
    public double Askew(Body body, Draws draws, double degrees) =>
        Dials.Skew == 0 || body.Size.X > WidestAskew ? 0 : draws.For("turn").Normal * degrees * Dials.Skew;

    /// <summary>Puts a thing at a point of the surface, unless disorder knocks it over.</summary>
    public Verdict TryPut(in Thing thing, Vec2 at, double turn, Draws draws)
    {
        Pose square = Space.Items[Host].Pose.Then(Surface.Centre.Flat + at, Surface.Centre.Y, new Vec2(0, 1));
        Pose pose = square.Turned(turn);
        if (Dials.Havoc > 0 && Spills.TryKnockOver(this, thing, pose, draws))
            return default;
        return TryPlace(Proposal(thing, pose, draws));
    }

    public Verdict TryPlace(in Placement item)
    {
        Verdict verdict = job.Dresser.TryPlace(item);
        refusals?.Count(verdict);
        return verdict;
    }

    public Placement Proposal(in Thing thing, in Pose pose, Draws draws) =>
        new(thing.Body, pose, thing.Body.Prop.Name, job.Setting)
        {
            Want = Layer.Want,
            Conditions = Layer.Conditions,
            Mount = Mount.Surface,
            Parent = Host,
            Host = Host,
            Surface = Surface,
            Group = Space.Items[Host].Group,
            Essential = Layer.Required && Space.Items[Host].Essential,
            Origin = thing.Origin,
            Draws = draws.For("on it"),
            Why = Space.Tracing ? Reason() : null,
        };

    string Reason()
    {
        string arrangement = Layer.Arrange.ToString().ToLowerInvariant();
        return $"the fill \"{job.Fill.Name}\" ({Layer.Source}) asks for {Layer.Want} as a {arrangement}";
    }

    /// <summary>A prop that has been picked, and the key of that decision.</summary>
    internal readonly record struct Thing(Body Body, Draws Origin);
}
