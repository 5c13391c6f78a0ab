namespace Decorum.Spaces;

/// <summary>Works out where along a wall a thing can go.</summary>
internal sealed class FreeWall(Space space)
{
    /// <summary>Between furniture and the wall behind it.</summary>
    public const double Gap = 0.012;

    /// <summary>A wall that stands out no further than this from another is flush with it.</summary>
    const double FlushWall = 0.005;

    /// <summary>Depths of linings are rounded up to this, so that a rough wall has few of them.</summary>
    const double DepthStep = 0.005;

    /// <summary>Stretches that overlap by less than this only touch.</summary>
    const double Epsilon = 1e-9;

    /// <summary>The cosine of the most that a curve may turn behind one thing: about 45 degrees each way.</summary>
    const double LeastCurveCosine = 0.7;

    /// <summary>The answer so far, in no order.</summary>
    readonly RefList<Interval> free = new();

    /// <summary>At a wall with linings, the answers for each of their depths.</summary>
    readonly RefList<Interval> atAnyDepth = new();

    /// <summary>
    /// The distances along a wall at which the middle of a thing with its back to that wall may be. The answer is
    /// cautious about slanted neighbours, and lasts until the next call.
    /// </summary>
    public Span<Interval> Along(int index, in Question question)
    {
        ref readonly Wall wall = ref space.Site.Walls[index];
        double halfWidth = question.Size.X / 2 + Gap;
        var whole = new Interval(halfWidth + question.Padding.Left, wall.Length - halfWidth - question.Padding.Right);
        if (whole.Max < whole.Min)
            return [];

        FindFree(index, whole, question, standOff: 0);
        if (!space.Site.Fixtures.HasLinings)
            return free.Span;

        // Where a thing fits with some room behind it, it also fits once it is pushed back against the lining.
        atAnyDepth.Count = 0;
        KeepFree();
        foreach (double standOff in StandOffs(index, question))
        {
            FindFree(index, whole, question, standOff);
            KeepFree();
        }
        Interval.Join(atAnyDepth, Epsilon);
        return atAnyDepth.Span;
    }

    /// <summary>
    /// How far from the middle of a short edge of a curved wall a wide thing must stand for its back corners to clear
    /// the curve. Null where the curve is too short or too tight for it.
    /// </summary>
    public double? CurveGap(int index, double width)
    {
        if (CornerGap(index, width, side: -1) is not { } left || CornerGap(index, width, side: 1) is not { } right)
            return null;
        return Math.Max(Math.Max(0, left), right);
    }

    /// <summary>
    /// How far a curve has come forward at one back corner of a thing, or null if it ends before that.
    /// </summary>
    /// <param name="index">The edge at whose middle the thing stands.</param>
    /// <param name="width">The thing's width.</param>
    /// <param name="side">1 for the corner that lies further along the wall, and -1 for the other.</param>
    double? CornerGap(int index, double width, int side)
    {
        Wall[] walls = space.Site.Walls;
        ref readonly Wall wall = ref walls[index];
        Vec2 middle = wall.Point(wall.Length / 2, 0);
        bool onwards = side > 0;

        // Follow the curve to the edge that is behind the corner.
        int edge = index;
        while (true)
        {
            Vec2 farEnd = onwards ? walls[edge].To : walls[edge].From;
            if ((farEnd - middle).Dot(wall.Along) * side >= width / 2)
                break;
            int next = onwards ? walls[edge].Next : walls[edge].Previous;
            bool curvesOn = space.Site.CurvesOn(onwards ? edge : next);
            if (!curvesOn || walls[next].Along.Dot(wall.Along) < LeastCurveCosine)
                return null;
            edge = next;
        }

        Vec2 start = walls[edge].From - middle;
        Vec2 direction = walls[edge].Along;
        double toCorner = (side * width / 2 - start.Dot(wall.Along)) / direction.Dot(wall.Along);
        return (start + direction * toCorner).Dot(wall.Normal);
    }

    /// <summary>The distances from a wall at which its linings may keep a thing.</summary>
    IEnumerable<double> StandOffs(int index, Question question)
    {
        double deepest = question.Hangs ? SiteFixtures.DeepestRelief : SiteFixtures.DeepestLining;
        return space
            .Site.Fixtures.LiningsOf(index)
            .Where(lining => lining.Depth <= deepest && lining.SharesHeights(question.Underside, question.Top))
            .Select(lining => Math.Min(deepest, Math.Ceiling(lining.Depth / DepthStep - Epsilon) * DepthStep))
            .Distinct();
    }

    void FindFree(int index, Interval whole, in Question question, double standOff)
    {
        free.Count = 0;
        free.Add(whole);
        RemoveOtherWalls(index, question.Size with { Z = question.Size.Z + standOff }, question.Padding);
        RemoveClaims(space.Site.Walls[index], question, standOff);
    }

    void KeepFree()
    {
        foreach (Interval stretch in free.Span)
            atAnyDepth.Add(stretch);
    }

