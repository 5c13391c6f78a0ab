namespace Decorum.Formats.Recipes;

/// <summary>Reads "prefer" and "must".</summary>
internal sealed class ConditionReader
{
    const double MostWeight = 100;
    const double LeastDistance = 0.01;

    static readonly string[] Settings = ["weight", "distance", "sight"];

    readonly KeyAudit audit;
    readonly Dictionary<string, IConstraint> constraints = [];
    readonly Dictionary<string, IRelation> relations = new()
    {
        ["near"] = new Near(),
        ["far-from"] = new FarFrom(),
        ["facing"] = new Faces(),
        ["opposite"] = new Opposite(),
        ["under"] = new Under(),
    };

    readonly string[] words;

    public ConditionReader(KeyAudit audit, RecipeExtensions extensions)
    {
        this.audit = audit;
        foreach (var (name, relation) in extensions.Relations)
        {
            if (relations.Keys.Concat(Settings).Any(known => Node.SameKey(known, name)))
                throw new DecorumException($"a relation cannot be named \"{name}\": recipes use that word. Rename it.");
            relations[Spelling.Plain(name)] = relation;
        }
        foreach (var (name, constraint) in extensions.Constraints)
            constraints[Spelling.Plain(name)] = constraint;
        words = [.. relations.Keys];
    }

    /// <summary>What a line prefers, with what the lines around it do.</summary>
    public Relation[] Wishes(Line line) =>
        [.. Entries(line, "prefer").Select(wish => ReadRelation(wish, must: false)).OfType<Relation>()];

    /// <summary>What must hold of a line's items, by its own word or by that of the lines around it.</summary>
    public Condition[] Musts(Line line) => [.. Entries(line, "must").Select(ReadCondition).OfType<Condition>()];

    static IEnumerable<Node> Entries(Line line, string key) => line.TakeEvery(key).SelectMany(list => list.Items);

    Condition? ReadCondition(Node node)
    {
        if (!node.IsText)
            return ReadRelation(node, must: true);
        if (constraints.TryGetValue(node.Word, out IConstraint? constraint))
            return new NamedConstraint(node.Word, constraint, node.Source);

        string hint = Spelling.DidYouMean(node.Word, constraints.Keys);
        throw node.Error(
            $"no constraint is named \"{node.Text}\".{hint} Write a relation, as in {{near: window}}, "
                + "or have the game give this one in its RecipeExtensions."
        );
    }

    /// <summary>Null if it can have no meaning, of which the audit warns.</summary>
    Relation? ReadRelation(Node node, bool must)
    {
        node.Allow(string.Join(" ", words.Concat(Settings)));
        var line = new Line(node, audit, KeyScopes.OfRelations);
        string word = line.Kind(
            words,
            $"a relation needs exactly one of {Spelling.List(words)}, as in {{near: window}}."
        );
        IRelation kind = relations[word];
        Landmark landmark = LandmarkOf(line.Peek(word)!);

        bool hasDistance = kind is not (Faces or Opposite or Under);
        double usualDistance = kind is FarFrom ? FarFrom.UsualDistance : Relation.UsualDistance;
        double weight = line["weight"]?.Within(-MostWeight, MostWeight) ?? 1;
        double distance = line.TakeIf(hasDistance, "distance")?.Within(LeastDistance, Limits.RoomSpan) ?? usualDistance;
        bool sight = line.TakeIf(!kind.ToEveryTarget, "sight")?.Flag ?? false;

        // A point has no front to be opposite, and no height to be under.
        bool isToPoint = landmark is Landmark.Corner or Landmark.Centre;
        if (line.TakeIf(!(isToPoint && kind is Opposite or Under), word) is not { } target)
            return null;
        Query? query = landmark == Landmark.Items ? Requests.Query(target) : null;
        return new Relation(word, kind, landmark, query, node.Source)
        {
            OfWays = query is null ? null : WaysNamedBy(target),
            Must = must,
            Weight = weight,
            Distance = distance,
            Sight = sight,
        };
    }

    /// <summary>
    /// A target as a query over doors and stairs, whose words the vocabulary of props must not respell. Null for one
    /// such as "!bed", which every door would answer.
    /// </summary>
    static Query? WaysNamedBy(Node target)
    {
        var query = new Query(target.Text, target.Source);
        // The shipped recipes know no level's own ids and tags, so their targets need not be looked for among them.
        bool isOfProps = Content.Holds(target.Source) && !query.Words.Intersect(WayTags.Known).Any();
        return isOfProps || query.Names.Count > 0 || query.Matches([]) ? null : query;
    }

    static Landmark LandmarkOf(Node target) =>
        target.Word switch
        {
            "door" => Landmark.Door,
            "window" => Landmark.Window,
            "corner" => Landmark.Corner,
            "centre" or "center" => Landmark.Centre,
            _ => Landmark.Items,
        };
}
