namespace Decorum.Tests;

/// <summary>"must", "most", "unique" and sizes hold of the finished room, however an item arrives.</summary>
public class ConditionTests
{
    const string Nets = """
        nets:
          seats: {transitions: {seat: {in: {from: start, anchor: grid, create: chair}}}}
          cups: {transitions: {cup: {in: {from: start, create: cup}}}}

        """;

    /// <summary>Three stools that differ in width and height, each way in another order.</summary>
    const string Stools = """
          small: {tags: stool, size: [0.3, 0.5, 0.3]}
          middling: {tags: stool, size: [0.4, 0.7, 0.4]}
          large: {tags: stool, size: [0.5, 0.3, 0.5]}

        """;

    static readonly Plan WithWindow = Sample.Plan(
        "rooms: [{id: r, purpose: test, size: [6, 5], openings: [{kind: window, from: [3.6, 0], to: [4.8, 0]}]}]"
    );

    static double FromDoor(Item item) => Oracle.Footprint(item).Distance(Shapes.Line(new(0, 0.3), new(0, 1.2)));

    [Theory]
    [Covers("rule", "must")]
    [Covers("relation", "far-from distance")]
    [InlineData("{what: chair, count: 6, MUST}")]
    [InlineData("{one-of: [{what: chair}, {what: chair, at: free}], count: 6, MUST}")]
    [InlineData("{first-of: [{what: statue}, {what: chair}], count: 6, MUST}")]
    [InlineData("{place: [{what: chair}, {what: chair, at: corner}], count: 2, MUST}")]
    [InlineData("{run: [{what: chair, count: 4}], length: 1.7, count: 2, MUST}")]
    [InlineData("{run: [{what: chair, count: 4, MUST}], length: 1.7, count: 2}")]
    [InlineData("{what: table, at: centre, with: {what: chair, at: around, MUST}}")]
    [InlineData("{net: seats, MUST}")]
    public void A_must_holds_wherever_it_is_written(string rule)
    {
        string rules = rule.Replace("MUST", "must: {far-from: door, distance: 3}", StringComparison.Ordinal);
        Assert.All(Sample.Several(rules, more: Nets), scene =>
        {
            Assert.NotEmpty(scene.Tagged("chair"));
            Assert.All(scene.Tagged("chair"), chair => Assert.InRange(FromDoor(chair), 2.999, 9));
        });
    }

    [Theory]
    [Covers("layer", "must")]
    [Covers("edge", "must")]
    [InlineData("fills: {f: {what: cup, count: 12, MUST}}")]
    [InlineData("fills: {f: {one-of: [{what: cup, count: 12}], MUST}}")]
    [InlineData("fills: {f: {fill: g, MUST}, g: {what: cup, count: 12}}")]
    [InlineData("fills: {f: {net: n}}\nnets: {n: {transitions: {t: {in: {from: start, create: cup, MUST}}}}}")]
    public void A_must_holds_of_what_a_fill_lays(string fills)
    {
        string more = fills.Replace("MUST", "must: {far-from: centre, distance: 0.3}", StringComparison.Ordinal);
        Assert.All(Sample.Several("{what: table, at: centre, fill: f}", more: more), scene =>
        {
            Assert.NotEmpty(scene.Tagged("cup"));
            Assert.All(scene.Tagged("cup"), cup => Assert.InRange(cup.From(scene.One("table")).Length, 0.3, 9));
        });
    }

    [Theory]
    [InlineData("{what: chair, at: [free, wall], count: 30}")]
    [InlineData("{what: table, at: free, count: 3, with: {what: chair, at: around}}")]
    [InlineData("{run: [{what: chair, count: 8}], count: 4}")]
    [InlineData("{net: seats}")]
    public void A_later_item_cannot_break_an_earlier_must(string later) =>
        Assert.All(
            Sample.Several($"{{what: chest, must: {{far-from: chair, distance: 1.5}}}}, {later}", more: Nets),
            scene =>
            {
                Assert.NotEmpty(scene.Tagged("chair"));
                Assert.All(scene.Tagged("chair"), chair => Assert.InRange(chair.GapTo(scene.One("chest")), 1.499, 9));
            }
        );

    [Fact]
    public void Disorder_cannot_break_a_must()
    {
        const string Rules =
            "{what: table, at: centre}, {what: chair, at: free, count: 6, must: {near: table, distance: 0.5}}";
        Plan ransacked = Sample.Room("test", 6, 5, "disorder: 1");
        Assert.All(Sample.Several(Rules, plan: ransacked), scene =>
        {
            Assert.NotEmpty(scene.Tagged("chair"));
            Assert.All(scene.Tagged("chair"), chair => Assert.InRange(chair.GapTo(scene.One("table")), 0, 0.501));
        });
    }

