namespace Decorum.Formats.Recipes;

/// <summary>
/// Reads a net and unrolls its pages into it. Each call of a local page makes a fresh copy of that page; a global page
/// exists once, and all its callers share it. A link makes a place of the page the same as a place of its caller.
/// </summary>
internal sealed class NetReader
{
    const int MostEdges = 16;
    readonly Definitions definitions;
    readonly Node net;
    readonly List<(string Name, int Tokens)> places = [];
    readonly List<int> sameAs = [];
    readonly List<Transition> transitions = [];
    readonly Dictionary<string, Dictionary<string, int>> globals = [];
    readonly List<string> calling = [];

    NetReader(Node net, Definitions definitions) => (this.net, this.definitions) = (net, definitions);

    public static Net Read(string name, Definitions definitions)
    {
        Node node = definitions["nets"][name].Allow("places transitions calls pages");
        var reader = new NetReader(node, definitions);
        int start = reader.NewPlace("start", 0, node);
        reader.Unroll(node, "", new Dictionary<string, int> { ["start"] = start });
        return reader.Merged(name, start);
    }

    Dictionary<string, int> Unroll(Node page, string path, Dictionary<string, int> known)
    {
        Node? declared = page["places"];
        foreach (
            var (name, tokens, at) in declared is null || declared.IsMap
                ? declared?.Entries ?? []
                : [.. declared.Items.SelectMany(PlaceEntries)]
        )
        {
            int count = tokens.IsNull ? 0 : tokens.Whole(0, Limits.Count);
            if (path == "" && Spelling.Plain(name) == "start")
                places[0] = ("start", count);
            else if (!known.TryAdd(Spelling.Plain(name), NewPlace(path + Spelling.Plain(name), count, page)))
                throw new DecorumException(at, $"the place \"{name}\" is listed twice. Remove one.");
        }
        var names = new HashSet<string>();
        foreach (var (name, node, at) in page["transitions"]?.Entries ?? [])
            transitions.Add(
                names.Add(name)
                    ? Transition(path + name, node, known)
                    : throw new DecorumException(at, $"another transition is named \"{name}\". Rename one.")
            );
        var calls = new Dictionary<string, int>();
        foreach (Node call in page.All("calls"))
            Call(call.Allow("page links"), path, known, calls);
        return transitions.Count <= Limits.NetSize ? known : throw TooLarge(page);
    }

    static IEnumerable<Entry> PlaceEntries(Node item) =>
        item.IsMap ? item.Entries : [new Entry(item.Text, new Node(item.Source), item.Source)];

    void Call(Node call, string path, Dictionary<string, int> caller, Dictionary<string, int> calls)
    {
        Node named = call.Need("page");
        string name = named.Word;
        IEnumerable<string> all = (net["pages"]?.Entries ?? [])
            .Select(entry => entry.Key)
            .Concat(definitions["pages"].Keys);
        Node page = (
            net["pages"]?[name]
            ?? definitions["pages"].GetValueOrDefault(name)
            ?? throw named.Error($"no page is named \"{named.Text}\".{Spelling.DidYouMean(name, all)}")
        ).Allow("scope places transitions calls");
        if (calling.Contains(name) || calling.Count > Limits.Nesting)
            throw named.Error(
                $"the page \"{name}\" calls itself ({string.Join(" > ", calling.Append(name))}). Break the loop; to repeat, send a token back to an earlier place."
            );
        calling.Add(name);
        int nth = calls[name] = calls.GetValueOrDefault(name) + 1;
        Dictionary<string, int> inside =
            (page["scope"]?.Choice<Scope>() ?? Scope.Local) == Scope.Local
                ? Unroll(page, nth == 1 ? $"{path}{name}/" : Invariant($"{path}{name}.{nth}/"), [])
            : globals.TryGetValue(name, out var shared) ? shared
            : globals[name] = Unroll(page, $"{name}/", []);
        calling.RemoveAt(calling.Count - 1);
        foreach (var (theirs, mine, at) in call["links"]?.Entries ?? [])
        {
            int a = Root(Place(new Node(at, theirs), inside)),
                b = Root(Place(mine, caller));
            sameAs[Math.Max(a, b)] = Math.Min(a, b);
        }
    }

