namespace Decorum.Formats.Recipes;

/// <summary>Reads the lines of recipes, with their groups written out.</summary>
internal sealed class RuleReader
{
    const int MostRules = 200_000;
    const double LeastPer = 0.1;
    const double ShortestRun = 0.1;

    const string Keys =
        Requests.Keys
        + " group one-of first-of place run corner net name stage chance weight count per until area depth in if unless"
        + " at anchor jitter align facing gap shift turn deviation spacing hang length"
        + " flush sight clear prefer with fill properties";

    static readonly string[] Kinds = ["what", "one-of", "first-of", "place", "net", "run"];
    static readonly string NeedsKind = $"a rule needs exactly one of {Spelling.List(Kinds.Append("group"))}.";

    readonly Definitions definitions;
    readonly PropRuleReader props;
    readonly List<string> openGroups = [];
    int rulesRead;

    /// <param name="definitions">The groups and nets.</param>
    /// <param name="fills">The fills, which have been read.</param>
    public RuleReader(Definitions definitions, IReadOnlyDictionary<string, Fill> fills)
    {
        this.definitions = definitions;
        props = new PropRuleReader(this, definitions, fills);
    }

    public Rule[] Read(IEnumerable<Node> lines, RuleContext context)
    {
        var siblings = new Dictionary<string, int>();
        return [.. lines.Select(line => Read(Line.AsMap(line), context, siblings))];
    }

    Rule Read(Node node, in RuleContext context, Dictionary<string, int> siblings)
    {
        rulesRead++;
        if (rulesRead > MostRules)
        {
            throw node.Error(
                Invariant($"with their groups written out, the recipes have over {MostRules} rules. Nest fewer groups.")
            );
        }
        if (node.Allow(Keys)["group"] is not { } group)
            return Build(new Line(node, definitions.Audit, KeyScopes.OfRules, context.Heritage), context, siblings);

        Node body = GroupBody(group);
        openGroups.Add(group.Word);
        Rule rule = Read(Overlaid(node.Without("group"), body), context, siblings);
        openGroups.RemoveAt(openGroups.Count - 1);
        return rule;
    }

    /// <summary>
    /// A use's keys replace its group's. Its "must" adds to the group's, since a condition always holds.
    /// </summary>
    Node Overlaid(Node use, Node group)
    {
        if (use["with"] is { } companions && group.All("with").Any(HoldsRequired))
        {
            const string Loss = "this \"with\" replaces that of the group, in which something is required.";
            definitions.Audit.Warn(
                companions.Source,
                $"{Loss} Repeat that here, or put the group in a \"place\" with this."
            );
        }
        if (use["must"] is not { } added || group["must"] is not { } own)
            return use.Over(group);
        return Line.Single("must", new Node(added.Source, items: [.. own.Items, .. added.Items])).Over(use).Over(group);
    }

    static bool HoldsRequired(Node node)
    {
        if (!node.IsMap)
            return node.IsList && node.Items.Any(HoldsRequired);
        return node["required"] is { Flag: true }
            || node["important"] is { Flag: true }
            || node.Entries.Any(entry => HoldsRequired(entry.Value));
    }

    /// <summary>A group that is a list is a "place" with the group's name.</summary>
    Node GroupBody(Node group)
    {
        Node body = definitions.Find("groups", group);
        if (openGroups.Contains(group.Word) || openGroups.Count > Limits.Nesting)
        {
            string loop = string.Join(" > ", openGroups.Append(group.Word));
            throw group.Error($"the group \"{group.Text}\" contains itself ({loop}). Break the loop.");
        }
        return body.IsList ? Line.Single("place", body).Over(Line.Single("name", group)) : Line.AsMap(body);
    }

    Rule Build(Line line, RuleContext context, Dictionary<string, int> siblings)
    {
        string kind = line.Kind(Kinds, NeedsKind);
        if (context.IsCompanion && kind is "run" or "net")
        {
            string otherwise = kind == "net" ? ", or put it in the item's fill" : "";
            throw line.Node.Error($"a {kind} cannot be a companion. Move it out of \"with\"{otherwise}.");
        }

        context = context with { Stage = line.TakeIf(!context.IsNested, "stage")?.Choice<Stage>() ?? context.Stage };
        bool? required = Requests.Required(line);
        Rule bare = kind switch
        {
            "what" => props.Read(line, context, required),
            "net" => ReadNet(line),
            "run" => ReadRun(line, context),
            _ => ReadCompound(line, kind, context),
        };
        Rule rule = WithNeed(WithCommonKeys(bare, line, context), line, required);
        return rule with { Key = Requests.Key(rule.Name, siblings), Stage = context.Stage ?? UsualStage(rule) };
    }

    NetRule ReadNet(Line line)
    {
        string name = definitions.Known("nets", line["net"]!);
        Net net = NetReader.Read(name, definitions, Heritage.OfNetRule(line));
        return new NetRule(line["name"]?.Word ?? name, Key: 0, line.Source, net) { Important = net.HasImportant };
    }

