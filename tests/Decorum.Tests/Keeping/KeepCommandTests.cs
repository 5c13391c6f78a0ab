using Decorum.Cli;

namespace Decorum.Tests;

/// <summary><c>--keep</c>, and the settings that a plan gives itself.</summary>
public sealed class KeepCommandTests : IDisposable
{
    const string Study = "rooms: [{id: den, size: [4, 4], openings: [{kind: door, from: [0, 1], to: [0, 1.9]}]}]\n";

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    string PathOf(string name) => Path.Combine(Path.GetDirectoryName(folder.Write("empty", "")), name);

    (int Code, string Text) Run(string command, string plan, string to, params string[] more)
    {
        var text = new StringWriter();
        string[] args = [command, folder.Write("plan.yaml", plan), "--out", PathOf(to), "--format", "json", .. more];
        return (CommandLine.Run(args, text, text), text.ToString());
    }

    string Furnish(string plan, string to, params string[] more)
    {
        var (code, text) = Run("furnish", plan, to, more);
        Assert.True(code == 0, text);
        return File.ReadAllText(PathOf($"{to}/scene.json"));
    }

    [Fact]
    public void A_plans_settings_stand_for_flags_and_flags_go_before_them()
    {
        const string Own = Study + "furnish: {seed: 5, purpose: study, attempts: 2}";
        Assert.Equal(Furnish(Study, "a", "--seed", "5", "--purpose", "study", "--attempts", "2"), Furnish(Own, "b"));
        Assert.Equal(
            Furnish(Study, "a", "--seed", "6", "--purpose", "study", "--attempts", "2"),
            Furnish(Own, "b", "--seed", "6")
        );
    }

    [Fact]
    public void A_plan_keeps_the_scene_that_it_names_unless_told_not_to()
    {
        const string Own = Study + "furnish: {seed: 9, purpose: study, keep: a/scene.json}";
        string first = Furnish(Study, "a", "--purpose", "study");
        Assert.Equal(first, Furnish(Own, "b"));
        Assert.Equal(Furnish(Study, "c", "--purpose", "study", "--seed", "9"), Furnish(Own, "b", "--no-keep"));
    }

    [Fact]
    public void Loot_takes_its_settings_from_the_plan()
    {
        const string Own =
            Study + "furnish: {purpose: study, loot: {from: [0.4, 1.4], to: [2, 2], shared: 1, fov: 170}}";
        Run("loot", Own, "a");
        Assert.Contains("\"fov\": 170", File.ReadAllText(PathOf("a/loot.json")));
    }

    [Theory]
    [InlineData("\"den", "\"cellar", "belongs to another plan")]
    [InlineData("\"items\": [", "\"items\": [[", "cannot be kept")]
    [InlineData("\"room\": \"den\"", "\"room\": \"attic\"", "in none of its rooms")]
    public void A_foreign_or_damaged_scene_is_refused_and_left_as_it_is(string old, string now, string message)
    {
        string bad = Furnish(Study, "a", "--purpose", "study").Replace(old, now);
        File.WriteAllText(PathOf("a/scene.json"), bad);
        var (code, text) = Run("furnish", Study.Replace("[4, 4]", "[5, 4]"), "a", "--keep", PathOf("a/scene.json"));
        Assert.Equal(2, code);
        Assert.Contains(message, text);
        Assert.Contains("scene.json", text);
        Assert.Equal(bad, File.ReadAllText(PathOf("a/scene.json")));
    }
}
