using Leg = Decorum.Furnishing.RunLines.Leg;
using Line = Decorum.Furnishing.RunLines.Line;

namespace Decorum.Furnishing;

/// <summary>
/// Lays a run's units side by side along a wall, and round a corner where the rule has a corner piece.
/// </summary>
internal sealed class RunPlacer(Solver solver)
{
    /// <summary>How many ways of laying the run are compared. Each costs as much as the run itself.</summary>
    const int LayingsCompared = 4;

    /// <summary>
    /// Units seldom fill two legs exactly, so half a unit's width is allowed for the misfit, in metres.
    /// </summary>
    const double CornerSlack = 0.3;

    /// <summary>The merit of each unit that is laid, which makes a longer run a better one.</summary>
    const double UnitMerit = 0.15;

    /// <summary>For each companion that a unit lacks, such as a cupboard where there is a window.</summary>
    const double LackingPenalty = 0.05;

    /// <summary>For a unit that is laid out of the order written.</summary>
    const double OutOfOrderPenalty = 0.5;

    readonly Space space = solver.Space;
    readonly RunUnits units = new(solver);
    readonly RunLines lines = new(solver.Space);

    /// <summary>Places one run. If the props that luck picks do not fit, the narrowest are tried.</summary>
    public Outcome Place(RunRule run, in Request request)
    {
        Solver.Mark before = solver.Now;
        int lacking = AdoptPins(run, request);
        if (solver.Mender is { Kept.Afresh: null } && !request.Essential)
            return Outcome.One(lacking);

        RefusalTally? refusals = space.Tracing ? new RefusalTally() : null;
        foreach (bool narrowest in (Span<bool>)[false, true])
        {
            Outcome chosen = units.Choose(run, request, narrowest);
            if (chosen.Failed)
                return units.Count == 0 && solver.HasAddedSince(before) ? Outcome.One(lacking) : chosen;

            Body? corner = run.Corner?.PicksFor(space, request).Next();
            RunRule sized = run.ForUnitsLike(units.Lowest.Rule, units.Lowest.Body);
            var job = new Job(sized, request, request.Fate.For("length").In(sized.Length), corner, refusals);
            if (TryLines(job, thorough: false) || (units.AreConstrained && TryLines(job, thorough: true)))
            {
                WarnOfLength(run, corner);
                return Outcome.One(lacking);
            }
        }
        return Outcome.Failure(refusals is null ? null : WhyNoLine(refusals));
    }

    bool TryLines(in Job job, bool thorough)
    {
        RunUnits.Unit sample = units.Lowest;
        Padding padding = sample.Rule.PaddingOf(sample.Body, job.Request);
        lines.Find(job.Request, job.Wanted, sample.Body, padding, job.Corner, thorough);
        return LayBest(job);
    }

    /// <summary>
    /// A short wall makes a short run, and that is no fault. Units that could never make the length are one.
    /// </summary>
    void WarnOfLength(RunRule run, Body? corner)
    {
        if (run.LengthSource is not { } source)
            return;
        if (units.NeededLength > run.Length.Max)
            space.Warn(
                source,
                "the required units of this run are longer than its \"length\". Require fewer, or raise it."
            );
        else if (units.WholeLength + (corner?.Size.X ?? 0) < run.Length.Min)
            space.Warn(
                source,
                "all the units of this run are shorter than its \"length\". Give one a higher \"count\"."
            );
    }

    string WhyNoLine(RefusalTally refusals)
    {
        if (!refusals.IsEmpty)
            return $"its units fit on no stretch of wall: {refusals}";
        double needed = Math.Max(units.NeededLength, units.Lowest.Body.Size.X);
        if (needed > lines.Longest)
            return Invariant(
                $"its units need {needed:0.00} m of free wall; the longest stretch here is {lines.Longest:0.00} m"
            );
        return Invariant($"its \"length\" is less than a unit's {needed:0.00} m");
    }

    /// <summary>
    /// Gives pinned items the companions of the units they stand for, and returns how many they lack.
    /// </summary>
    int AdoptPins(RunRule run, in Request request)
    {
        int lacking = 0;
        foreach (Rule part in run.Parts)
        {
            var unit = (UnitRule)part;
            if (solver.Pins.FindFor(unit, request.Parent) is { } pin)
                lacking += solver.Props.Adopt(unit, unit.RequestFor(space, request, copy: 0), pin).Lacking;
        }
        return lacking;
    }

    /// <summary>
    /// Lays the run on the first few lines that take it, and keeps the one that best meets its wishes.
    /// </summary>
    bool LayBest(in Job job)
    {
        Laying? best = null;
        int compared = 0;
        for (int index = 0; index < lines.Count && compared < LayingsCompared; index++)
        {
            Line line = lines.TakeBest(index);
            foreach (bool reversed in (Span<bool>)[false, true])
            {
                Space.Mark before = space.Now;
                double? merit = Lay(job, line, reversed) + line.Score;
                space.Rollback(before);
                if (merit is null)
                    continue;
                compared++;
                if (best is null || merit > best.Value.Merit)
                    best = new Laying(line, reversed, merit.Value);
            }
        }
        return best is { } laying && Lay(job, laying.Line, laying.Reversed) is not null;
    }

