namespace Decorum.Tests;

/// <summary>The keys of a rule that say which props, how many and where.</summary>
public class RuleKeyTests
{
    const string Statues = """
          gilt: {tags: [statue, rich], size: [0.4, 1, 0.4], affinity: {test: 0.5, hall: 0}}
          clay: {tags: [statue, poor], size: [0.4, 1, 0.4], affinity: {hall: 0.5}}

        """;

    /// <summary>The names of the props that some rules place, with any of a few seeds.</summary>
    static string EverPlaced(string rules, string props = "", Plan plan = null)
    {
        IEnumerable<Item> items = Sample.Several(rules, plan: plan, props: props).SelectMany(scene => scene.Items);
        return string.Join(" ", items.Select(item => item.Prop.Name).Distinct().Order(StringComparer.Ordinal));
    }

    static Vec2 Rounded(Vec2 point) => new(Math.Round(point.X, 3) + 0.0, Math.Round(point.Z, 3) + 0.0);

    [Theory]
    [Covers("rule", "what first-of place count per chance area unless stage")]
    [InlineData("{what: [statue, chest, chair]}", "chest")]
    [InlineData("{first-of: [{what: statue}, {what: chest}, {what: chair}]}", "chest")]
    [InlineData("{place: [{what: chest}, {what: chair}], count: 2}", "chest chair chest chair")]
    [InlineData("{what: chair, per: 10}", "chair chair chair")]
    [InlineData("{what: chair, per: 5, count: 1..2}", "chair chair")]
    [InlineData("{what: chair, chance: 0}, {what: chest}", "chest")]
    [InlineData("{what: chair, area: ..29}, {what: chest, area: 29..31}", "chest")]
    [InlineData("{what: chest}, {what: chair, unless: chest}, {what: bed, unless: chair}", "chest bed")]
    [InlineData("{what: chair, stage: decoration}, {what: chest}, {what: bed, stage: essential}", "bed chest chair")]
    public void Rules_place_what_they_say_in_order(string rules, string placed) =>
        Assert.Equal(placed, Sample.Furnish(rules).Names());

    [Fact]
    [Covers("rule", "one-of weight")]
    public void A_choice_of_nine_times_the_weight_is_taken_nine_times_in_ten()
    {
        Scene[] scenes = Sample.Several("{one-of: [{what: chair, weight: 9}, {what: chest}]}", seeds: 200);
        Assert.All(scenes, scene => Assert.Single(scene.Items));
        Assert.InRange(scenes.Count(scene => scene.Names() == "chair"), 167, 193);
    }

    [Fact]
    [Covers("rule", "if")]
    public void A_rule_applies_only_in_the_style_that_it_names() =>
        Assert.Equal(
            "chest",
            Sample
                .Furnish("{what: chair, if: poor}, {what: chest, if: rich}", Sample.Room("test", 6, 5, "style: rich"))
                .Names()
        );

    [Theory]
    [Covers("rule", "by purpose style")]
    [InlineData("", "clay gilt")]
    [InlineData("by: affinity", "gilt")]
    [InlineData("purpose: hall", "clay")]
    [InlineData("style: rich", "gilt")]
    public void A_rule_may_change_what_suits_it(string keys, string placed)
    {
        Assert.Equal(placed, EverPlaced($"{{what: statue, count: 3, {keys}}}", Statues));
        Assert.Equal(placed, EverPlaced($"{{one-of: [{{what: statue}}], count: 3, {keys}}}", Statues));
    }

    [Fact]
    [Covers("rule", "kit")]
    [Covers("layer", "kit")]
    public void A_rule_or_a_layer_may_keep_to_one_kit()
    {
        Prop seat = new("seat", new(0.4, 0.9, 0.4)) { Tags = ["seat.chair"] };
        Prop goblet = new("goblet", new(0.08, 0.1, 0.08)) { Tags = ["cup"], Mount = Mount.Surface };
        Kit both = Kit.Combine(Sample.Kit(Sample.Blocks), new Kit("other", [seat, goblet]));
        RecipeBook book = Sample.Book(
            """
            test: {place: [{what: chair, count: 4, kit: other}, {what: table, fill: f}]}
            fills: {f: {what: cup, count: 8, kit: other}}
            """
        );
        Scene scene = new Furnisher(both, book).Furnish(Sample.Room("test", 6, 5));
        Assert.Equal(["seat", "table", "goblet"], scene.Items.Select(item => item.Prop.Name).Distinct());
    }

