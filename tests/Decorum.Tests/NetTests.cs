using Decorum.Formats.Recipes;

namespace Decorum.Tests;

/// <summary>
/// Each rule of a net, with a marking reasoned from that rule. Every run starts with three anchors in "start": a, a and
/// b.
/// </summary>
public class NetTests
{
    static Net Read(string body, string pages = "") =>
        Sample.Book($"nets: {{n: {{{body}}}}}\npages: {{{pages}}}").Nets["n"];

    /// <summary>The places that hold tokens, as "place: names", with a star for a plain token.</summary>
    static string Marking(Net net, long seed = 1)
    {
        var space = new Space();
        Kit kit = Sample.Kit(Sample.Blocks);
        space.Reset(new Site(PlanResolver.Resolve(Sample.Room("test", 9, 9))[0], 0.3), kit.Props.Count, tracing: false);
        var dresser = new Dresser(space);
        dresser.Reset(new Dictionary<string, Fill>(), default, depth: 3);
        var runner = new NetRunner(dresser);
        RefList<AnchorPoint> start = runner.Begin();
        foreach (var (name, x) in new[] { ("a", 2), ("a", 4), ("b", 6) })
            start.Add(new AnchorPoint(name, new Pose(new Vec2(x, 4), 0, new Vec2(0, 1)), -1, -1, null));
        Setting setting = new Catalogue(kit, StyleRules.None).SettingFor(["test"], [], []);
        runner.Run(new NetJob(net, setting, Skew: 0, Draws.Seeded(seed)));
        return string.Join(
            "; ",
            net.Places.Select(
                    (place, i) =>
                        (
                            place.Name,
                            Tokens: string.Join(
                                " ",
                                runner.Marking.NamesIn(i).Select(name => name ?? "*").Order(StringComparer.Ordinal)
                            )
                        )
                )
                .Where(place => place.Tokens != "")
                .Select(place => $"{place.Name}: {place.Tokens}")
        );
    }

    [Theory]
    [Covers("net", "places transitions")]
    [Covers("transition", "in unless make chance")]
    [Covers("edge", "to")]
    [Covers("inhibitor", "from anchor")]
    // An edge moves tokens, anchor and all, until none is left.
    [InlineData("places: [p], transitions: {t: {in: {from: start, to: p}}}", "p: a a b")]
    // A filter lets only its anchors through.
    [InlineData("places: [p], transitions: {t: {in: {from: start, anchor: a, to: p}}}", "start: b; p: a a")]
    // An edge with no output discards, and an output with no input makes a plain token.
    [InlineData("places: [p], transitions: {t: {in: {from: start, anchor: a}, make: [p, p]}}", "start: b; p: * * * *")]
    // A transition needs a token on every edge: one permit allows one firing.
    [InlineData(
        "places: {permit: 1, p: 0}, transitions: {t: {in: [permit, {from: start, anchor: a, to: p}]}}",
        "start: a b; p: a"
    )]
    // Each edge goes to its own output.
    [InlineData(
        "places: [p, q], transitions: {t: {in: [{from: start, anchor: a, to: p}, {from: start, anchor: b, to: q}]}}",
        "start: a; p: a; q: b"
    )]
    // Two edges never take the same token.
    [InlineData(
        "places: [p], transitions: {t: {in: [{from: start, anchor: b, to: p}, {from: start, anchor: b, to: p}]}}",
        "start: a a b"
    )]
    // A plain token passes no filter.
    [InlineData("places: {p: 2, q: 0}, transitions: {t: {in: {from: p, anchor: a, to: q}}}", "start: a a b; p: * *")]
    // An inhibitor stops a transition once its place is marked.
    [InlineData("places: [p], transitions: {t: {in: {from: start, anchor: a, to: p}, unless: p}}", "start: a b; p: a")]
    // An inhibitor with a filter minds only those anchors.
    [InlineData(
        "places: [p], transitions: {t: {in: {from: start, anchor: a, to: p}, unless: {from: p, anchor: b}}}",
        "start: b; p: a a"
    )]
    // A transition of chance 0 never fires.
    [InlineData("places: [p], transitions: {t: {chance: 0, in: {from: start, to: p}}}", "start: a a b")]
    // Creating replaces the token by the new item's anchors; a chair has one at each side.
    [InlineData(
        "places: [p], transitions: {t: {in: {from: start, anchor: b, create: chair, to: p}}}",
        "start: a a; p: back front left right"
    )]
    // What cannot be created leaves no token.
    [InlineData("places: [p], transitions: {t: {in: {from: start, anchor: b, create: piano, to: p}}}", "start: a a")]
    public void A_net_ends_in_the_marking_that_its_rules_imply(string net, string marking) =>
        Assert.All(Sample.Seeds(3), seed => Assert.Equal(marking, Marking(Read(net), seed)));

