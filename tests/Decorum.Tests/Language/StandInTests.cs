using Decorum.Formats.Recipes;
using Decorum.Formats.Reports;
using static Decorum.Tests.Sample;

namespace Decorum.Tests;

/// <summary>What recipes do with a kit that lacks what they ask for.</summary>
public class StandInTests
{
    const string Bench = "  pew: {tags: bench, size: [1.4, 0.5, 0.4]}\n";
    const string Barrel = "  cask: {tags: barrel, size: [0.6, 0.9, 0.6]}\n";
    const string Willing = "stand-ins: true";

    static Scene WithBench(string rules, string more = Willing) => Furnish(rules, props: Bench, more: more);

    static Scene Shipped(string purpose, string props, string recipes = "{}") =>
        new Furnisher(Kit("props:\n" + props), Book(recipes), new() { Explain = true }).Furnish(Room(purpose, 5, 4), 1);

    [Fact]
    [Covers("file", "stand-ins")]
    [Covers("rule", "stand-ins")]
    public void A_users_rule_takes_a_stand_in_only_when_it_or_its_file_says_so()
    {
        Assert.Equal("", WithBench("sofa", more: "").Names());
        Assert.Equal("pew", WithBench("sofa").Names());
        Assert.Equal("pew", WithBench("{what: sofa, stand-ins: true}", more: "").Names());
        Assert.Equal("", WithBench("{one-of: [sofa], stand-ins: false}").Names());
    }

    [Fact]
    [Covers("layer", "stand-ins")]
    [Covers("edge", "stand-ins")]
    public void Fills_and_nets_take_stand_ins_too()
    {
        const string More = """
            fills: {drinks: [{what: glass, count: 1, required: true, stand-ins: true}]}
            nets:
              n:
                places: {one: 1}
                transitions: {t: {in: [one, {from: start, anchor: wall, create: sofa, stand-ins: true}]}}
            """;
        Assert.Equal("table cup pew", WithBench("{what: table, fill: drinks}, {net: n}", More).Names());
    }

    [Theory]
    [InlineData("=sofa")]
    [InlineData("sofa & !bench")]
    [InlineData("sofa & velvet")]
    [InlineData("divan")]
    [InlineData("toilet")]
    public void A_name_a_negation_and_a_users_own_tag_are_obeyed(string query)
    {
        Scene scene = WithBench($$"""{what: "{{query}}", required: true}""");
        Assert.Empty(scene.Items);
        Assert.Single(scene.Unmet());
    }

    [Fact]
    public void Nothing_stands_in_for_what_the_kit_has()
    {
        Assert.All(
            Several("{what: sofa, count: 3}", props: Bench + "  couch: {tags: sofa, size: [2, 1, 1]}", more: Willing),
            scene => Assert.Equal("couch couch couch", scene.Names())
        );
        Assert.Equal("chair", WithBench("{what: [sofa, chair]}").Names());
    }

    [Fact]
    public void A_stand_in_is_explained_and_a_required_one_is_warned_of()
    {
        Scene optional = WithBench("sofa");
        Assert.Equal("r/sofa", optional.Items[0].Id);
        Assert.Contains("stands in for a sofa", optional.Items[0].Why);
        Assert.Empty(optional.Rooms[0].Warnings);

        string warning = Assert.Single(WithBench("{what: sofa, required: true}").Rooms[0].Warnings);
        Assert.Matches("^recipes.yaml:1:.*requires \"sofa\".* pew stands in", warning);
    }

    [Fact]
    [Covers("file", "near-kinds")]
    [Covers("near-kind", "what width height fill")]
    public void A_file_says_what_is_near_and_at_what_size()
    {
        Assert.Equal("wardrobe", Near("{couch: [toilet, wardrobe, chest]}"));
        Assert.Equal("chest", Near("{sofa: {what: [wardrobe, chest], height: ..1}}"));
        Assert.Equal("table", Near("{sofa: {what: [chest, table], width: 1.2..}}"));
        Assert.Equal("chest cup", Near("{sofa: {what: chest, fill: one-cup}}"));
        Assert.Equal("", Near("{sofa: none}"));
        Assert.Equal("", Near("none"));
        Assert.Contains("no fill is named", Error(() => Book("near-kinds: {divan: {what: bed, fill: nothing}}")));

        static string Near(string table) =>
            WithBench("sofa", $"{Willing}\nnear-kinds: {table}\nfills: {{one-cup: [{{what: cup, count: 1}}]}}").Names();
    }

    [Fact]
    public void Sizes_give_by_half_but_not_those_that_a_user_lays_over_a_shipped_group()
    {
        // The table is 1.3 m wide.
        Assert.Contains("not quite of the size", WithBench("{what: table, width: ..1}").One("table").Why);
        Assert.Empty(WithBench("{what: table, width: ..0.8}").Items);
        Assert.Empty(WithBench("{group: dining, width: ..1}", more: "").Items);
    }

    [Fact]
    public void A_limit_counts_stand_ins() =>
        Assert.Equal("pew pew", WithBench("{what: sofa, count: 5, most: 2}").Names());

    [Fact]
    public void A_kept_stand_in_is_not_placed_again()
    {
        Furnisher furnisher = Furnisher("{what: sofa, required: true}", Bench, Willing);
        Plan plan = Room("test", 6, 5);
        Scene mended = furnisher.Furnish(plan, 2, furnisher.Furnish(plan, 1).Reread());
        Assert.Equal("pew", mended.Names());
        Assert.Empty(mended.Changes);
        Assert.Empty(mended.Unmet());
    }

