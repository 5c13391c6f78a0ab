namespace Decorum.Tests;

/// <summary>The numbers that a game may change.</summary>
public class TuningTests
{
    const string Crowd = "{what: wardrobe, at: [wall, free], count: 40}";

    /// <summary>An opening in the middle of the west wall.</summary>
    static Plan With(string opening) =>
        Sample.Plan(
            $"rooms: [{{id: r, purpose: test, size: [6, 5], openings: [{{kind: {opening}, "
                + $"from: [0, 2], to: [0, 3]}}]}}]"
        );

    [Theory]
    [Covers("file", "tuning")]
    [Covers("tuning", "door-clearance passage-clearance window-clearance")]
    [InlineData("door")]
    [InlineData("passage")]
    [InlineData("window")]
    public void The_floor_before_an_opening_is_clear_for_as_far_as_is_set(string opening)
    {
        Scene[] scenes = Sample.Several(Crowd, 6, With(opening), more: $"tuning: {{{opening}-clearance: 3}}");
        var way = Shapes.Line(new(0, 2.5), new(2.99, 2.5));
        Assert.All(scenes, scene => Assert.DoesNotContain(scene.Items, item => Oracle.Footprint(item).Intersects(way)));
    }

    [Theory]
    [Covers("tuning", "rug-height rug-area")]
    [InlineData("[2, 0.1, 2]", "rug-height: 0.12, step-height: 0.12")]
    [InlineData("[0.3, 0.01, 0.3]", "rug-area: 0.05")]
    public void What_counts_as_a_rug_is_set(string size, string tuning)
    {
        const string Rules = "{what: =mat, at: centre}, {what: table, at: centre}";
        string mat = $"  mat: {{size: {size}, mount: floor}}\n";
        Assert.False(LiesUnderTable(Sample.Furnish(Rules, props: mat)));
        Assert.True(LiesUnderTable(Sample.Furnish(Rules, props: mat, more: $"tuning: {{{tuning}}}")));

        static bool LiesUnderTable(Scene scene) => scene.Tagged("table").Any(table => table.GapTo(scene.Items[0]) == 0);
    }

    [Theory]
    [Covers("tuning", "step-height headroom")]
    [InlineData("size: [1.9, 0.15, 1.9], mount: floor", "centre", "step-height: 0.2")]
    [InlineData("size: [1, 1.2, 1], mount: ceiling", "ceiling", "headroom: 1.1")]
    public void What_a_character_can_pass_over_or_under_is_set(string bar, string at, string tuning)
    {
        Plan corridor = Sample.Plan(
            """
            rooms:
              - id: r
                purpose: test
                size: [8, 2]
                openings: [{kind: door, from: [0, 0.5], to: [0, 1.5]}, {kind: door, from: [8, 0.5], to: [8, 1.5]}]
            """
        );
        string rule = $"{{what: =bar, at: {at}}}";
        string props = $"  bar: {{{bar}, use: none, padding: 0}}\n";
        Assert.Empty(Sample.Furnish(rule, corridor, props: props).Items);

        Scene tuned = Sample.Furnish(rule, corridor, props: props, more: $"tuning: {{{tuning}}}");
        Assert.Single(tuned.Items);
        Assert.Empty(Validity.Check(tuned));
    }

    [Fact]
    public void A_stored_scene_is_checked_by_the_clearances_that_made_it()
    {
        using var folder = new Folder();
        const string Rule = "{what: chair, anchor: spot, jitter: 0}";
        Plan plan = Sample.Room("test", 6, 5, "anchors: [{name: spot, at: [0.9, 0.4]}]");
        Assert.Empty(Sample.Furnish(Rule, plan).Items);

        Scene tuned = Sample.Furnish(Rule, plan, more: "tuning: {door-clearance: 0.3}");
        Scene stored = SceneFile.Read(folder.Write("scene.json", tuned.Json()));
        Assert.Single(stored.Items);
        Assert.Empty(Validity.Check(stored));
    }

    [Theory]
    [Covers("tuning", "score")]
    [Covers("recipe", "score")]
    [Covers("score", "fullness balance walkable relations evenness companions")]
    [InlineData("fullness")]
    [InlineData("balance")]
    [InlineData("walkable")]
    [InlineData("relations")]
    [InlineData("evenness")]
    [InlineData("companions")]
    public void Each_weight_of_the_score_decides_between_attempts(string term)
    {
        const string Rules = """
            place:
              - {what: table, at: free, count: 4, prefer: {near: door}, with: {what: chair, at: around}}
              - {what: wardrobe | chest | bed, count: 6}
            """;
        string recipe = "test:\n  full: 1\n  " + Rules.ReplaceLineEndings("\n  ") + "\n";
        string[] sought = Layouts($"{recipe}  score: {{{term}: 1000}}");
        Assert.NotEqual(sought, Layouts($"{recipe}  score: {{{term}: -1000}}"));
        Assert.Equal(sought, Layouts($"{recipe}tuning: {{score: {{{term}: 1000}}}}"));

        static string[] Layouts(string recipes)
        {
            var furnisher = new Furnisher(Sample.Kit(Sample.Blocks), Sample.Book(recipes));
            return [.. Sample.Seeds(6).Select(seed => furnisher.Furnish(Sample.Room("test", 8, 7), seed).Json())];
        }
    }

    [Fact]
    public void A_heavy_weight_on_fullness_picks_the_fullest_attempt()
    {
        Assert.All(Sample.Seeds(6), seed => Assert.True(Covered(1000, seed) >= Covered(-1000, seed)));

        static double Covered(int weight, long seed) =>
            Sample
                .Furnish(
                    "{what: bed | chair, count: 4}",
                    seed: seed,
                    more: $"tuning: {{score: {{fullness: {weight}}}}}"
                )
                .Items.Sum(item => item.Prop.Size.X * item.Prop.Size.Z);
    }
}
