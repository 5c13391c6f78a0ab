namespace Decorum.Tests;

public class ClutterTests
{
    static Scene Filled(string layers, long seed = 1, double clutter = 0.5, string more = "") =>
        Sample.Furnish(
            "{what: table, at: centre, fill: f}",
            seed: seed,
            more: $"fills: {{f: [{layers}], {more}}}",
            options: new() { Disorder = 0, Clutter = clutter }
        );

    [Fact]
    public void A_density_is_the_share_of_the_surface_that_is_covered() =>
        Assert.InRange(
            Sample
                .Seeds(10)
                .Average(seed =>
                    Filled("{what: book, density: 0.2}", seed).Tagged("book").Length * 0.15 * 0.2 / (1.3 * 0.8)
                ),
            0.17,
            0.22
        );

    [Fact]
    [Covers("layer", "arrange")]
    public void Each_arrangement_has_its_shape()
    {
        Scene row = Filled("{what: cup, arrange: row, count: 5}"),
            stack = Filled("{what: book, arrange: stack, count: 4}"),
            centre = Filled("{what: cup, arrange: centrepiece}");
        Assert.Equal(
            (5, 1),
            (
                row.Tagged("cup").Length,
                row.Tagged("cup").Select(cup => Math.Round(cup.From(row.One("table")).Z, 3)).Distinct().Count()
            )
        );
        Assert.Equal([0.75, 0.78, 0.81, 0.84], stack.Tagged("book").Select(book => Math.Round(book.Position.Y, 3)));
        Assert.Equal(centre.One("table").Middle(), centre.One("cup").Middle());
        Assert.True(Spread("cluster") * 1.5 < Spread("scatter"));

        static double Spread(string how) =>
            Sample
                .Seeds(8)
                .Average(seed =>
                    Filled($"{{what: cup, arrange: {how}, count: 4}}", seed).Tagged("cup") is var cups
                        ? cups.Max(cup => (cup.Middle() - cups[0].Middle()).Length)
                        : 0
                );
    }

    [Fact]
    public void Fills_go_down_from_table_to_tray_to_cup()
    {
        Scene scene = Sample.Furnish(
            "{what: table, at: centre, fill: f}",
            props: "  salver: {tags: ornament, size: [0.4, 0.02, 0.3], surfaces: top, fill: g}\n",
            more: "fills: {f: {what: ornament, count: 1}, g: {what: cup, count: 1}}"
        );
        Assert.Equal(("r/table/salver/cup", 0.77), (scene.One("cup").Id, scene.One("cup").Position.Y));
    }

    [Theory]
    [InlineData("kitchen", "jar", "books")]
    [InlineData("study", "books", "jar")]
    public void One_shelf_holds_what_suits_the_room(string purpose, string holds, string lacks)
    {
        Scene scene = new Furnisher(
            Starter.Kit,
            Sample.Book($"{purpose}: {{style: modern, place: {{what: =bookcase}}}}")
        ).Furnish(Sample.Room(purpose, 4, 4), 1);
        Assert.True(scene.Tagged(holds).Length >= 5);
        Assert.DoesNotContain(scene.Tagged(lacks), item => item.Position.Y < 1.8);
    }

    [Fact]
    public void A_surface_may_override_the_purpose_and_the_kit()
    {
        Kit other = new("other", [new Prop("goblet", new(0.1, 0.1, 0.1)) { Tags = ["cup"], Mount = Mount.Surface }]);
        Scene scene = new Furnisher(
            Kit.Combine(Starter.Kit, other),
            Sample.Book(
                "study: {place: [{what: =bookcase, purpose: kitchen}, {what: =desk, fill: f}]}\n"
                    + "fills: {f: {what: cup, count: 3, kit: other}}"
            )
        ).Furnish(Sample.Room("study", 4, 4), 1);
        Assert.NotEmpty(scene.Tagged("jar"));
        Assert.Equal(
            ["other", "other", "other"],
            scene.Items.Where(item => item.Parent == "r/desk").Select(item => item.Prop.KitName)
        );
    }

    [Fact]
    public void A_surface_that_cannot_hold_what_is_required_rejects_its_prop() =>
        Assert.All(Sample.Seeds(6), seed =>
            Assert.Equal(
                "table",
                Sample
                    .Furnish(
                        "{what: table | nightstand, required: true, fill: f}",
                        seed: seed,
                        props: "  big: {tags: tv, size: [1, 0.6, 0.2]}\n",
                        more: "fills: {f: {what: tv, count: 1, required: true}}"
                    )
                    .Items[0]
                    .Prop.Name
            )
        );

    [Fact]
    public void Turning_clutter_adds_small_things_and_moves_no_furniture() => RandomRooms.Any.Check(25, sample =>
        {
            Scene[] scenes =
            [
                .. new[] { 0, 0.5, 1 }.Select(clutter =>
                    Sample.Usual.Furnish(new Plan([sample.Room with { Clutter = clutter }]), sample.Seed)
                ),
            ];
            Assert.All(scenes, scene => Assert.Equal(Furniture(scenes[0]), Furniture(scene)));
            Assert.True(scenes[0].Items.Count <= scenes[2].Items.Count);

            static (string, Vec3, Quat)[] Furniture(Scene scene) =>
                [
                    .. scene
                        .Items.Where(item => item.Prop.Mount != Mount.Surface)
                        .Select(item => (item.Id, item.Position, item.Rotation)),
                ];
        });