    [Fact]
    public void A_copy_of_a_shipped_recipe_takes_stand_ins_as_that_does()
    {
        Assert.NotEmpty(Shipped("living-room", Bench).Tagged("bench"));
        Assert.Empty(Shipped("living-room", Bench, ShippedRecipes.Copy(["living-room"])).Unmet());
        Assert.Single(Shipped("living-room", Bench, "near-kinds: none").Unmet());
    }

    [Theory]
    [InlineData("bedroom", "coffin")]
    [InlineData("bathroom", "barrel")]
    [InlineData("dining-room", "pool-table")]
    public void What_is_senseless_never_stands_in(string purpose, string kind)
    {
        Scene scene = Shipped(purpose, $"  it: {{tags: {kind}, size: [0.9, 0.75, 1.8], surfaces: top}}\n{Bench}");
        Assert.Empty(scene.Tagged(kind == "pool-table" ? "game-table" : kind));
        Assert.NotEmpty(scene.Unmet());
    }

    [Fact]
    public void A_recipes_style_does_not_shut_out_a_kit_that_is_all_on_the_other_side()
    {
        const string Props = "  bed: {tags: bed, size: [1, 0.5, 2]}\n  torch: {tags: torch, size: [0.1, 0.5, 0.1]}\n";
        Assert.NotEmpty(Shipped("bedroom", Props).Tagged("torch"));
        Assert.Empty(Shipped("bedroom", Props + "  tv: {tags: tv, size: [1, 0.6, 0.1]}").Tagged("torch"));
    }

    [Fact]
    public void The_walls_of_a_shipped_recipe_follow_a_kit_of_another_style_and_a_users_do_not()
    {
        string torches = string.Concat("abcd".Select(name => $"  {name}: {{tags: torch, size: [0.1, 0.5, 0.1]}}\n"));
        Assert.Equal("rough-stone", Shipped("hallway", torches + Bench + Barrel).Rooms[0].WallMaterial.Name);
        Scene own = Shipped("den", torches + Bench + Barrel, "den: {style: modern, place: [bench]}");
        Assert.Matches("chalk|sage|mist|sand", own.Rooms[0].WallMaterial.Name);
    }

    [Fact]
    public void A_run_of_chunky_units_is_longer_unless_its_length_is_the_users()
    {
        const string Chunky = "  unit: {tags: counter, size: [1.1, 0.9, 1.1]}";
        Assert.Equal(2, Units("length: 2.4"));
        // The usual length is 4.8 m at the most, which holds four.
        Assert.InRange(Units("name: usual"), 5, 6);

        static int Units(string key) =>
            Several($"{{run: [{{what: counter, count: 1..9}}], {key}}}", 12, Room("test", 9, 9), Chunky, Willing)
                .Max(scene => scene.Items.Count);
    }

    [Fact]
    [Covers("rule", "until")]
    public void A_rule_stops_once_the_room_is_as_full_as_it_says()
    {
        // A chest covers 0.5 m², and 0.05 of this room is 1.5 m².
        Assert.Equal(3, Furnish("{what: chest, count: 9, until: 0.049}").Items.Count);
        Assert.Equal(5, Furnish("{what: chest, count: 5, until: 0, required: true}").Items.Count);
    }

    [Fact]
    public void By_purpose_takes_only_what_says_that_it_belongs()
    {
        const string Props = "  mine: {tags: chest, size: [1, 1, 1], affinity: {test: 0.1}}";
        Assert.Equal("mine mine mine", Furnish("{what: chest, by: purpose, count: 3}", props: Props).Names());
        Assert.Contains(
            "has an affinity for test",
            Furnish("{what: chest, by: purpose, required: true}").Unmet()[0].Reason
        );
    }

    [Fact]
    public void The_summary_of_a_kit_says_what_it_can_furnish_and_what_it_lacks()
    {
        const string Props = """
            props:
              keg: {tags: barrel, size: [0.7, 0.9, 0.7]}
              box: {tags: crate, size: [0.8, 0.8, 0.8]}
              thing: {size: [1, 1, 1]}
              wall: {tags: structure, size: [1, 1, 1]}

            """;
        string[] lines = [.. KitReport.Summary(Kit(Props + Bench), Starter.Recipes)];
        Assert.Equal(5, lines.Length);
        Assert.Matches(@"^Furnishes poorly: .*living-room \(no sofa\)", lines[1]);
        Assert.Matches(@"^Cannot furnish: .*bathroom \(no toilet, basin\)", lines[2]);
        Assert.EndsWith("1 of 4, such as thing", lines[4]);

        string all = string.Join(", ", Starter.Recipes.Purposes);
        Assert.Equal($"Furnishes well: {all}", KitReport.Summary(Starter.Kit, Starter.Recipes).First());
    }

    [Fact]
    public void Every_kind_of_the_vocabulary_is_asked_for()
    {
        // These are known so that an import does not take them for furniture.
        string[] notFurnishings = ["structure", "creature", "spare-part"];
        IReadOnlyList<Kind> kinds = Vocabulary.Shipped.Kinds;
        IEnumerable<string> props = kinds
            .Where(kind => !kinds.Any(other => other.Path.StartsWith(kind.Path + ".", StringComparison.Ordinal)))
            .Where(kind => !notFurnishings.Contains(kind.Path.Split('.')[0]))
            .Select(kind => $"  {kind.Name}: {{tags: {kind.Name}, size: [0.6, 0.6, 0.6]}}\n");
        IEnumerable<string> lines = KitReport.Lines(Kit("props:\n" + string.Concat(props)), Starter.Recipes);
        Assert.Empty(lines.SkipWhile(line => !line.StartsWith("Props that", StringComparison.Ordinal)).Skip(1));
    }
}
