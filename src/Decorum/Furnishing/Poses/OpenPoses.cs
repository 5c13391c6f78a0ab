namespace Decorum.Furnishing;

/// <summary>
/// Finds poses away from the walls, on the floor or under the ceiling, from a grid of where the prop fits.
/// </summary>
internal sealed class OpenPoses(Space space)
{
    /// <summary>Metres between a character's head and what hangs from the ceiling in the open.</summary>
    const double OverHead = 0.15;

    /// <summary>The bonus for a long side that follows the long side of the room.</summary>
    const double ParallelBonus = 0.3;

    /// <summary>The bonus for the very centre of the room, when the rule asks for the centre.</summary>
    const double CentreBonus = 1.2;

    /// <summary>The bonus that a pose nears as the open floor around it grows.</summary>
    const double RoomyBonus = 0.6;

    /// <summary>With this many cells of open floor around it, a pose earns half of that bonus.</summary>
    const double HalfRoomyCells = 3;

    /// <summary>A random pose ranks this far below the middle of a gap that is as roomy.</summary>
    const double SamplePenalty = 0.3;

    const int SamplesPerRing = 2;
    const int SamplesIfThorough = 24;

    /// <summary>A thing that must be near another is tried this share of the way to its greatest distance.</summary>
    const double NearShare = 0.8;

    // The distances from which one thing is placed to face another, as a sofa faces a screen.
    const double NearestFacing = 1.5;
    const double FarthestFacing = 3;
    const double FacingStep = 0.5;

    /// <summary>A lamp counts as this much larger, which keeps it off the walls and away from other lamps.</summary>
    static readonly Vec3 AroundLamp = new(0.8, 0, 0.8);

    readonly FreeFloor floor = new(space);

    /// <summary>The least height under what hangs from the ceiling in the open.</summary>
    public static double LowestHanging(Site site) => site.Room.Clearances.Headroom + OverHead;

    public void Find(in PoseSearch search)
    {
        bool overhead = search.Body.Prop.Mount == Mount.Ceiling;
        if (overhead && search.Underside < LowestHanging(space.Site) - Box.Touch)
            return;

        // A thing with the same room before and behind it fills the same cells facing either way.
        Padding padding = search.Padding;
        bool even = padding.Front == padding.Back && padding.Left == padding.Right;
        int floorHeadings = even ? 2 : 4;
        int headings = overhead ? 1 : floorHeadings;

        Vec3 size = overhead ? search.Body.Size + AroundLamp : search.Body.Size;
        Vec2 forward = new(0, 1);
        for (int quarter = 0; quarter < headings; quarter++)
        {
            Vec2 offset = floor.Find(size, search.Underside, padding, forward, search.Body.IsRug);
            double grain = even && FollowsRoom(search.Body, forward) ? ParallelBonus : 0;
            AddFromGrid(search, new Heading(forward, offset, even, grain), search.Draws.For(quarter));
            forward = forward.Right;
        }

        if (search.Where == Where.Free)
            AddFacingTargets(search);
        if (IsSampled(search) && search.IsThorough)
            AddByTargets(search);
    }

    /// <summary>
    /// The centre is one spot. A lamp keeps to the middle too, unless a condition drives it from there.
    /// </summary>
    static bool IsSampled(in PoseSearch search) =>
        search.Where == Where.Free
        || (search.Where == Where.Ceiling && (search.IsThorough || search.Rule.Relations.Length > 0));

    /// <summary>Whether the long side of a prop lies along the long side of the room.</summary>
    bool FollowsRoom(Body body, Vec2 forward)
    {
        bool facesZ = Math.Abs(forward.Z) > 0.5;
        bool propIsWide = body.Size.X > body.Size.Z;
        bool propLiesAlongX = facesZ == propIsWide;
        bool roomLiesAlongX = space.Site.Size.X > space.Site.Size.Z;
        return propLiesAlongX == roomLiesAlongX;
    }

