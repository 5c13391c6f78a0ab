namespace Decorum.Furnishing;

/// <summary>Places units side by side along a wall, and round a corner where the rule has a corner piece: a kitchen counter.</summary>
internal sealed class RunPlacer(Space space, Solver solver)
{
    const double Seam = 0.002;

    readonly FreeWall walls = new(space);
    readonly RefList<Line> lines = new();
    readonly RefList<Unit> units = new();

    /// <summary>How many wanted companions the run lacks, or null if its required units fit nowhere.</summary>
    public int? Place(in Request request)
    {
        int lacking = 0;
        foreach (Rule part in request.Rule.Parts)
            lacking += solver.Items.TryAdopt(For(request, part, 0)) ?? 0;
        for (int narrow = 0; narrow < 2; narrow++)
        {
            if (Choose(request, narrow == 1) is not { } sample)
                return null;
            Body? corner = request.Rule.Want is null ? null : solver.Items.PicksFor(request).Next();
            FindLines(request, sample, corner);
            if (LayBest(request, corner))
                return lacking;
        }
        solver.Failure = !space.Tracing
            ? null
            : Invariant(
                $"its required units need {units.Span.ToArray().Where(unit => unit.Needed).Sum(unit => unit.Body.Size.X):0.00} m of free wall, with no window behind a tall one; the longest stretch here is {lines.Span.ToArray().Select(line => line.First.Length + line.Second.Length).DefaultIfEmpty().Max():0.00} m"
            );
        return null;
    }

    Request For(in Request run, Rule part, int copy) =>
        space.Rolled(run.Draws.For(part.Key).For(copy)) is var draws
            ? run with
            {
                Rule = part,
                Draws = draws,
                Choosing = draws,
                Fate = run.Fate.For(part.Key).For(copy),
                Same = null,
                Essential = run.Essential && part.Required,
            }
            : default;

    /// <summary>Lists every unit that the run could have, in order, and returns the lowest as a measure of them all.</summary>
    Body? Choose(in Request request, bool narrowest)
    {
        units.Count = 0;
        Body? lowest = null;
        foreach (Rule part in request.Rule.Parts)
        {
            if (
                !solver.Applies(part, request.Setting)
                || IsAdopted(part)
                || !(part.Required || request.Fate.For(part.Key).For("chance").Chance(part.Chance))
            )
                continue;
            for (int copy = 0; copy < (part.Count?.Max ?? 1); copy++)
            {
                Picks picks = solver.Items.PicksFor(For(request, part, copy)) with { Varied = false };
                Body? body = picks.Next();
                while (narrowest && picks.Next() is { } other)
                    body = other.Size.X < body!.Size.X ? other : body;
                bool needed = part.Required && copy < (part.Count?.Min ?? 1);
                if (body is null && needed)
                {
                    solver.Failure = $"the kit has no prop for \"{part.Want}\" that suits this room";
                    return null;
                }
                if (body is null)
                    break;
                units.Add(
                    new Unit
                    {
                        Rule = part,
                        Body = body,
                        Copy = copy,
                        Needed = needed,
                    }
                );
                lowest = lowest is null || body.Size.Y < lowest.Size.Y ? body : lowest;
            }
        }
        solver.Failure = "the kit has none of its units";
        return lowest;
    }

    bool IsAdopted(Rule part)
    {
        foreach (int pin in solver.Adopted.Span)
        {
            if (part.Want!.Matches(space.Items[pin].Body.Prop) && part.Count is null)
                return true;
        }
        return false;
    }

