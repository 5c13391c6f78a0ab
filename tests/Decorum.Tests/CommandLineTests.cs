using System.Text.Json.Nodes;

namespace Decorum.Tests;

public sealed class CommandLineTests : IDisposable
{
    const string Line =
        """{"rooms": [{"id": "r", "purpose": "bedroom", "size": [4, 4], """
        + """ "openings": [{"kind": "door", "from": [0, 1], "to": [0, 2]}]}]}""";
    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    (int Code, string Out, string Error) Furnish(string plan, params string[] more) =>
        Folder.Run(["furnish", plan, "--out", folder["out"], .. more]);

    [Fact]
    public void One_plan_writes_four_files()
    {
        Assert.Equal(0, Furnish(folder.Write("plan.json", Line), "--seed", "7").Code);
        Assert.Equal(
            ["plan.svg", "scene.glb", "scene.json", "view.png"],
            Directory.GetFiles(folder["out"]).Select(Path.GetFileName).Order()
        );
        Assert.Equal(7, SceneFile.Read(folder["out/scene.json"]).Seed);
    }

    [Fact]
    public void A_batch_goes_on_past_a_bad_plan_and_exits_with_2()
    {
        var (code, _, error) = Furnish(
            folder.Write("p.jsonl", $"{Line}\n{{\"rooms\": oops}}\n{Line}\n"),
            folder["missing.yaml"],
            "--format",
            "json"
        );
        Assert.Equal(2, code);
        Assert.Contains("p.jsonl:2:", error);
        Assert.Contains("missing.yaml: there is no such file", error);
        Assert.Equal(["p-0001", "p-0003"], Directory.GetDirectories(folder["out"]).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void An_unmet_requirement_fails_only_under_strict()
    {
        string plan = folder.Write("plan.yaml", "rooms: [{purpose: bedroom, size: [1.2, 1.2]}]");
        Assert.Equal(
            (0, 1),
            (Furnish(plan, "--format", "json").Code, Furnish(plan, "--format", "json", "--strict").Code)
        );
    }

    [Theory]
    [InlineData("--format gbl", "Did you mean \"glb\"?")]
    [InlineData("--clutter 2", "clutter must be from 0 to 1")]
    [InlineData("--seed x", "--seed")]
    [InlineData("--sead 1", "Did you mean \"--seed\"?")]
    [InlineData("--shard 0/2", "I from 1 to N")]
    [InlineData("--purpose dungon", "Did you mean \"dungeon\"?")]
    [InlineData("--kit kenney-food", "MODELS-DIR")]
    [InlineData("--recipes nowhere", "there is no such file")]
    public void Bad_usage_exits_with_2_and_writes_nothing(string options, string message)
    {
        var (code, _, error) = Furnish(folder.Write("plan.json", Line), options.Split(' '));
        Assert.Equal(2, code);
        Assert.Contains(message, error);
        Assert.False(Directory.Exists(folder["out"]));
    }

    [Theory]
    [InlineData(0.6, 0, 1.5, "door")]
    [InlineData(4, 0, 2, "outside")]
    [InlineData(2, 0.5, 2, "unsupported")]
    public void Check_passes_a_scene_and_finds_a_bad_hand_edit(double x, double y, double z, string kind)
    {
        Furnish(folder.Write("plan.json", Line), "--format", "json");
        Assert.Equal(0, Folder.Run("check", folder["out/scene.json"]).Code);
        JsonNode scene = JsonNode.Parse(File.ReadAllText(folder["out/scene.json"]));
        scene["items"][0]["position"] = new JsonArray(x, y, z);
        var (code, output, _) = Folder.Run("check", folder.Write("edited.json", scene.ToJsonString()));
        Assert.Equal(1, code);
        Assert.Contains($"{scene["items"][0]["id"]}: {kind}:", output);
    }

    [Fact]
    public void Explain_says_why_an_item_is_there_and_why_another_is_not()
    {
        string recipes = folder.Write(
            "r.yaml",
            "bedroom: {place: [{what: bed, required: true}, {what: wardrobe, must: {under: window}}]}"
        );
        Furnish(folder.Write("plan.json", Line), "--format", "json", "--recipes", recipes);
        Assert.Matches(
            @"r/bed .*r\.yaml:1:19\) asks for bed; it is against a wall",
            Folder.Run("explain", folder["out/scene.json"], "r/bed").Out
        );
        Assert.Matches(
            @"r/wardrobe \(left out\): the room has no ""window"", "
                + @"which it needs for ""under: window"" at .*r\.yaml:1:",
            Folder.Run("explain", folder["out/scene.json"], "closet").Out
        );
    }
}
