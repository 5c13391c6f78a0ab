namespace Decorum.Clutter;

/// <summary>Puts what an edge of a net creates on an anchor.</summary>
internal sealed class NetItems(Dresser dresser)
{
    // How many props are tried on one anchor.
    const int PropsTried = 2;
    const int PropsTriedIfImportant = 8;

    readonly Space space = dresser.Space;

    public bool TryLand(in Order order, AnchorPoint anchor, Draws draws)
    {
        Edge edge = order.Edge;
        Draws origin = space.Rolled(edge.Matching ? order.Job.Draws.For(order.Transition.Key) : draws.For("what"));
        anchor = anchor.Shifted(edge.Shift);
        if (edge.Matching && space.FirstFor(edge.Create!, order.Job.MatchFrom!.Value) is { } same)
            return TryBody(order, anchor, same, origin, draws);

        double headroom = anchor.Surface?.Headroom ?? double.PositiveInfinity;
        var picks = new Picks(order.Job.Setting.Choices(edge.Create!), origin, space.Used)
        {
            Room = new Vec3(double.PositiveInfinity, headroom, double.PositiveInfinity),
        };
        int mostProps = edge.Important ? PropsTriedIfImportant : PropsTried;
        for (int tried = 0; tried < mostProps && picks.Next() is { } body; tried++)
        {
            if (TryBody(order, anchor, body, origin, draws))
                return true;
        }
        return false;
    }

    bool TryBody(in Order order, in AnchorPoint anchor, Body body, Draws origin, Draws draws)
    {
        Edge edge = order.Edge;
        Jitter jitter = edge.Jitter.Times(order.Job.Skew);
        for (int landing = 0; landing < Jitter.Tries; landing++)
        {
            Pose pose = anchor.Landing(body, jitter.OnTry(landing), draws.For(landing)).Turned(edge.Turn);
            Placement item = Proposal(order, anchor, body, pose);
            item.Origin = origin;
            item.Draws = draws.For("on it");
            Flush.SlideOut(space, ref item);

            Verdict verdict = dresser.TryPlace(item);
            if (verdict.Accepted)
                return true;
            order.Refusals?.Count(verdict);
        }
        return false;
    }

    Placement Proposal(in Order order, in AnchorPoint anchor, Body body, in Pose pose)
    {
        Edge edge = order.Edge;
        Mount mount = MountOn(anchor, body);
        Pose mounted = Hanging.At(space.Site, body, pose, mount, anchor.Pose.Forward);
        return new Placement(body, mounted, body.Prop.Name, order.Job.Setting)
        {
            Want = edge.Create,
            Conditions = edge.Conditions,
            Mount = mount,
            Parent = anchor.Owner,
            Host = anchor.Host,
            Surface = anchor.Surface,
            Group = anchor.Owner < 0 ? -1 : space.Items[anchor.Owner].Group,
            Essential = edge.Important && order.Job.Essential,
            Fill = edge.Fill ?? edge.Create!.FillOf(body),
            Why = space.Tracing ? Reason(order, anchor) : null,
        };
    }

    static Mount MountOn(in AnchorPoint anchor, Body body)
    {
        if (anchor.Host >= 0)
            return Mount.Surface;
        return body.Prop.Mount is Mount.Wall or Mount.Ceiling ? body.Prop.Mount : Mount.Floor;
    }

    static string Reason(in Order order, in AnchorPoint anchor) =>
        $"\"{order.Transition.Name}\" of the net \"{order.Job.Net.Name}\" ({order.Edge.Source}) "
        + $"put {order.Edge.Create} on a \"{anchor.Name}\" anchor";

    /// <summary>What one firing of an edge asks for, and who is told of refusals, if anyone.</summary>
    internal readonly record struct Order(NetJob Job, Transition Transition, Edge Edge, RefusalTally? Refusals);
}
