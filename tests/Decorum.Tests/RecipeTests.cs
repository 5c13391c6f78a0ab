namespace Decorum.Tests;

public class RecipeTests
{
    [Fact]
    public void Counts_stay_in_their_range_and_reach_both_ends() =>
        Assert.Equal(
            [2, 3, 4],
            Sample
                .Seeds(25)
                .Select(seed => Sample.Furnish("{what: chair, count: 2..4}", seed: seed).Items.Count)
                .Distinct()
                .Order()
        );

    [Fact]
    public void A_count_by_area_is_the_area_over_the_share() =>
        Assert.Equal(5, Sample.Furnish("{what: chair, per: 6}").Items.Count);

    [Fact]
    public void A_chance_of_a_quarter_comes_up_about_one_time_in_four()
    {
        var furnisher = new Furnisher(
            Sample.Kit(Sample.Blocks),
            Sample.Book("test: {place: {what: chair, chance: 0.25}}"),
            new() { Attempts = 1 }
        );
        Assert.InRange(
            Sample.Seeds(400).Sum(seed => furnisher.Furnish(Sample.Room("test", 4, 4), seed).Items.Count),
            70,
            130
        );
    }

    [Fact]
    public void Several_attempts_do_not_make_a_chance_a_certainty()
    {
        var furnisher = new Furnisher(
            Sample.Kit(Sample.Blocks),
            Sample.Book("test: {place: {what: bed, chance: 0.25}}"),
            new() { Attempts = 8 }
        );
        Assert.InRange(
            Sample.Seeds(400).Sum(seed => furnisher.Furnish(Sample.Room("test", 4, 4), seed).Items.Count),
            70,
            130
        );
    }

    [Fact]
    public void A_unique_prop_appears_once_and_a_companion_only_prop_never_alone()
    {
        const string Props =
            "  idol: {tags: statue, size: [0.4, 1, 0.4], unique: true}\n"
            + "  guard: {tags: plant, size: [0.3, 1, 0.3], companion-only: true}\n";
        Assert.Equal(
            ["idol"],
            Sample.Furnish("{what: statue, count: 3}, {what: plant}", props: Props).Items.Select(item => item.Prop.Name)
        );
        Assert.Single(Sample.Furnish("{what: statue, with: {what: plant, at: left}}", props: Props).Tagged("plant"));
    }

    [Fact]
    public void Affinity_of_one_always_appears_and_of_zero_never()
    {
        const string Props =
            "  always: {size: [0.4, 1, 0.4], affinity: {test: 1}}\n"
            + "  never: {tags: plant, size: [0.4, 1, 0.4], affinity: {test: 0}}\n"
            + "  likely: {size: [0.4, 1, 0.4], affinity: {test: 0.5}}\n";
        Assert.Equal(["always"], Sample.Furnish("{what: plant}", props: Props).Items.Select(item => item.Prop.Name));
        Assert.Equal(
            ["always", "likely"],
            Sample
                .Furnish("{what: anything, count: 8}", props: Props)
                .Items.Select(item => item.Prop.Name)
                .Distinct()
                .Order()
        );
    }

    [Fact]
    public void Essentials_go_first_whatever_their_place_in_the_file() =>
        Assert.Equal(
            ["bed", "chest", "chair"],
            Sample
                .Furnish("{what: chair, stage: decoration}, {what: chest}, {what: bed, required: true}")
                .Items.Select(item => item.Prop.Name)
        );

    [Fact]
    public void A_group_is_reused_with_the_keys_of_its_use()
    {
        Scene scene = Sample.Furnish(
            "{group: pair, count: 2}",
            more: "groups: {pair: {what: chest, at: wall, count: 1, with: {what: picture, at: above}}}"
        );
        Assert.Equal(
            ["r/chest", "r/chest/picture", "r/chest.2", "r/chest.2/picture"],
            scene.Items.Select(item => item.Id)
        );
    }

    [Theory]
    [InlineData("desk & !study", "stand.desk", true)]
    [InlineData("desk & !study", "stand.desk study", false)]
    [InlineData("seat", "seat.sofa", true)]
    [InlineData("sofa.seat", "seat.sofa", false)]
    [InlineData("desk", "stand.school-desk", false)]
    [InlineData("a | b & c", "a", true)]
    [InlineData("(a | b) & c", "a", false)]
    public void Queries_are_boolean_over_levels_of_tags(string query, string tags, bool matches) =>
        Assert.Equal(matches, new Query(query).Matches(tags.Split(' ')));

    [Fact]
    public void Synonyms_meet_in_kits_and_in_queries() =>
        Assert.Single(
            Sample.Furnish("{what: settee}", props: "  c: {tags: couch, size: [2, 0.8, 0.9]}\n").Tagged("sofa")
        );

    [Fact]
    public void Style_steers_props_and_materials()
    {
        Scene[] rich =

            [
                .. Sample
                    .Seeds(12)
                    .Select(seed => Sample.Usual.Furnish(Sample.Room("bedroom", 5, 5, "style: rich"), seed)),
            ],
            poor =

            [
                .. Sample
                    .Seeds(12)
                    .Select(seed => Sample.Usual.Furnish(Sample.Room("bedroom", 5, 5, "style: poor"), seed)),
            ];
        Assert.True(rich.Sum(scene => scene.Tagged("rich").Length) >= 12);
        Assert.All(poor, scene => Assert.Empty(scene.Tagged("rich")));
        Scene dwarven = Sample.Usual.Furnish(Sample.Room("bedroom", 5, 5, "style: dwarven"), 1);
        Assert.Equal(
            ("basalt", "hewn-granite"),
            (dwarven.Rooms[0].FloorMaterial.Name, dwarven.Rooms[0].WallMaterial.Name)
        );
        Assert.Empty(dwarven.Tagged("modern"));
    }

    [Theory]
    [InlineData("x: {place: {wht: bed}}", "recipes.yaml:1:13: unknown key \"wht\". Did you mean \"what\"?")]
    [InlineData("x: {place: {what: bed &}}", "needs a tag")]
    [InlineData("x: {place: {group: dinning}}", "Did you mean \"dining\"?")]
    [InlineData("x: {place: {group: a}}\ngroups: {a: {group: b}, b: {group: a}}", "contains itself (a > b > a)")]
    [InlineData("x: {place: {what: bed, at: left}}", "is a place by a parent")]
    [InlineData("x: {place: {what: bed, with: {what: rug}}}", "a companion needs \"at\"")]
    [InlineData("x: {place: {what: bed, count: 3..1}}", "from low to high")]
    [InlineData("x: {like: x}", "is like itself")]
    [InlineData("fills: {a: {fill: a}}", "contains itself")]
    [InlineData("version: 2", "Update Decorum")]
    public void A_mistake_in_a_recipe_is_named(string text, string message) =>
        Assert.Contains(message, Sample.Error(() => Sample.Book(text)));
}
