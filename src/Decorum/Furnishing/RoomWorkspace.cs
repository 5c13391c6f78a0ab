namespace Decorum.Furnishing;

/// <summary>The working memory in which one thread furnishes rooms. It is kept from room to room.</summary>
internal sealed class RoomWorkspace(Catalogue catalogue, RecipeBook book, FurnishOptions options)
{
    /// <summary>A room that lacks something required earns this many times the attempts.</summary>
    const int RetryFactor = 3;

    Draft current = new();
    Draft best = new();

    /// <summary>The layout that is being worked on.</summary>
    public Space Space { get; private set; } = null!;

    /// <summary>The room, once <see cref="Furnish"/> has run to its end.</summary>
    public FurnishedRoom Result { get; private set; }

    /// <summary>Furnishes a room, pausing after each decision. Clutter is laid on the attempt that won.</summary>
    public IEnumerable<Decision> Furnish(Room room, Draws draws)
    {
        Job job = JobFor(room, draws);
        best.Space.Rerolled.Clear();

        int winner = 0;
        double bestScore = double.MinValue;
        bool bestHasUnmet = true;
        for (int attempt = 0; attempt < options.Attempts * (bestHasUnmet ? RetryFactor : 1); attempt++)
        {
            foreach (string rule in Attempt(job, current, attempt, tracing: false))
                yield return new Decision(attempt, rule);

            double score = Scoring.Score(current.Space, current.Floor, job.Recipe, current.Solver.Lacking);
            if (score <= bestScore)
                continue;
            winner = attempt;
            bestScore = score;
            bestHasUnmet = current.Space.Unmet > 0;
            (best, current) = (current, best);
        }

        if (room.Rerolls.Count > 0)
            Rerolls.Settle(best.Space, () => Rebuild(job, winner));

        // Reasons are worded by doing the winning attempt again, so that the others cost nothing. Settling re-rolls
        // leaves the room cluttered, so that too calls for a fresh start.
        if (options.Explain || best.Space.Notes.Count > 0 || room.Rerolls.Count > 0)
        {
            foreach (string rule in Attempt(job, best, winner, tracing: true))
                yield return new Decision(winner, rule);
        }

        Space = best.Space;
        Disorder.Unsettle(Space, job.Dials);
        yield return new Decision(winner, "disorder");
        foreach (string fill in best.Dresser.LayTheRest())
            yield return new Decision(winner, fill);

        Result = RoomResult.Of(Space, book, job.Setting, draws, options.Explain);
        options.Inspect?.Invoke(Space, job.Recipe);
    }

    Job JobFor(Room room, Draws draws)
    {
        Recipe recipe = book.Recipes[room.Purpose!];
        Setting setting = catalogue.SettingFor(recipe.Purposes, room.Style, recipe.Style);
        var dials = new Dials(room.Clutter!.Value, room.Disorder!.Value);
        return new Job(new Site(room, options.CharacterRadius), recipe, setting, dials, draws);
    }

    IEnumerable<string> Attempt(Job job, Draft draft, int number, bool tracing)
    {
        Space = draft.Space;
        Space.Reset(job.Site, catalogue.Kit.Props.Count, tracing);
        Space.Journal = tracing && options.Inspect is not null ? new Journal() : null;
        draft.Dresser.Reset(book.Fills, book.Nets, job.Dials, options.Depth);
        return draft.Solver.Run(job.Recipe, job.Setting, options.Depth, job.Draws, number);
    }

    /// <summary>Makes the winning attempt afresh and at once, clutter and all.</summary>
    void Rebuild(Job job, int winner)
    {
        RunToEnd(Attempt(job, best, winner, tracing: false));
        Disorder.Unsettle(best.Space, job.Dials);
        RunToEnd(best.Dresser.LayTheRest());

        static void RunToEnd(IEnumerable<string> steps)
        {
            foreach (string _ in steps) { }
        }
    }

    /// <summary>What every attempt at one room shares.</summary>
    sealed record Job(Site Site, Recipe Recipe, Setting Setting, Dials Dials, Draws Draws);

    /// <summary>A space, with the tools that work on it.</summary>
    sealed class Draft
    {
        public Draft()
        {
            Dresser = new Dresser(Space);
            Solver = new Solver(Space, Dresser);
            Floor = new FreeFloor(Space);
        }

        public Space Space { get; } = new();

        public Dresser Dresser { get; }

        public Solver Solver { get; }

        public FreeFloor Floor { get; }
    }
}