    /// <summary>The merit of the run laid on a line; or null, if a needed unit is left over or none is laid.</summary>
    double? Lay(in Job job, in Line line, bool reversed)
    {
        double usable = line.Length - (line.TurnsCorner ? CornerSlack : 0);
        double total = units.Allot(
            Math.Min(usable, job.Wanted),
            job.Run.Length with
            {
                Max = Math.Min(usable, job.Run.Length.Max),
            }
        );
        if (total > line.Length || total == 0)
            return null;

        // The units are one group, so that they may stand in each other's padding.
        Job grouped = job with { Request = job.Request with { Group = space.Items.Count } };
        int step = reversed ? -1 : 1;
        int first = reversed ? units.Count - 1 : 0;
        double merit;
        if (line.TurnsCorner)
        {
            if (!TryCornerPiece(grouped, line.First))
                return null;
            // Each leg is laid from the corner outwards.
            int split = FirstOfSecondLeg(line, total, first, step);
            merit = LayLeg(grouped, line.First, split - step, -step) + LayLeg(grouped, line.Second, split, step);
        }
        else
        {
            merit = LayLeg(grouped, line.First, first, step);
        }

        bool anyLaid = space.Items.Count > grouped.Request.Group;
        return anyLaid && !units.AnyNeededIsWaiting ? merit : null;
    }

    bool TryCornerPiece(in Job job, Leg leg)
    {
        Wall wall = space.Site.Walls[leg.Wall];
        Vec3 size = job.Corner!.Size;
        Vec2 at = wall.Point(wall.Length - FreeWall.Gap - size.X / 2, FreeWall.Gap + size.Z / 2);
        var candidate = new Candidate(new Pose(at, 0, wall.Normal), Where.Corner, Score: 0);
        return !solver.Props.TryAt(job.Run.Corner!, job.Request, job.Corner, candidate).Failed;
    }

    /// <summary>
    /// Shares the waiting units between two legs by their lengths, and returns where the second's begin.
    /// </summary>
    int FirstOfSecondLeg(in Line line, double total, int first, int step)
    {
        double share = total * line.First.Length / line.Length;
        double most = Math.Min(share + CornerSlack, line.First.Length);
        int end = first + step * units.Count;
        int split = first;
        double used = 0;
        while (split != end && used + units[split].WaitingWidth <= most)
        {
            used += units[split].WaitingWidth;
            split += step;
        }
        return split;
    }

    /// <summary>
    /// At each step, lays the first waiting unit that fits there: a fridge waits until the window is passed.
    /// </summary>
    double LayLeg(in Job job, in Leg leg, int first, int step)
    {
        double used = 0;
        double merit = 0;
        bool passedOne = false;
        int index = first;
        while (index >= 0 && index < units.Count)
        {
            ref RunUnits.Unit unit = ref units[index];
            index += step;
            if (!unit.Waiting || used + unit.Body.Size.X > leg.Length)
                continue;
            if (TryUnit(job, unit, leg, used) is not { } unitMerit)
            {
                passedOne = true;
                continue;
            }

            used += unit.WaitingWidth;
            unit.Waiting = false;
            merit += unitMerit - (passedOne ? OutOfOrderPenalty : 0);

            // Those that were passed over get another try at the next spot.
            index = first;
            passedOne = false;
        }
        return merit;
    }

    /// <summary>Places a unit some way along a leg, and returns its merit; or null if it does not fit there.</summary>
    double? TryUnit(in Job job, in RunUnits.Unit unit, in Leg leg, double used)
    {
        Wall wall = space.Site.Walls[leg.Wall];
        Vec3 size = unit.Body.Size;
        double away = WallPoses.GapBehind(unit.Body, space.Site) + size.Z / 2;
        Vec2 at = wall.Point(leg.Start + leg.Way * (used + size.X / 2), away);
        var pose = new Pose(at, unit.Rule.UndersideOf(unit.Body, space.Site), wall.Normal);
        solver.Relations.Prepare(unit.Rule);
        double merit = solver.Relations.Rate(unit.Body, pose).Merit;

        Request request = unit.Rule.RequestFor(space, job.Request, unit.Copy);
        var candidate = new Candidate(pose, Where.Wall, Score: 0, merit);
        Outcome outcome = solver.Props.TryAt(unit.Rule, request, unit.Body, candidate);
        job.Refusals?.Count(outcome.Verdict);
        return outcome.Failed ? null : outcome.Merit + UnitMerit - LackingPenalty * outcome.Lacking;
    }

    /// <summary>
    /// A run to lay, with the length that it aims for, its corner piece, and who is told of refusals.
    /// </summary>
    readonly record struct Job(RunRule Run, Request Request, double Wanted, Body? Corner, RefusalTally? Refusals);

    /// <summary>One way to lay it: on a line, with its units in the order written or reversed.</summary>
    readonly record struct Laying(Line Line, bool Reversed, double Merit);
}