    [Theory]
    [Covers("file", "pages")]
    [Covers("net", "calls")]
    [Covers("call", "page links")]
    [Covers("page", "scope places transitions")]
    // Each call of a local page has a permit of its own, and the calls of a global page share one.
    [InlineData("local", "start: b; kept: a a")]
    [InlineData("global", "start: a b; kept: a")]
    public void A_local_page_is_copied_for_each_call_and_a_global_one_is_shared(string scope, string marking) =>
        Assert.Equal(
            marking,
            Marking(
                Read(
                    "places: [kept], calls: [{page: once, links: {in: start, out: kept}}, "
                        + "{page: once, links: {in: start, out: kept}}]",
                    $"once: {{scope: {scope}, places: {{in: 0, out: 0, permit: 1}}, "
                        + $"transitions: {{t: {{in: [permit, {{from: in, anchor: a, to: out}}]}}}}}}"
                )
            )
        );

    [Fact]
    [Covers("net", "pages")]
    public void A_net_may_have_pages_of_its_own() =>
        Assert.Equal(
            "",
            Marking(Read("calls: {page: p, links: {x: start}}, pages: {p: {places: [x], transitions: {t: {in: x}}}}"))
        );

    [Fact]
    [Covers("page", "calls")]
    public void Links_carry_through_pages_that_call_pages() =>
        Assert.Equal(
            "start: a a; outer/inner/end: b",
            Marking(
                Read(
                    "calls: {page: outer, links: {x: start}}",
                    "outer: {places: [x], calls: {page: inner, links: {y: x}}}, "
                        + "inner: {places: [y, end], transitions: {t: {in: {from: y, anchor: b, to: end}}}}"
                )
            )
        );

    [Fact]
    public void Rivals_fire_in_the_ratio_of_their_chances()
    {
        Net net = Read(
            "places: [p, q], transitions: {often: {chance: 0.75, in: {from: start, anchor: b, to: p}}, "
                + "seldom: {chance: 0.25, in: {from: start, anchor: b, to: q}}}"
        );
        Assert.InRange(
            Sample.Seeds(400).Count(seed => Marking(net, seed).EndsWith("q: b", StringComparison.Ordinal)),
            72,
            128
        );
    }

    [Fact]
    public void Xml_says_the_same_as_yaml() =>
        Assert.Equal(
            NetDot.Write(
                Read(
                    "places: {permit: 1, p: 0}, "
                        + "transitions: {t: {chance: 0.5, in: [permit, {from: start, anchor: [a, b], "
                        + "create: chair & !rich, to: p}], unless: p, make: p}}, calls: {page: g, links: {x: p}}",
                    "g: {scope: global, places: [x], transitions: {u: {in: x}}}"
                )
            ),
            NetDot.Write(
                Sample
                    .Book(
                        """
                        <?xml version="1.0"?>
                        <nets version="1">
                          <net name="n">
                            <place name="permit" tokens="1"/><place name="p"/>
                            <transition name="t" chance="0.5">
                              <in from="permit"/><in from="start" anchor="a b" create="chair &amp; !rich" to="p"/>
                              <unless from="p"/><make to="p"/>
                            </transition>
                            <call page="g"><link place="x" to="p"/></call>
                          </net>
                          <page name="g" scope="global">
                            <place name="x"/><transition name="u"><in from="x"/></transition>
                          </page>
                        </nets>
                        """,
                        "n.xml"
                    )
                    .Nets["n"]
            )
        );

