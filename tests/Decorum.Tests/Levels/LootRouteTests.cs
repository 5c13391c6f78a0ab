using Route = Decorum.Loot.Route;

namespace Decorum.Tests;

/// <summary>Which ways through a level count as routes.</summary>
public sealed class LootRouteTests
{
    /// <summary>Corridors 3 m wide and 9 m apart, from x = 5 to 45, between two halls.</summary>
    static Level Corridors(int count) =>
        new([
            [
                Rings.Rectangle(default, new(50, 9 * count - 6)),
                .. Enumerable.Range(0, count - 1).Select(i => Rings.Rectangle(new(5, 9 * i + 3), new(45, 9 * i + 9))),
            ],
        ]);

    static LootRequest Across(double z) =>
        new()
        {
            From = [new(2, z)],
            To = [new(48, z)],
            Unique = 1,
        };

    /// <summary>The corridors in which a path passes the middle of the level.</summary>
    static int[] CorridorsOf(Route path) =>
        [
            .. path
                .Points.Zip(path.Points.Skip(1))
                .Where(leg => leg.First.X < 25 != leg.Second.X < 25)
                .Select(leg => (int)((leg.First.Z + leg.Second.Z) / 2 / 9)),
        ];

    [Theory]
    [InlineData(3, 10.5, 0)]
    [InlineData(3, 1.5, 0)]
    [InlineData(4, 10.5, 0)]
    [InlineData(5, 19.5, 0)]
    [InlineData(3, 10.5, 60)]
    [InlineData(5, 1.5, 12)]
    public void Each_corridor_between_two_halls_is_one_route_with_an_item(int corridors, double z, int players)
    {
        LootLayout layout = LootPlacer.Place(Corridors(corridors), Across(z) with { Simulate = players });
        Assert.Equal(Enumerable.Range(0, corridors), layout.Paths.Select(p => Assert.Single(CorridorsOf(p))).Order());
        Assert.Equal(corridors, layout.Items.Count);
        Assert.Equal(players, layout.Paths.Sum(path => path.Players));
    }

    [Fact]
    public void A_way_that_leads_away_from_the_goal_on_ground_of_its_own_is_a_route()
    {
        // A ring, whose long way round is 2 × 38 m out and back.
        var ring = new Level([
            [Rings.Rectangle(default, new(12, 42)), Rings.Rectangle(new(3, 3), new(9, 39))],
        ]);
        LootLayout layout = LootPlacer.Place(ring, new() { From = [new(1.5, 1.5)], To = [new(10.5, 1.5)] });
        Assert.Equal([false, true], layout.Paths.Select(path => path.Points.Any(point => point.Z > 39)));
    }

    [Fact]
    public void A_zigzag_on_a_drawn_roadmap_is_left_out_too()
    {
        Vec2[][] lines =
        [
            [new(2, 1.5), new(2, 10.5), new(2, 19.5)],
            [new(48, 1.5), new(48, 10.5), new(48, 19.5)],
            .. new[] { 1.5, 10.5, 19.5 }.Select(z => new Vec2[] { new(2, z), new(48, z) }),
        ];
        LootRequest request = Across(1.5) with { To = [new(48, 19.5)], Roadmap = lines };
        Assert.Equal([0, 1, 2], LootPlacer.Place(Corridors(3), request).Paths.SelectMany(CorridorsOf).Order());
    }
}