    [Fact]
    public void What_must_face_something_is_not_toppled()
    {
        const string Stool = "  stool: {tags: stool, size: [0.4, 0.6, 0.4], loose: topples}\n";
        const string Rule = "{what: stool, at: free, count: 4, must: {facing: door}}";
        Scene[] scenes = Sample.Several(Rule, plan: Sample.Room("test", 6, 5, "disorder: 1"), props: Stool);
        Assert.All(scenes.SelectMany(scene => scene.Items), stool =>
            Assert.InRange((new Vec2(0, 0.75) - stool.Middle()).Unit.Dot(stool.Forward()), 0.91, 1.001)
        );
        Assert.All(scenes, scene => Assert.NotEmpty(scene.Items));
    }

    [Fact]
    [Covers("relation", "near")]
    public void A_rule_waits_for_what_it_must_be_near() =>
        Assert.All(Sample.Several("{what: chest, required: true, must: {near: bed}}, {what: bed}"), scene =>
            Assert.InRange(scene.One("chest").GapTo(scene.One("bed")), 0, 1.001)
        );

    [Fact]
    [Covers("relation", "facing")]
    public void To_face_a_thing_is_to_point_at_its_middle() =>
        Assert.All(Sample.Several("{what: chest}, {what: chair, at: [free, wall], must: {facing: chest}}"), scene =>
            Assert.InRange(scene.One("chest").From(scene.One("chair")).Unit.Z, 0.91, 1.001)
        );

    [Fact]
    [Covers("relation", "opposite")]
    public void Opposite_things_face_each_other() =>
        Assert.All(Sample.Several("{what: bed, align: centre}, {what: chest, must: {opposite: bed}}"), scene =>
        {
            Assert.Equal(-1, scene.One("chest").Forward().Dot(scene.One("bed").Forward()), 3);
            Assert.InRange(scene.One("bed").From(scene.One("chest")).Unit.Z, 0.91, 1.001);
        });

    [Fact]
    [Covers("relation", "under")]
    public void What_is_under_a_window_has_its_middle_between_the_jambs() =>
        Assert.All(Sample.Several("{what: chest, must: {under: window}}", plan: WithWindow), scene =>
        {
            Assert.InRange(scene.One("chest").Middle().X, 3.599, 4.801);
            Assert.InRange(scene.One("chest").Middle().Z, 0.25, 0.27);
        });

    [Theory]
    [Covers("relation", "sight")]
    [Covers("rule", "sight")]
    [InlineData("{what: chest, align: centre}, {what: chair, must: {opposite: chest, sight: true}}")]
    [InlineData("{what: chest, align: centre, with: {what: chair, at: opposite, sight: true}}")]
    public void Nothing_tall_comes_into_a_line_of_sight(string rules) =>
        Assert.All(Sample.Several(rules + ", {what: wardrobe, at: free, count: 12}"), scene =>
        {
            var line = Shapes.Line(scene.One("chair").Middle(), scene.One("chest").Middle());
            Assert.NotEmpty(scene.Tagged("wardrobe"));
            Assert.DoesNotContain(scene.Tagged("wardrobe"), wardrobe => Oracle.Footprint(wardrobe).Intersects(line));
        });

    [Theory]
    [Covers("rule", "prefer")]
    [InlineData("{what: chair, PREFER}")]
    [InlineData("{one-of: [{what: chair}], PREFER}")]
    [InlineData("{run: [{what: chair, required: true}], length: 0.5, PREFER}")]
    [InlineData("{what: table, at: centre, with: {what: chair, at: [left, right, front, back], count: 1, PREFER}}")]
    public void A_wish_pulls_wherever_it_is_written(string rule)
    {
        Assert.InRange(MeanFromDoor("far-from: door, distance: 5") - MeanFromDoor("near: door"), 1, 9);

        double MeanFromDoor(string wish) =>
            Sample
                .Several(rule.Replace("PREFER", $"prefer: {{{wish}, weight: 5}}", StringComparison.Ordinal))
                .Average(scene => FromDoor(scene.One("chair")));
    }

    [Fact]
    [Covers("relation", "weight")]
    public void Of_two_contrary_wishes_the_heavier_wins()
    {
        const string Wishes = "{{what: chair, prefer: [{{near: door, weight: {0}}}, {{far-from: door, weight: {1}}}]}}";
        Assert.All(With(20, 1), scene => Assert.InRange(FromDoor(scene.One("chair")), 0, 1.5));
        Assert.All(With(1, 20), scene => Assert.InRange(FromDoor(scene.One("chair")), 3, 9));

        static Scene[] With(int near, int far) => Sample.Several(string.Format(null, Wishes, near, far));
    }

