// The places of one copy of a page: the index in the whole net for each name.
using PagePlaces = System.Collections.Generic.Dictionary<string, int>;

namespace Decorum.Formats.Recipes;

/// <summary>
/// Reads a net and unrolls its pages into it. Each call of a local page makes a fresh copy of that page; a global page
/// exists once, and all its callers share it. A link makes a place of the page the same as a place of its caller.
/// </summary>
internal sealed class NetReader
{
    /// <summary>Of one transition. Each edge needs a token of its own, and matching them gets dear.</summary>
    const int MostEdges = 16;

    /// <summary>The place "start", which every net has without declaring it, is made first.</summary>
    const int StartPlace = 0;

    const string InputKeys =
        "from anchor of create width height by stand-ins to important matching jitter shift turn fill must most unique";
    const string InhibitorKeys = "from anchor of";

    readonly Node net;
    readonly Definitions definitions;
    readonly Heritage? heritage;
    readonly List<(string Name, int Tokens)> places = [];
    readonly List<Transition> transitions = [];

    /// <summary>For each place, an earlier one that it is linked to, or else itself: a union-find forest.</summary>
    readonly List<int> linkedTo = [];

    /// <summary>The global pages that have been unrolled, by name.</summary>
    readonly Dictionary<string, PagePlaces> globalPages = [];

    /// <summary>The names of the pages that are being unrolled, outermost first.</summary>
    readonly List<string> callStack = [];

    NetReader(Node net, Definitions definitions, Heritage? heritage)
    {
        this.net = net;
        this.definitions = definitions;
        this.heritage = heritage;
    }

    /// <summary>Whether each call of a page gets a copy of its own.</summary>
    enum Scope
    {
        Local,
        Global,
    }

    /// <param name="name">The net's name.</param>
    /// <param name="definitions">The nets, pages and fills.</param>
    /// <param name="heritage">The keys that its edges take from the rule or the layer that runs it.</param>
    public static Net Read(string name, Definitions definitions, Heritage? heritage = null)
    {
        Node node = definitions["nets"][name].Allow("places transitions calls pages");
        var reader = new NetReader(node, definitions, heritage);
        reader.AddPlace("start", 0, node);
        reader.Unroll(node, "", new PagePlaces { ["start"] = StartPlace });
        return reader.MergeLinkedPlaces(name);
    }

    /// <summary>Adds a copy of a page, and of the pages that it calls, to the net.</summary>
    /// <param name="page">A page, or the net itself.</param>
    /// <param name="path">Goes before the names of its places and transitions. It is empty for the net itself.</param>
    /// <param name="known">Is given the places of the copy.</param>
    void Unroll(Node page, string path, PagePlaces known)
    {
        ReadPlaces(page, path, known);
        ReadTransitions(page, path, known);
        var timesCalled = new Dictionary<string, int>();
        foreach (Node call in page.All("calls"))
            ReadCall(call, path, known, timesCalled);
        if (transitions.Count > Limits.NetSize)
            throw TooLarge(page);
    }

    void ReadPlaces(Node page, string path, PagePlaces known)
    {
        foreach (var (written, tokens, at) in PlaceEntries(page["places"]))
        {
            string name = Spelling.Plain(written);
            int count = tokens.IsNull ? 0 : tokens.Whole(0, Limits.Count);
            if (path == "" && name == "start")
            {
                places[StartPlace] = (name, count);
                continue;
            }
            int place = AddPlace(path + name, count, page);
            if (!known.TryAdd(name, place))
                throw new DecorumException(at, $"the place \"{written}\" is listed twice. Remove one.");
        }
    }

    /// <summary>
    /// Places are written as a map from names to tokens, or as a list of such maps and of bare names.
    /// </summary>
    static List<Entry> PlaceEntries(Node? declared)
    {
        var entries = new List<Entry>();
        foreach (Node item in declared?.Items ?? [])
        {
            if (item.IsMap)
                entries.AddRange(item.Entries);
            else
                entries.Add(new Entry(item.Text, new Node(item.Source), item.Source));
        }
        return entries;
    }

