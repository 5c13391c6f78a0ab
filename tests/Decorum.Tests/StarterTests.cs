using Decorum.Formats.Reports;

namespace Decorum.Tests;

public class StarterTests
{
    [Theory]
    [InlineData("bedroom", 4, 4, "bed")]
    [InlineData("living-room", 5, 4, "sofa")]
    [InlineData("kitchen", 3, 3, "stove sink fridge")]
    [InlineData("bathroom", 2.2, 2.4, "toilet sink")]
    [InlineData("dining-room", 4.5, 4, "table chair")]
    [InlineData("study", 3.5, 3, "desk bookcase")]
    [InlineData("hallway", 5, 2, "")]
    [InlineData("tavern", 9, 7, "table keg")]
    [InlineData("barracks", 7, 6, "bed weapon-rack")]
    [InlineData("storeroom", 5, 4, "container shelving")]
    [InlineData("library", 7, 6, "bookcase books")]
    [InlineData("treasury", 5, 5, "chest")]
    [InlineData("crypt", 7, 6, "tomb")]
    [InlineData("smithy", 6, 6, "forge anvil")]
    [InlineData("throne-room", 10, 8, "throne")]
    [InlineData("cell", 3, 3, "bed")]
    public void Each_room_gets_what_makes_it_that_room(string purpose, double width, double depth, string tags) =>
        Assert.All(Sample.Seeds(6), seed =>
        {
            Scene scene = Sample.Usual.Furnish(Sample.Room(purpose, width, depth), seed);
            Assert.Empty(scene.Rooms[0].Unmet);
            Assert.True(scene.Items.Count >= 4);
            Assert.All(tags.Split(' ', StringSplitOptions.RemoveEmptyEntries), tag =>
                Assert.NotEmpty(scene.Tagged(tag))
            );
        });

    /// <summary>
    /// Two layouts differ clearly when under half of the large furniture of one has its like within half a metre in the
    /// other.
    /// </summary>
    [Theory]
    [InlineData("bedroom")]
    [InlineData("living-room")]
    [InlineData("kitchen")]
    public void Twenty_seeds_give_at_least_fifteen_clearly_different_layouts(string purpose)
    {
        var kept = new List<Item[]>();
        foreach (long seed in Sample.Seeds(20))
        {
            Item[] large =
            [
                .. Sample
                    .Usual.Furnish(Sample.Room(purpose, 5.2, 4.4), seed)
                    .Items.Where(item =>
                        item.Mount == Mount.Floor && item.Prop.Size is { Y: > 0.1 } size && size.X * size.Z > 0.3
                    ),
            ];
            if (
                kept.All(other =>
                    large.Count(item =>
                        other.Any(twin =>
                            twin.Prop.Tags[0] == item.Prop.Tags[0] && (twin.Middle() - item.Middle()).Length < 0.5
                        )
                    )
                    < large.Length / 2.0
                )
            )
                kept.Add(large);
        }
        Assert.True(kept.Count >= 15, $"{kept.Count} layouts");
    }

    [Fact]
    public void A_large_room_gets_more_zones_and_no_bare_middle() => Assert.All(Sample.Seeds(6), seed =>
        {
            Scene scene = Sample.Usual.Furnish(Sample.Room("living-room", 9, 8), seed);
            Assert.Contains(scene.Items, item =>
                item.Mount == Mount.Floor && item.Prop.Size.Y > 0.3 && (item.Middle() - new Vec2(4.5, 4)).Length < 2
            );
            Assert.True(
                scene.Items.Count(item =>
                    item.Parent is null
                    && scene.Items.Any(seat =>
                        seat.Id.StartsWith(item.Id, StringComparison.Ordinal) && seat.Prop.TagWords.Contains("seat")
                    )
                ) >= 3
            );
        });

    [Fact]
    public void No_sofa_stands_right_in_front_of_a_television_and_no_island_is_bare()
    {
        Plan plan = new([
            .. PlanFile
                .Read(Sample.Example("flat.yaml"))
                .Rooms.Where(room => room.Purpose is "living-room" or "kitchen"),
        ]);
        Scene[] scenes = [.. Sample.Seeds(150).Append(9137).Select(seed => Sample.Usual.Furnish(plan, seed))];
        double[] distances =
        [
            .. from scene in scenes
            from stand in scene.Tagged("tv-stand")
            from sofa in scene.Tagged("sofa")
            select (sofa.Middle() - stand.Middle()).Length,
        ];
        Assert.InRange(distances.Min(), 1.8, 10);
        int[] onIslands =
        [
            .. from scene in scenes
            from island in scene.Tagged("island")
            select scene.Items.Count(item => item.Parent == island.Id && item.Mount == Mount.Surface),
        ];
        Assert.InRange(onIslands.Min(), 2, 20);
    }

    [Fact]
    public void The_kit_has_enough_of_each_sort()
    {
        ILookup<bool, Prop> bySize = Starter.Kit.Props.ToLookup(prop => prop.Mount == Mount.Surface);
        Assert.True(bySize[false].Count(prop => prop.Tags.Contains("modern")) >= 80);
        Assert.True(bySize[false].Count(prop => prop.Tags.Contains("medieval")) >= 50);
        Assert.True(bySize[true].Count() >= 50);
    }

    [Fact]
    public void Every_query_finds_a_starter_prop_and_every_prop_is_used() =>
        Assert.Equal(
            ["Queries that match nothing in starter: 0", $"Props that no recipe uses: 0 of {Starter.Kit.Props.Count}"],
            KitReport.Lines(Starter.Kit, Starter.Recipes)
        );

    [Fact]
    public void Beds_seats_storage_and_appliances_have_somewhere_to_be_used_from() =>
        Assert.All(
            Starter.Kit.Props.Where(prop =>
                prop.Mount == Mount.Floor && new Query("bed | seat | storage | appliance | sink | toilet").Matches(prop)
            ),
            prop => Assert.NotEmpty(prop.Uses)
        );

    [Fact]
    public void A_chair_tucks_under_a_table_and_a_corner_sofa_is_an_L()
    {
        Assert.False(Solid("dining-table", new Vec3(0.3, 0.45, 0.3)));
        Assert.True(Solid("dining-table", new Vec3(0.3, 0.73, 0.3)));
        Assert.False(Solid("sofa-chaise", new Vec3(-0.6, 0.35, 0.5)));
        Assert.True(Solid("sofa-chaise", new Vec3(0.8, 0.35, 0.5)));

        static bool Solid(string name, Vec3 point) =>
            Starter.Kit.Props.Single(prop => prop.Name == name).Boxes.Any(box => box.With(point) == box);
    }
}
