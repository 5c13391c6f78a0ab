namespace Decorum.Furnishing;

/// <summary>The working memory in which one thread furnishes rooms, kept from room to room.</summary>
internal sealed class Workshop(Catalogue catalogue, RecipeBook book, FurnishOptions options)
{
    Bench current = new(), best = new();

    public (SceneRoom Room, Item[] Items) Furnish(Room room, Draws draws)
    {
        Recipe recipe = book.Recipes[room.Purpose!];
        Setting setting = catalogue.SettingFor(recipe.Purposes, room.Style, recipe.Style);
        var site = new Site(room, options.CharacterRadius);
        var dials = new Dials(room.Clutter!.Value, room.Disorder!.Value);
        (int winner, double top) = (0, double.MinValue);
        for (int attempt = 0; attempt < (top < -500 ? 3 : 1) * options.Attempts; attempt++)
        {
            if (Attempt(current, attempt, tracing: false) is var score && score > top)
                (winner, top, best, current) = (attempt, score, current, best);
        }
        // Reasons are worded by doing the winning attempt again, so that the others cost nothing.
        if (options.Explain || best.Space.Notes.Count > 0)
            Attempt(best, winner, tracing: true);
        Disorder.Unsettle(best.Space, dials);
        best.Dresser.LayTheRest();
        return RoomResult.Of(best.Space, book, setting, draws, options.Explain);

        double Attempt(Bench bench, int number, bool tracing)
        {
            bench.Space.Reset(site, catalogue.Kit.Props.Count, tracing);
            bench.Dresser.Reset(book.Fills, book.Nets, dials, options.Depth);
            return Scoring.Score(bench.Space, bench.Floor, recipe, bench.Solver.Run(recipe, setting, options.Depth, draws, number));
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