    [Theory]
    [Covers("rule", "matching")]
    [InlineData("{what: statue, count: 4, matching: true}")]
    [InlineData("{one-of: [{what: chair}, {what: statue}], count: 4, matching: true}")]
    public void Matching_copies_are_all_one_prop(string rule) =>
        Assert.All(Sample.Several(rule, props: Statues), scene =>
            Assert.Equal([4], scene.Items.CountBy(item => item.Prop.Name).Select(kind => kind.Value))
        );

    [Fact]
    [Covers("rule", "group name with fill")]
    [Covers("file", "groups fills")]
    public void Ids_follow_names_through_groups_companions_and_fills()
    {
        Scene scene = Sample.Furnish(
            "{group: g, name: hoard}",
            more: "groups: {g: {what: chest, fill: f, with: {what: chair, at: left}}}\n"
                + "fills: {f: {what: cup, count: 1}}"
        );
        Assert.Equal(["r/hoard", "r/hoard/chair", "r/hoard/cup"], scene.Items.Select(item => item.Id));
    }

    [Fact]
    public void Keys_on_a_choice_apply_to_what_is_chosen()
    {
        Scene scene = Sample.Furnish(
            "{one-of: [{what: table}], at: centre, fill: f, with: {what: chair, at: left}}",
            more: "fills: {f: {what: cup, count: 1}}"
        );
        Assert.Equal("table chair cup", scene.Names());
        Assert.Equal(new Vec2(3, 2.5), scene.One("table").Middle());
    }

    [Theory]
    [Covers("rule", "at gap align shift")]
    [InlineData("what: chair, at: left, gap: 0.3", -1.15, -0.2)]
    [InlineData("what: chair, at: left, gap: 0.3, align: front", -1.15, 0.2)]
    [InlineData("what: chair, at: front, gap: 0.3, shift: [0.2, 0.1]", 0.2, 1)]
    [InlineData("what: cup, at: on, shift: [0.4, -0.2]", 0.4, -0.2)]
    [InlineData("what: rug, at: below, shift: [0.1, 0.3]", 0.1, 0.3)]
    public void A_companion_is_where_its_keys_put_it(string keys, double x, double z)
    {
        Scene scene = Sample.Furnish($"{{what: table, at: centre, with: {{{keys}}}}}");
        Assert.Equal(new Vec2(x, z), Rounded(scene.Items[1].From(scene.Items[0])));
    }

    [Theory]
    [Covers("rule", "facing turn")]
    [InlineData("what: chair, at: front", 180)]
    [InlineData("what: chair, at: front, facing: away", 0)]
    [InlineData("what: chair, at: left, facing: parent", 90)]
    [InlineData("what: chair, at: front, facing: same, turn: 30", 30)]
    [InlineData("what: book, at: on, turn: 30", 30)]
    public void A_companion_is_turned_as_its_keys_say(string keys, double degrees)
    {
        Scene scene = Sample.Furnish($"{{what: table, at: centre, with: {{{keys}}}}}");
        Vec2 heading = scene.Items[1].Forward().Unturned(scene.Items[0].Forward());
        Assert.Equal(Rounded(Vec2.Toward(degrees)), Rounded(heading));
    }

    [Fact]
    public void A_centred_prop_is_in_the_middle_of_a_wall()
    {
        var room = Sample.Plan("rooms: [{id: r, purpose: test, size: [6, 5]}]");
        Assert.All(
            Sample.Several("{what: chest, at: wall, align: centre, prefer: {near: corner}}", plan: room),
            scene =>
                Assert.Equal(0, (scene.One("chest").Middle() - new Vec2(3, 2.5)).Cross(scene.One("chest").Forward()), 3)
        );
    }

