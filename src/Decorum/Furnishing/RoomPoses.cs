namespace Decorum.Furnishing;

/// <summary>Lists the poses at which a rule without a parent could put a prop.</summary>
internal sealed class RoomPoses(Space space, Judge judge)
{
    const double Tidy = 0.45,
        BetweenHung = 0.12,
        UnderLamps = 1.95;

    static readonly Where[] ByWall = [Where.Wall],
        InOpen = [Where.Free],
        Overhead = [Where.Ceiling];

    readonly FreeWall walls = new(space);
    readonly FreeFloor floor = new(space);
    readonly RefList<AnchorPoint> anchors = new();
    RefList<Candidate> found = null!;
    Rule rule = null!;
    Body body = null!;
    Padding padding;
    Draws draws,
        fate;
    double rank;

    public AnchorSpacing Spacing { get; set; } = AnchorSpacing.Usual;

    /// <summary>How many poses the last call left out because a relation that must hold did not.</summary>
    public int BrokeRelation { get; private set; }

    bool Sideways => rule.Facing == Facing.Along && body.Prop.Mount != Mount.Wall;

    public static Where[] PlacesFor(Rule rule, Body body) =>
        rule.At.Length > 0 ? rule.At
        : body.Prop.Mount == Mount.Ceiling ? Overhead
        : body.Prop.FreeStanding || body.IsRug ? InOpen
        : ByWall;

    public static double LowOf(Rule rule, Body body, Site site) =>
        body.Prop.Mount switch
        {
            Mount.Wall => Math.Max(
                0,
                Math.Min((rule.Hang ?? body.Prop.HangHeight) - body.Size.Y / 2, site.Height - body.Size.Y - 0.05)
            ),
            Mount.Ceiling => site.Height - body.Size.Y,
            _ => 0,
        };

    public void Find(
        Rule forRule,
        Body forBody,
        Padding withPadding,
        Draws keyed,
        Draws shared,
        RefList<Candidate> into
    )
    {
        fate = shared;
        (rule, body, padding, found, rank, BrokeRelation) = (forRule, forBody, withPadding, into, 0, 0);
        judge.Prepare(rule);
        foreach (Where where in PlacesFor(rule, body))
        {
            draws = keyed.For((int)where);
            if (where is Where.Wall or Where.Corner)
                AlongWalls(where);
            else if (where == Where.Anchor)
                OnAnchors();
            else if (body.Prop.Mount != Mount.Wall)
                InTheOpen(where);
            // Places are listed in order of preference.
            rank -= 0.7;
        }
    }

    /// <summary>The longest stretch of wall that a body could stand along, were it narrow enough.</summary>
    public double LongestStretch(Body of, double low, Padding around)
    {
        double longest = 0;
        for (int wall = 0; wall < space.Site.Walls.Length; wall++)
        {
            foreach (
                Interval free in walls.Along(
                    wall,
                    of.Size with
                    {
                        X = 0,
                    },
                    low,
                    around with
                    {
                        Left = 0,
                        Right = 0,
                    },
                    of.Prop.Mount == Mount.Wall
                )
            )
                longest = Math.Max(longest, free.Length);
        }
        return longest;
    }

