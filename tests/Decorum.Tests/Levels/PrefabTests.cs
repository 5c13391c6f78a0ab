namespace Decorum.Tests;

public class PrefabTests
{
    const string Model = """
        rooms:
          - id: model
            purpose: bedroom
            outline: [[0, 0], [5, 0], [5, 3], [3.5, 3], [3.5, 4.5], [0, 4.5]]
            items: [{prop: plant, at: [0.5, 0.5]}]
            openings: [{kind: door, from: [0.3, 4.5], to: [1.2, 4.5]}, {kind: window, from: [1, 0], to: [3, 0]}]

        """;

    [Theory]
    [InlineData(0)]
    [InlineData(90)]
    [InlineData(180)]
    [InlineData(-90)]
    [InlineData(30)]
    public void A_repeat_has_its_models_layout_moved_and_turned(int turn) => Assert.All(Sample.Seeds(4), seed =>
        {
            Plan plan = Sample.Plan(
                Model + Invariant($"  - {{id: copy, repeat: model, at: [20, 7], turn: {turn}, floor: 3}}")
            );
            Scene scene = Sample.Usual.Furnish(plan, seed);
            Item[] model = [.. scene.Items.Where(item => item.Room == "model")];
            Item[] copy = [.. scene.Items.Where(item => item.Room == "copy")];

            Assert.Equal(model.Select(item => item.Prop), copy.Select(item => item.Prop));
            Assert.All(model.Zip(copy), pair =>
            {
                Vec3 expected = Quat.Yaw(turn).Rotate(pair.First.Position) + new Vec3(20, 3, 7);
                Assert.InRange((pair.Second.Position - expected).Length, 0, 0.002);
            });
            Assert.Empty(Validity.Check(scene.Stored()));
        });

    [Fact]
    public void A_repeat_with_another_door_is_still_valid()
    {
        const string Copy =
            "  - {id: copy, repeat: model, at: [20, 0], openings: [{kind: door, from: [5, 1], to: [5, 2]}]}";
        Assert.Empty(Oracle.Faults(Sample.Usual.Furnish(Sample.Plan(Model + Copy))));
    }

    [Theory]
    [InlineData("{id: copy, repeat: modle}", "Did you mean \"model\"?")]
    [InlineData("{id: copy, repeat: modle, at: [9, 0], size: [3, 3]}", "Did you mean \"model\"?")]
    [InlineData("{id: copy, repeat: copy}", "repeats itself")]
    [InlineData("{id: copy, repeat: copy, at: [9, 0], size: [3, 3]}", "repeats itself")]
    public void A_repeat_of_nothing_is_refused(string copy, string message) =>
        Assert.Contains(message, Sample.Error(() => Sample.Usual.Furnish(Sample.Plan($"{Model}  - {copy}"))));
}
