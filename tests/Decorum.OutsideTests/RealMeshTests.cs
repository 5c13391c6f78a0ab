namespace Decorum.OutsideTests;

/// <summary>Scenes are judged against the triangles of the levels that they dress.</summary>
public class RealMeshTests : Outside
{
    [Theory]
    [InlineData("greybox/flat.glb", "home", 4)]
    [InlineData("greybox/open-top.glb", "home", 4)]
    [InlineData("greybox/storeys.glb", "home", 5)]
    [InlineData("greybox/modular.glb", "dungeon", 2)]
    [InlineData("levels3d/pillared-room.glb", "dungeon", 1)]
    public void Nothing_passes_through_a_level_or_floats_off_it(string level, string purpose, int rooms)
    {
        foreach (string seed in new[] { "1", "2" })
            Assert.Equal(rooms, (int)Fitted(level, purpose, seed)["rooms"]);
    }

    [Fact]
    public void An_arena_on_four_heights_is_dressed_and_its_rooms_are_joined_by_ramps()
    {
        Fitted("levels3d/dive-arena.glb", "dungeon", seed: "1");

        Scene scene = Assert.Single(Scenes());
        Assert.InRange(scene.Rooms.Count, 9, 14);
        Assert.All(scene.Stairs, stair => Assert.Equal(StairKind.Ramp, stair.Kind));
        Assert.DoesNotContain(scene.Rooms.SelectMany(room => room.Warnings), warning =>
            warning.Contains("leads to it")
        );
    }

    [Fact]
    public void A_vaulted_dungeon_in_an_OBJ_file_is_dressed_validly()
    {
        Decorum(
            "furnish",
            Shared("levels3d/recast-dungeon.obj"),
            "--purpose",
            "dungeon",
            "--format",
            "json",
            "--out",
            "out"
        );
        Decorum("check", "out/scene.json");

        // Its level faces at a height of 10 m measure about 1,200 m².
        double area = Scenes()[0].Rooms.Where(room => Math.Abs(room.Room.Floor - 10) < 0.1).Sum(room => room.Room.Area);
        Assert.InRange(area, 1100, 1300);
    }

    /// <summary>The figures of the judge, which exits with 1 on any fault.</summary>
    JsonNode Fitted(string level, string purpose, string seed)
    {
        Decorum("furnish", Shared(level), "--purpose", purpose, "--seed", seed, "--format", "json,glb", "--out", "out");
        Decorum("check", "out/scene.json");
        return JsonNode.Parse(Run(Shared("referee/fit"), Shared(level), "out").Trim().Split('\n')[^1]);
    }
}
