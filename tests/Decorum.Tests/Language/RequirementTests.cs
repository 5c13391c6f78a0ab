namespace Decorum.Tests;

/// <summary>What is required is there, or is unmet with its true cause.</summary>
public class RequirementTests
{
    const string Key = "  key: {tags: key, size: [0.05, 0.01, 0.1], mount: surface}\n";

    /// <summary>Larger than any surface.</summary>
    const string HugeKey = "  key: {tags: key, size: [3, 0.01, 3], mount: surface}\n";

    const string Hiding = """
        fills:
          hidden: {what: key, count: 1, required: true}
          stressed: {what: key, count: 1, important: true}
          nested: {fill: hidden}
          chosen: {one-of: [{fill: hidden}]}
          netted: {net: hide}
        nets:
          hide:
            places: {once: 1}
            transitions: {put: {in: [once, {from: start, anchor: top, create: key, important: true}]}}

        """;

    public static TheoryData<string> WaysToAskForAKey =>
        [
            "{what: chest, with: {what: key, at: on, important: true}}",
            "{what: bed, with: {what: chest, at: front, facing: same, with: {what: key, at: on, important: true}}}",
            "{place: [{what: chest, with: {what: key, at: on, important: true}}]}",
            "{what: chest, fill: hidden}",
            "{what: chest, fill: stressed}",
            "{what: chest, fill: nested}",
            "{what: chest, fill: chosen}",
            "{what: chest, fill: netted}",
            "{what: chest}, {net: hide}",
        ];

    static Scene Bare(string rules, string props, long seed = 1) =>
        Sample.Furnish(rules, Sample.Room("test", 6, 5, "clutter: 0"), seed, props, Hiding);

    [Theory]
    [Covers("layer", "required important")]
    [MemberData(nameof(WaysToAskForAKey))]
    public void An_important_key_is_there_even_with_no_clutter(string rules) => Assert.All(Sample.Seeds(6), seed =>
        {
            Scene scene = Bare(rules, Key, seed);
            Assert.Single(scene.Tagged("key"));
            Assert.Empty(scene.Unmet());
        });

    [Theory]
    [Covers("rule", "important")]
    [Covers("edge", "important")]
    [MemberData(nameof(WaysToAskForAKey))]
    public void An_important_key_that_fits_nowhere_is_unmet(string rules)
    {
        Scene scene = Bare(rules, HugeKey);
        Assert.Empty(scene.Tagged("key"));
        Assert.Contains("key", Assert.Single(scene.Unmet()).Reason);
    }

    [Fact]
    public void An_important_edge_whose_transition_never_fires_is_unmet() =>
        Assert.Contains("held no free anchor named top", Assert.Single(Bare("{net: hide}", Key).Unmet()).Reason);

    [Fact]
    [Covers("rule", "required")]
    public void A_required_companion_that_is_too_deep_is_unmet_and_an_optional_one_is_warned_of()
    {
        var shallow = new FurnishOptions { Depth = 0 };
        Scene needed = Sample.Furnish("{what: bed, with: {what: chest, at: front, required: true}}", options: shallow);
        Assert.Equal("bed/chest", Assert.Single(needed.Unmet()).What);
        Assert.Contains("too deep", needed.Unmet()[0].Reason);

        Scene wanted = Sample.Furnish("{what: bed, with: {what: chest, at: front}}", options: shallow);
        Assert.Empty(wanted.Unmet());
        Assert.Contains("too deep", Assert.Single(wanted.Rooms[0].Warnings));
    }

    [Fact]
    public void Fewer_than_the_least_count_are_kept_and_are_unmet()
    {
        Scene scene = Sample.Furnish("{what: bed, count: 9, required: true}", Sample.Room("test", 5, 4));
        Assert.StartsWith(Invariant($"{scene.Items.Count} of 9 were placed"), Assert.Single(scene.Unmet()).Reason);
        Assert.NotEmpty(scene.Items);
    }

    [Theory]
    [InlineData("affinity: {test: 0}")]
    [InlineData("companion-only: true")]
    public void A_prop_that_is_asked_for_by_name_is_placed(string traits) =>
        Assert.Equal(
            "idol",
            Sample.Furnish("{what: =idol}", props: $"  idol: {{size: [1, 1, 1], {traits}}}\n").Names()
        );

