namespace Decorum.Formats.Recipes;

/// <summary>Reads the keys that are peculiar to a rule with "what".</summary>
internal sealed class PropRuleReader(RuleReader rules, Definitions definitions, IReadOnlyDictionary<string, Fill> fills)
{
    // Metres, and far beyond what any room could use.
    const double DeepestTuck = -10;
    const double LeastSpacing = 0.1;
    const double MostSpacing = 100;
    const double HighestHang = 100;

    const double MostDeviation = 180;

    /// <summary>A run goes along a wall, so to say so is no fault.</summary>
    public static void TakeIfAtWall(Line line)
    {
        bool atWall = line.Peek("at")?.Items.All(place => place.Choice<Where>() == Where.Wall) ?? false;
        line.TakeIf(atWall, "at");
    }

    /// <param name="line">The rule.</param>
    /// <param name="context">Where it is written.</param>
    /// <param name="required">What it says of being required, if anything.</param>
    public PropRule Read(Line line, in RuleContext context, bool? required)
    {
        Places places = context.IsUnit ? new Places([Where.Wall], false) : Places.Read(line, context.IsCompanion);
        Rule[] companions = ReadCompanions(line, context);
        string? fillName = definitions.Fill(line["fill"]);
        LayerList? fill = fillName is null ? null : fills.GetValueOrDefault(fillName)?.Layers;
        bool holdsImportant = companions.Any(companion => companion.Important) || fill is { HasRequired: true };

        Node what = line["what"]!;
        MountSet mounts = MountSet.For(places.At, Requests.IsAnything(what));
        Want want = Requests.Want(what, line, mounts, insists: required ?? holdsImportant, definitions.NearKinds);
        PropRule rule = OfItsKind(line, context, want, places) with
        {
            Unnamed = line.Peek("name") is null,
            Important = holdsImportant,
            Matching = places.Any(Where.Around),
            With = companions,
            CompanionsHaveRelations = companions.SelectMany(companion => companion.AllRules).Any(HasRelations),
            Deviation = line.TakeIf(places.TakeDeviation, "deviation")?.Within(0, MostDeviation) ?? 0,
            Hang = line.TakeIf(places.TakeHang, "hang")?.Within(0, HighestHang),
            Clear = PropTraits.ReadPadding(line["clear"]),
            Fill = fillName,
            Role = line["properties"] is { } given ? new Role { Properties = Properties.Read(given) } : null,
            FillQuotas = [.. fill?.Quotas ?? []],
        };
        return WithConditions(rule, line);
    }

    Rule[] ReadCompanions(Line line, in RuleContext context)
    {
        var ofCompanions = new RuleContext
        {
            Stage = context.Stage,
            IsNested = true,
            HasFallback = true,
            IsCompanion = true,
        };
        return rules.Read(line.TakeEvery("with").SelectMany(list => list.Items), ofCompanions);
    }

    static bool HasRelations(Rule rule) =>
        rule is PropRule prop && (prop.Relations.Length > 0 || prop.HasOwnConstraint);

    static PropRule OfItsKind(Line line, in RuleContext context, Want want, Places places)
    {
        string name = line["name"]?.Word ?? NameOf(want);
        if (context.IsUnit)
        {
            TakeIfAtWall(line);
            return new UnitRule(name, Key: 0, line.Source, want);
        }
        if (!context.IsCompanion)
            return WithPoseKeys(new RoomPropRule(name, Key: 0, line.Source, want), line, places);

        Node? spacing = line.TakeIf(places.Any(Where.Around), "spacing");
        var companion = new CompanionRule(name, Key: 0, line.Source, want)
        {
            Gap = line.TakeIf(places.TakeGap, "gap")?.Range(DeepestTuck, Limits.RoomSpan),
            Spacing = spacing?.Within(LeastSpacing, MostSpacing) ?? CompanionRule.UsualSpacing,
            Flush = line["flush"]?.Flag ?? false,
        };
        return WithPoseKeys(companion, line, places);
    }

    static SinglePropRule WithPoseKeys(SinglePropRule rule, Line line, Places places)
    {
        bool onAnchor = places.Any(Where.Anchor);
        Align align = line.Peek("align")?.Choice<Align>() ?? Align.Any;
        Facing facing = line.Peek("facing")?.Choice<Facing>() ?? Facing.Usual;
        return rule with
        {
            At = places.At,
            Anchor = line.TakeIf(onAnchor, "anchor")?.Word,
            Jitter = Requests.Jitter(line.TakeIf(onAnchor, "jitter")),
            Align = line.TakeIf(places.Take(align), "align") is null ? Align.Any : align,
            Facing = line.TakeIf(places.Take(facing), "facing") is null ? Facing.Usual : facing,
            Shift = Requests.Pair(line.TakeIf(places.TakeShift, "shift")),
            Turn = Requests.Turn(line.TakeIf(places.TakeTurn, "turn")),
        };
    }

    PropRule WithConditions(PropRule rule, Line line)
    {
        Relation[] wishes = definitions.Conditions.Wishes(line);
        Condition[] musts = definitions.Conditions.Musts(line);

        // A wish is no condition, but its line of sight is, once the wish has been granted.
        List<Condition> conditions = [.. musts, .. wishes.Where(wish => wish.Sight)];
        if (line.TakeIf(rule is CompanionRule, "sight") is { Flag: true } sight)
            conditions.Add(new SeesParent(sight.Source));

        return rule with
        {
            // A pose that breaks a condition need not be measured against the wishes.
            Relations = [.. musts.OfType<Relation>(), .. wishes],
            Conditions = [.. conditions],
            HasOwnConstraint = musts.Any(must => must is NamedConstraint),
        };
    }

    /// <summary>The first word of its first query, or else the name of the prop that this asks for.</summary>
    static string NameOf(Want want)
    {
        if (want.Queries.Length == 0)
            return "anything";
        Query first = want.Queries[0];
        if (first.Words.Count > 0 && !first.Text.StartsWith('='))
            return first.Words[0].Split('.')[^1];
        return first.Names[0].Split('.', ':')[0];
    }
}
