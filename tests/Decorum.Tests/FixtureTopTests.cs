using Decorum.Loot;
using Decorum.Plans;
using Decorum.Runtime;
using Decorum.Spaces;
using static Decorum.Tests.FixtureTests;

namespace Decorum.Tests;

public class FixtureTopTests
{
    const string Cups = "fills: {fixture-table: [{what: cup, count: 3}]}";

    /// <summary>From x = 2 to 3.5, and from z = 2 to 3.</summary>
    static Fixture Top(double high = 0.75) => Block(2, 2, 3.5, 3, 0, high) with { Kind = FixtureKind.Top };

    static Item[] OnFixtures(Scene scene) =>
        [.. scene.Items.Where(item => item is { Mount: Mount.Surface, Parent: null })];

    [Theory]
    [InlineData(0.2, false)]
    [InlineData(0.4, true)]
    [InlineData(0.75, true)]
    [InlineData(0.95, true)]
    [InlineData(1.5, true)]
    [InlineData(1.9, false)]
    public void A_top_within_reach_takes_clutter_in_every_shipped_room(double high, bool takes)
    {
        foreach (string purpose in Starter.Recipes.Purposes)
        {
            Plan plan = Changed(Room(purpose, 6, 5, Top(high)), room => room with { Clutter = 1 });
            Scene[] scenes = [.. Sample.Seeds(3).Select(seed => Sample.Usual.Furnish(plan, seed))];
            Item[] laid = [.. scenes.SelectMany(OnFixtures)];

            Assert.True(takes == laid.Length > 0, purpose);
            Assert.All(laid, item => Assert.Equal(high, item.WorldBounds.Min.Y, 0.001));
            Assert.Empty(Validity.Check(scenes[0]));
        }
    }

    [Fact]
    public void A_recipe_overrides_the_fill_of_a_top_by_its_name()
    {
        Plan plan = Room("test", 6, 5, Top());
        const string Both = "fills: {fixture-table: [{what: cup}], test-fixture-table: [{what: book, count: 1}]}";
        Scene general = Sample.Furnish("", plan, more: Cups);

        Assert.Equal(["r/cup", "r/cup.2", "r/cup.3"], general.Items.Select(item => item.Id));
        Assert.Contains("for the top of the fixture at [2.75, 2.5]", general.Items[0].Why);
        Assert.Equal("book", Sample.Furnish("", plan, more: Both).Names());
    }

    [Fact]
    public void A_top_stays_bare_without_clutter_without_headroom_and_when_it_is_only_solid()
    {
        Plan[] plans =
        [
            Changed(Room("test", 6, 5, Top()), room => room with { Clutter = 0 }),
            Room("test", 6, 5, Top(), Block(1, 1, 4, 4, 0.8, 1)),
            Room("test", 6, 5, Top() with { Kind = FixtureKind.Solid }),
        ];
        Assert.All(plans, plan => Assert.Empty(Sample.Furnish("", plan, more: Cups).Items));
    }

    [Fact]
    public void A_pin_rests_on_a_top_and_is_unsupported_without_it()
    {
        Plan plan = Changed(Room("test", 6, 5, Top()), room =>
            room with
            {
                Clutter = 0,
                Pins = [new Pin("cup", new(3, 2.5))],
            }
        );
        Scene scene = Sample.Furnish("", plan);
        Scene without = scene with { Rooms = [new SceneRoom(scene.Rooms[0].Room with { Fixtures = [] })] };

        Assert.Equal(0.75, scene.One("cup").WorldBounds.Min.Y, 0.001);
        Assert.Empty(Validity.Check(scene));
        Assert.Equal("unsupported", Assert.Single(Validity.Check(without)).Kind);
    }

    [Fact]
    public void The_designers_own_furniture_counts_towards_a_full_room()
    {
        var furnisher = new Furnisher(
            Sample.Kit(Sample.Blocks),
            Sample.Book("test: {full: 0.2, place: [{what: chest, count: 0..40, per: 1}]}")
        );
        // A fifth of 30 m² is twelve chests of half a square metre, and the table takes the place of six.
        Assert.Equal(12, furnisher.Furnish(Room("test", 6, 5)).Tagged("chest").Length);
        Assert.InRange(
            furnisher.Furnish(Room("test", 6, 5, Block(2, 2, 4, 3.5, 0, 0.75))).Tagged("chest").Length,
            6,
            7
        );
    }

    [Fact]
    public void In_a_game_things_drop_on_to_a_top_and_stay_there_in_a_save()
    {
        const string Fills = "fills: {fixture-table: [{what: tray, count: 1}], on-tray: [{what: cup, count: 1}]}";
        const string Props = "  salver: {tags: tray, size: [0.4, 0.05, 0.3], surfaces: top, fill: on-tray}\n";
        Furnisher furnisher = Sample.Furnisher("", Props, Fills.Replace("what: tray", "what: =salver"));
        Plan plan = Room("test", 6, 5, Top());

        using Session first = new Session(Streamable.Of(plan), null, null, furnisher).At(3);
        first.Streamer.Remove("r/salver");
        using Session later = new Session(Streamable.Of(plan), first.Reloaded(), null, furnisher).At(3);

        Item cup = Assert.Single(later.Shown.Values);
        Assert.Equal(0.75, cup.WorldBounds.Min.Y, 0.001);
        Assert.Equal((Mount.Surface, null), (cup.Mount, cup.Parent));
    }

    [Theory]
    [InlineData(0, 0.75, false, true)]
    [InlineData(0, 2.6, false, false)]
    [InlineData(2.1, 2.6, true, true)]
    public void Loot_walks_round_a_fixture_and_sees_past_a_low_one(double low, double high, bool walks, bool sees)
    {
        Level level = Level.Of(Sample.Furnish("", Room("test", 6, 5, Block(2, 2, 3.5, 3, low, high))));
        Assert.Equal(walks, level.Walkable(0.3).Contains(new Vec2(2.7, 2.5)));
        Assert.Equal(sees, level.Sight.IsClear(new Vec2(1, 2.5), new Vec2(5, 2.5)));
    }
}