    void AlongWalls(Where where)
    {
        Site site = space.Site;
        bool hangs = body.Prop.Mount == Mount.Wall;
        Vec3 size = Sideways ? new Vec3(body.Size.Z, body.Size.Y, body.Size.X) : body.Size;
        double low = LowOf(rule, body, site),
            away = size.Z / 2 + (hangs ? FreeWall.HungGap : FreeWall.Gap);
        Padding needs =
            hangs ? new Padding(0.45, 0, BetweenHung, BetweenHung)
            : Sideways ? default
            : padding;
        for (int index = 0; index < site.Walls.Length; index++)
        {
            ref readonly Wall wall = ref site.Walls[index];
            if (
                where == Where.Wall
                && wall.Length < size.X + 0.3
                && site.CurvesOn(index)
                && walls.CurveGap(index, size.X + 0.004) is >= 0 and var gap
            )
                Add(new Pose(wall.Point(wall.Length / 2, away + gap), low, wall.Normal), where, 0);
            if (where == Where.Corner && rule.Facing == Facing.Room)
            {
                AcrossCorner(index);
                continue;
            }
            foreach (Interval free in walls.Along(index, size, low, needs, hangs))
            {
                bool atStart = free.Min < size.X / 2 + needs.Left + 0.3 && site.EndsInCorner(wall.Previous);
                bool atEnd = free.Max > wall.Length - size.X / 2 - needs.Right - 0.3 && site.EndsInCorner(index);
                double flush = rule.Align == Align.Centre || hangs ? -0.6 : Tidy,
                    centred = rule.Align == Align.Centre || hangs ? 2 * Tidy
                    : rule.Align == Align.End ? -0.6
                    : 0;
                if (where == Where.Wall || atStart)
                    Add(new Pose(wall.Point(free.Min, away), low, wall.Normal), where, flush);
                if ((where == Where.Wall || atEnd) && (free.Length > 0.05 || where == Where.Corner))
                    Add(new Pose(wall.Point(free.Max, away), low, wall.Normal), where, flush);
                if (where == Where.Corner || free.Length < 0.1)
                    continue;
                Add(
                    new Pose(wall.Point(free.Middle, away), low, wall.Normal),
                    where,
                    centred * Math.Min(1, 0.4 + free.Length / 2)
                );
                if (free.Holds(wall.Length / 2) && Math.Abs(free.Middle - wall.Length / 2) > 0.1)
                    Add(new Pose(wall.Point(wall.Length / 2, away), low, wall.Normal), where, centred);
                if (free.Length > 1.2)
                    Add(
                        new Pose(wall.Point(free.At(draws.For(index).For("any").Unit), away), low, wall.Normal),
                        where,
                        centred / 2 - 0.2
                    );
                foreach (ref readonly var target in judge.Targets)
                {
                    double level = (target.Box.Centre - wall.From).Dot(wall.Along);
                    if (rule.Relations[target.Relation].Kind != RelationKind.FarFrom && free.Holds(level))
                        Add(new Pose(wall.Point(level, away), low, wall.Normal), where, Math.Max(centred, 0));
                }
            }
        }
    }

    /// <summary>At a slant in the corner that ends a wall, as an armchair stands.</summary>
    void AcrossCorner(int index)
    {
        if (!space.Site.EndsInCorner(index))
            return;
        Wall wall = space.Site.Walls[index];
        Vec2 forward = (wall.Normal + space.Site.Walls[wall.Next].Normal).Unit;
        double reach = new Pose(default, 0, forward).Place(body.Bounds).Reach(wall.Normal) + 0.05;
        Add(new Pose(wall.To + forward * (reach / forward.Dot(wall.Normal)), 0, forward), Where.Corner, 0);
        Add(new Pose(wall.To + forward * (reach / forward.Dot(wall.Normal) + 0.25), 0, forward), Where.Corner, -0.8);
    }

    void InTheOpen(Where where)
    {
        Site site = space.Site;
        double low = LowOf(rule, body, site);
        if (body.Prop.Mount == Mount.Ceiling && low < UnderLamps)
            return;
        // A thing with the same room before and behind it fills the same cells facing either way.
        bool even = padding.Front == padding.Back && padding.Left == padding.Right;
        bool lamp = body.Prop.Mount == Mount.Ceiling;
        Vec2 forward = new(0, 1);
        for (
            int quarter = 0;
            quarter
                < (
                    lamp ? 1
                    : even ? 2
                    : 4
                );
            quarter++, forward = forward.Right
        )
        {
            Vec2 offset = floor.Find(
                lamp ? body.Size + new Vec3(0.8, 0, 0.8) : body.Size,
                low,
                padding,
                forward,
                body.IsRug
            );
            // The long side of a table follows the long side of the room.
            double grain =
                even && Math.Abs(forward.Z) > 0.5 == site.Size.X > site.Size.Z == body.Size.X > body.Size.Z ? 0.3 : 0;
            if (where != Where.Free && floor.Cells.Count() > 0)
                AddBothWays(site.Centre + offset, forward, even, where, low, grain + 1.2);
            int peeled = 0;
            for (int next = 0; floor.Cells.Count() is > 0 and var cells; next += 1 + next)
            {
                for (int sample = 0; sample < 2 && where == Where.Free; sample++)
                    AddBothWays(
                        floor.Cells.Point(floor.Cells.Nth(draws.For(quarter).For(peeled).For(sample).Below(cells)))
                            + offset,
                        forward,
                        even,
                        where,
                        low,
                        grain + Roomy(peeled) - 0.3
                    );
                while (peeled <= next && floor.Cells.Erode())
                    peeled++;
                if (peeled > next)
                    continue;
                // What is left when no more can be peeled off is the middle of the largest gap.
                AddBothWays(
                    floor.Cells.Point(floor.Cells.Nth(floor.Cells.Count() / 2)) + offset,
                    forward,
                    even,
                    where,
                    low,
                    grain + Roomy(peeled)
                );
                break;
            }
        }
        foreach (ref readonly var target in judge.Targets)
        {
            for (
                double gap = 1.5;
                gap < 3.1
                    && where == Where.Free
                    && rule.Relations[target.Relation].Kind is RelationKind.Facing or RelationKind.Opposite;
                gap += 0.5
            )
                Add(
                    new Pose(
                        target.Box.Centre + target.Box.Forward * (target.Box.HalfDepth + gap + body.Size.Z / 2),
                        low,
                        -target.Box.Forward
                    ),
                    where,
                    0
                );
        }

        double Roomy(int depth) => (rule.Align == Align.End ? -0.6 : 0.6) * depth / (depth + 3.0);
    }

