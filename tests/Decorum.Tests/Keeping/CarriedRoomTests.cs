namespace Decorum.Tests;

public class CarriedRoomTests
{
    /// <summary>Half a wall, by which the room grows where it has left its neighbour.</summary>
    const double SetBack = 0.061;

    [Theory]
    [InlineData(0.3, 0)]
    [InlineData(1.5, 1)]
    [InlineData(0, -1.2)]
    public void Items_follow_a_room_that_is_moved_a_little_way_from_its_neighbour(double x, double z)
    {
        Furnisher furnisher = Sample.Furnisher("{what: table, at: centre}");
        Scene before = furnisher.Furnish(Pair(0, 0));
        Scene after = furnisher.Furnish(Pair(x, z), 0, before.Reread());
        Vec3 moved = TableOf(after) - TableOf(before);
        Assert.InRange((moved - new Vec3(x, 0, z)).Length, 0, SetBack);
    }

    static Vec3 TableOf(Scene scene) => scene.Items.Single(item => item.Id == "east/table").Position;

    static Plan Pair(double x, double z)
    {
        string text = Invariant(
            $$"""
            rooms:
              - {id: west, purpose: test, size: [5, 4]}
              - {id: east, purpose: test, size: [6, 4], at: [{{5 + x}}, {{z}}]}
            """
        );
        return PlanFile.From(Document.Parse(text, "plan.yaml"));
    }
}
