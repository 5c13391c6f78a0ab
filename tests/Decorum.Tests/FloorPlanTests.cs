using Decorum.Formats.Landscapes;

namespace Decorum.Tests;

public class FloorPlanTests
{
    [Theory]
    [InlineData("cabin")]
    [InlineData("cottage")]
    [InlineData("farmhouse")]
    public void Rooms_tile_the_footprint_keep_their_limits_and_are_joined_by_doors_with_windows_only_outside(
        string house
    ) => Assert.All(Sample.Seeds(40), seed =>
        {
            HouseProgram program = WorldReader.Houses(null)[house];
            var (plan, size) = FloorPlans.Draw(program, Draws.Seeded(seed));
            Assert.Equal(size.X * size.Z, plan.Rooms.Sum(room => room.Area), 6);
            Assert.All(program.Rooms, kind =>
                Assert.InRange(
                    plan.Rooms.Count(room => room.Purpose == kind.Purpose && kind.Area.Holds(room.Area)),
                    kind.Count.Min,
                    kind.Count.Max
                )
            );
            Assert.Single(Areas.Polygons(Areas.Shrink(Level.Of(plan).Ground, 0.3)));
            Assert.All(plan.Rooms.SelectMany(room => room.Openings), gap =>
                Assert.Equal(
                    !gap.IsWay || gap.IsEntrance,
                    Math.Min(size.X / 2 - Math.Abs(gap.Middle.X), size.Z / 2 - Math.Abs(gap.Middle.Z)) < 0.001
                )
            );
        });

    [Theory]
    [InlineData("house.yaml")]
    [InlineData("house.json")]
    public void The_command_writes_a_plan_that_can_be_furnished(string file)
    {
        using var folder = new Folder();
        Assert.Equal(0, Folder.Run("plan", "cottage", "--size", "9,7", "--out", folder[file]).Code);
        Assert.Equal(63, PlanFile.Read(folder[file]).Rooms.Sum(room => room.Area), 6);
        Assert.Equal(
            0,
            Folder.Run("furnish", folder[file], "--strict", "--format", "json", "--out", folder["out"]).Code
        );
        Assert.Contains("Its rooms need 39 to 88 m²", Folder.Run("plan", "cottage", "--size", "3,3").Error);
    }
}