    Transition Transition(string name, Node node, Dictionary<string, int> known)
    {
        node.Allow("in unless make chance");
        if (node.All("in").Count + node.All("unless").Count is 0 or > MostEdges)
            throw node.Error(
                Invariant(
                    $"the transition \"{name}\" needs 1 to {MostEdges} edges under \"in\" and \"unless\"; with none it would fire for ever."
                )
            );
        return new Transition(
            name,
            node["chance"]?.Within(0, 1) ?? 1,
            [
                .. node.All("in")
                    .Select(edge =>
                        Edge(
                            edge,
                            known,
                            "from anchor of create width height by to important matching jitter shift turn fill"
                        )
                    ),
            ],
            [.. node.All("unless").Select(edge => Edge(edge, known, "from anchor of"))],
            [.. node.All("make").Select(place => Place(place, known))]
        );
    }

    Edge Edge(Node node, Dictionary<string, int> known, string keys)
    {
        if (node.IsText)
            return new Edge(Place(node, known), node.Source);
        bool important = node.Allow(keys)["important"]?.Flag ?? false;
        if (important && node["create"] is null)
            throw node.Error(
                "only an edge that creates something can be important. Add \"create\", or remove \"important\"."
            );
        return new Edge(Place(node.Need("from"), known), node.Source)
        {
            Anchors = node["anchor"]?.Words ?? [],
            Of = node["of"] is { } of ? Requests.Query(of) : null,
            Create = node["create"] is { } what ? Requests.Want(what, node, ~0, important) : null,
            To = node["to"] is { } to ? Place(to, known) : -1,
            Important = important,
            Matching = node["matching"]?.Flag ?? false,
            Jitter = Requests.Jitter(node["jitter"]),
            Shift = Requests.Pair(node["shift"]),
            Turn = node["turn"]?.Within(-360, 360) ?? 0,
            Fill = definitions.Fill(node["fill"]),
        };
    }

    static int Place(Node name, Dictionary<string, int> known) =>
        known.TryGetValue(name.Word, out int place)
            ? place
            : throw name.Error(
                $"this page has no place named \"{name.Text}\".{Spelling.DidYouMean(name.Word, known.Keys)} Its places are {Spelling.List(known.Keys)}; add others under \"places\"."
            );

    int NewPlace(string name, int tokens, Node page)
    {
        sameAs.Add(places.Count < Limits.NetSize ? places.Count : throw TooLarge(page));
        places.Add((name, tokens));
        return places.Count - 1;
    }

    int Root(int place) => sameAs[place] == place ? place : sameAs[place] = Root(sameAs[place]);

    /// <summary>The net in which linked places are one, holding the tokens of them all.</summary>
    Net Merged(string name, int start)
    {
        IGrouping<int, int>[] merged = [.. Enumerable.Range(0, places.Count).GroupBy(Root)];
        Dictionary<int, int> index = merged
            .Select((same, i) => (same.Key, i))
            .ToDictionary(pair => pair.Key, pair => pair.i);
        return new Net(
            name,
            [.. merged.Select(same => (places[same.Key].Name, same.Sum(place => places[place].Tokens)))],
            Final(start),
            [
                .. transitions.Select(old =>
                    old with
                    {
                        Inputs = [.. old.Inputs.Select(Moved)],
                        Inhibitors = [.. old.Inhibitors.Select(Moved)],
                        Makes = [.. old.Makes.Select(Final)],
                    }
                ),
            ],
            net.Source
        );

        int Final(int place) => place < 0 ? place : index[Root(place)];
        Edge Moved(Edge edge) => edge with { From = Final(edge.From), To = Final(edge.To) };
    }

    static DecorumException TooLarge(Node page) =>
        page.Error(
            Invariant(
                $"unrolled, this net has over {Limits.NetSize} places or transitions. Make fewer calls, or make a page global."
            )
        );

    enum Scope
    {
        Local,
        Global,
    }
}
