namespace Decorum.Tests;

public class PlacementTests
{
    static readonly string[] Sides = ["left", "right"];

    [Fact]
    public void Each_place_in_the_room_means_what_it_says() => Assert.All(Sample.Seeds(8), seed =>
        {
            Scene scene = Sample.Furnish(
                "{what: table, at: centre}, {what: wardrobe, at: corner}, {what: chest, at: wall}, "
                    + "{what: picture}, {what: ceiling-lamp}, {what: chair, at: free}",
                seed: seed
            );
            Assert.Equal(new Vec2(3, 2.5), scene.One("table").Middle());
            Assert.All(new[] { "wardrobe", "chest", "picture" }, tag =>
                Assert.InRange(
                    ToWall(scene.One(tag).ToWorld(new Vec3(0, 0, -scene.One(tag).Prop.Size.Z / 2)).Flat),
                    0,
                    0.02
                )
            );
            Assert.Contains(Rings.Rectangle(default, new(6, 5)), corner =>
                (corner - scene.One("wardrobe").Middle()).Length < 0.62
            );
            Assert.Equal(1.5, scene.One("picture").WorldBounds.Centre.Y, 3);
            Assert.Equal(2.6, scene.One("ceiling-lamp").WorldBounds.Max.Y, 3);

            static double ToWall(Vec2 point) =>
                Math.Min(Math.Min(point.X, 6 - point.X), Math.Min(point.Z, 5 - point.Z));
        });

    [Theory]
    [InlineData("at: left", -0.95, -0.2, 1)]
    [InlineData("at: right, align: centre", 0.95, 0, 1)]
    [InlineData("at: front", 0, 0.7, -1)]
    [InlineData("at: front, facing: away, align: left", -0.45, 0.7, 1)]
    [InlineData("at: back, facing: same", 0, -0.7, 1)]
    public void A_companion_stands_where_the_sizes_and_the_gap_put_it(string how, double x, double z, double facing)
    {
        Scene scene = Sample.Furnish($"{{what: table, at: centre, with: {{what: chair, gap: 0.1, {how}}}}}");
        Assert.InRange((scene.One("chair").From(scene.One("table")) - new Vec2(x, z)).Length, 0, 0.001);
        Assert.Equal(facing, scene.One("chair").Forward().Dot(scene.One("table").Forward()), 3);
    }

    [Fact]
    public void Chairs_around_a_table_face_it_and_get_their_share_of_its_edge()
    {
        Scene scene = Sample.Furnish("{what: table, at: centre, with: {what: chair, at: around}}");
        Assert.Equal(2 * 2 + 2, scene.Tagged("chair").Length);
        Assert.All(scene.Tagged("chair"), chair =>
            Assert.True((scene.One("table").Middle() - chair.Middle()).Unit.Dot(chair.Forward()) > 0.8)
        );
    }

    [Theory]
    [InlineData(3, 4)]
    [InlineData(1, 2)]
    public void Companions_nest_to_the_depth_that_is_set(int depth, int chairs) =>
        Assert.Equal(
            chairs,
            Sample
                .Furnish(
                    "{what: chair, at: centre, with: {what: chair, at: left, with: {what: chair, at: left, "
                        + "with: {what: chair, at: left, with: {what: chair, at: left}}}}}",
                    options: new() { Depth = depth }
                )
                .Items.Count
        );

    [Fact]
    public void Bed_slides_along_the_wall_to_make_room_for_its_nightstands() =>
        Assert.All(Sample.Seeds(10), seed =>
            Assert.Equal(
                2,
                Sample
                    .Furnish(
                        "{what: bed, at: wall, align: end, with: {what: nightstand, at: [left, right], "
                            + "required: true}}",
                        Sample.Room("test", 4.4, 4),
                        seed
                    )
                    .Tagged("nightstand")
                    .Length
            )
        );

