using Decorum.Tests;

namespace Decorum.OutsideTests;

public class RealLevelTests : Outside
{
    [Theory]
    [InlineData("arena", "--from 5,5 --to 43,43 --overlap 0.5 --range 12")]
    [InlineData("iron-harvest", "--from -80,-80 --to 60,85 --overlap 0.25")]
    [InlineData("iron-harvest", "--from -80,-80 --to 60,85 --overlap 0.25 --paths 50 --fov 120")]
    [InlineData("iron-harvest", "--from -80,-80 --to 60,85 --simulate 30")]
    [InlineData("aurora", "--from 100,160 --to 900,600")]
    public void Rays_confirm_who_sees_each_item(string level, string options)
    {
        Decorum([
            "loot",
            Shared($"levels/{level}.geojson"),
            "--shared",
            "2",
            "--unique",
            "1",
            "--unseen",
            "3",
            "--out",
            "out",
            .. options.Split(' '),
        ]);
        Assert.Empty(
            Rays.OfGeoJson(Shared($"levels/{level}.geojson"))
                .Faults(JsonNode.Parse(File.ReadAllText(In("out/loot.json"))))
        );
    }

    [Fact]
    public void Rays_confirm_who_sees_each_item_in_a_furnished_dungeon()
    {
        Decorum(
            "furnish",
            Shared("plans/watabou/abandoned_halls_of_the_white_king.json"),
            "--purpose",
            "dungeon",
            "--format",
            "json",
            "--out",
            "out"
        );
        Decorum(
            "loot",
            "out/scene.json",
            "--from",
            "0.76,0.76",
            "--to",
            "8.4,-14",
            "--shared",
            "3",
            "--unseen",
            "8",
            "--out",
            "out"
        );
        Decorum("check", "out/scene-with-loot.json");
        Assert.Empty(Rays.OfScene(In("out/scene.json")).Faults(JsonNode.Parse(File.ReadAllText(In("out/loot.json")))));
    }
}
