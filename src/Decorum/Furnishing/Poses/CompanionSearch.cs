namespace Decorum.Furnishing;

/// <summary>
/// One search for the poses of a prop in a slot by its parent. Poses are listed from the most natural on.
/// </summary>
internal readonly struct CompanionSearch(
    Solver solver,
    CompanionRule rule,
    in Request request,
    Body body,
    RefList<Candidate> found
)
{
    /// <summary>
    /// What each pose loses to the one before it. It is little, so that a relation can change the order.
    /// </summary>
    const double LaterPosePenalty = 0.002;

    /// <summary>Metres behind a parent within which a wall is its wall, on which companions hang.</summary>
    public const double WallReach = 0.3;

    /// <summary>Straight ahead, in the parent's frame.</summary>
    public static Vec2 Ahead => new(0, 1);

    public CompanionRule Rule => rule;

    public Request Request { get; } = request;

    public Slot Slot => Request.Slot;

    public Body Body => body;

    public Space Space => solver.Space;

    public ref readonly Placement Parent => ref solver.Space.Items[Request.Parent];

    /// <summary>The height of the prop's underside, where its mount puts it.</summary>
    public double Underside => rule.UndersideOf(body, solver.Space.Site);

    /// <summary>Where its front points in the parent's frame, when it is on or under the parent.</summary>
    public Vec2 HeadingInLine =>
        new Pose(default, 0, rule.Facing == Facing.Away ? -Ahead : Ahead).Turned(rule.Turn).Forward;

    /// <summary>Lists a pose on the floor, a wall or the ceiling; or on the surface of a host.</summary>
    public void Add(in Pose pose, int host = -1, Surface? surface = null)
    {
        // Disorder turns what is on the floor later, but what rests on something is put down askew at once.
        if (host >= 0 && rule.Deviation > 0)
        {
            double mostTurn = rule.Deviation * Math.Min(1, solver.Dresser.Dials.Skew);
            AddAsGiven(pose.Turned(Request.Draws.For("askew").Signed * mostTurn), host, surface);
        }
        AddAsGiven(pose, host, surface);
    }

    void AddAsGiven(in Pose pose, int host, Surface? surface)
    {
        // One that breaks a relation is listed last, so that the space refuses it and says why.
        RelationScorer.Rating rating = solver.Relations.Rate(body, pose);
        double score = Candidate.MeritWeight * rating.Merit - LaterPosePenalty * found.Count;
        found.Add(
            new Candidate(
                pose,
                Slot.Where,
                rating.Broken is null ? score : double.MinValue,
                rating.Merit,
                host,
                surface
            )
        );
    }
}
