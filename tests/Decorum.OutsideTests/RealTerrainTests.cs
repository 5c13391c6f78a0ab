namespace Decorum.OutsideTests;

public class RealTerrainTests : Outside
{
    string World(string name, string terrain, string more = "")
    {
        File.WriteAllText(
            In(name),
            "size: [3000, 2500]\ncell: 8\n"
                + $"terrain: {{heights: 236..1076, metres-per-pixel: [74, 93], {terrain}}}\n{more}"
        );
        return In(name);
    }

    [Fact]
    public void The_png_and_the_raw_of_one_terrain_give_the_same_heights()
    {
        float[] png = Heights("jacksboro.png");
        float[] raw = Heights("jacksboro-257.r16");
        Assert.Equal(png.Length, raw.Length);
        Assert.InRange(png.Zip(raw, (a, b) => Math.Abs(a - b)).Max(), 0, 0.001);
        Assert.True(png.Max() - png.Min() > 50);

        float[] Heights(string map)
        {
            string path = World("w.yaml", $"map: {Shared($"terrain/{map}")}");
            var world = new World(WorldFile.Read(path), Starter.Kit, Starter.Recipes);
            return [.. world.Board.All<Ground>().SelectMany(ground => ground.Heights)];
        }
    }

    [Fact]
    public void A_furnished_village_on_real_terrain_passes_the_referee_and_the_validator()
    {
        Decorum(
            "world",
            World(
                "w.yaml",
                $"map: {Shared("terrain/jacksboro.png")}, origin: [19500, 18000]",
                "water: 330\nplaces: {a: {at: [1700, 1000], houses: 8}, b: {at: [200, 300]}}"
            ),
            "--furnish",
            "--kit=starter",
            Pack("kenney-nature"),
            "--format",
            "json,glb",
            "--out",
            "out"
        );
        JsonNode figures = JsonNode.Parse(Run(Shared("referee/referee"), "out").Trim().Split('\n')[^1]);
        Assert.Empty(figures["faults"].AsObject());
        Assert.InRange((int)figures["rooms"], 24, 100);
        AssertValid(In("out/scene.glb"));
    }
}
