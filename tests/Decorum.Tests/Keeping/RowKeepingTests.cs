namespace Decorum.Tests;

/// <summary>Furniture that stands side by side along a wall which gets shorter.</summary>
public class RowKeepingTests
{
    const string Units = """
          counter: {tags: counter, size: [0.6, 0.9, 0.6]}
          sink: {tags: sink, size: [0.8, 0.9, 0.6]}
          stove: {tags: stove, size: [0.6, 0.9, 0.6]}

        """;

    const string Run =
        "{required: true, length: 3.9, run: [{what: counter}, {what: sink, required: true}, "
        + "{what: counter, count: 2}, {what: stove, required: true}, {what: counter}]}";

    /// <summary>Only its north wall takes a run: the south one has a door, and the others are short.</summary>
    static Plan Galley(double from, double to)
    {
        var door = new Opening(OpeningKind.Door, new(1.5, 0), new(2.4, 0));
        return new Plan([new Room("r", "test", Rings.Rectangle(new(from, 0), new(to, 2.6))) { Openings = [door] }]);
    }

    static void AssertUnbroken(Scene scene)
    {
        Item[] row = [.. scene.Items.OrderBy(item => item.Middle().X)];
        Assert.All(row.Zip(row.Skip(1)), pair => Assert.InRange(pair.First.GapTo(pair.Second), 0, 0.02));
        Assert.Empty(Validity.Check(scene));
    }

    [Theory]
    [InlineData(0.06, 4, 6)]
    [InlineData(0, 3.94, 6)]
    [InlineData(0.7, 4, 5)]
    [InlineData(0, 3.3, 5)]
    [InlineData(0.65, 3.35, 4)]
    public void A_run_closes_up_and_gives_up_only_the_counters_that_it_must(double from, double to, int units) =>
        Assert.All(Sample.Seeds(3), seed =>
        {
            Furnisher furnisher = Sample.Furnisher(Run, Units);
            Scene before = furnisher.Furnish(Galley(0, 4), seed);
            Assert.Equal(6, before.Items.Count);
            Scene after = furnisher.Furnish(Galley(from, to), seed, before);
            Assert.Equal((units, units - 2), (after.Items.Count, after.Tagged("counter").Length));
            AssertUnbroken(after);
        });

    [Fact]
    public void A_neighbour_that_sets_a_wall_back_costs_few_rooms_any_furniture()
    {
        string[] purposes = ["kitchen", "bedroom", "living-room", "study"];
        int poorer = purposes.Sum(purpose => Sample.Seeds(6).Count(seed => LosesFurniture(purpose, seed)));
        Assert.InRange(poorer, 0, 3);

        static bool LosesFurniture(string purpose, long seed)
        {
            Scene before = Sample.Usual.Furnish(Sample.Room(purpose, 4.6, 3.8), seed);
            Scene after = Sample.Usual.Furnish(Sample.Room(purpose, 4.54, 3.8), seed, before);
            return before.Items.Any(item => item.Mount == Mount.Floor && after.Items.All(kept => kept.Id != item.Id));
        }
    }
}
