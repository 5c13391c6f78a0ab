namespace Decorum.Formats.Recipes;

/// <summary>Reads the lines of recipes.</summary>
internal sealed class RuleReader(Definitions definitions)
{
    const int MostChoices = 64,
        MostRules = 200_000;
    const string Keys =
        Requests.Keys
        + " group one-of first-of place run corner net name required important stage chance weight count per most unique area if unless"
        + " at anchor jitter align facing gap shift turn deviation spacing hang length matching flush sight clear prefer must with fill";
    static readonly string[] Kinds = ["what", "one-of", "first-of", "place", "net", "run"];
    readonly List<string> openGroups = [];
    int read;

    /// <summary>What a rule inherits from the one that it is written in.</summary>
    internal readonly record struct Context(
        Stage? Stage = null,
        bool Required = false,
        bool Companion = false,
        bool Unit = false
    );

    public Rule[] Read(IEnumerable<Node> lines, Context context)
    {
        var siblings = new Dictionary<string, int>();
        return
        [
            .. lines.Select(line =>
                Read(
                    line.IsText ? new Node(line.Source, entries: [new Entry("what", line, line.Source)]) : line,
                    context,
                    siblings
                )
            ),
        ];
    }

    Rule Read(Node line, Context context, Dictionary<string, int> siblings)
    {
        if (++read > MostRules)
            throw line.Error(
                Invariant($"with their groups written out, the recipes have over {MostRules} rules. Nest fewer groups.")
            );
        if (line.Allow(Keys)["group"] is not { } group)
            return Build(line, context, siblings);
        Node body = definitions.Find("groups", group);
        if (openGroups.Contains(group.Word) || openGroups.Count > Limits.Nesting)
            throw group.Error(
                $"the group \"{group.Text}\" contains itself ({string.Join(" > ", openGroups.Append(group.Word))}). Break the loop."
            );
        openGroups.Add(group.Word);
        body = body.IsList
            ? new Node(
                body.Source,
                entries: [new Entry("place", body, body.Source), new Entry("name", group, group.Source)]
            )
            : body;
        Rule rule = Read(line.Without("group").Over(body), context, siblings);
        openGroups.RemoveAt(openGroups.Count - 1);
        return rule;
    }

