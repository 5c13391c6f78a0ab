namespace Decorum.Furnishing;

/// <summary>Lists the poses at which a companion could stand by its parent, best first.</summary>
internal sealed class CompanionPoses(Space space)
{
    static readonly Vec2 Ahead = new(0, 1);

    readonly RefList<AnchorPoint> anchors = new();

    /// <summary>The direction of a side in the parent's frame.</summary>
    public static Vec2 Outward(Where side) =>
        side switch
        {
            Where.Left => new(-1, 0),
            Where.Right => new(1, 0),
            Where.Back => new(0, -1),
            _ => Ahead,
        };

    /// <summary>Lists the places for a number of companions; for those around or on anchors, every place that there is.</summary>
    public void Slots(Rule rule, int parent, int count, Draws draws, RefList<Slot> into)
    {
        Body body = space.Items[parent].Body;
        int each = Math.Max(1, (count + rule.At.Length - 1) / rule.At.Length),
            first = count < rule.At.Length ? draws.Below(rule.At.Length) : 0;
        for (int k = 0; k < rule.At.Length; k++)
        {
            Where where = rule.At[(first + k) % rule.At.Length];
            if (where == Where.Around)
            {
                Around(body, rule.Spacing, into);
                continue;
            }
            int of = where == Where.Anchor ? NamedAnchors(rule, parent) : each;
            for (int i = 0; i < of; i++)
                into.Add(new Slot(where, i, of, where));
        }
    }

    public void Find(in Request request, Body body, RefList<Candidate> into)
    {
        ref readonly Placement parent = ref space.Items[request.Parent];
        switch (request.Slot.Where)
        {
            case Where.Above:
                Above(request, parent, body, into);
                break;
            case Where.Below:
                Below(request.Rule, parent, body, into);
                break;
            case Where.On:
                On(request, parent, body, into);
                break;
            case Where.Opposite:
                Opposite(request.Rule, parent, body, into);
                break;
            case Where.Anchor:
                OnAnchor(request, body, into);
                break;
            default:
                Beside(request, parent, body, into);
                break;
        }
    }

    static void Add(RefList<Candidate> into, in Pose pose, Where where, int host = -1, Surface? surface = null) =>
        into.Add(new Candidate(pose, where, -into.Count, 0, host, surface));

    /// <summary>Facing pairs down the long sides first and the ends last, so that a few seats still look meant.</summary>
    static void Around(Body table, double spacing, RefList<Slot> into)
    {
        if (table.IsRound)
        {
            int seats = Math.Clamp((int)(Math.PI * (table.Size.X + 0.1) / (spacing * 1.25)), 2, 12);
            for (int i = 0; i < seats; i++)
                into.Add(new Slot(Where.Around, seats % 2 == 0 ? i / 2 + i % 2 * (seats / 2) : i, seats, Where.Around));
            return;
        }
        bool wide = table.Size.X >= table.Size.Z;
        for (int pass = 0; pass < 2; pass++, wide = !wide)
        {
            int of = Math.Max(pass == 0 ? 1 : 0, (int)((wide ? table.Size.X : table.Size.Z) / spacing + 0.08));
            for (int i = 0; i < of; i++)
            {
                into.Add(new Slot(Where.Around, i, of, wide ? Where.Front : Where.Left));
                into.Add(new Slot(Where.Around, i, of, wide ? Where.Back : Where.Right));
            }
        }
    }

    int NamedAnchors(Rule rule, int parent)
    {
        anchors.Count = 0;
        Anchors.OfItem(space, parent, anchors);
        int kept = 0;
        for (int i = 0; i < anchors.Count; i++)
        {
            if (anchors[i].Name == rule.Anchor)
                anchors[kept++] = anchors[i];
        }
        return anchors.Count = kept;
    }

