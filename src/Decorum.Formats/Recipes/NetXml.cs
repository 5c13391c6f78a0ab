namespace Decorum.Formats.Recipes;

/// <summary>Turns nets written in XML into the shape that they have in YAML, so that one reader checks both.</summary>
internal static class NetXml
{
    /// <summary>
    /// A node does not say what it was parsed from, so XML is known by its shape: a single root, which has what would
    /// be out of place there in YAML.
    /// </summary>
    public static bool IsXml(Node document)
    {
        if (!document.IsMap || document.Entries is not [var root])
            return false;
        return root.Key switch
        {
            "nets" => root.Value.Has("version") || root.Value["net"]?.IsList == true,
            "net" => root.Value.Has("name"),
            _ => false,
        };
    }

    /// <summary>The root element is either one net, or several nets and the pages that they share.</summary>
    public static Node ToDocument(Node document)
    {
        Node root = document.Entries[0].Value;
        Node? version = root["version"];
        if (document.Has("net"))
        {
            Node onlyNet = ByName(root, [root.Without("version")], Page);
            return Map(root, ("version", version), ("nets", onlyNet));
        }

        root.Allow("version net page");
        Node nets = ByName(root, root.All("net"), Page);
        Node pages = ByName(root, root.All("page"), Page);
        return Map(root, ("version", version), ("nets", nets), ("pages", pages));
    }

    /// <summary>A net is written as a page is.</summary>
    static Node Page(Node page)
    {
        page.Allow("scope place transition call page");
        return Map(
            page,
            ("scope", page["scope"]),
            ("places", ByName(page, page.All("place"), Place)),
            ("transitions", ByName(page, page.All("transition"), Transition)),
            ("calls", List(page, page.All("call").Select(Call))),
            ("pages", page.Has("page") ? ByName(page, page.All("page"), Page) : null)
        );
    }

    /// <summary>In YAML, a place's value is its tokens, or nothing.</summary>
    static Node Place(Node place)
    {
        place.Allow("tokens");
        return place["tokens"] ?? new Node(place.Source);
    }

    static Node Transition(Node transition)
    {
        transition.Allow("chance in unless make");
        return Map(
            transition,
            ("chance", transition["chance"]),
            ("in", transition["in"]),
            ("unless", transition["unless"]),
            ("make", List(transition, transition.All("make").Select(make => make.Allow("to").Need("to"))))
        );
    }

    static Node Call(Node call)
    {
        call.Allow("page link");
        var links = new Node(call.Source, entries: [.. call.All("link").Select(Link)]);
        return Map(call, ("page", call["page"]), ("links", links));
    }

    static Entry Link(Node link)
    {
        link.Allow("place to");
        return new Entry(link.Need("place").Text, link.Need("to"), link.Source);
    }

    /// <summary>XML repeats an element with a name in each, where YAML has a map with the names as its keys.</summary>
    static Node ByName(Node parent, IEnumerable<Node> elements, Func<Node, Node> convert)
    {
        var entries = new List<Entry>();
        foreach (Node element in elements)
        {
            string name = element.Need("name").Text;
            entries.Add(new Entry(name, convert(element.Without("name")), element.Source));
        }
        return new Node(parent.Source, entries: [.. entries]);
    }

    /// <summary>
    /// A map of the fields that have a value. Messages about it point at the element that it replaces.
    /// </summary>
    static Node Map(Node element, params (string Key, Node? Value)[] fields)
    {
        var entries = new List<Entry>();
        foreach (var (key, value) in fields)
        {
            if (value is not null)
                entries.Add(new Entry(key, value, value.Source));
        }
        return new Node(element.Source, entries: [.. entries]);
    }

    static Node List(Node element, IEnumerable<Node> items) => new(element.Source, items: [.. items]);
}