    /// <summary>Takes out the stretches in which the thing or its padding would cross another wall.</summary>
    void RemoveOtherWalls(int index, in Vec3 size, in Padding padding)
    {
        Wall[] walls = space.Site.Walls;
        ref readonly Wall wall = ref walls[index];
        double halfWidth = size.X / 2 + Gap;
        double paddedDepth = size.Z + Gap + padding.Front;
        for (int i = 0; i < walls.Length; i++)
        {
            if (i != index && wall.Shadow(walls[i].From, walls[i].To, 0, paddedDepth, FlushWall) is { } taken)
                Remove(taken.Min - halfWidth - padding.Right, taken.Max + halfWidth + padding.Left);
        }
    }

    /// <summary>
    /// Takes out the stretches in which the thing would enter a claim, or a solid would be in its padding.
    /// </summary>
    void RemoveClaims(in Wall wall, in Question question, double standOff)
    {
        var (size, low, padding, hangs) = question;
        double halfWidth = size.X / 2 + Gap;
        double depth = size.Z + Gap + standOff;
        double paddedDepth = depth + padding.Front;
        Vec2 middle = wall.Point(wall.Length / 2, paddedDepth / 2);
        var strip = new Box(middle, wall.Normal, wall.Length / 2, paddedDepth / 2, low, low + size.Y);

        foreach (int index in space.Claims.Near(strip))
        {
            ref readonly Claim claim = ref space.Claims[index];
            Box box = claim.Box;
            if (box.Low >= strip.High || box.High <= strip.Low || !Forbids(claim.Kind, hangs, size.Z))
                continue;
            if (claim.Kind is ClaimKind.Fixture or ClaimKind.Gap or ClaimKind.OpenEdge)
            {
                RemoveFixture(wall, claim, question, standOff);
                continue;
            }

            bool solid = claim.Kind == ClaimKind.Solid;
            Vec2 offset = box.Centre - wall.From;
            double away = offset.Dot(wall.Normal);
            double boxHalfDepth = box.Reach(wall.Normal) - Box.Touch;
            double depthNeeded = solid ? paddedDepth : depth;
            if (away - boxHalfDepth >= depthNeeded || away + boxHalfDepth <= Gap)
                continue;

            double along = offset.Dot(wall.Along);
            double apart = box.Reach(wall.Along) + halfWidth;
            if (solid || hangs)
                Remove(along - apart - padding.Right, along + apart + padding.Left);
            else
                Remove(along - apart, along + apart);

            // In a room that is filling up, most walls have nothing left after a few claims.
            if (free.Count == 0)
                return;
        }
    }

    /// <summary>A fixture may be long and at any angle, so only the part of it that is in the way counts.</summary>
    void RemoveFixture(in Wall wall, in Claim claim, in Question question, double standOff)
    {
        if (claim.Kind == ClaimKind.OpenEdge && !(question.ShunsOpenEdges && OpenEdge.IsBehind(claim.Box, wall.Normal)))
            return;

        double back = standOff + (question.Hangs ? space.Site.HungGap(question.Size.Z) : Gap);
        double front = back + question.Size.Z;
        double halfWidth = question.Size.X / 2 + Gap;
        // A lining that is too deep for this stand-off is left to the next, however little it stands out.
        double near = claim.Kind == ClaimKind.Fixture ? standOff + Box.Touch : 0;
        if (wall.Shadow(claim.Box, near, front) is { } inBody)
            Remove(inBody.Min - halfWidth, inBody.Max + halfWidth);

        if (claim.Kind != ClaimKind.Fixture || !space.Site.TakesElbowRoom(claim))
            return;
        Padding padding = question.Padding;
        if (wall.Shadow(claim.Box, back, front + padding.Front) is { } inPadding)
            Remove(inPadding.Min - halfWidth - padding.Right, inPadding.Max + halfWidth + padding.Left);
    }

    /// <summary>Whether claims of some kind keep out a thing at a wall.</summary>
    [MethodImpl(AggressiveInlining)]
    static bool Forbids(ClaimKind kind, bool hangs, double depth) =>
        kind switch
        {
            ClaimKind.Rug => false,
            ClaimKind.Pane or ClaimKind.Gap => hangs,
            ClaimKind.Padding => !hangs || depth > Collisions.ShallowDepth,
            _ => true,
        };

    void Remove(double from, double to)
    {
        for (int i = free.Count - 1; i >= 0; i--)
        {
            Interval part = free[i];
            if (to <= part.Min + Epsilon || from >= part.Max - Epsilon)
                continue;
            // The last part fills the gap, and what is left of this one goes at the end.
            free.Count--;
            free[i] = free[free.Count];
            if (from >= part.Min)
                free.Add(new Interval(part.Min, from));
            if (to <= part.Max)
                free.Add(new Interval(to, part.Max));
        }
    }

    /// <summary>A thing as a wall sees it.</summary>
    internal readonly record struct Question(Vec3 Size, double Underside, Padding Padding, bool Hangs)
    {
        /// <summary>It may stand at an edge without a wall, however tall it is.</summary>
        public bool MayBackOnOpenEdge { get; init; }

        public double Top => Underside + Size.Y;

        public bool ShunsOpenEdges => !Hangs && !MayBackOnOpenEdge && Size.Y > OpenEdge.TallestThing;
    }
}
