namespace Decorum.Formats.Recipes;

/// <summary>Turns nets written in XML into the shape that they have in YAML, so that one reader checks both.</summary>
internal static class NetXml
{
    public static bool IsXml(Node document) =>
        document.IsMap
        && document.Entries is [var root]
        && (
            (root.Key == "nets" && (root.Value.Has("version") || root.Value["net"]?.IsList == true))
            || (root.Key == "net" && root.Value.Has("name"))
        );

    public static Node ToDocument(Node document)
    {
        Node root = document.Entries[0].Value;
        if (document.Has("net"))
            return Map(root, ("version", root["version"]), ("nets", Named(root, [root.Without("version")], Page)));
        root.Allow("version net page");
        return Map(
            root,
            ("version", root["version"]),
            ("nets", Named(root, root.All("net"), Page)),
            ("pages", Named(root, root.All("page"), Page))
        );
    }

    static Node Page(Node page) =>
        Map(
            page.Allow("scope place transition call page"),
            ("scope", page["scope"]),
            (
                "places",
                Named(page, page.All("place"), place => place.Allow("tokens")["tokens"] ?? new Node(place.Source))
            ),
            ("transitions", Named(page, page.All("transition"), Transition)),
            ("calls", new Node(page.Source, items: [.. page.All("call").Select(Call)])),
            ("pages", page.Has("page") ? Named(page, page.All("page"), Page) : null)
        );

    static Node Transition(Node node) =>
        Map(
            node.Allow("chance in unless make"),
            ("chance", node["chance"]),
            ("in", node["in"]),
            ("unless", node["unless"]),
            ("make", new Node(node.Source, items: [.. node.All("make").Select(make => make.Allow("to").Need("to"))]))
        );

    static Node Call(Node node) =>
        Map(
            node.Allow("page link"),
            ("page", node["page"]),
            (
                "links",
                new Node(
                    node.Source,
                    entries:
                    [
                        .. node.All("link")
                            .Select(link => new Entry(
                                link.Allow("place to").Need("place").Text,
                                link.Need("to"),
                                link.Source
                            )),
                    ]
                )
            )
        );

    static Node Named(Node parent, IEnumerable<Node> elements, Func<Node, Node> convert) =>
        new(
            parent.Source,
            entries:
            [
                .. elements.Select(element => new Entry(
                    element.Need("name").Text,
                    convert(element.Without("name")),
                    element.Source
                )),
            ]
        );

    static Node Map(Node at, params (string Key, Node? Value)[] fields) =>
        new(
            at.Source,
            entries:
            [
                .. fields
                    .Where(field => field.Value is not null)
                    .Select(field => new Entry(field.Key, field.Value!, field.Value!.Source)),
            ]
        );
}
