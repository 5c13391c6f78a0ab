namespace Decorum.Furnishing;

/// <summary>
/// Settles all that concerns more than one room: depths, purposes, keys, quotas and budgets. Each room then depends on
/// its brief alone.
/// </summary>
internal sealed class LevelPass
{
    readonly Brief?[] briefs;

    LevelPass(LevelGraph graph, Room[] rooms, Catalogue catalogue, Draws draws)
    {
        Graph = graph;
        Rooms = rooms;
        Catalogue = catalogue;
        Draws = draws;
        briefs = new Brief?[rooms.Length];
        RepeatedIds = [.. rooms.Select(room => room.Model?.Id).OfType<string>()];
    }

    public LevelGraph Graph { get; }

    /// <summary>In the graph's order, with their depths and purposes.</summary>
    public Room[] Rooms { get; }

    public Catalogue Catalogue { get; }

    public Draws Draws { get; }

    /// <summary>The scene that is being kept, if there is one.</summary>
    public EarlierScene? Earlier { get; private init; }

    /// <summary>What cannot be done anywhere in the level.</summary>
    public List<Omission> Unmet { get; } = [];

    HashSet<string> RepeatedIds { get; }

    /// <summary>
    /// The rooms of a plan, each with its final outline, its purpose and its brief; and what is unmet.
    /// </summary>
    public static (Room[] Rooms, IReadOnlyList<Omission> Unmet) Run(
        Plan plan,
        RecipeBook book,
        Catalogue catalogue,
        string? purpose,
        long seed,
        EarlierScene? earlier = null
    )
    {
        Draws draws = Draws.Seeded(seed);
        Room[] resolved = PlanResolver.Resolve(plan);
        var graph = new LevelGraph(resolved, plan.WallThickness);
        WayNames.CheckUnique(graph);

        // A corridor that runs on past the last room does not make that room any less the deepest.
        double[] depths = resolved.Length == 1 ? [0] : graph.Depths(room => !PurposeDealer.IsCorridor(room));
        Room[] rooms =
        [
            .. resolved.Select((room, i) => room with { Depth = depths[i], Clearances = catalogue.Clearances }),
        ];
        MarkEntrance(graph, rooms);
        rooms = Repeats.TakeModels(Purposes.Settle(rooms, book, purpose, draws));

        var pass = new LevelPass(graph, rooms, catalogue, draws.For("level")) { Earlier = earlier };
        LevelSurvey.Report(pass, plan);
        NoteErrands.Deal(pass, book.Level.NoteWords);
        KeyDealer.Deal(pass);
        QuotaDealer.Deal(pass, book.Level.Quotas);
        BudgetDealer.Deal(pass, book.Level.Budgets);
        pass.ConcealSecretDoors(book.Level.Concealer);
        return (
            [.. rooms.Select((room, i) => pass.briefs[i] is { } brief ? room with { Brief = brief } : room)],
            pass.Unmet
        );
    }

    public Brief BriefOf(int room) => briefs[room] ??= new Brief();

    public int ErrandsOf(int room) => briefs[room]?.Errands.Count ?? 0;

    /// <summary>Whether a room is one of several that are meant to be alike, which an errand would spoil.</summary>
    public bool IsPrefab(int room) => Rooms[room].Model is not null || RepeatedIds.Contains(Rooms[room].Id);

    public bool KitHas(Want want) => Catalogue.Kit.Props.Any(want.Matches);

    /// <summary>A prop's name or a tag query, as a pin or a lock gives it.</summary>
    public Want WantFor(string nameOrQuery, Source source) =>
        Catalogue.Find(nameOrQuery) is { } named
            ? Catalogue.WantFor(named.Prop)
            : Catalogue.WantFor(nameOrQuery, source);

    /// <summary>A door that was only taken for the entrance is tagged as one, so that rules can name it.</summary>
    static void MarkEntrance(LevelGraph graph, Room[] rooms)
    {
        if (graph.Entrance is not { Opening: { IsEntrance: false } door } entrance)
            return;
        Opening marked = door with { Tags = [.. door.Tags, WayTags.Entrance] };
        Room room = rooms[entrance.First];
        rooms[entrance.First] = room with
        {
            Openings = [.. room.Openings.Select(opening => ReferenceEquals(opening, door) ? marked : opening)],
        };
    }

    void ConcealSecretDoors(Want? concealer)
    {
        for (int room = 0; concealer is not null && room < Rooms.Length; room++)
        {
            if (Rooms[room].Openings.Any(opening => opening.IsSecret))
                BriefOf(room).Concealer = concealer;
        }
    }
}
