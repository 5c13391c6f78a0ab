namespace Decorum.Tests;

/// <summary>What does not stop a character, and what a character must get to.</summary>
public class MarkerTests
{
    const string Crowd = "{what: wardrobe, at: [wall, free], count: 60}";

    static readonly Plan Corridor = Sample.Plan(
        """
        rooms:
          - id: r
            purpose: test
            size: [10, 1.5]
            openings:
              - {kind: door, id: front, from: [0, 0.25], to: [0, 1.25]}
              - {kind: door, tags: [exit, iron], from: [10, 0.25], to: [10, 1.25]}
        """
    );

    [Theory]
    [InlineData("walk-over", 1)]
    [InlineData("walk-through", 1)]
    [InlineData("marker", 1)]
    [InlineData("solid", 0)]
    public void What_does_not_stop_a_character_may_lie_across_a_corridor(string tag, int placed)
    {
        Scene scene = Sample.Furnish(
            "{what: =bar, at: centre}",
            Corridor,
            props: $"  bar: {{tags: {tag}, size: [1.2, 0.15, 1.2]}}\n"
        );
        Assert.Equal(placed, scene.Items.Count);
        Assert.Empty(Validity.Check(scene.Stored()));
    }

    [Theory]
    [InlineData("entrance", 0)]
    [InlineData("front", 0)]
    [InlineData("exit", 10)]
    [InlineData("door & iron", 10)]
    public void A_rule_can_name_a_door(string door, double x) =>
        Assert.All(
            Sample.Several($"{{what: spawn, at: free, must: {{near: {door}}}}}", plan: Corridor, props: Dungeon.Props),
            scene => Assert.InRange(scene.One("spawn").Middle().X, x - 1.31, x + 1.31)
        );

    [Fact]
    public void A_marker_is_never_walled_in() =>
        Assert.All(Sample.Several($"{{what: spawn, at: corner}}, {Crowd}", props: Dungeon.Props), scene =>
            Assert.True(CanBeReached(scene, Oracle.Footprint(scene.One("spawn"))))
        );

    [Fact]
    public void An_area_to_reach_is_never_walled_in() =>
        Assert.All(
            Sample.Several(Crowd, plan: Sample.Room("test", 6, 5, "reach: [{from: [5, 4], to: [6, 5]}]")),
            scene => Assert.True(CanBeReached(scene, Shapes.Line(new(5.5, 4.5), new(5.5, 4.6))))
        );

    [Fact]
    [Covers("rule", "properties")]
    public void An_item_has_the_properties_of_its_rule_over_those_of_its_prop()
    {
        Scene scene = Sample.Furnish(
            "{what: spawn, properties: {team: blue, Boss: true, code: '1.10'}}",
            props: Dungeon.Props
        );
        var expected = new Dictionary<string, object>
        {
            ["team"] = "blue",
            ["health"] = 10.0,
            ["Boss"] = true,
            ["code"] = "1.10",
        };
        Assert.Equal(expected, scene.Stored().One("spawn").Properties);
    }

    [Fact]
    public void A_plan_states_its_character()
    {
        Plan plan = Sample.Room("test", 8, 7) with { CharacterRadius = 0.5, CharacterHeight = 2.4 };
        Scene scene = Sample.Furnish($"{Crowd}, {{what: ceiling-lamp}}", plan);
        Assert.Empty(Oracle.Faults(scene, radius: 0.48));
        Assert.Empty(scene.Tagged("ceiling-lamp"));
        Assert.Equal((0.5, 2.4), (scene.Stored().CharacterRadius, scene.Stored().CharacterHeight));
    }

    [Fact]
    public void Nothing_stands_in_water_and_things_hang_over_it() =>
        Assert.All(
            Sample.Several(
                $"{{what: picture, count: 9}}, {Crowd}",
                plan: Sample.Room("test", 6, 5, "water: [{from: [3, 0], to: [6, 5]}]")
            ),
            scene =>
            {
                Assert.InRange(scene.Tagged("wardrobe").Max(item => item.WorldBounds.Max.X), 0, 3.001);
                Assert.Contains(scene.Tagged("picture"), picture => picture.Middle().X > 3.3);
            }
        );

    /// <summary>Whether the floor that joins the door in the west wall meets a shape.</summary>
    static bool CanBeReached(Scene scene, NetTopologySuite.Geometries.Geometry shape)
    {
        const double Radius = 0.28;
        var open = scene
            .Tagged("wardrobe")
            .Aggregate(Oracle.Floor(scene.Rooms[0].Room).Buffer(-Radius), (floor, item) =>
                floor.Difference(Oracle.Footprint(item).Buffer(Radius))
            );
        var inDoor = Shapes.Line(new(0.4, 0.7), new(0.4, 0.8));
        return Enumerable
            .Range(0, open.NumGeometries)
            .Select(open.GetGeometryN)
            .Any(part => part.Intersects(inDoor) && part.Intersects(shape));
    }
}
