namespace Decorum.Tests;

/// <summary>The keys of a recipe itself, and of the sets, materials and styles beside it.</summary>
public class RecipeKeyTests
{
    const string Statues = """
          marble: {tags: [statue, grand], size: [0.4, 1, 0.4]}
          straw: {tags: [statue, humble], size: [0.4, 1, 0.4]}

        """;

    /// <summary>A row of four rooms. "a" has the entrance, "b" is large, "c" is long and "d" has one door.</summary>
    const string Row = """
        rooms:
          - id: a
            size: [4, 4]
            openings: [{kind: door, from: [0, 1], to: [0, 2], entrance: true}, {kind: door, from: [4, 1], to: [4, 2]}]
          - {id: b, at: [4, 0], size: [9, 9], openings: [{kind: door, from: [9, 1], to: [9, 2]}]}
          - {id: c, at: [13, 0], size: [10, 2.5], openings: [{kind: door, from: [10, 1], to: [10, 2]}]}
          - {id: d, at: [23, 0], size: [4, 4]}
        """;

    static Scene[] Furnish(string recipes, Plan plan = null, string purpose = null, int seeds = 8)
    {
        var options = new FurnishOptions { Disorder = 0, Purpose = purpose };
        var furnisher = new Furnisher(Sample.Kit(Sample.Blocks + Statues), Sample.Book(recipes), options);
        return [.. Sample.Seeds(seeds).Select(seed => furnisher.Furnish(plan ?? Sample.Room("test", 6, 5), seed))];
    }

    static Scene[] Deal(string set, string ofSpecial = "", string plan = Row, int seeds = 8) =>
        Furnish(
            $"plain: {{place: []}}\nspecial: {{place: [], {ofSpecial}}}\nsets: {{s: {{{set}}}}}",
            Sample.Plan(plan),
            purpose: "s",
            seeds
        );

    static string Specials(Scene scene) =>
        string.Concat(scene.Rooms.Where(room => room.Room.Purpose == "special").Select(room => room.Room.Id));

    [Theory]
    [Covers("recipe", "like place decorate full")]
    [InlineData("test: {like: other}\nother: {place: {what: chest}}", "chest")]
    [InlineData("test: {decorate: {what: chair}, place: {what: chest}}", "chest chair")]
    // Each bed covers 3.2 of the 30 square metres, so the second fills the room, which does not stop decoration.
    [InlineData("test: {full: 0.15, place: {what: bed, count: 4}, decorate: {what: chair}}", "bed bed chair")]
    public void A_recipe_places_what_it_says(string recipes, string placed) =>
        Assert.All(Furnish(recipes), scene => Assert.Equal(placed, scene.Names()));

    [Theory]
    [Covers("recipe", "style")]
    [Covers("styles", "clashes implies")]
    [Covers("file", "styles")]
    [InlineData("grand", "clashes: [[grand, humble]]", "marble")]
    [InlineData("monkish", "clashes: [[grand, humble]], implies: {monkish: humble}", "straw")]
    public void A_style_rules_out_what_clashes(string style, string styles, string only)
    {
        Scene[] scenes = Furnish($"test: {{style: {style}, place: {{what: statue, count: 9}}}}\nstyles: {{{styles}}}");
        Assert.Equal([only], scenes.SelectMany(scene => scene.Items).Select(item => item.Prop.Name).Distinct());
    }

    [Theory]
    [Covers("recipe", "anchors")]
    [Covers("anchors", "wall grid margin")]
    // In a room of 8 by 6 m. The grid keeps a second margin before the wall that it faces.
    [InlineData("wall: 2", "wall", 2 * 4 + 2 * 3)]
    [InlineData("grid: 2", "grid", 4 * 2)]
    [InlineData("grid: 2, margin: 2", "grid", 3 * 1)]
    public void A_recipe_spaces_its_anchors(string spacing, string anchor, int count)
    {
        Scene scene = Furnish(
            $"test: {{anchors: {{{spacing}}}, place: {{what: chair, anchor: {anchor}, count: 40}}}}",
            Sample.Plan("rooms: [{id: r, purpose: test, size: [8, 6]}]"),
            seeds: 1
        )[0];
        Assert.Equal(count, scene.Items.Count);
    }

    [Theory]
    [Covers("file", "sets")]
    [Covers("set", "purposes")]
    [Covers("card", "count area doors depth shape")]
    [Covers("recipe", "area")]
    [InlineData("area: 60..", "", "b")]
    [InlineData("", "area: 60..", "b")]
    [InlineData("shape: 3..", "", "c")]
    [InlineData("doors: 1", "", "d")]
    [InlineData("depth: 0", "", "a")]
    public void A_purpose_is_dealt_to_the_room_that_suits_it(string ofCard, string ofRecipe, string room) =>
        Assert.All(Deal($"purposes: {{special: {{count: 1, {ofCard}}}, plain: {{}}}}", ofRecipe), scene =>
            Assert.Equal(room, Specials(scene))
        );

    [Fact]
    [Covers("card", "weight")]
    public void A_purpose_of_overwhelming_weight_takes_every_room() =>
        Assert.All(Deal("purposes: {special: {weight: 100000}, plain: {}}"), scene =>
            Assert.Equal("abcd", Specials(scene))
        );

    [Fact]
    [Covers("set", "corridor style")]
    public void A_set_gives_corridors_their_purpose_and_rooms_its_style()
    {
        string narrow = Row.Replace("[10, 2.5]", "[10, 1.8]", StringComparison.Ordinal)
            .Replace(", 1], to", ", 0.4], to", StringComparison.Ordinal)
            .Replace(", 2]", ", 1.4]", StringComparison.Ordinal);
        Scene scene = Deal("purposes: {plain: {}}, corridor: special, style: grand", plan: narrow, seeds: 1)[0];
        Assert.Equal("c", Specials(scene));
        Assert.All(scene.Rooms, room => Assert.Equal(["grand"], room.Room.Style));
    }

    [Fact]
    [Covers("file", "materials")]
    [Covers("material", "on colour pattern style affinity")]
    public void A_room_gets_the_material_that_suits_it()
    {
        const string Recipes = """
            test: {place: []}
            styles: {clashes: [[grand, humble]]}
            materials:
              gold: {on: floor, colour: "#ffcc00", pattern: tiles, style: grand, affinity: {test: 1}}
              mud: {on: floor, colour: "#332200", style: humble, affinity: {test: 1}}
              lava: {on: floor, colour: "#ff2200", style: grand, affinity: {test: 0}}
            """;
        Material[] floors =
        [
            .. Furnish(Recipes, Sample.Room("test", 6, 5, "style: grand"), seeds: 30)
                .Select(scene => scene.Rooms[0].FloorMaterial),
        ];
        Assert.Contains(new Material("gold", "#ffcc00", "tiles"), floors);
        Assert.DoesNotContain(floors, floor => floor.Name is "mud" or "lava");
    }

    [Theory]
    [Covers("file", "format version")]
    [InlineData("format: decorum-kit", "decorum-recipes")]
    [InlineData("version: 99", "Update Decorum")]
    public void A_file_of_another_format_or_a_later_version_is_refused(string line, string message) =>
        Assert.Contains(message, Sample.Error(() => Sample.Book(line)));
}