    void OnAnchor(in Request request, Body body, RefList<Candidate> into)
    {
        for (
            int attempt = 0;
            attempt < Jitter.Tries && request.Slot.Index < NamedAnchors(request.Rule, request.Parent);
            attempt++
        )
        {
            AnchorPoint anchor = anchors[request.Slot.Index];
            Pose pose = anchor
                .Landing(body, attempt < Jitter.Tries - 1 ? request.Rule.Jitter : default, request.Draws.For(attempt))
                .Turned(request.Rule.Turn);
            Add(
                into,
                Hanging.At(space.Site, body, pose, body.Prop.Mount, anchor.Pose.Forward),
                Where.Anchor,
                anchor.Host,
                anchor.Surface
            );
        }
    }

    void Beside(in Request request, in Placement parent, Body body, RefList<Candidate> into)
    {
        (Rule rule, Slot slot) = (request.Rule, request.Slot);
        bool round = slot.Side == Where.Around,
            flank = slot.Where is Where.Left or Where.Right;
        Vec2 outward = round ? Vec2.Toward(360.0 * (slot.Index + 0.5) / slot.Of) : Outward(slot.Side),
            along = flank ? Ahead : outward.Right;
        Facing facing =
            rule.Facing != Facing.Usual ? rule.Facing
            : flank ? Facing.Same
            : Facing.Parent;
        Vec2 forward =
            facing == Facing.Parent ? -outward
            : facing == Facing.Away ? outward
            : Ahead;
        if (rule.Turn != 0)
            forward = Vec2.Toward(
                    rule.Turn
                        * (
                            flank
                                ? facing == Facing.Same
                                    ? -outward.X
                                    : outward.X
                                : 1
                        )
                )
                .Turned(forward);
        Box own = new Pose(default, 0, forward).Place(body.Bounds),
            theirs = new Pose(default, 0, Ahead).Place(parent.Body.Bounds);
        double touching = (round ? theirs.HalfWidth : theirs.Reach(outward)) + own.Reach(outward),
            play = theirs.Reach(along) - own.Reach(along);
        Align align =
            rule.Align != Align.Any ? rule.Align
            : flank ? Align.Back
            : Align.Centre;
        double offset =
            round ? 0
            : slot.Of > 1 ? ((slot.Index + 0.5) / slot.Of - 0.5) * 2 * theirs.Reach(along)
            : align is Align.Back or Align.Left ? -play
            : align is Align.Front or Align.Right ? play
            : align == Align.End
                ? request.Draws.Coin ? play
                    : -play
            : 0;
        Interval gaps = rule.Gap ?? new Interval(0.03, 0.06);
        double drawn = request.Choosing.For("gap").In(gaps);
        // A seat that will not tuck in, for its arms or for a table leg, stands just clear.
        foreach (
            double gap in (Span<double>)
                [
                    drawn,
                    gaps.Min < 0 ? drawn / 2 : gaps.Min,
                    gaps.Min < 0 ? Math.Max(gaps.Max, round ? 0.2 : 0.02) : gaps.Max,
                ]
        )
        {
            Pose pose = parent.Pose.Then(outward * (touching + gap) + along * offset + rule.Shift, 0, forward);
            if (body.Prop.Mount != Mount.Wall)
                Add(into, pose with { Y = parent.Host >= 0 ? pose.Y : 0 }, slot.Where, parent.Host, parent.Surface);
            else if (
                Hanging.OnWallBehind(
                    space.Site,
                    body,
                    pose with
                    {
                        Y = RoomPoses.LowOf(rule, body, space.Site),
                    },
                    parent.Body.Size.Z + 0.3
                ) is
                { } hung
            )
                Add(into, hung, slot.Where);
        }
    }

