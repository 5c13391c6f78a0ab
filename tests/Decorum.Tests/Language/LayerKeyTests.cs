namespace Decorum.Tests;

/// <summary>The keys of a fill's layers, and of the edges that create things.</summary>
public class LayerKeyTests
{
    const string Props = """
          gilt: {tags: [bowl, rich], size: [0.1, 0.05, 0.1], affinity: {test: 0.5, hall: 0}}
          clay: {tags: [bowl, poor], size: [0.06, 0.1, 0.06], affinity: {hall: 0.5}}
          shelves:
            size: [1, 1.2, 0.4]
            surfaces: [{centre: [0, 1.2, 0], size: [1, 0.4]}, {centre: [0, 0.5, 0], size: [0.9, 0.3], headroom: 0.4}]

        """;

    const string Definitions = """
          cups: {what: cup}
        nets:
          one-cup: {transitions: {put: {in: {from: start, anchor: top, create: cup}}}}
        """;

    static Scene[] Filled(string layers, int seeds = 12, string host = "table") =>
        Sample.Several(
            $"{{what: {host}, at: centre, fill: f}}",
            seeds,
            props: Props,
            more: $"fills:\n  f: [{layers}]\n{Definitions}"
        );

    /// <summary>Tables on whose "top" anchors an edge creates something.</summary>
    static Scene[] Created(string keys, int tables = 1) =>
        Sample.Several(
            Invariant($"{{what: table, count: {tables}}}, {{net: n}}"),
            props: Props,
            more: "fills: {cups: {what: cup, count: 1}}\n"
                + $"nets: {{n: {{transitions: {{put: {{in: {{from: start, anchor: top, {keys}}}}}}}}}}}"
        );

    static string Bowls(IEnumerable<Scene> scenes)
    {
        IEnumerable<string> names = scenes.SelectMany(scene => scene.Tagged("bowl")).Select(bowl => bowl.Prop.Name);
        return string.Join(" ", names.Distinct().Order(StringComparer.Ordinal));
    }

    [Theory]
    [Covers("layer", "what count chance fill net one-of")]
    [Covers("file", "nets")]
    [InlineData("{what: cup, count: 2}", "table cup cup")]
    [InlineData("{what: cup, count: 1, chance: 0}", "table")]
    [InlineData("{net: one-cup}", "table cup")]
    [InlineData("{fill: cups, count: 3}", "table cup cup cup")]
    [InlineData("{one-of: [{what: statue}, {what: cup}], count: 2}", "table cup cup")]
    public void Layers_lay_what_they_say(string layers, string laid) =>
        Assert.All(Filled(layers, 4), scene => Assert.Equal(laid, scene.Names()));

    [Theory]
    [Covers("layer", "by width height purpose style")]
    [InlineData("", "clay gilt")]
    [InlineData("by: affinity", "gilt")]
    [InlineData("width: 0.08..", "gilt")]
    [InlineData("height: 0.08..", "clay")]
    [InlineData("purpose: hall", "clay")]
    [InlineData("style: rich", "gilt")]
    public void A_layer_picks_among_props(string keys, string laid)
    {
        Assert.Equal(laid, Bowls(Filled($"{{what: bowl, count: 4, {keys}}}")));
        Assert.Equal(laid, Bowls(Filled($"{{one-of: [{{what: bowl, count: 4}}], {keys}}}")));
    }

    [Theory]
    [Covers("edge", "by width height")]
    [InlineData("", "clay gilt")]
    [InlineData("by: affinity", "gilt")]
    [InlineData("width: 0.08..", "gilt")]
    [InlineData("height: 0.08..", "clay")]
    public void An_edge_picks_among_props(string keys, string created) =>
        Assert.Equal(created, Bowls(Created($"create: bowl, {keys}", tables: 3)));

    [Fact]
    [Covers("layer", "matching")]
    [Covers("edge", "matching")]
    public void Matching_things_are_all_one_prop()
    {
        Scene[] scenes =
        [
            .. Filled("{what: bowl, count: 6, matching: true}"),
            .. Created("create: bowl, matching: true", 4),
        ];
        Assert.All(scenes, scene => Assert.Single(scene.Tagged("bowl").DistinctBy(bowl => bowl.Prop)));
    }

    [Fact]
    [Covers("layer", "weight")]
    public void A_choice_of_nine_times_the_weight_is_laid_nine_times_in_ten()
    {
        Scene[] scenes = Filled("{one-of: [{what: cup, weight: 9}, {what: book}], count: 1}", seeds: 200);
        Assert.InRange(scenes.Count(scene => scene.Names() == "table cup"), 167, 193);
    }