    Rule Build(Node line, Context context, Dictionary<string, int> siblings)
    {
        if (Kinds.Where(key => line[key] is not null).ToArray() is not [var kind])
            throw line.Error($"a rule needs exactly one of {Spelling.List(Kinds.Append("group"))}.");
        string? net = kind == "net" ? definitions.Known("nets", line.Need("net")) : null;
        bool required = (line["required"] ?? line["important"])?.Flag
            ?? (context.Required || (net is not null && NetReader.Read(net, definitions).HasImportant));
        Stage stage = line["stage"]?.Choice<Stage>()
            ?? context.Stage
            ?? (required && net is null ? Stage.Essential : Stage.Furniture);
        Where[] at =
            line["at"] is { } places ? [.. places.Items.Select(place => Place(place, context))]
            : line["anchor"] is null ? []
            : [Where.Anchor];
        if (context.Companion && kind == "what" && at.Length == 0)
            throw line.Error(
                "a companion needs \"at\": left, right, front, back, above, below, around, on, opposite or anchor."
            );
        if (at.Contains(Where.Anchor) && line["anchor"] is null)
            throw line.Error("\"at: anchor\" needs \"anchor\" and the anchor's name.");
        if (context.Companion && kind is "run" or "net")
            throw line.Error(
                $"a {kind} cannot be a companion. Move it out of \"with\"{(kind == "net" ? ", or put it in the item's fill" : "")}."
            );

        bool chooses = kind is "one-of" or "first-of";
        Rule[] parts = kind is "what" or "net"
            ? []
            : Read(
                line.All(kind).Select(part => WithPlace(part, line, kind)),
                new Context(stage, chooses && required, context.Companion, kind == "run")
            );
        if (
            kind is not ("what" or "net")
            && (
                parts.Length == 0
                || (chooses && parts.Length > MostChoices)
                || (kind == "run" && parts.Any(part => part is not UnitRule))
            )
        )
            throw line.Need(kind)
                .Expected(kind == "run" ? "units that each have a \"what\"" : Invariant($"1 to {MostChoices} rules"));
        if (kind != "what" && line["with"] is { } stray)
            throw stray.Error("only a rule with \"what\" has companions. Move \"with\" to one.");
        Want? want = (line["what"] ?? line["corner"]) is { } what
            ? Requests.Want(what, line, Mounts(at, what), required)
            : null;
        string name = line["name"]?.Word
            ?? net
            ?? (kind == "run" ? "run" : null)
            ?? (want is null ? parts[0].Name : NameOf(want));
        ulong key = Requests.Key(name, siblings);
        Rule rule = kind switch
        {
            "what" when context.Unit => new UnitRule(name, key, line.Source, want!),
            "what" when context.Companion => new CompanionRule(name, key, line.Source, want!)
            {
                Gap = line["gap"]?.Range(-10, Limits.RoomSpan),
                Spacing = line["spacing"]?.Within(0.1, 100) ?? CompanionRule.UsualSpacing,
                Flush = line["flush"]?.Flag ?? false,
                Sight = line["sight"]?.Flag ?? false,
            },
            "what" => new RoomPropRule(name, key, line.Source, want!),
            "one-of" => new OneOfRule(name, key, line.Source, parts),
            "first-of" => new FirstOfRule(name, key, line.Source, parts),
            "place" => new AllOfRule(name, key, line.Source, parts),
            "run" => new RunRule(name, key, line.Source, parts)
            {
                Length = line["length"]?.Range(0.1, Limits.RoomSpan) ?? RunRule.UsualLength,
                Clear = PropTraits.ReadPadding(line["clear"]),
                Corner = want is null
                    ? null
                    : WithPropKeys(new UnitRule(name, key, line.Source, want), line, stage, at) with
                    {
                        Unnamed = true,
                    },
            },
            _ => new NetRule(name, key, line.Source, net!),
        };
        if (rule is SinglePropRule single)
        {
            rule = single with
            {
                At = at,
                Anchor = line["anchor"]?.Word,
                Jitter = Requests.Jitter(line["jitter"]),
                Align = line["align"]?.Choice<Align>() ?? Align.Any,
                Facing = line["facing"]?.Choice<Facing>() ?? Facing.Usual,
                Shift = Requests.Pair(line["shift"]),
                Turn = line["turn"]?.Within(-360, 360) ?? 0,
            };
        }
        if (rule is PropRule prop)
            rule = WithPropKeys(prop, line, stage, at);
        return rule with
        {
            Required = required,
            Stage = stage,
            Chance = line["chance"]?.Within(0, 1) ?? 1,
            Weight = line["weight"]?.Within(0.000001, 1_000_000) ?? 1,
            Count = line["count"]?.Counts(),
            Per = line["per"]?.Within(0.1, Limits.RoomArea),
            Most = line["most"]?.Whole(0, Limits.Count) ?? (line["unique"]?.Flag == true ? 1 : int.MaxValue),
            Area = line["area"]?.Range(0, Limits.RoomArea) ?? Interval.Any,
            If = line["if"] is { } style ? Requests.Query(style) : null,
            Unless = line["unless"] is { } held ? Requests.Query(held) : null,
            Change = Requests.Change(line),
        };
    }

