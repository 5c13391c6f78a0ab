using Decorum.Formats.Landscapes;
using Decorum.Formats.Levels;

namespace Decorum.Tests;

public class StoreyPlanTests
{
    static Plan Draw(string house, int storeys, long seed, Vec2? footprint = null) =>
        new StoreyPlans(WorldReader.Houses(null)[house], storeys, "hallway").Draw(Draws.Seeded(seed), footprint).Plan;

    [Theory]
    [InlineData("cottage", 2)]
    [InlineData("cottage", 3)]
    [InlineData("farmhouse", 2)]
    [InlineData("farmhouse", 3)]
    public void Every_room_of_a_tall_house_can_be_walked_to_and_furnished(string house, int storeys) =>
        Assert.All(Sample.Seeds(10), seed =>
        {
            Plan written = Sample.Plan(PlanWriter.Write(Draw(house, storeys, seed), asJson: false));
            Scene scene = Sample.Usual.Furnish(written, seed);
            Room[] rooms = [.. scene.Rooms.Select(room => room.Room)];

            Assert.Equal((storeys, storeys - 1), (rooms.DistinctBy(room => room.Floor).Count(), scene.Stairs.Count));
            Assert.All(new LevelGraph(rooms, scene.WallThickness).Steps, steps => Assert.NotNull(steps));
            Assert.All(rooms.Where(room => room.Purpose == "kitchen"), kitchen => Assert.Equal(0, kitchen.Floor));
            Assert.Contains(rooms, room => room.Purpose == "bedroom" && room.Floor > 0);
            Assert.Empty(scene.Unmet());
            Assert.Empty(Validity.Check(scene));
        });

    [Fact]
    public void A_footprint_is_kept_or_refused()
    {
        Rect area = Rect.Of(Draw("cottage", 2, seed: 1, new Vec2(9.5, 7)).Rooms.SelectMany(room => room.Outline));
        Assert.Equal(new Vec2(9.5, 7), area.Max - area.Min);
        Assert.Contains("m deep", Sample.Error(() => Draw("cottage", 2, seed: 1, new Vec2(12, 4))));
    }
}
