namespace Decorum.Furnishing;

/// <summary>The working memory in which one thread furnishes rooms, kept from room to room.</summary>
internal sealed class Workshop(Catalogue catalogue, RecipeBook book, FurnishOptions options)
{
    Bench current = new(),
        best = new();

    /// <summary>The layout that is being worked on.</summary>
    public Space Space { get; private set; } = null!;

    public (SceneRoom Room, Item[] Items) Result { get; private set; }

    /// <summary>Furnishes a room, pausing after each decision. Clutter is laid on the attempt that won.</summary>
    public IEnumerable<Decision> Furnish(Room room, Draws draws)
    {
        Recipe recipe = book.Recipes[room.Purpose!];
        Setting setting = catalogue.SettingFor(recipe.Purposes, room.Style, recipe.Style);
        var site = new Site(room, options.CharacterRadius);
        var dials = new Dials(room.Clutter!.Value, room.Disorder!.Value);
        (int winner, double top) = (0, double.MinValue);
        best.Space.Rerolled.Clear();
        for (int attempt = 0; attempt < (top < -500 ? 3 : 1) * options.Attempts; attempt++)
        {
            foreach (string rule in Attempt(current, attempt, tracing: false))
                yield return new Decision(attempt, rule);
            if (Scoring.Score(current.Space, current.Floor, recipe, current.Solver.Lacking) is var score && score > top)
                (winner, top, best, current) = (attempt, score, current, best);
        }
        if (room.Rerolls.Count > 0)
        {
            Rerolls.Settle(best.Space, () =>
            {
                foreach (string _ in Attempt(best, winner, tracing: false)) { }
                Disorder.Unsettle(best.Space, dials);
                foreach (string _ in best.Dresser.LayTheRest()) { }
            });
        }
        // Reasons are worded by doing the winning attempt again, so that the others cost nothing.
        foreach (
            string rule in options.Explain || best.Space.Notes.Count + room.Rerolls.Count > 0
                ? Attempt(best, winner, tracing: true)
                : []
        )
            yield return new Decision(winner, rule);
        Disorder.Unsettle(Space = best.Space, dials);
        yield return new Decision(winner, "disorder");
        foreach (string fill in best.Dresser.LayTheRest())
            yield return new Decision(winner, fill);
        Result = RoomResult.Of(best.Space, book, setting, draws, options.Explain);
        options.Inspect?.Invoke(best.Space, recipe);

        IEnumerable<string> Attempt(Bench bench, int number, bool tracing)
        {
            (Space = bench.Space).Reset(site, catalogue.Kit.Props.Count, tracing);
            Space.Journal = tracing && options.Inspect is not null ? new Journal() : null;
            bench.Dresser.Reset(book.Fills, book.Nets, dials, options.Depth);
            return bench.Solver.Run(recipe, setting, options.Depth, draws, number);
        }
    }

    sealed class Bench
    {
        public Bench()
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
