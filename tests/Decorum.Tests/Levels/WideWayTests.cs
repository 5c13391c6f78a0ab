namespace Decorum.Tests;

/// <summary>A way between doors is three radii wide, 0.9 m, where any other needs two.</summary>
public class WideWayTests
{
    const string West = "{kind: passage, from: [0, 0.5], to: [0, 1.5]}";
    const string East = "{kind: passage, from: [8, 0.5], to: [8, 1.5]}";

    /// <summary>A hall that is 2 m wide, with a square block against a wall if that can be.</summary>
    static Scene Hall(double side, string openings, string pins = "")
    {
        string block = Invariant($"  block: {{tags: block, size: [{side}, 1, {side}]}}\n");
        string rules = pins == "" ? "{what: block, at: wall, clear: 0, must: {near: centre, distance: 1}}" : "";
        string plan = $"rooms: [{{id: r, size: [8, 2], openings: [{openings}], items: [{pins}]}}]";
        return Sample.Furnisher(rules, block, "", new() { Purpose = "test", Disorder = 0 }).Furnish(Sample.Plan(plan));
    }

    [Theory]
    [InlineData(0.95, 1)]
    [InlineData(1.2, 0)]
    public void Furniture_leaves_a_wide_way_between_two_doors(double side, int blocks) =>
        Assert.Equal(blocks, Hall(side, $"{West}, {East}").Items.Count);

    [Fact]
    public void A_dead_end_needs_no_wide_way() => Assert.Single(Hall(1.2, West).Items);

    [Fact]
    public void A_pin_may_narrow_it_and_the_room_is_valid()
    {
        Scene scene = Hall(1.2, $"{West}, {East}", pins: "{prop: block, at: [4, 0.61]}");
        Assert.Single(scene.Items);
        Assert.Empty(Validity.Check(scene.Stored()));
    }
}