    [Fact]
    public void A_required_companion_that_fits_nowhere_undoes_its_group_and_an_optional_one_is_dropped()
    {
        const string Huge = "  huge: {tags: statue, size: [9, 1, 9]}\n";
        Scene undone = Sample.Furnish(
            "{what: bed, required: true, with: [{what: nightstand, at: left}, "
                + "{what: statue, at: right, required: true}]}",
            props: Huge
        );
        Assert.Empty(undone.Items);
        Assert.Contains("required companion", Assert.Single(undone.Rooms[0].Unmet).Reason);
        Scene dropped = Sample.Furnish("{what: bed, required: true, with: {what: statue, at: right}}", props: Huge);
        Assert.Equal(("bed", 0), (Assert.Single(dropped.Items).Prop.Name, dropped.Rooms[0].Unmet.Count));
    }

    [Fact]
    public void A_smaller_variation_is_tried_when_the_usual_one_does_not_fit() =>
        Assert.All(Sample.Seeds(6), seed =>
            Assert.Equal(
                "short",
                Sample
                    .Furnish(
                        "{what: sofa, required: true}",
                        seed: seed,
                        props: "  s: {tags: sofa, size: [7, 0.8, 0.9], variations: {short: {size: [2, 0.8, 0.9]}}}\n"
                    )
                    .One("sofa")
                    .Prop.Variation
            )
        );

    [Fact]
    public void A_bed_lies_along_the_wall_of_a_room_narrower_than_it_is_long() =>
        Assert.Equal(
            1,
            Math.Abs(Sample.Usual.Furnish(Sample.Room("bedroom", 5, 1.7), 1).Tagged("bed")[0].Forward().X),
            3
        );

    [Fact]
    public void Low_furniture_may_stand_under_a_window_and_tall_may_not()
    {
        Plan plan = Sample.Plan(
            "rooms: [{id: r, purpose: test, size: [4, 4], openings: [{kind: window, from: [1, 0], to: [3, 0]}]}]"
        );
        Assert.Equal(0.26, Sample.Furnish("{what: chest, must: {under: window}}", plan).One("chest").Middle().Z, 2);
        Assert.Empty(Sample.Furnish("{what: wardrobe, must: {under: window}}", plan).Items);
    }

    [Fact]
    public void Nothing_hides_a_picture_and_rugs_reserve_no_room() => Assert.All(Sample.Seeds(6), seed =>
        {
            Scene scene = Sample.Furnish(
                "{what: picture, count: 3}, {what: rug, at: centre}, {what: table, at: centre}, "
                    + "{what: wardrobe, count: 30}",
                seed: seed
            );
            Assert.Equal(scene.One("rug").Middle(), scene.One("table").Middle());
            Assert.True(scene.Tagged("wardrobe").Length > 5);
            Assert.All(scene.Tagged("picture"), picture =>
                Assert.DoesNotContain(scene.Tagged("wardrobe"), wardrobe =>
                    wardrobe.From(picture) is { Z: > 0 and < 0.7 } at && Math.Abs(at.X) < 0.55
                )
            );
        });

    [Fact]
    public void Relations_pull_and_push() => Assert.All(Sample.Seeds(8), seed =>
        {
            Scene scene = Sample.Furnish(
                "{what: bed, must: {far-from: door, distance: 3}}, "
                    + "{what: chest, must: {near: bed, distance: 0.8}}, {what: wardrobe, must: {opposite: bed}}",
                seed: seed
            );
            Assert.True((scene.One("bed").Middle() - new Vec2(0, 0.75)).Length > 3.5);
            Assert.All(scene.Tagged("chest"), chest =>
                Assert.True(Oracle.Footprint(chest).Distance(Oracle.Footprint(scene.One("bed"))) < 1.2)
            );
            Assert.All(scene.Tagged("wardrobe"), wardrobe =>
                Assert.Equal(-1, wardrobe.Forward().Dot(scene.One("bed").Forward()), 3)
            );
        });