    [Fact]
    [Covers("rule", "anchor jitter")]
    public void With_no_jitter_an_item_is_exactly_on_its_anchor()
    {
        Plan plan = Sample.Room("test", 6, 5, "anchors: [{name: spot, at: [2, 3]}]");
        Assert.Equal(new Vec2(2, 3), Sample.Furnish("{what: chair, anchor: spot, jitter: 0}", plan).Items[0].Middle());
    }

    [Fact]
    public void A_count_below_the_number_of_anchors_picks_among_them_all()
    {
        IEnumerable<string> pegs = Enumerable
            .Range(-2, 5)
            .Select(x => Invariant($"{{name: peg, at: [{x * 0.2}, 1, 0]}}"));
        string rack = $"  rack: {{size: [1.2, 1, 0.3], surfaces: top, anchors: [{string.Join(", ", pegs)}]}}\n";
        Scene[] scenes = Sample.Several("{what: =rack, with: {what: cup, anchor: peg, count: 2}}", 30, props: rack);

        Assert.All(scenes, scene => Assert.Equal("rack cup cup", scene.Names()));
        IEnumerable<int> taken = scenes.SelectMany(scene =>
            scene.Tagged("cup").Select(cup => (int)Math.Round(cup.From(scene.Items[0]).X / 0.2))
        );
        Assert.Equal([-2, -1, 0, 1, 2], taken.Distinct().Order());
    }

    [Fact]
    [Covers("rule", "spacing")]
    public void Wider_spacing_seats_fewer() =>
        // A side of 1.3 m has one share of 1 m, and an end of 0.8 m has none.
        Assert.Equal(
            "table chair chair",
            Sample.Furnish("{what: table, at: centre, with: {what: chair, at: around, spacing: 1}}").Names()
        );

    [Fact]
    [Covers("rule", "hang")]
    public void Hang_is_the_height_of_the_middle() =>
        Assert.Equal(2, Sample.Furnish("{what: picture, hang: 2}").Items[0].WorldBounds.Centre.Y, 3);

    [Fact]
    [Covers("rule", "deviation")]
    public void Deviation_bounds_how_far_askew_a_prop_stands()
    {
        Plan livedIn = Sample.Room("test", 6, 5, "disorder: 0.2");
        double[] skews =
        [
            .. Sample
                .Several("{what: table, at: centre, deviation: 20}", 30, livedIn)
                .Select(scene => Math.Abs(Math.IEEERemainder(scene.Items[0].Forward().Heading, 90))),
        ];
        Assert.InRange(skews.Max(), 8, 20.001);
    }

    [Fact]
    [Covers("rule", "flush")]
    public void A_flush_companion_is_as_wide_as_its_parent()
    {
        const string Wide = "  wide: {tags: picture, size: [1, 0.4, 0.04]}\n";
        Assert.Equal("chest wide", EverPlaced("{what: chest, with: {what: picture, at: above, flush: true}}", Wide));
    }

    [Theory]
    [Covers("rule", "clear")]
    [Covers("padding", "front back left right sides")]
    [InlineData("front", 0, 1)]
    [InlineData("back", 0, -1)]
    [InlineData("left", -1, 0)]
    [InlineData("right", 1, 0)]
    [InlineData("sides", -1, 0)]
    [InlineData("sides", 1, 0)]
    public void Clear_floor_stays_clear(string side, double x, double z)
    {
        string rules = $"{{what: chest, at: centre, clear: {{{side}: 1.5}}}}, {{what: chair, at: free, count: 40}}";
        Assert.All(Sample.Several(rules, 6, Sample.Room("test", 7, 7)), scene =>
        {
            Item chest = scene.One("chest");
            var outward = new Vec2(x * 0.5, z * 0.25);
            Vec2 start = chest.ToWorld(outward.AtHeight(0)).Flat;
            Vec2 end = chest.ToWorld((outward + new Vec2(x, z) * 1.49).AtHeight(0)).Flat;
            Assert.DoesNotContain(scene.Tagged("chair"), chair =>
                Oracle.Footprint(chair).Intersects(Shapes.Line(start, end))
            );
        });
    }