    void FindLines(in Request request, Body sample, Body? corner)
    {
        Site site = space.Site;
        lines.Count = 0;
        double wanted = request.Fate.For("length").In(request.Rule.Length);
        for (int index = 0; index < site.Walls.Length; index++)
        {
            foreach (
                Interval free in walls.Along(
                    index,
                    sample.Size with
                    {
                        X = 0,
                    },
                    0,
                    solver.Items.PaddingOf(request.Rule, sample) with
                    {
                        Left = 0,
                        Right = 0,
                    },
                    hangs: false
                )
            )
                lines.Add(new Line { First = new Leg(index, free.Min, 1, free.Length), Wanted = wanted });
        }
        for (int i = 0, straight = lines.Count; i < straight; i++)
        {
            Leg leg = lines[i].First;
            Wall wall = site.Walls[leg.Wall];
            bool startsInCorner = leg.Start < 0.05 && site.EndsInCorner(wall.Previous),
                endsInCorner = leg.Start + leg.Length > wall.Length - 0.05 && site.EndsInCorner(leg.Wall);
            lines[i].Score = startsInCorner ? 0.3 : 0;
            lines.Add(
                new Line
                {
                    First = new Leg(leg.Wall, leg.Start + leg.Length, -1, leg.Length),
                    Wanted = wanted,
                    Score = endsInCorner ? 0.3 : 0,
                }
            );
            if (corner is null || !endsInCorner || Math.Abs(wall.Along.Dot(site.Walls[wall.Next].Along)) > 0.002)
                continue;
            for (int j = 0; j < straight; j++)
            {
                Leg next = lines[j].First;
                double back = Math.Max(corner.Size.X, sample.Size.Z) + FreeWall.Gap + Seam,
                    on = Math.Max(corner.Size.Z, sample.Size.Z) + FreeWall.Gap + Seam;
                if (next.Wall == wall.Next && next.Start < 0.05 && leg.Length > back + 0.6 && next.Length > on + 0.6)
                    lines.Add(
                        new Line
                        {
                            First = new Leg(leg.Wall, wall.Length - back, -1, wall.Length - back - leg.Start),
                            Second = new Leg(next.Wall, on, 1, next.Start + next.Length - on),
                            Wanted = wanted,
                            Score = 0.4,
                        }
                    );
            }
        }
        for (int i = 0; i < lines.Count; i++)
            lines[i].Score +=
                2 * Math.Min(1, (lines[i].First.Length + lines[i].Second.Length) / wanted)
                + 0.6 * request.Draws.For("line").For(i).Unit
                + 2.2 * request.Fate.For("wall").For(lines[i].First.Wall).For(lines[i].First.Way).Unit;
    }

    /// <summary>Lays the run on the first few lines that take it, and keeps the one that best meets its units' wishes.</summary>
    bool LayBest(in Request request, Body? corner)
    {
        (Line Line, bool Reversed, double Merit) best = (default, false, double.MinValue);
        for (int tried = 0, laid = 0; tried < lines.Count && laid < 4; tried++)
        {
            for (int i = tried + 1; i < lines.Count; i++)
            {
                if (lines[i].Score > lines[tried].Score)
                    (lines[i], lines[tried]) = (lines[tried], lines[i]);
            }
            for (int way = 0; way < 2; way++)
            {
                Space.Mark before = space.Now;
                double merit = Lay(request, lines[tried], corner, way == 1) + lines[tried].Score;
                space.Rollback(before);
                laid += double.IsNaN(merit) ? 0 : 1;
                best = merit > best.Merit ? (lines[tried], way == 1, merit) : best;
            }
        }
        return best.Merit > double.MinValue && !double.IsNaN(Lay(request, best.Line, corner, best.Reversed));
    }