    void ReadTransitions(Node page, string path, PagePlaces known)
    {
        var names = new HashSet<string>();
        foreach (var (name, node, at) in page["transitions"]?.Entries ?? [])
        {
            if (!names.Add(name))
                throw new DecorumException(at, $"another transition is named \"{name}\". Rename one.");
            transitions.Add(ReadTransition(path + name, node, known));
        }
    }

    Transition ReadTransition(string name, Node node, PagePlaces known)
    {
        node.Allow("in unless make chance");
        int edges = node.All("in").Count + node.All("unless").Count;
        if (edges is 0 or > MostEdges)
        {
            throw node.Error(
                Invariant($"the transition \"{name}\" needs 1 to {MostEdges} edges under \"in\" and \"unless\"; ")
                    + "with none it would fire for ever."
            );
        }
        double chance = node["chance"]?.Within(0, 1) ?? 1;
        Edge[] inputs = [.. node.All("in").Select(edge => ReadEdge(edge, known, InputKeys))];
        Edge[] inhibitors = [.. node.All("unless").Select(edge => ReadEdge(edge, known, InhibitorKeys))];
        int[] makes = [.. node.All("make").Select(place => FindPlace(place, known))];
        return new Transition(name, chance, inputs, inhibitors, makes);
    }

    /// <summary>An edge is the bare name of a place, or a map with some of the given keys.</summary>
    Edge ReadEdge(Node node, PagePlaces known, string keys)
    {
        if (node.IsText)
            return new Edge(FindPlace(node, known), node.Source);

        var line = new Line(node.Allow(keys), definitions.Audit, KeyScopes.OfEdges, heritage);
        bool important = line["important"]?.Flag ?? false;
        if (important && node["create"] is null)
        {
            throw node.Error(
                "only an edge that creates something can be important. Add \"create\", or remove \"important\"."
            );
        }
        var edge = new Edge(FindPlace(line["from"] ?? node.Need("from"), known), node.Source)
        {
            Anchors = line["anchor"]?.Words ?? [],
            Of = line["of"] is { } of ? Requests.Query(of) : null,
            To = line["to"] is { } to ? FindPlace(to, known) : -1,
            Important = important,
        };
        return line["create"] is { } what ? Creating(edge, what, line) : edge;
    }

    Edge Creating(Edge edge, Node what, Line line)
    {
        Want want = Requests.Want(what, line, MountSet.Any, edge.Important, definitions.NearKinds);
        return edge with
        {
            Create = want,
            Matching = line["matching"]?.Flag ?? false,
            Jitter = Requests.Jitter(line["jitter"]),
            Shift = Requests.Pair(line["shift"]),
            Turn = Requests.Turn(line["turn"]),
            Fill = definitions.Fill(line["fill"]),
            Conditions = definitions.Conditions.Musts(line),
            Quota = Requests.Quota(line, name: null, [want]),
        };
    }

    /// <summary>Unrolls the page that a call names, and links its places to the caller's.</summary>
    /// <param name="call">The call.</param>
    /// <param name="path">That of the caller.</param>
    /// <param name="caller">The places of the caller.</param>
    /// <param name="timesCalled">How often the caller has called each page, which tells the copies apart.</param>
    void ReadCall(Node call, string path, PagePlaces caller, Dictionary<string, int> timesCalled)
    {
        Node named = call.Allow("page links").Need("page");
        string name = named.Word;
        Node page = FindPage(named).Allow("scope places transitions calls");
        if (callStack.Contains(name) || callStack.Count > Limits.Nesting)
        {
            throw named.Error(
                $"the page \"{name}\" calls itself ({string.Join(" > ", callStack.Append(name))}). "
                    + "Break the loop; to repeat, send a token back to an earlier place."
            );
        }

        int nth = timesCalled.GetValueOrDefault(name) + 1;
        timesCalled[name] = nth;
        string copyPath = nth == 1 ? $"{path}{name}/" : Invariant($"{path}{name}.{nth}/");
        Scope scope = page["scope"]?.Choice<Scope>() ?? Scope.Local;
        PagePlaces called = scope == Scope.Local ? UnrollCopy(page, name, copyPath) : UnrollOnce(page, name);

        foreach (var (calledPlace, callerPlace, at) in call["links"]?.Entries ?? [])
            Link(FindPlace(new Node(at, calledPlace), called), FindPlace(callerPlace, caller));
    }