    T WithPropKeys<T>(T rule, Node line, Stage stage, Where[] at)
        where T : PropRule =>
        rule with
        {
            Unnamed = line["name"] is null,
            With = Read(line.All("with"), new Context(stage, Companion: true)),
            Deviation = line["deviation"]?.Within(0, 180) ?? 0,
            Hang = line["hang"]?.Within(0, 100),
            Matching = line["matching"]?.Flag ?? at.Contains(Where.Around),
            Clear = PropTraits.ReadPadding(line["clear"]),
            Relations =
            [
                .. line.All("prefer").Select(wish => Relation(wish, must: false)),
                .. line.All("must").Select(wish => Relation(wish, must: true)),
            ],
            Fill = definitions.Fill(line["fill"]),
        };

    /// <summary>A place given to a whole group or choice goes to those of its parts that name none.</summary>
    static Node WithPlace(Node part, Node whole, string kind) =>
        kind == "run" || whole["at"] is not { } at
            ? part
            : (part.IsText ? new Node(part.Source, entries: [new Entry("what", part, part.Source)]) : part).Over(
                new Node(at.Source, entries: [new Entry("at", at, at.Source)])
            );

    static Where Place(Node node, Context context)
    {
        Where where = node.Choice<Where>();
        return where == Where.Anchor || where > Where.Anchor == context.Companion
            ? where
            : throw node.Error(
                context.Companion
                    ? $"\"{node.Text}\" is a place in the room, and a companion goes by its parent. Use left, right, front, back, above, below, around, on or opposite."
                    : $"\"{node.Text}\" is a place by a parent. Put this rule under another's \"with\", or use wall, corner, centre, free or ceiling."
            );
    }

    static int Mounts(Where[] at, Node what)
    {
        int standing = Requests.Bits(Mount.Floor, Mount.Ground),
            hung = Requests.Bits(Mount.Wall),
            overhead = Requests.Bits(Mount.Ceiling),
            small = Requests.Bits(Mount.Surface);
        // A small thing goes on the floor only when a rule names it and says where.
        int named = what.IsText && what.Text.Trim() == "anything" ? 0 : small;
        return at.Length == 0 ? standing | hung | overhead : at.Aggregate(0, (mounts, where) => mounts
                | where switch
                {
                    Where.Ceiling => overhead,
                    Where.Above => hung | overhead,
                    Where.On => small,
                    Where.Anchor => ~0,
                    Where.Centre or Where.Free or Where.Below or Where.Around => standing,
                    Where.Wall or Where.Corner or Where.Opposite => standing | hung,
                    _ => standing | hung | named,
                });
    }

    static string NameOf(Want want) =>
        want.Queries.Count == 0 ? "anything"
        : want.Queries[0].Text.StartsWith('=') || want.Queries[0].Words.Count == 0
            ? new string([.. want.Queries[0].Text.Skip(1).TakeWhile(c => char.IsLetterOrDigit(c) || c is '-' or '_')])
        : want.Queries[0].Words[0].Split('.')[^1];

    static Relation Relation(Node wish, bool must)
    {
        string[] kinds = ["near", "far-from", "facing", "opposite", "under"];
        wish.Allow(string.Join(" ", kinds) + " weight distance sight");
        if (kinds.Where(key => wish[key] is not null).ToArray() is not [var kind])
            throw wish.Error($"a relation needs exactly one of {Spelling.List(kinds)}, as in {{near: window}}.");
        Node target = wish.Need(kind);
        Landmark landmark = target.Word switch
        {
            "door" => Landmark.Door,
            "window" => Landmark.Window,
            "corner" => Landmark.Corner,
            "centre" or "center" => Landmark.Centre,
            _ => Landmark.Items,
        };
        var relation = new Relation(
            (RelationKind)Array.IndexOf(kinds, kind),
            landmark,
            landmark == Landmark.Items ? Requests.Query(target) : null
        );
        return relation with
        {
            Must = must,
            Weight = wish["weight"]?.Within(-100, 100) ?? 1,
            Distance = wish["distance"]?.Within(0.01, Limits.RoomSpan) ?? relation.Distance,
            Sight = wish["sight"]?.Flag ?? false,
        };
    }
}