    [Fact]
    public void Disorder_goes_from_squared_up_to_ransacked()
    {
        Item[] square = At(0),
            usual = At(0.2),
            ransacked = At(1);
        Assert.All(
            square.Where(item =>
                item.Prop.TagWords.Contains("chair") && item.Parent?.EndsWith("desk", StringComparison.Ordinal) == true
            ),
            chair => Assert.Equal(0, chair.Forward().X * chair.Forward().Z, 4)
        );
        Assert.DoesNotContain(square.Concat(usual), item =>
            Toppled(item) || (item.Prop.Mount == Mount.Surface && item.Mount == Mount.Floor)
        );
        Assert.Contains(ransacked, item => Toppled(item) && item.Prop.Mount == Mount.Floor);
        Assert.Contains(ransacked, item => item.Prop.Mount == Mount.Surface && item.Mount == Mount.Floor);

        static Item[] At(double disorder) =>
            [
                .. Sample
                    .Seeds(5)
                    .SelectMany(seed =>
                        Sample.Usual.Furnish(Sample.Room("study", 5, 5, Invariant($"disorder: {disorder}")), seed).Items
                    ),
            ];
        static bool Toppled(Item item) => item.Attitude.Rotate(new Vec3(0, 1, 0)).Y < 0.5;
    }

    [Fact]
    public void A_room_has_anchors_in_its_corners_along_its_walls_and_on_a_grid_spaced_by_the_recipe()
    {
        Plan plan = Sample.Plan("rooms: [{id: r, purpose: test, size: [8, 6]}]");
        Assert.Equal(4, Count("corner"));
        Assert.Equal(2 * (8 / 2) + 2 * (6 / 2), Count("wall"));
        Assert.Equal(4 * 2, Count("grid"));

        int Count(string anchor) =>
            new Furnisher(
                Sample.Kit(Sample.Blocks),
                Sample.Book(
                    $"test: {{anchors: {{wall: 2, grid: 2, margin: 1}}, place: {{what: chair, anchor: {anchor}, "
                        + $"count: 40}}}}"
                )
            )
                .Furnish(plan)
                .Items.Count;
    }

    [Fact]
    public void An_item_lands_on_its_anchor_with_gaussian_jitter()
    {
        var furnisher = new Furnisher(
            Sample.Kit(Sample.Blocks),
            Sample.Book("test: {place: {what: chair, anchor: spot, jitter: [0.1, 10]}}"),
            new() { Attempts = 1, Disorder = 0 }
        );
        Item[] chairs =
        [
            .. Sample
                .Seeds(500)
                .Select(seed =>
                    furnisher.Furnish(Sample.Room("test", 6, 5, "anchors: [{name: spot, at: [3, 2]}]"), seed).Items[0]
                ),
        ];
        Assert.InRange(Math.Sqrt(chairs.Average(chair => Math.Pow(chair.Middle().X - 3, 2))), 0.09, 0.11);
        Assert.InRange(Math.Sqrt(chairs.Average(chair => Math.Pow(chair.Forward().Heading, 2))), 9, 11);
        Assert.InRange(chairs.Count(chair => Math.Abs(chair.Middle().Z - 2) < 0.1) / 500.0, 0.62, 0.74);
    }

    [Fact]
    public void An_item_on_a_blocked_anchor_is_dropped_or_if_important_is_unmet()
    {
        Plan plan = Sample.Room("test", 6, 5, "anchors: [{name: spot, at: [3, 2]}], items: [{prop: bed, at: [3, 2]}]");
        Assert.Empty(Sample.Furnish("{what: chair, anchor: spot}", plan).Rooms[0].Unmet);
        Assert.Equal(
            "chair",
            Assert.Single(Sample.Furnish("{what: chair, anchor: spot, important: true}", plan).Rooms[0].Unmet).What
        );
    }

    [Fact]
    public void What_rests_in_a_box_whose_bottom_has_no_thickness_passes_the_check()
    {
        Scene scene = Sample.Furnish(
            "{what: crate, fill: f}",
            props: "  c: {tags: crate, size: [0.5, 0.4, 0.5], surfaces: [{centre: [0, 0, 0], size: [0.45, 0.45]}]}\n",
            more: "fills: {f: {what: cup, count: 1}}"
        );
        Assert.Equal(0, scene.One("cup").Position.Y);
        Assert.Empty(Validity.Check(scene));
    }

    [Fact]
    public void A_prop_carries_its_own_anchors()
    {
        Scene scene = Sample.Furnish(
            "{what: altar, at: centre, fill: none, with: {what: cup, anchor: offering, jitter: 0}}",
            props: "  a: {tags: altar, size: [1, 0.9, 0.6], surfaces: top, anchors: [{name: offering, "
                + "at: [0.3, 0.9, 0.1]}]}\n"
        );
        Assert.InRange((scene.One("cup").From(scene.One("altar")) - new Vec2(0.3, 0.1)).Length, 0, 0.001);
    }
}
