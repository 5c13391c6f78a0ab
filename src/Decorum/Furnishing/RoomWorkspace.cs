namespace Decorum.Furnishing;

/// <summary>The working memory in which one thread furnishes rooms. It is kept from room to room.</summary>
internal sealed partial class RoomWorkspace(Furnisher furnisher, FurnishOptions options)
{
    /// <summary>A room that lacks something required earns this many times the attempts.</summary>
    const int RetryFactor = 3;

    readonly RecipeBook book = furnisher.Book;

    Draft current = new();
    Draft best = new();

    /// <summary>The number of the attempt that is best so far.</summary>
    int winner;

    /// <summary>The layout that is being worked on.</summary>
    public Space Space { get; private set; } = null!;

    /// <summary>The room, once <see cref="Furnish"/> has run to its end.</summary>
    public FurnishedRoom Result { get; private set; }

    /// <summary>Furnishes a room, pausing after each decision. Clutter is laid on the attempt that won.</summary>
    /// <param name="job">The room.</param>
    /// <param name="isTrial">It is not the room's last layout, so nobody is shown it.</param>
    IEnumerable<Decision> LayOut(RoomJob job, bool isTrial = false)
    {
        List<Remark> ofRerolls = [];
        foreach (Decision step in ChooseLayout(job, ofRerolls))
            yield return step;

        Space = best.Space;
        Disorder.Unsettle(Space, job.Dials);
        yield return new Decision(winner, "disorder");

        foreach (string fill in LayClutter(job))
            yield return new Decision(winner, fill);

        Space.Warnings.AddRange(ofRerolls);
        Result = RoomResult.Of(Space, book, job.Setting, job.Draws, options.Explain);
        if (!isTrial)
            options.Inspect?.Invoke(Space, job.Recipe);
    }

    /// <summary>Leaves the best of some attempts in <see cref="best"/>, with no clutter yet.</summary>
    IEnumerable<Decision> ChooseLayout(RoomJob job, List<Remark> ofRerolls)
    {
        bool hasRerolls = job.Site.Room.Rerolls.Count > 0 && job.Kept is null;
        best.Space.Rerolled.Clear();

        winner = 0;
        Grade? bestGrade = null;
        for (int attempt = 0; attempt < options.Attempts * (bestGrade?.Unmet == 0 ? 1 : RetryFactor); attempt++)
        {
            foreach (string rule in Attempt(job, current, attempt, tracing: false))
                yield return new Decision(attempt, rule);

            Grade grade = current.GradeFor(job.Recipe);
            if (bestGrade is not null && !grade.Beats(bestGrade.Value))
                continue;
            winner = attempt;
            bestGrade = grade;
            (best, current) = (current, best);
        }

        if (hasRerolls)
            ofRerolls.AddRange(Rerolls.Settle(best.Space, () => Rebuild(job)));

        // Reasons are worded by doing the winning attempt again, so that the others cost nothing. Settling re-rolls
        // leaves the room cluttered, so that too calls for a fresh start. So do kept items, which know their place in
        // the last attempt alone.
        if (options.Explain || best.Space.Notes.Count > 0 || hasRerolls || job.Kept is not null)
        {
            foreach (string rule in Attempt(job, best, winner, tracing: true))
                yield return new Decision(winner, rule);
        }
    }

    RoomJob JobFor(Room room, Draws draws)
    {
        Recipe recipe = book.RecipeFor(room);
        Catalogue catalogue = furnisher.CatalogueFor(room.Clearances);
        Setting setting = catalogue.SettingFor(recipe.Purposes, room.Style, recipe.Style);
        var dials = new Dials(room.IsLeftAlone ? 0 : room.Clutter!.Value, room.Disorder!.Value);
        return new RoomJob(
            new Site(room, room.CharacterRadius ?? options.CharacterRadius),
            recipe,
            setting,
            dials,
            draws
        );
    }

    IEnumerable<string> Attempt(RoomJob job, Draft draft, int number, bool tracing)
    {
        Space = draft.Space;
        Space.Reset(job.Site, furnisher.Catalogue.Kit.Props.Count, tracing);
        Space.Journal = tracing && options.Inspect is not null ? new Journal() : null;
        draft.Dresser.Reset(book.Fills, job.Dials, options.Depth);
        return draft.Solver.Run(job, options, number);
    }

    /// <summary>Fixtures first, so that a tray on one is filled with the rest.</summary>
    IEnumerable<string> LayClutter(RoomJob job) =>
        FixtureTops.Dress(best.Dresser, job.Setting, job.Draws).Concat(best.Dresser.LayTheRest());

    /// <summary>Makes the winning attempt afresh and at once, clutter and all.</summary>
    void Rebuild(RoomJob job)
    {
        RunToEnd(Attempt(job, best, winner, tracing: false));
        Disorder.Unsettle(best.Space, job.Dials);
        RunToEnd(LayClutter(job));

        static void RunToEnd(IEnumerable<string> steps)
        {
            foreach (string _ in steps) { }
        }
    }

    /// <summary>How good an attempt is. No score makes up for something required.</summary>
    readonly record struct Grade(int Unmet, double Score)
    {
        public bool Beats(in Grade other) => Unmet == other.Unmet ? Score > other.Score : Unmet < other.Unmet;
    }

    /// <summary>A space, with the tools that work on it.</summary>
    sealed class Draft
    {
        public Draft()
        {
            Dresser = new Dresser(Space);
            Solver = new Solver(Space, Dresser);
        }

        public Space Space { get; } = new();

        public Dresser Dresser { get; }

        public Solver Solver { get; }

        public Grade GradeFor(Recipe recipe)
        {
            Space.Layout.Lacking = Solver.Lacking;
            Space.Layout.FullShare = recipe.Full;
            return new Grade(Space.Unmet, recipe.Scorecard.Score(Space.Layout));
        }
    }
}