    [Theory]
    [Covers("rule", "most")]
    [InlineData("{what: chair, count: 9, most: 2}")]
    [InlineData("{what: table, at: free, count: 2, with: {what: chair, at: around, most: 2}}")]
    [InlineData("{one-of: [{what: chair}, {what: chair, at: free}], count: 9, most: 2}")]
    [InlineData("{one-of: [{what: chair, most: 2}, {what: chest}], count: 12}")]
    [InlineData("{run: [{what: chair, count: 6, most: 2}], length: 0.8..3, count: 2}")]
    [InlineData("{place: [{what: chair}, {what: chest}], count: 9, most: 2}")]
    [InlineData("{net: seats, most: 2}")]
    [InlineData("{what: chair, count: 9}, {what: chair, most: 2}")]
    public void Most_is_the_most_in_the_room_however_they_arrive(string rules) =>
        Assert.Equal(2, Sample.Several(rules, more: Nets).Max(scene => scene.Tagged("chair").Length));

    [Theory]
    [Covers("rule", "unique")]
    [InlineData("{what: chair, count: 3, unique: true}")]
    [InlineData("{what: chair, count: 3, unique: true, matching: true}")]
    [InlineData("{what: chest, count: 3, with: {what: chair, at: [left, right], unique: true}}")]
    public void What_is_unique_is_there_once(string rules) =>
        Assert.All(Sample.Several(rules), scene => Assert.Single(scene.Tagged("chair")));

    [Theory]
    [InlineData("{what: statue, count: 3, matching: true}")]
    [InlineData("{what: chest, count: 3, with: {what: statue, at: [left, right], matching: true}}")]
    [InlineData("{run: [{what: statue, count: 3, matching: true}, {what: chest}], length: 1.4..3}")]
    public void A_prop_that_its_kit_calls_unique_is_there_once(string rules) =>
        Assert.All(Sample.Several(rules, props: "  idol: {tags: statue, size: [0.4, 1, 0.4], unique: true}\n"), scene =>
            Assert.Single(scene.Tagged("statue"))
        );

    [Theory]
    [Covers("layer", "most unique")]
    [Covers("edge", "most unique")]
    [InlineData("{what: cup, count: 4, most: 3}", "", 3)]
    [InlineData("{what: cup, count: 4, unique: true}", "", 1)]
    [InlineData("{net: n}", "most: 3", 3)]
    [InlineData("{net: n}", "unique: true", 1)]
    [InlineData("{net: n, most: 2}", "most: 5", 2)]
    public void A_limit_in_a_fill_counts_over_the_whole_room(string layer, string ofEdge, int cups)
    {
        string net = $"nets: {{n: {{transitions: {{t: {{in: {{from: start, create: cup, {ofEdge}}}}}}}}}}}";
        Scene scene = Sample.Furnish("{what: table, count: 3, fill: f}", more: $"fills: {{f: {layer}}}\n{net}");
        Assert.Equal(cups, scene.Tagged("cup").Length);
    }

    [Theory]
    [Covers("rule", "width height")]
    [InlineData("{what: stool, count: 6, width: ..0.35}", "small")]
    [InlineData("{what: stool, count: 6, height: ..0.4}", "large")]
    [InlineData("{one-of: [{what: stool, width: 0.35..}], count: 6, height: 0.4..}", "middling")]
    [InlineData("{run: [{what: stool, count: 6}], width: 0.45..}", "large")]
    [InlineData("{what: table, at: centre, with: {what: stool, at: around, height: 0.6..}}", "middling")]
    [InlineData("{net: n, width: ..0.35}", "small")]
    public void Sizes_pick_among_props_wherever_they_are_written(string rules, string only)
    {
        const string Net = "nets: {n: {transitions: {t: {in: {from: start, anchor: grid, create: stool}}}}}";
        IEnumerable<Item> stools = Sample
            .Several(rules, 4, props: Stools, more: Net)
            .SelectMany(s => s.Tagged("stool"));
        Assert.Equal([only], stools.Select(stool => stool.Prop.Name).Distinct());
    }

    [Fact]
    public void A_pin_that_breaks_a_must_stays_and_is_warned_of()
    {
        Plan pinned = Sample.Room("test", 6, 5, "items: [{prop: chest, at: [5, 4]}]");
        Scene scene = Sample.Furnish("{what: chest, must: {near: door}}", pinned);
        Assert.Equal(new Vec2(5, 4), scene.One("chest").Middle());
        Assert.Contains("near: door", Assert.Single(scene.Rooms[0].Warnings));
    }

    [Fact]
    public void A_must_on_the_use_of_a_group_adds_to_the_groups_own()
    {
        const string Group = "groups: {g: {what: chair, must: {far-from: door, distance: 3}}}";
        Assert.All(Sample.Several("{group: g, must: {near: corner}, prefer: {near: door}}", more: Group), scene =>
            Assert.InRange(FromDoor(scene.One("chair")), 2.999, 9)
        );
    }
}