    [Theory]
    [InlineData("size: [1, 1, 1], affinity: {test: 0}", "", "affinity")]
    [InlineData("size: [1, 1, 1], companion-only: true", "", "companion")]
    [InlineData("size: [1, 1, 1]", "width: 2..", "wide")]
    [InlineData("size: [1, 3, 1]", "", "headroom")]
    [InlineData("size: [1, 1, 1]", "must: {near: bed}", "bed")]
    [InlineData("size: [1, 1, 1]", "most: 0", "limit of 0")]
    public void A_refusal_names_its_cause(string traits, string keys, string cause)
    {
        Scene scene = Sample.Furnish(
            $"{{what: statue, required: true, {keys}}}",
            props: $"  idol: {{tags: statue, {traits}}}\n"
        );
        Assert.Contains(cause, Assert.Single(scene.Unmet()).Reason);
    }

    [Fact]
    public void Removing_a_required_item_makes_it_unmet()
    {
        Scene scene = Sample.Furnish("{what: bed, required: true}", Sample.Room("test", 6, 5, "remove: [bed]"));
        Assert.Equal(new Omission("bed", "the designer removed it"), Assert.Single(scene.Unmet()));
    }

    [Theory]
    [InlineData("remove")]
    [InlineData("reroll")]
    public void A_mistyped_id_is_warned_of(string key)
    {
        Scene scene = Sample.Furnish("{what: chest}", Sample.Room("test", 6, 5, $"{key}: [chets]"));
        Assert.EndsWith(
            $"\"{key}\" names \"chets\", and no item has that id. Did you mean \"chest\"?",
            Assert.Single(scene.Rooms[0].Warnings)
        );
        Assert.Empty(Sample.Furnish("{what: chest}", Sample.Room("test", 6, 5, $"{key}: [chest]")).Rooms[0].Warnings);
    }

    [Fact]
    public void A_required_run_needs_all_its_units_unless_some_say_that_they_are_required()
    {
        const string Lacking = "{what: wardrobe, width: 9..}";
        Assert.Single(Sample.Furnish($"{{required: true, run: [{{what: chest}}, {Lacking}]}}").Unmet());
        Assert.Empty(Sample.Furnish($"{{required: true, run: [{{what: chest, required: true}}, {Lacking}]}}").Unmet());
    }

    [Theory]
    [InlineData("{required: true, place: [{what: chair, must: {near: bed}}, {what: bed}]}")]
    [InlineData(
        "{what: table, with: {what: chair, at: front, important: true, must: {near: bed, distance: 2}}}, {what: bed}"
    )]
    [InlineData(
        "{what: wardrobe, at: [wall, free], count: 40}, {what: bed}, {what: chair, required: true, must: {near: bed}}"
    )]
    [InlineData("{what: chair, required: true, must: {near: centre, distance: 0.3}}")]
    public void What_is_required_and_would_fit_is_placed_whatever_the_order(string rules) =>
        Assert.All(Sample.Several(rules), scene =>
        {
            Assert.Single(scene.Tagged("chair"));
            Assert.Empty(scene.Unmet());
        });

    [Fact]
    public void A_required_layer_with_no_count_is_one_thing() =>
        Assert.Equal(
            "table cup",
            Sample.Furnish("{what: table, fill: f}", more: "fills: {f: {what: cup, important: true}}").Names()
        );

    [Fact]
    public void A_cause_is_that_of_the_pose_that_got_furthest()
    {
        Scene scene = Bare("{what: wardrobe, with: {what: chair, at: left, fill: stressed}}", Key);
        Assert.Contains("chair has no surface", Assert.Single(scene.Unmet()).Reason);
    }

    [Fact]
    public void A_round_room_is_said_to_have_no_corner()
    {
        Plan round = Sample.Plan("rooms: [{id: r, purpose: test, outline: {centre: [0, 0], radius: 3}}]");
        Assert.StartsWith(
            "the room has no corner",
            Sample.Furnish("{what: chair, at: corner, required: true}", round).Unmet()[0].Reason
        );
    }

    [Fact]
    public void Removing_one_of_more_than_are_required_leaves_nothing_unmet() =>
        Assert.Empty(
            Sample
                .Furnish("{what: chair, per: 10, required: true}", Sample.Room("test", 6, 5, "remove: [chair]"))
                .Unmet()
        );
}
