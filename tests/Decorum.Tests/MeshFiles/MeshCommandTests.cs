namespace Decorum.Tests;

/// <summary>A level's mesh, given to the commands that take a plan.</summary>
public sealed class MeshCommandTests : IDisposable
{
    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>Two rooms under a roof, in centimetres and turned by 30 degrees. The west one has the way in.</summary>
    string WriteLevel(double east = 900, string mark = "room:kitchen")
    {
        List<string> parts =
        [
            GltfText.Box("floor", new(-20, -10, -20), new(east + 20, 0, 520)),
            GltfText.Box("roof", new(-20, 260, -20), new(east + 20, 280, 520)),
            GltfText.Box("wall", new(-20, 0, -20), new(east + 20, 260, 0)),
            GltfText.Box("wall", new(-20, 0, 500), new(east + 20, 260, 520)),
            GltfText.Box("wall", new(east, 0, 0), new(east + 20, 260, 500)),
            GltfText.Box("table", new(600, 0, 200), new(700, 75, 280)),
            GltfText.Box("UCX_wall", new(100, 0, 100), new(300, 260, 300)),
            $$"""{"name": "{{mark}}", "translation": [200, 100, 250]}""",
        ];
        foreach (double x in new[] { -20, 400 })
        {
            parts.Add(GltfText.Box("wall", new(x, 0, 0), new(x + 20, 260, 100)));
            parts.Add(GltfText.Box("wall", new(x, 210, 100), new(x + 20, 260, 190)));
            parts.Add(GltfText.Box("wall", new(x, 0, 190), new(x + 20, 260, 500)));
        }
        string children = string.Join(", ", Enumerable.Range(0, parts.Count));
        string root = $$"""{"rotation": [0, 0.258819, 0, 0.965926], "children": [{{children}}]}""";
        return folder.Write("level.glb", new GltfText().With([.. parts, root]).ToGlb());
    }

    static string Succeed(params string[] args)
    {
        var (code, output, error) = Folder.Run(args);
        Assert.True(code == 0, error);
        return output + error;
    }

    [Theory]
    [InlineData("plans/level.yaml")]
    [InlineData("plans/level.json")]
    public void The_scanned_plan_is_furnished_as_the_mesh_is(string plan)
    {
        string level = WriteLevel();
        string summary = Succeed("scan", level, "--scale", "cm", "--out", folder[plan]);
        Assert.StartsWith("2 rooms of 44 square metres, 2 doorways, 0 windows, 0 stairs", summary);
        Assert.Contains("\"UCX_wall\"", summary);
        Assert.Contains("data:image/png", File.ReadAllText(folder["plans/level.svg"]));

        Succeed("furnish", level, "--scale", "0.01", "--purpose", "home", "--out", folder["a"]);
        Succeed("furnish", folder[plan], "--purpose", "home", "--out", folder["b"]);
        Assert.Equal(folder.Contents("a"), folder.Contents("b"));
        Assert.Contains(SceneFile.Read(folder["a/scene.json"]).Rooms, room => room.Room.Purpose == "kitchen");
    }

    [Fact]
    public void A_second_scan_keeps_the_units_and_the_ids_of_the_first()
    {
        Succeed("scan", WriteLevel(), "--scale", "cm", "--out", folder["plan.yaml"]);
        string id = PlanFile.Read(folder["plan.yaml"]).Rooms.Single(room => room.Purpose is null).Id;
        folder.Write("plan.yaml", File.ReadAllText(folder["plan.yaml"]).Replace(id, "parlour"));

        Succeed("scan", WriteLevel(east: 1020), "--out", folder["plan.yaml"]);
        Room parlour = Assert.Single(PlanFile.Read(folder["plan.yaml"]).Rooms, room => room.Id == "parlour");
        Assert.Equal(30, parlour.Area, tolerance: 0.2);
    }

    [Theory]
    [InlineData("furnish", "--purpose=home")]
    [InlineData("loot", "--seed=1")]
    [InlineData("scan", "--up=y")]
    public void Every_command_tells_of_a_mistyped_mark(string command, string option)
    {
        string level = WriteLevel(mark: "rom:kitchen");
        string said = Succeed(command, level, option, "--scale", "cm", "--out", folder["out.yaml"]);
        Assert.Contains($"{level}: warning: the node \"rom:kitchen\" is not taken for a mark", said);
    }

    [Fact]
    public void A_program_scans_a_mesh_with_its_scale()
    {
        Plan plan = PlanFile.Scan(WriteLevel(), scale: 0.01);
        Assert.True(plan.IsBuilt);
        Assert.Equal([20, 24], plan.Rooms.Select(room => Math.Round(room.Area)).Order());
        Assert.Contains("is not the metres to a unit", Sample.Error(() => PlanFile.Scan(WriteLevel(), scale: 0)));
    }
}