    [Theory]
    [InlineData(
        "places: [plates], transitions: {t: {in: plate}}",
        "",
        "no place named \"plate\". Did you mean \"plates\"?"
    )]
    [InlineData("calls: {page: seting}", "", "Did you mean \"setting\"?")]
    [InlineData("calls: {page: a}", "a: {calls: {page: b}}, b: {calls: {page: a}}", "calls itself (a > b > a)")]
    [InlineData("calls: {page: a, links: {z: start}}", "a: {places: [x]}", "no place named \"z\"")]
    [InlineData("places: [p], transitions: {t: {make: p}}", "", "would fire for ever")]
    public void A_mistake_is_found_on_load(string net, string pages, string message) =>
        Assert.Contains(message, Sample.Error(() => Read(net, pages)));

    [Fact]
    public void A_net_that_never_stops_names_its_loop() =>
        Assert.Contains(
            "in the loop there > back.",
            Sample.Error(() =>
                Marking(
                    Read(
                        "places: {p: 1, q: 0}, transitions: {once: {in: start}, there: {in: {from: p, to: q}}, "
                            + "back: {in: {from: q, to: p}}}"
                    )
                )
            )
        );

    static Scene Dressed(string rules, long seed) =>
        new Furnisher(
            Starter.Kit,
            Sample.Book(
                $"test: {{style: modern, full: 1, place: [{rules}]}}\n"
                    + $"fills: {{laid: {{net: laid-table}}, meal: {{net: half-eaten-meal}}, "
                    + $"pc: {{net: computer-desk}}}}"
            )
        ).Furnish(Sample.Room("test", 6, 5), seed);

    [Fact]
    public void A_table_is_laid_once_for_each_chair_that_was_placed() => Assert.All(Sample.Seeds(10), seed =>
        {
            Scene scene = Dressed(
                "{what: =dining-table, at: centre, fill: laid, with: {what: chair, at: around, count: 1..4}}",
                seed
            );
            Assert.All(new[] { "plate", "fork", "knife" }, tag =>
                Assert.Equal(scene.Tagged("chair").Length, scene.Tagged(tag).Length)
            );
            Assert.All(scene.Tagged("chair"), chair =>
                Assert.Single(scene.Tagged("plate"), plate =>
                    plate.From(chair) is { Z: > 0 and < 0.55, X: > -0.1 and < 0.1 }
                )
            );
        });

    [Fact]
    public void A_desk_has_one_computer_with_its_keyboard_in_front() => Assert.All(Sample.Seeds(10), seed =>
        {
            Scene scene = Dressed("{what: desk, fill: pc}", seed);
            Assert.True(scene.One("keyboard").From(scene.One("computer")) is { Z: > 0.1, X: > -0.06 and < 0.06 });
        });

    [Fact]
    public void A_half_eaten_meal_has_full_plates_and_empty_ones_and_one_dish()
    {
        Scene[] scenes =
        [
            .. Sample
                .Seeds(8)
                .Select(seed =>
                    Dressed("{what: =dining-table, at: centre, fill: meal, with: {what: chair, at: around}}", seed)
                ),
        ];
        Assert.Contains(scenes, scene => scene.Tagged("meal").Length > 0 && scene.Tagged("leftovers").Length > 0);
        Assert.All(scenes, scene =>
            Assert.InRange(scene.Tagged("roast").Length + scene.Tagged("cookware").Length, 0, 1)
        );
    }

    [Fact]
    public void Exactly_one_container_gets_the_key_and_not_always_the_same_one()
    {
        Assert.True(
            Sample
                .Seeds(12)
                .Select(seed => Dressed("{what: =blanket-chest, count: 4}, {net: one-key}", seed).One("key").Parent)
                .Distinct()
                .Count() >= 3
        );
        Assert.Contains(
            "held no free anchor",
            Assert.Single(Dressed("{what: chair}, {net: one-key}", 1).Rooms[0].Unmet).Reason
        );
    }

    [Fact]
    public void In_the_classroom_every_pupil_has_a_desk_and_faces_the_board() => Assert.All(Sample.Seeds(4), seed =>
        {
            Scene scene = Sample.Usual.Furnish(Sample.Room("classroom", 8, 7), seed);
            Assert.InRange(scene.Tagged("school-desk").Length, 10, 20);
            Assert.Equal(
                scene.Tagged("school-desk").Length,
                scene.Tagged("chair").Count(chair => chair.Forward().Dot(scene.One("blackboard").Forward()) < -0.85)
            );
            Assert.True(scene.One("office-chair").Forward().Dot(scene.One("blackboard").Forward()) > 0.9);
        });
}
