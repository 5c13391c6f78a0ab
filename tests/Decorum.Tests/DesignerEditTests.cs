namespace Decorum.Tests;

/// <summary>The keys of a room in which Studio keeps what a designer did.</summary>
public class DesignerEditTests
{
    const string Rules =
        "{what: bed, required: true, with: {what: nightstand, at: [left, right], count: 1}}, "
        + "{what: chest, at: wall, with: {what: cup, at: on}}";

    static Scene With(string keys, long seed = 1) => Sample.Furnish(Rules, Sample.Room("test", 6, 5, keys), seed);

    static (string, Vec3)[] Layout(Scene scene) => [.. scene.Items.Select(item => (item.Id, item.Position))];

    [Fact]
    public void A_room_with_its_own_seed_ignores_the_plans() =>
        Assert.Equal(Layout(With("seed: 9", 1)), Layout(With("seed: 9", 2)));

    [Fact]
    public void Variants_of_a_room_differ() =>
        Assert.InRange(
            Enumerable
                .Range(0, 8)
                .Select(variant => With($"variant: {variant}").One("chest").Position)
                .Distinct()
                .Count(),
            5,
            8
        );

    [Fact]
    public void A_rerolled_item_moves_and_what_came_before_it_stays() => Assert.All(Sample.Seeds(8), seed =>
        {
            Scene before = With("", seed);
            Scene after = With("reroll: [chest]", seed);
            Assert.Equal(before.One("bed").Position, after.One("bed").Position);
            Assert.InRange((before.One("chest").Middle() - after.One("chest").Middle()).Length, 0.2, 10);
            Assert.Empty(Validity.Check(after));
        });

    [Fact]
    public void A_removed_item_takes_what_rests_on_it_and_moves_nothing() =>
        Assert.Equal(
            Layout(With("")).Where(item => !item.Item1.StartsWith("r/chest", StringComparison.Ordinal)),
            Layout(With("remove: [chest]"))
        );

    [Fact]
    public void A_pin_for_another_stands_for_its_companion() =>
        Assert.Equal(
            new Vec2(4.2, 0.3),
            With("items: [{id: b, prop: bed, at: [3, 1.1]}, {prop: nightstand, for: b, at: [4.2, 0.3]}]")
                .One("nightstand")
                .Middle()
        );
}
