namespace Decorum.Tests;

public sealed class BatchTests : IDisposable
{
    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    static string Line(double width) =>
        Invariant($$"""{"rooms": [{"id": "r", "purpose": "bedroom", "size": [{{width}}, 4]}]}""");

    string Plans(params double[] widths) => folder.Write("p.jsonl", string.Join("\n", widths.Select(Line)));

    (int Code, string Out, string Error) Furnish(string into, params string[] more) =>
        Folder.Run(["furnish", folder["p.jsonl"], "--format", "json,svg", "--out", folder[into], .. more]);

    [Fact]
    public void The_shards_of_a_batch_together_equal_a_single_run()
    {
        Plans(3, 4, 5, 6, 7);
        Furnish("whole");
        Furnish("shards", "--shard", "2/3");
        Assert.Equal(["p-0002", "p-0005"], Directory.GetDirectories(folder["shards"]).Select(Path.GetFileName).Order());
        Furnish("shards", "--shard", "1/3", "--threads", "1");
        Furnish("shards", "--shard", "3/3");
        Assert.Equal(folder.Contents("whole"), folder.Contents("shards"));
    }

    [Fact]
    public void Resuming_does_only_what_is_missing_or_has_changed()
    {
        Plans(3, 4, 5, 6);
        Furnish("out", "--shard", "1/2");
        Assert.Matches("^2 plans, .*; 2 plans done before", Furnish("out", "--resume").Out);
        File.Delete(folder["out/p-0001/plan.svg"]);
        Plans(3, 4, 5.5, 6);
        Assert.Matches("^2 plans, .*; 2 plans done before", Furnish("out", "--resume").Out);
        Furnish("fresh");
        Assert.Equal(folder.Contents("fresh"), folder.Contents("out"));
    }

    [Fact]
    public void Another_seed_or_an_edited_recipe_leaves_nothing_to_resume()
    {
        Plans(3, 4);
        string recipes = folder.Write("r.yaml", "bedroom: {place: [bed]}");
        Furnish("out", "--recipes", recipes);
        Assert.StartsWith("0 plans", Furnish("out", "--resume", "--recipes", recipes).Out);
        folder.Write("r.yaml", "bedroom: {place: [wardrobe]}");
        Assert.StartsWith("2 plans", Furnish("out", "--resume", "--recipes", recipes).Out);
        Assert.StartsWith("2 plans", Furnish("out", "--resume", "--recipes", recipes, "--seed", "1").Out);
    }

    [Fact]
    public void A_resumed_run_remembers_what_was_unmet()
    {
        Plans(0.7, 4);
        Assert.Equal((1, 1), (Furnish("out", "--strict").Code, Furnish("out", "--strict", "--resume").Code));
    }

    [Fact]
    public void The_shards_of_a_large_world_together_equal_a_single_run_and_resume()
    {
        string world = folder.Write(
            "world.yaml",
            "size: [540, 540]\ncell: 0.5\nterrain: {heights: 0..9, octaves: 1}\nlayers: {trees: {spacing: 30}}"
        );
        Assert.All(["whole --shard 1/1", "shards --shard 1/2", "shards --shard 2/2"], run =>
            Assert.Equal(0, World(run))
        );
        Assert.InRange(Directory.GetDirectories(folder["whole/pieces"]).Length, 2, 100);
        Assert.Equal(folder.Contents("whole"), folder.Contents("shards"));
        folder.Write("shards/pieces/0_0/scene.json", "kept");
        File.Delete(folder["shards/pieces/1_0/scene.json"]);
        World("shards --resume");
        Assert.Equal(
            ["pieces/0_0/scene.json"],
            folder.Contents("whole").Except(folder.Contents("shards")).Select(file => file.Name)
        );

        int World(string run) =>
            Folder
                .Run(["world", world, "--format", "json", "--out", folder[run.Split(' ')[0]], .. run.Split(' ')[1..]])
                .Code;
    }

    [Fact]
    public void No_name_makes_a_write_leave_the_output_folder()
    {
        string kit = folder.Write(
            "in/kit.yaml",
            """
            name: ../../kit
            props:
              "../../../evil": {tags: bed, parts: box wood 1 .5 2}
              "C:\\evil": {tags: wardrobe, parts: box wood 1 2 .5}
            """
        );
        string plan = folder.Write("in/plan.yaml", "rooms: [{id: ../../../room, purpose: bedroom, size: [5, 5]}]");
        Assert.Equal(
            0,
            Folder
                .Run(
                    "furnish",
                    plan,
                    plan,
                    "--kit",
                    kit,
                    "--format",
                    string.Join(",", SceneFile.Formats),
                    "--out",
                    folder["a/b/c/d/out"]
                )
                .Code
        );
        Assert.Contains(folder.Contents("a/b/c/d/out/plan"), file => file.Name.Contains("evil"));
        Assert.All(folder.Contents(""), file => Assert.Matches("^(in|a/b/c/d/out/plan(-2)?)/[^:]+$", file.Name));
    }
}