    void Above(in Request request, in Placement parent, Body body, RefList<Candidate> into)
    {
        Rule rule = request.Rule;
        double top = parent.Pose.Y + parent.Body.Size.Y,
            x = ((request.Slot.Index + 0.5) / request.Slot.Of - 0.5) * parent.Body.Size.X;
        Pose over = parent.Pose.Then(new Vec2(x, 0) + rule.Shift, 0, Ahead);
        double low = RoomPoses.LowOf(rule, body, space.Site);
        if (body.Prop.Mount == Mount.Ceiling && low > Math.Max(top + 0.6, 1.5))
            Add(into, over with { Y = low }, Where.Above);
        if (
            body.Prop.Mount != Mount.Wall
            || (body.Size.X * request.Slot.Of > parent.Body.Size.X + 0.25 && parent.Body.Size.X > 0.3)
        )
            return;
        for (int lift = 0; lift < 2; lift++)
        {
            if (
                Hanging.OnWallBehind(
                    space.Site,
                    body,
                    over with
                    {
                        Y = Math.Max(low, top + (rule.Gap?.Min ?? 0.12)) + 0.25 * lift,
                    },
                    parent.Body.Size.Z / 2 + 0.3
                ) is
                { } hung
            )
                Add(into, hung, Where.Above);
            if (rule.Hang is not null || body.Size.Z > 0.16)
                break;
        }
    }

    static void Below(Rule rule, in Placement parent, Body body, RefList<Candidate> into)
    {
        // A rug that is too deep to lie centred under something against a wall comes forward until it fits.
        double clear = Math.Max(rule.Shift.Z, (body.Size.Z - parent.Body.Size.Z) / 2 + 0.1);
        foreach (double z in (Span<double>)[rule.Shift.Z, clear])
            Add(into, parent.Pose.Then(rule.Shift with { Z = z }, 0, Ahead) with { Y = 0 }, Where.Below);
    }

    static void On(in Request request, in Placement parent, Body body, RefList<Candidate> into)
    {
        if (parent.Body.Top is not { } top)
            return;
        Vec2 play = Vec2.Max(default, top.Size * (top.Round ? 0.35 : 0.5) - body.Size.Flat / 2 - new Vec2(0.02, 0.02));
        double end = request.Draws.Coin ? 1 : -1,
            spread = request.Slot.Of > 1 ? 2.0 * request.Slot.Index / (request.Slot.Of - 1) - 1 : 0;
        Vec2 at = request.Rule.Align switch
        {
            Align.Back => new(spread, -1),
            Align.Front => new(spread, 1),
            Align.Left => new(-1, -0.7),
            Align.Right => new(1, -0.7),
            Align.End => new(request.Slot.Of > 1 ? spread : end, -0.7),
            _ => new(spread, 0),
        };
        Vec2 forward = request.Rule.Facing == Facing.Away ? -Ahead : Ahead;
        foreach (double side in (Span<double>)[1, -1])
            Add(
                into,
                parent.Pose.Then(
                    top.Centre.Flat + new Vec2(at.X * play.X * side, at.Z * play.Z),
                    top.Centre.Y,
                    forward
                ),
                Where.On,
                request.Parent,
                top
            );
    }

    /// <summary>With its back to the wall that the parent faces.</summary>
    void Opposite(Rule rule, in Placement parent, Body body, RefList<Candidate> into)
    {
        Site site = space.Site;
        foreach (double aside in (Span<double>)[0, 0.25, -0.25, 0.5, -0.5])
        {
            Vec2 from = parent.Pose.Point(new Vec2(aside, 0));
            int index = site.Cast(from, parent.Pose.Forward, out double distance);
            if (
                index < 0
                || site.Walls[index].Normal.Dot(parent.Pose.Forward) > -0.95
                || !(rule.Gap ?? Interval.Any).Holds(distance - parent.Body.Size.Z / 2 - body.Size.Z)
            )
                continue;
            Vec2 normal = site.Walls[index].Normal;
            double away = body.Size.Z / 2 + (body.Prop.Mount == Mount.Wall ? FreeWall.HungGap : FreeWall.Gap);
            Add(
                into,
                new Pose(
                    from + parent.Pose.Forward * distance + normal * away,
                    RoomPoses.LowOf(rule, body, site),
                    normal
                ),
                Where.Opposite
            );
        }
    }
}
