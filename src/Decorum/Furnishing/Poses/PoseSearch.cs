namespace Decorum.Furnishing;

/// <summary>
/// One search for the poses of a prop in a room: what is sought, and how each pose that is found is ranked.
/// </summary>
internal readonly struct PoseSearch
{
    /// <summary>The weight of a pose's own luck, which differs from attempt to attempt.</summary>
    const double LuckWeight = 1.2;

    /// <summary>
    /// The weight of the seed's liking for a heading, beside a weight of 1 for its liking for a region.
    /// </summary>
    const double HeadingWeight = 0.5;

    /// <summary>
    /// Luck is drawn for cells of about 14 cm. The odd figure keeps round positions off the cells' edges.
    /// </summary>
    const double LuckCellsPerMetre = 7.01;

    /// <summary>The seed's liking is drawn for regions of about 1.3 m, the size of a piece of furniture.</summary>
    const double RegionsPerMetre = 0.77;

    public required Space Space { get; init; }

    public required RelationScorer Relations { get; init; }

    public required RoomPropRule Rule { get; init; }

    public required Body Body { get; init; }

    public required Padding Padding { get; init; }

    /// <summary>The kind of place that is being searched.</summary>
    public required Where Where { get; init; }

    /// <summary>What every pose of this place scores for the place's position in the rule's list.</summary>
    public required double Rank { get; init; }

    /// <summary>Keys this attempt's luck.</summary>
    public required Draws Draws { get; init; }

    /// <summary>Keys what the seed likes, in every attempt.</summary>
    public required Draws Fate { get; init; }

    public required RefList<Candidate> Found { get; init; }

    public required FailureReport? Report { get; init; }

    /// <summary>The conditions of earlier items bar this prop from some places.</summary>
    public required bool IsWatched { get; init; }

    /// <summary>
    /// Conditions may leave only odd spots, so many more poses than the few that look best are listed.
    /// </summary>
    public required bool IsThorough { get; init; }

    /// <inheritdoc cref="Placement.MayBackOnOpenEdge"/>
    public required bool MayBackOnOpenEdge { get; init; }

    /// <summary>The height of the prop's underside.</summary>
    public double Underside => Rule.UndersideOf(Body, Space.Site);

    /// <summary>Lists a pose, unless it breaks a condition.</summary>
    /// <param name="pose">The pose.</param>
    /// <param name="bonus">How much better it looks than another of its place.</param>
    public void Add(in Pose pose, double bonus)
    {
        RelationScorer.Rating rating = Relations.Rate(Body, pose);
        Verdict foreseen = Foresee(pose, rating);
        if (!foreseen.Accepted)
        {
            Report?.Count(foreseen);
            Space.Reject(Body, pose, foreseen.Refusal);
            return;
        }

        // Luck is keyed by the pose itself, so that a pose keeps its luck when others come and go.
        int heading = HeadingKey(pose.Forward);
        double luck = ForCell(Draws, pose.At, LuckCellsPerMetre).For(heading).Unit;

        // Every attempt leans the same way, or the best of them would be the same layout for every seed.
        Draws liking = Fate.For(heading);
        double lean = HeadingWeight * liking.Unit + ForCell(liking, pose.At, RegionsPerMetre).Unit;

        double score = Rank + bonus + Candidate.MeritWeight * rating.Merit + LuckWeight * luck + lean;
        Found.Add(new Candidate(pose, Where, score, rating.Merit));
    }

    /// <summary>The refusal that the space's conditions are sure to give, which spares one of the few tries.</summary>
    Verdict Foresee(in Pose pose, in RelationScorer.Rating rating)
    {
        if (rating.Broken is not null)
            return new Verdict(Refusal.Relation, rating.Broken);
        if (IsWatched && Space.Conditions.Forbidding(Body, pose) is { } earlier)
            return new Verdict(Refusal.Intrudes, earlier);
        return default;
    }

    /// <summary>A number that differs for each of the four square headings, and is steady under rounding.</summary>
    static int HeadingKey(Vec2 forward) => Portable.Floor(forward.X * 1.5 + forward.Z * 4.5 + 0.1);

    [MethodImpl(AggressiveInlining)]
    static Draws ForCell(Draws draws, Vec2 at, double cellsPerMetre) =>
        draws.For(Portable.Floor(at.X * cellsPerMetre)).For(Portable.Floor(at.Z * cellsPerMetre));
}
