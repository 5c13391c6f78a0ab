namespace Decorum.Loot;

/// <summary>Draws the prop for each item: from the request's table, its queries, or the usual ones.</summary>
internal sealed class LootStock
{
    // Every player needs a key. A reward is worth a choice of route, and coins are no great loss to those who miss
    // them.
    const string UsualShared = "key";
    const string UsualUnique = "jewel | potion";
    const string UsualUnseen = "coin";

    /// <summary>The query for a kit that lacks the usual prop of some kind.</summary>
    const string AnyLoot = "key | jewel | potion | coin";

    readonly LootRequest request;
    readonly Kit kit;
    readonly KeyLookalikes lookalikes;
    readonly Dictionary<string, double> depthsByRoom = [];
    readonly Dictionary<LootKind, Line[]> lines;

    public LootStock(LootRequest request, Scene scene, LevelGraph graph)
    {
        this.request = request;
        kit = request.Kit
            ?? throw new DecorumException("loot in a furnished scene comes from a kit. Set LootRequest.Kit.");
        lookalikes = new KeyLookalikes(scene, graph);
        double[] depths = graph.Depths();
        for (int room = 0; room < depths.Length; room++)
            depthsByRoom[graph.Rooms[room].Id] = depths[room];

        Line[] table = [.. request.Table.Select(LineOf)];
        lines = new()
        {
            [LootKind.Shared] = LinesFor(LootKind.Shared, table, request.SharedWhat, UsualShared),
            [LootKind.Unique] = LinesFor(LootKind.Unique, table, request.UniqueWhat, UsualUnique),
            [LootKind.Unseen] = LinesFor(LootKind.Unseen, table, request.UnseenWhat, UsualUnseen),
        };
    }

    /// <summary>A prop and the line that it came from, or null if nothing of that kind may lie in that room.</summary>
    public (Body Body, LootEntry Entry)? Draw(LootKind kind, Room room, Draws draws)
    {
        (Body, LootEntry)? winner = null;
        double soonest = double.MaxValue;
        for (int i = 0; i < lines[kind].Length; i++)
        {
            var (entry, bodies) = lines[kind][i];
            double weight = entry.WeightAt(depthsByRoom[room.Id]);
            Body? body = bodies
                .Where(option => lookalikes.MayLieIn(option.Prop, room))
                .OrderBy(option => draws.For(option.Prop.FullName).Unit)
                .FirstOrDefault();
            if (weight <= 0 || body is null)
                continue;
            double time = draws.For("line").For(i).Race(weight);
            if (time >= soonest)
                continue;
            soonest = time;
            winner = (body, entry);
        }
        return winner;
    }

    /// <summary>Whether some room of the level can get no item of a kind.</summary>
    public bool IsLimited(LootKind kind, IEnumerable<Room> rooms) =>
        rooms.Any(room => Draw(kind, room, default) is null);

    Line LineOf(LootEntry entry)
    {
        Body[] bodies = Bodies(new Query(entry.What, entry.Source));
        if (bodies.Length > 0)
            return new Line(entry, bodies);
        IEnumerable<string> words = kit.Props.SelectMany(prop => prop.Tags.Prepend(prop.Name)).Distinct();
        throw entry.Error(
            $"kit \"{kit.Name}\" has no such prop that stands on a floor or a surface."
                + $"{Spelling.DidYouMean(entry.What, words.Where(word => word != entry.What))} "
                + "Correct it, or add a --kit that has one."
        );
    }

    Line[] LinesFor(LootKind kind, Line[] table, string? ofKind, string usual)
    {
        Line[] own = [.. table.Where(line => line.Entry.Kind is null || line.Entry.Kind == kind)];
        if (ofKind is null && own.Length > 0)
            return own;

        string? asked = ofKind ?? request.What;
        string[] queries = asked is null ? [usual, AnyLoot] : [asked];
        foreach (string text in queries)
        {
            // Unless it is asked for, nothing is left about that a player would take for the key of a lock.
            Body[] found = [.. Bodies(new Query(text)).Where(body => asked is not null || !lookalikes.Is(body.Prop))];
            if (found.Length > 0)
                return [new Line(new LootEntry(text), found)];
        }
        throw new DecorumException(
            $"kit \"{kit.Name}\" has no prop for \"{queries[^1]}\". Name its loot with --what QUERY."
        );
    }

    Body[] Bodies(Query query) =>
        [
            .. kit
                .Props.SelectMany(prop => prop.Forms)
                .Where(prop => prop.Mount is Mount.Surface or Mount.Floor && query.Matches(prop))
                .Select(prop => new Body(prop, 0, Clearances.Usual)),
        ];

    sealed record Line(LootEntry Entry, Body[] Bodies);
}