    /// <summary>The merit of the run laid on a line, or NaN if a required unit is left over.</summary>
    double Lay(in Request run, in Line line, Body? corner, bool reversed)
    {
        double room = line.First.Length + line.Second.Length,
            total = Allot(Math.Min(room - (line.Second.Length > 0 ? 0.3 : 0), line.Wanted)),
            merit = 0;
        if (total > room || total == 0)
            return double.NaN;
        Request request = run with { Group = space.Items.Count };
        int step = reversed ? -1 : 1,
            first = reversed ? units.Count - 1 : 0;
        if (line.Second.Length > 0)
        {
            Wall wall = space.Site.Walls[line.First.Wall];
            var pose = new Pose(
                wall.Point(wall.Length - FreeWall.Gap - corner!.Size.X / 2, FreeWall.Gap + corner.Size.Z / 2),
                0,
                wall.Normal
            );
            if (
                solver.Items.TryAt(
                    request with
                    {
                        Rule = run.Rule with { Unnamed = true },
                    },
                    corner,
                    new Candidate(pose, Where.Corner, 0),
                    out _
                ) != Refusal.None
            )
                return double.NaN;
            // The units are shared between the legs by length, and each leg is laid from the corner outwards.
            double share = total * line.First.Length / room;
            int split = first;
            for (
                double used = 0;
                split != first + step * units.Count && used + Width(split) <= Math.Min(share + 0.3, line.First.Length);
                split += step
            )
                used += Width(split);
            merit += LayLeg(request, line.First, split - step, -step) + LayLeg(request, line.Second, split, step);
        }
        else
        {
            merit += LayLeg(request, line.First, first, step);
        }
        foreach (ref readonly Unit unit in units.Span)
        {
            if (unit.Needed && unit.Waiting)
                return double.NaN;
        }
        return space.Items.Count > request.Group ? merit : double.NaN;
    }

    double Width(int unit) => units[unit].Waiting ? units[unit].Body.Size.X + Seam : 0;

    /// <summary>Takes the required units, then one of each optional kind, then a second, while the length lasts.</summary>
    double Allot(double length)
    {
        double total = 0;
        int copies = 0;
        foreach (ref Unit unit in units.Span)
        {
            (unit.Waiting, copies) = (unit.Needed, Math.Max(copies, unit.Copy));
            total += unit.Needed ? unit.Body.Size.X + Seam : 0;
        }
        for (int copy = 0; copy <= copies; copy++)
        {
            foreach (ref Unit unit in units.Span)
            {
                if (unit.Waiting || unit.Copy != copy || total + unit.Body.Size.X + Seam > length)
                    continue;
                unit.Waiting = true;
                total += unit.Body.Size.X + Seam;
            }
        }
        return total;
    }

    /// <summary>At each step, places the first waiting unit that fits there: a fridge waits until the window is passed.</summary>
    double LayLeg(in Request run, in Leg leg, int first, int step)
    {
        Wall wall = space.Site.Walls[leg.Wall];
        double used = 0,
            merit = 0;
        int passed = 0;
        for (int i = first; i >= 0 && i < units.Count; i += step)
        {
            Unit unit = units[i];
            if (!unit.Waiting || used + unit.Body.Size.X > leg.Length)
                continue;
            var pose = new Pose(
                wall.Point(leg.Start + leg.Way * (used + unit.Body.Size.X / 2), FreeWall.Gap + unit.Body.Size.Z / 2),
                0,
                wall.Normal
            );
            solver.Items.Judge.Prepare(unit.Rule);
            double own = solver.Items.Judge.Merit(pose.Place(unit.Body.Bounds));
            if (
                double.IsNaN(own)
                || solver.Items.TryAt(
                    For(run, unit.Rule, unit.Copy),
                    unit.Body,
                    new Candidate(pose, Where.Wall, 0, own),
                    out int lacking
                ) != Refusal.None
            )
            {
                passed++;
                continue;
            }
            units[i].Waiting = false;
            used += unit.Body.Size.X + Seam;
            merit += own + 0.15 - 0.05 * lacking - (passed > 0 ? 0.5 : 0);
            (i, passed) = (first - step, 0);
        }
        return merit;
    }

    readonly record struct Leg(int Wall, double Start, int Way, double Length);

    struct Line
    {
        public Leg First,
            Second;
        public double Wanted,
            Score;
    }

    struct Unit
    {
        public Rule Rule;
        public Body Body;
        public int Copy;
        public bool Needed,
            Waiting;
    }
}
