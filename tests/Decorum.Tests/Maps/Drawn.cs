namespace Decorum.Tests;

/// <summary>Writes small maps of other programs, from pictures in signs.</summary>
static class Drawn
{
    /// <summary>Two rooms of 3 by 4 and 5 by 4 cells. "+" is the gap between them.</summary>
    public static readonly string[] TwoRooms =
    [
        "###########",
        "#...#.....#",
        "#...+.....#",
        "#...#.....#",
        "#...#.....#",
        "###########",
    ];

    /// <summary>The number that a function gives for each sign, with commas between.</summary>
    public static string Csv(string[] rows, Func<char, long> value) =>
        string.Join(",", string.Concat(rows).Select(value));

    /// <summary>A Tiled layer with tile 1 wherever the picture has one of some signs.</summary>
    public static string Layer(
        string name,
        string signs,
        string attributes = "",
        string[] rows = null,
        string inner = ""
    ) => Layer(name, sign => signs.Contains(sign) ? 1 : 0, attributes, rows, inner);

    public static string Layer(
        string name,
        Func<char, long> id,
        string attributes = "",
        string[] rows = null,
        string inner = ""
    )
    {
        rows ??= TwoRooms;
        return $"""
            <layer name="{name}" width="{rows[0].Length}" height="{rows.Length}" {attributes}>
              {inner}<data encoding="csv">{Csv(rows, id)}</data>
            </layer>
            """;
    }

    /// <summary>A Tiled map with tiles of 10 pixels.</summary>
    public static string Tmx(string body, string[] rows = null)
    {
        rows ??= TwoRooms;
        return $"""<map width="{rows[0].Length}" height="{rows.Length}" tilewidth="10" tileheight="10">{body}</map>""";
    }

    public static string Property(string name, string value) =>
        $"""<properties><property name="{name}" value="{value}"/></properties>""";

    /// <summary>A line of a Universal VTT map, through points whose x and y take turns.</summary>
    public static string Line(params double[] numbers) =>
        JsonText.List(numbers.Chunk(2), point => Invariant($"{{\"x\": {point[0]}, \"y\": {point[1]}}}"));

    public static string Portal(bool closed, params double[] ends) =>
        $"{{\"bounds\": {Line(ends)}, \"closed\": {JsonText.Flag(closed)}}}";

    /// <summary>A Universal VTT map whose picture is 14 by 10 cells, from the origin unless that is given.</summary>
    public static string Vtt(string[] walls, string[] portals, string more = "", int left = 0) =>
        $$"""
            {"resolution": {"map_origin": {"x": {{left}}, "y": 0}, "map_size": {"x": 14, "y": 10},
                            "pixels_per_grid": 20},
             "line_of_sight": [{{string.Join(",", walls)}}], "portals": [{{string.Join(",", portals)}}]{{more}}}
            """;

    /// <summary>The id of the room that a point is in; null if it is in none.</summary>
    public static string RoomAt(this Plan plan, double x, double z) =>
        plan.Rooms.SingleOrDefault(room => room.Contains(new Vec2(x, z)))?.Id;

    public static LevelGraph Graph(this Plan plan) => new(PlanResolver.Resolve(plan), plan.WallThickness);

    /// <summary>That a plan is the two rooms of the usual picture, joined by one way.</summary>
    public static void AssertTwoRooms(Plan plan, OpeningKind way)
    {
        Assert.Equal(["room-1", "room-2"], plan.Rooms.Select(room => room.Id));
        Assert.Equal(3 * 4 + 1 + 5 * 4, plan.Rooms.Sum(room => room.Area), tolerance: 0.01);
        Assert.Equal(("room-1", null, "room-2"), (plan.RoomAt(1.1, 1.1), plan.RoomAt(4.5, 3.5), plan.RoomAt(9.9, 4.9)));
        Connection link = Assert.Single(plan.Graph().Links);
        Assert.Equal((way, false), (link.Opening.Kind, link.LeadsOutside));
    }
}