    PagePlaces UnrollCopy(Node page, string name, string path)
    {
        var known = new PagePlaces();
        callStack.Add(name);
        Unroll(page, path, known);
        callStack.RemoveAt(callStack.Count - 1);
        return known;
    }

    PagePlaces UnrollOnce(Node page, string name)
    {
        if (!globalPages.TryGetValue(name, out PagePlaces? known))
        {
            known = UnrollCopy(page, name, $"{name}/");
            globalPages[name] = known;
        }
        return known;
    }

    /// <summary>A page of the net's own, or else one that all nets share.</summary>
    Node FindPage(Node name)
    {
        Node? own = net["pages"];
        SortedDictionary<string, Node> shared = definitions["pages"];
        Node? page = own?[name.Word] ?? shared.GetValueOrDefault(name.Word);
        if (page is not null)
            return page;
        IEnumerable<string> ownNames = own?.Entries.Select(entry => entry.Key) ?? [];
        string hint = Spelling.DidYouMean(name.Word, ownNames.Concat(shared.Keys));
        throw name.Error($"no page is named \"{name.Text}\".{hint}");
    }

    static int FindPlace(Node name, PagePlaces known)
    {
        if (known.TryGetValue(name.Word, out int place))
            return place;
        throw name.Error(
            $"this page has no place named \"{name.Text}\".{Spelling.DidYouMean(name.Word, known.Keys)} "
                + $"Its places are {Spelling.List(known.Keys)}; add others under \"places\"."
        );
    }

    int AddPlace(string name, int tokens, Node page)
    {
        int place = places.Count;
        if (place >= Limits.NetSize)
            throw TooLarge(page);
        places.Add((name, tokens));
        linkedTo.Add(place);
        return place;
    }

    /// <summary>Makes two places one, which has the name of the earlier.</summary>
    void Link(int first, int second)
    {
        int firstRoot = Root(first);
        int secondRoot = Root(second);
        linkedTo[Math.Max(firstRoot, secondRoot)] = Math.Min(firstRoot, secondRoot);
    }

    /// <summary>The earliest of the places that are linked to this one.</summary>
    int Root(int place)
    {
        if (linkedTo[place] != place)
            linkedTo[place] = Root(linkedTo[place]);
        return linkedTo[place];
    }

    /// <summary>The net in which linked places are one, holding the tokens of them all.</summary>
    Net MergeLinkedPlaces(string name)
    {
        var merged = new List<(string Name, int Tokens)>();
        var newIndex = new int[places.Count];
        foreach (IGrouping<int, int> linked in Enumerable.Range(0, places.Count).GroupBy(Root))
        {
            foreach (int place in linked)
                newIndex[place] = merged.Count;
            merged.Add((places[linked.Key].Name, linked.Sum(place => places[place].Tokens)));
        }
        Transition[] renumbered = [.. transitions.Select(transition => Renumbered(transition, newIndex))];
        return new Net(name, merged, newIndex[StartPlace], renumbered, net.Source);
    }

    static Transition Renumbered(Transition transition, int[] newIndex) =>
        transition with
        {
            Inputs = [.. transition.Inputs.Select(edge => Renumbered(edge, newIndex))],
            Inhibitors = [.. transition.Inhibitors.Select(edge => Renumbered(edge, newIndex))],
            Makes = [.. transition.Makes.Select(place => newIndex[place])],
        };

    static Edge Renumbered(Edge edge, int[] newIndex) =>
        edge with
        {
            From = newIndex[edge.From],
            To = edge.To < 0 ? edge.To : newIndex[edge.To],
        };

    static DecorumException TooLarge(Node page) =>
        page.Error(
            Invariant($"unrolled, this net has over {Limits.NetSize} places or transitions. ")
                + "Make fewer calls, or make a page global."
        );
}