    [Fact]
    public void Nothing_stands_on_a_flat_prop_that_is_to_be_kept_clear()
    {
        const string Rules = "{what: =hatch, at: centre, clear: 0.3}, {what: table, at: [centre, free], count: 5}";
        Assert.All(Sample.Several(Rules, 6, props: "  hatch: {size: [1, 0.04, 1]}\n"), scene =>
            Assert.InRange(scene.Tagged("table").Min(table => table.GapTo(scene.Items[0])), 0.299, 9)
        );
    }

    [Fact]
    [Covers("rule", "run length")]
    public void A_run_is_as_long_as_it_is_told() =>
        Assert.All(Sample.Several("{run: [{what: nightstand, count: 9}], length: 1.6}"), scene =>
            Assert.Equal(3, scene.Items.Count)
        );

    [Fact]
    [Covers("rule", "corner")]
    public void A_run_that_is_longer_than_any_wall_turns_a_corner()
    {
        const string Block = "  block: {size: [0.4, 0.5, 0.4]}\n";
        Plan small = Sample.Room("test", 3.5, 3.5);
        Scene[] scenes = Sample.Several(
            "{run: [{what: nightstand, count: 12}], length: 5, corner: =block}",
            6,
            small,
            Block
        );
        Assert.Contains(scenes, scene =>
            scene.Names().Contains("block", StringComparison.Ordinal)
            && scene.Tagged("nightstand").Select(unit => Rounded(unit.Forward())).Distinct().Count() == 2
        );
    }

    [Fact]
    public void Things_stack()
    {
        const string Barrel = "  barrel: {tags: barrel, size: [0.6, 0.7, 0.6]}\n";
        Scene scene = Sample.Furnish("{what: barrel, with: {what: barrel, at: on, count: 2}}", props: Barrel);
        Assert.Equal([0, 0.7, 1.4], scene.Items.Select(item => Math.Round(item.Position.Y, 3)));
        Assert.Empty(Validity.Check(scene));
    }

    [Fact]
    public void A_small_thing_goes_on_the_floor_when_a_rule_puts_it_there()
    {
        Item cup = Sample.Furnish("{what: cup, at: corner}").One("cup");
        Assert.Equal((Mount.Floor, 0), (cup.Mount, cup.Position.Y));
    }

    [Theory]
    [InlineData("sofa")]
    [InlineData("bed")]
    [InlineData("armchair")]
    public void A_small_thing_goes_on_a_seat_or_a_bed_when_a_rule_puts_it_there(string kind)
    {
        string rule = $"{{what: {kind}, required: true, with: {{what: book, at: on, required: true}}}}";
        var furnisher = new Furnisher(Starter.Kit, Sample.Book($"test: {{place: {rule}}}"));
        Assert.All(Sample.Seeds(8), seed =>
        {
            Scene scene = furnisher.Furnish(Sample.Room("test", 6, 5), seed);
            Item host = scene.Items[0];
            double underside = scene.Items[1].WorldBounds.Min.Y;
            Assert.Contains(host.Prop.Surfaces, surface => Math.Abs(surface.Centre.Y - underside) < 0.002);
            Assert.Empty(Validity.Check(scene));
        });
    }

    [Fact]
    public void A_run_is_within_its_range_of_lengths_where_the_wall_allows() =>
        Assert.All(Sample.Several("{run: [{what: chest, count: 1..9}], length: 2.2..3.1}"), scene =>
            Assert.Equal("chest chest chest", scene.Names())
        );

    [Theory]
    [InlineData("{run: [{what: chest}], length: 3}", "are shorter than")]
    [InlineData("{run: [{what: chest, count: 3, required: true}], length: 2}", "are longer than")]
    public void Units_that_can_never_make_a_runs_length_are_warned_of(string rule, string warning) =>
        Assert.Contains(warning, Assert.Single(Sample.Furnish(rule).Rooms[0].Warnings));
}
