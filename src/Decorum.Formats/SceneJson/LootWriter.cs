using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.SceneJson;

/// <summary>Writes loot.json, with one path or item to a line. A field whose value is null here is left out.</summary>
internal static class LootWriter
{
    const string Format = "decorum-loot";
    const int Version = 1;

    public static string Write(LootLayout layout)
    {
        LootRequest request = layout.Request;
        string json = Block(
            depth: 0,
            ("format", Quote(Format)),
            ("version", Number(Version)),
            ("view", Map(("fov", Number(request.Fov)), ("range", Number(request.Range)))),
            ("characterRadius", Number(request.CharacterRadius)),
            ("note", Quote(layout.Note)),
            ("paths", Lines(depth: 1, layout.Paths.Select(route => WriteRoute(route, layout.Level)))),
            ("items", Lines(depth: 1, layout.Items.Select(WriteItem))),
            ("unmet", Lines(depth: 1, layout.Unmet.Select(Quote)))
        );
        return json + "\n";
    }

    static string WriteRoute(Loot.Route route, Level level) =>
        Map(
            ("id", Quote(route.Id)),
            ("length", Number(Math.Round(route.Walk.Length, 2))),
            ("players", route.Players > 0 ? Number(route.Players) : null),
            ("keys", route.Walk.Keys.Length > 0 ? List(route.Walk.Keys, Quote) : null),
            ("points", List(route.Points, Point)),
            ("floors", level.Storeys.Length > 1 ? List(route.Floors, floor => Number(floor)) : null)
        );

    static string WriteItem(LootItem loot)
    {
        // Only in a furnished level does loot become an item of the scene.
        Item? placed = loot.Item;
        return Map(
            ("id", Quote(loot.Id)),
            ("kind", Quote(loot.Kind.ToString().ToLowerInvariant())),
            ("position", Point(loot.Position)),
            ("seenBy", List(loot.SeenBy, Quote)),
            ("seenByPlayers", NumberIfGiven(loot.SeenByPlayers)),
            ("item", placed is null ? null : Quote(placed.Id)),
            ("prop", placed is null ? null : Quote(placed.Prop.Name)),
            ("restsOn", placed is null ? null : Quote(placed.Parent))
        );
    }
}