    /// <summary>Peels the free cells away from their edge inwards, and takes poses from ever deeper rings.</summary>
    void AddFromGrid(in PoseSearch search, in Heading heading, Draws draws)
    {
        BitGrid cells = floor.Cells;
        int count = cells.Count();
        if (count == 0)
            return;
        if (search.Where != Where.Free)
            Add(search, heading, space.Site.Centre, heading.Grain + CentreBonus);

        int peeled = 0;
        while (true)
        {
            if (IsSampled(search))
                AddSamples(search, heading, count, peeled, draws.For(peeled));

            // Each ring is twice as deep as the last, so a hall takes few more steps than a closet.
            int nextRing = Math.Max(1, 2 * peeled);
            while (peeled < nextRing && cells.Erode())
                peeled++;
            count = cells.Count();
            if (peeled < nextRing)
                break;
        }

        // What is left when no more can be peeled off is the middle of the largest gap.
        Add(search, heading, cells.Point(cells.Nth(count / 2)), heading.Grain + Roominess(search, peeled));
    }

    void AddSamples(in PoseSearch search, in Heading heading, int count, int peeled, Draws draws)
    {
        double bonus = heading.Grain + Roominess(search, peeled) - SamplePenalty;
        int samples = search.IsThorough ? SamplesIfThorough : SamplesPerRing;
        for (int sample = 0; sample < samples; sample++)
        {
            int cell = floor.Cells.Nth(draws.For(sample).Below(count));
            Add(search, heading, floor.Cells.Point(cell), bonus);
        }
    }

    /// <summary>
    /// The bonus for a pose with some cells of open floor around it. A rule may ask for the edge instead.
    /// </summary>
    static double Roominess(in PoseSearch search, int cells)
    {
        double limit = search.Rule.Align == Align.End ? -RoomyBonus : RoomyBonus;
        return limit * cells / (cells + HalfRoomyCells);
    }

    /// <summary>Few cells of the grid face a target squarely, so such poses are worked out from the target.</summary>
    static void AddFacingTargets(in PoseSearch search)
    {
        foreach (ref readonly RelationTarget target in search.Relations.Targets)
        {
            if (target.Relation.Kind is not (Faces or Opposite))
                continue;
            Box box = target.Footprint.Box;
            for (double gap = NearestFacing; gap <= FarthestFacing; gap += FacingStep)
            {
                Vec2 at = box.Centre + box.Forward * (box.HalfDepth + gap + search.Body.Size.Z / 2);
                Add(search, new Pose(at, search.Underside, -box.Forward), bonus: 0);
            }
        }
    }

    /// <summary>
    /// In a hall, no random cell may be near or under a target, so poses are worked out around it too.
    /// </summary>
    static void AddByTargets(in PoseSearch search)
    {
        foreach (ref readonly RelationTarget target in search.Relations.Targets)
        {
            if (!target.Relation.NeedsTarget)
                continue;
            Box box = target.Footprint.Box;
            Add(search, new Pose(box.Centre, search.Underside, box.Forward), bonus: 0);

            Vec2 outward = box.Forward;
            double gap = NearShare * target.Relation.Distance;
            for (int side = 0; side < 4; side++)
            {
                Vec2 at = box.Centre + outward * (box.Reach(outward) + gap + search.Body.Size.Z / 2);
                Add(search, new Pose(at, search.Underside, -outward), bonus: 0);
                Add(search, new Pose(at, search.Underside, outward), bonus: 0);
                outward = outward.Right;
            }
        }
    }

    static void Add(in PoseSearch search, in Heading heading, Vec2 cell, double bonus)
    {
        var pose = new Pose(cell + heading.Offset, search.Underside, heading.Forward);
        Add(search, pose, bonus);
        // Only a relation or a constraint can tell the two ways of an even prop apart.
        if (heading.Even && (search.Rule.Relations.Length > 0 || search.Rule.HasOwnConstraint))
            Add(search, pose with { Forward = -heading.Forward }, bonus);
    }

    static void Add(in PoseSearch search, in Pose pose, double bonus) =>
        search.Add((pose with { At = pose.Point(search.Rule.Shift) }).Turned(search.Rule.Turn), bonus);

    /// <summary>One way for the prop to face.</summary>
    /// <param name="Forward">Where its front points.</param>
    /// <param name="Offset">From a cell of the grid to the prop's middle.</param>
    /// <param name="Even">The grid serves for the opposite way too.</param>
    /// <param name="Grain">The bonus for facing this way.</param>
    readonly record struct Heading(Vec2 Forward, Vec2 Offset, bool Even, double Grain);
}