    [Theory]
    [Covers("layer", "on")]
    [InlineData("{what: cup, count: 1}", "0.5 1.2")]
    [InlineData("{what: cup, count: 1, on: top}", "1.2")]
    [InlineData("{what: cup, count: 1, on: inside}", "0.5")]
    [InlineData("{fill: cups, count: 1, on: inside}", "0.5")]
    [InlineData("{one-of: [{what: cup, count: 1}], on: top}", "1.2")]
    public void A_layer_keeps_to_its_surfaces(string layer, string heights)
    {
        IEnumerable<double> laid = Filled(layer, 1, "=shelves")[0].Tagged("cup").Select(cup => cup.Position.Y);
        Assert.Equal(heights, string.Join(" ", laid.Order().Select(height => Invariant($"{height}"))));
    }

    [Theory]
    [Covers("layer", "align")]
    [InlineData("back", -1)]
    [InlineData("front", 1)]
    public void A_row_stands_along_the_edge_that_it_names(string edge, int sign) =>
        Assert.All(Filled($"{{what: cup, arrange: row, count: 4, align: {edge}}}"), scene =>
        {
            IEnumerable<double> depths = scene.Tagged("cup").Select(cup => cup.From(scene.One("table")).Z);
            Assert.InRange(sign * Assert.Single(depths.Select(depth => Math.Round(depth, 2)).Distinct()), 0.2, 0.4);
        });

    [Fact]
    public void A_centrepiece_of_none_or_one_is_there_half_the_time() =>
        Assert.InRange(
            Filled("{what: cup, arrange: centrepiece, count: 0..1}", 100).Sum(scene => scene.Tagged("cup").Length),
            35,
            65
        );

    [Theory]
    [Covers("layer", "density")]
    [InlineData(0.1, 0.08, 0.12)]
    [InlineData(0.5, 0.45, 0.52)]
    [InlineData(0.9, 0.7, 0.9)]
    public void Density_reaches_what_can_be_packed(double density, double least, double most)
    {
        const double ShareOfOneCup = 0.08 * 0.08 / (1.3 * 0.8);
        Scene[] scenes = Filled(Invariant($"{{what: cup, density: {density}}}"), seeds: 3);
        Assert.InRange(scenes.Average(scene => scene.Tagged("cup").Length) * ShareOfOneCup, least, most);
        Assert.All(scenes, scene => Assert.Empty(Oracle.Faults(scene)));
    }

    [Fact]
    [Covers("rule", "net")]
    [Covers("edge", "from anchor create jitter shift turn fill")]
    public void An_edge_shifts_turns_and_fills_what_it_creates()
    {
        Plan livedIn = Sample.Room("test", 6, 5, "disorder: 0.2");
        const string Edge = "{from: start, anchor: top, create: tray, jitter: 0, shift: [0.2, 0.1], turn: 90, fill: f}";
        Scene scene = Sample.Furnish(
            "{what: table, at: centre}, {net: n}",
            livedIn,
            more: $"fills: {{f: {{what: cup, count: 1}}}}\nnets: {{n: {{transitions: {{put: {{in: {Edge}}}}}}}}}"
        );

        Assert.Equal("table tray cup", scene.Names());
        Assert.InRange((scene.One("tray").From(scene.One("table")) - new Vec2(0.2, 0.1)).Length, 0, 0.001);
        Assert.Equal(0, scene.One("tray").Forward().Dot(scene.One("table").Forward()), 3);
    }

    [Theory]
    [Covers("edge", "of")]
    [Covers("inhibitor", "of")]
    [InlineData("in: {from: start, anchor: top, of: chest, create: cup}", "r/chest/cup")]
    [InlineData(
        "in: {from: start, anchor: top, of: chest, create: cup}, unless: {from: start, of: bed}",
        "r/chest/cup"
    )]
    [InlineData("in: {from: start, anchor: top, of: chest, create: cup}, unless: {from: start, of: table}", "")]
    public void An_edge_minds_whose_anchor_it_is(string transition, string cups)
    {
        Scene scene = Sample.Furnish(
            "{what: table}, {what: chest}, {net: n}",
            more: $"nets: {{n: {{transitions: {{put: {{{transition}}}}}}}}}"
        );
        Assert.Equal(cups, string.Join(" ", scene.Tagged("cup").Select(cup => cup.Id)));
    }

    [Fact]
    public void A_net_with_a_chance_runs_that_often()
    {
        const string Net = "nets: {n: {transitions: {put: {in: {from: start, anchor: centre, create: chair}}}}}";
        Scene[] scenes = Sample.Several("{net: n, chance: 0.3}", seeds: 200, more: Net);
        Assert.InRange(scenes.Sum(scene => scene.Items.Count), 40, 80);
    }
}