    [Fact]
    public void The_tv_faces_a_sofa_with_nothing_tall_between() =>
        Assert.All(
            Sample
                .Seeds(25)
                .Select(seed => Sample.Usual.Furnish(Sample.Room("living-room", 5.5, 4.5), seed))
                .Where(scene => scene.Tagged("tv").Length > 0),
            scene =>
            {
                Item tv = scene.One("tv"),
                    sofa = scene.Tagged("sofa").MaxBy(seat => (seat.Middle() - tv.Middle()).Unit.Dot(tv.Forward()));
                Assert.True(
                    (sofa.Middle() - tv.Middle()).Unit.Dot(tv.Forward()) > 0.85
                        && sofa.Forward().Dot(tv.Forward()) < 0.1
                );
                Assert.DoesNotContain(scene.Items, item =>
                    item != sofa
                    && item.Mount == Mount.Floor
                    && item.Prop.Size.Y > 0.8
                    && item.WorldBounds.Centre.Flat is var at
                    && Rings.Distance(tv.Middle(), sofa.Middle(), at) < 0.3
                );
            }
        );

    [Fact]
    public void A_run_stands_side_by_side_along_a_wall() => Assert.All(Sample.Seeds(6), seed =>
        {
            Item[] run =
            [
                .. Sample
                    .Furnish(
                        "{run: [{what: chest, count: 2, required: true}, "
                            + "{what: nightstand, required: true}], length: 2.6}",
                        seed: seed
                    )
                    .Items,
            ];
            Assert.Equal(3, run.Length);
            Assert.All(run, unit => Assert.Equal(run[0].Forward(), unit.Forward()));
            Assert.InRange(
                run.Max(unit => unit.From(run[0]).X + unit.Prop.Size.X / 2)
                    - run.Min(unit => unit.From(run[0]).X - unit.Prop.Size.X / 2),
                2.5,
                2.52
            );
        });

    [Fact]
    public void A_wider_character_gets_wider_walkways() =>
        Assert.Empty(
            Oracle.Faults(
                Sample.Furnish(
                    "{what: wardrobe, at: [free, wall], count: 40}",
                    Sample.Room("test", 8, 7),
                    options: new() { CharacterRadius = 0.5 }
                ),
                radius: 0.48
            )
        );

    [Fact]
    public void Pins_stay_put_get_their_companions_and_areas_stay_clear()
    {
        Scene scene = Sample.Furnish(
            "{what: bed, required: true, with: {what: nightstand, at: [left, right]}}, "
                + "{what: chair, at: [free, wall], count: 30}",
            Sample.Room("test", 6, 5, "items: [{prop: bed, at: [3, 1.02]}], keep-clear: [{from: [4, 3], to: [6, 5]}]")
        );
        Assert.Equal(new Vec2(3, 1.02), scene.One("bed").Middle());
        Assert.Equal(Sides.Length, scene.Tagged("nightstand").Length);
        Assert.DoesNotContain(scene.Items, item => item.WorldBounds.Max is { X: > 4.001, Z: > 3.001 });
    }

    [Fact]
    public void A_pin_in_a_doorway_is_reported_and_left_out()
    {
        Scene scene = Sample.Furnish(
            "{what: chair}",
            Sample.Room("test", 6, 5, "items: [{prop: chest, at: [0.6, 0.7]}]")
        );
        Assert.Contains("blocked the door", Assert.Single(scene.Rooms[0].Unmet).Reason);
        Assert.Empty(scene.Tagged("chest"));
    }

    [Fact]
    public void Nothing_comes_between_the_camera_and_a_door_or_a_chosen_item() => Assert.All(Sample.Seeds(6), seed =>
        {
            Scene scene = Sample.Furnish(
                "{what: chest}, {what: wardrobe, at: free, count: 12}",
                Sample.Room("test", 7, 6, "camera: {at: [8, 1.5, 7], keep: chest}"),
                seed
            );
            Assert.NotEmpty(scene.Tagged("wardrobe"));
            foreach (Vec2 target in new[] { new Vec2(0, 0.75), scene.One("chest").Middle() })
                Assert.DoesNotContain(scene.Tagged("wardrobe"), wardrobe =>
                    Oracle.Footprint(wardrobe).Intersects(Shapes.Line(new Vec2(8, 7), target))
                );
        });

    [Fact]
    public void What_does_not_fit_is_unmet_with_its_measurements() =>
        Assert.Contains(
            "it needs 1.60 m of free wall",
            Assert
                .Single(Sample.Furnish("{what: bed, required: true}", Sample.Room("test", 1.5, 1.5)).Rooms[0].Unmet)
                .Reason
        );
}