    RunRule ReadRun(Line line, in RuleContext context)
    {
        var ofUnits = new RuleContext
        {
            Stage = context.Stage,
            Heritage = Heritage.OfRun(line),
            IsNested = true,
            IsUnit = true,
        };
        Node list = line["run"]!;
        Rule[] units = Read(list.Items, ofUnits);
        if (units.Length == 0 || units.Any(unit => unit is not UnitRule))
            throw list.Expected("units that each have a \"what\"");

        if (Requests.Required(line) == true && !units.Any(unit => unit.Required))
            units = Read(list.Items, ofUnits with { Heritage = Heritage.OfWholeRun(line) });

        PropRuleReader.TakeIfAtWall(line);
        Node? corner = line["corner"];
        Node? length = line["length"];
        return new RunRule(line["name"]?.Word ?? "run", Key: 0, line.Source, units)
        {
            Length = length?.Range(ShortestRun, Limits.RoomSpan) ?? RunRule.UsualLength,
            LengthSource = length is null || Content.Holds(length.Source) ? null : length.Source,
            Corner = corner is null ? null : (UnitRule)Read([Line.Single("what", corner)], ofUnits)[0],
        };
    }

    CompoundRule ReadCompound(Line line, string kind, in RuleContext context)
    {
        bool chooses = kind != "place";
        RuleContext ofParts = context with
        {
            Heritage = chooses ? Heritage.OfChoice(line) : Heritage.OfPlace(line),
            IsNested = true,
            HasFallback = context.HasFallback || chooses,
            IsInOneOf = kind == "one-of",
        };
        Node list = line[kind]!;
        Rule[] parts = Read(list.Items, ofParts);
        if (parts.Length == 0 || (chooses && parts.Length > ChoiceRule.MostChoices))
            throw list.Expected(Invariant($"1 to {ChoiceRule.MostChoices} rules"));

        string name = line["name"]?.Word ?? parts[0].Name;
        return kind switch
        {
            "one-of" => new OneOfRule(name, Key: 0, line.Source, parts),
            "first-of" => new FirstOfRule(name, Key: 0, line.Source, parts),
            _ => new AllOfRule(name, Key: 0, line.Source, parts) { StandsAlone = !context.HasFallback },
        };
    }

    static Rule WithCommonKeys(Rule rule, Line line, in RuleContext context) =>
        rule with
        {
            Chance = Requests.Chance(line["chance"]),
            Weight = Requests.WeightByDepth(line.TakeIf(context.IsInOneOf, "weight")),
            Count = line["count"]?.Counts(),
            Per = line.TakeIf(line.Peek("count")?.Counts() is not { Length: 0 }, "per")
                ?.Within(LeastPer, Limits.RoomArea),
            Until = line.TakeIf(!context.IsCompanion && !context.IsUnit, "until")?.Within(0, 1),
            Matching = line["matching"]?.Flag ?? rule.Matching,
            Quota = Requests.Quota(line, line.Node["name"]?.Word, CountedKinds(rule)),
            Area = line["area"]?.Range(0, Limits.RoomArea) ?? Interval.Any,
            Depth = line["depth"]?.Range(0, 1) ?? Interval.Any,
            If = line["if"] is { } style ? Requests.Query(style) : null,
            Unless = line["unless"] is { } held ? Requests.Query(held) : null,
            Change = Requests.Change(line),
        };

    /// <summary>
    /// The kinds of item that a rule's quota counts. A group of several things is counted by its copies.
    /// </summary>
    public static IEnumerable<Want> CountedKinds(Rule rule) =>
        rule switch
        {
            PropRule prop => [prop.Want],
            ChoiceRule choice => choice.Parts.SelectMany(CountedKinds),
            _ => [],
        };

    /// <summary>
    /// A rule that says nothing is required if something in it is, or that would vanish with it unreported.
    /// </summary>
    static Rule WithNeed(Rule rule, Line line, bool? required)
    {
        Rule[] parts = rule is CompoundRule compound ? compound.Parts : [];
        bool saysImportant = required == true && line.Peek("important") is { Flag: true };
        bool holdsImportant = rule.Important || parts.Any(part => part.Important);
        bool promoted = required is null && (holdsImportant || parts.Any(part => part.Required));
        return rule with
        {
            Required = required ?? promoted,
            Promoted = promoted,
            Important = required != false && (saysImportant || holdsImportant),
        };
    }

    /// <summary>
    /// What is required goes first. A net does not, since it needs the anchors of what comes before it.
    /// </summary>
    static Stage UsualStage(Rule rule)
    {
        bool waitsForAnchors = rule is NetRule || (rule.Promoted && rule.AllRules.Any(inner => inner is NetRule));
        bool mayBeNone = rule.Promoted && rule.Count is { Min: 0 };
        return rule.Required && !waitsForAnchors && !mayBeNone ? Stage.Essential : Stage.Furniture;
    }
}