    void AddBothWays(Vec2 at, Vec2 forward, bool even, Where where, double low, double bonus)
    {
        Add(new Pose(at, low, forward), where, bonus);
        if (even && rule.Relations.Length > 0)
            Add(new Pose(at, low, -forward), where, bonus);
    }

    void OnAnchors()
    {
        anchors.Count = 0;
        Anchors.OfRoom(space.Site, Spacing, anchors);
        for (int i = 0; i < anchors.Count; i++)
        {
            AnchorPoint anchor = anchors[i];
            Pose square = anchor.Landing(body, default, draws);
            if (anchor.Name != rule.Anchor || IsTaken(square))
                continue;
            for (int attempt = 0; attempt < Jitter.Tries; attempt++)
            {
                Pose pose = anchor
                    .Landing(body, attempt < Jitter.Tries - 1 ? rule.Jitter : default, draws.For(i).For(attempt))
                    .Turned(rule.Turn);
                Add(Hanging.At(space.Site, body, pose, body.Prop.Mount, anchor.Pose.Forward), Where.Anchor, -attempt);
            }
        }
    }

    bool IsTaken(in Pose pose)
    {
        var spot = new Box(
            pose.At,
            pose.Forward,
            0.01,
            0.01,
            LowOf(rule, body, space.Site),
            LowOf(rule, body, space.Site) + body.Size.Y
        );
        foreach (int index in space.Claims.Near(spot))
        {
            if (
                space.Claims[index] is { Kind: ClaimKind.Solid or ClaimKind.Door } claim
                && claim.Box.Overlaps(spot)
                && !body.IsRug
            )
                return true;
        }
        return false;
    }

    /// <summary>A thing that stands sideways has its back to the nearer end of the wall, as a bed has its head.</summary>
    void Add(Pose pose, Where where, double bonus)
    {
        if (Sideways && where is Where.Wall or Where.Corner)
            pose = pose with
            {
                Forward =
                    (space.Site.Centre - pose.At).Dot(pose.Forward.Right) > 0
                        ? pose.Forward.Right
                        : -pose.Forward.Right,
            };
        double merit = rule.Relations.Length == 0 ? 0 : judge.Merit(pose.Place(body.Bounds));
        if (double.IsNaN(merit))
        {
            BrokeRelation++;
            space.Reject(body, pose, Refusal.Relation);
            return;
        }
        // Keyed by the place itself, so that a pose keeps its luck when others come and go.
        int heading = Portable.Floor(pose.Forward.X * 1.5 + pose.Forward.Z * 4.5 + 0.1);
        double luck = draws
            .For(Portable.Floor(pose.At.X * 7.01))
            .For(Portable.Floor(pose.At.Z * 7.01))
            .For(heading)
            .Unit;
        // Every attempt leans the same way, or the best of them would be the same layout for every seed.
        double lean =
            0.5 * fate.For(heading).Unit
            + fate.For(heading).For(Portable.Floor(pose.At.X * 0.77)).For(Portable.Floor(pose.At.Z * 0.77)).Unit;
        found.Add(new Candidate(pose, where, rank + bonus + 2 * merit + 1.2 * luck + lean, merit));
    }
}
