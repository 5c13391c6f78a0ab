namespace Decorum.Tests;

/// <summary>A key that can have no meaning is read, and warned of.</summary>
public class KeyWarningTests
{
    static IReadOnlyList<string> Warnings(string rule, string more = "") =>
        Sample.Book($"test: {{place: [{rule}]}}\n{more}").Warnings;

    [Fact]
    public void A_warning_gives_the_line_the_column_and_where_the_key_applies() =>
        Assert.Equal(
            ["recipes.yaml:1:30: warning: \"length\" has no effect here. It applies to a run. Remove it, or move it."],
            Warnings("{what: chair, length: 2}")
        );

    [Theory]
    [InlineData("{what: chair, gap: 1}", "gap")]
    [InlineData("{what: chair, weight: 2}", "weight")]
    [InlineData("{what: chair, count: 2, per: 3}", "per")]
    [InlineData("{what: chair, in: bedroom}", "in")]
    [InlineData("{what: chair, jitter: 0}", "jitter")]
    [InlineData("{what: chair, at: wall, anchor: grid}", "anchor")]
    [InlineData("{what: chair, at: wall, facing: parent}", "facing")]
    [InlineData("{what: chair, sight: true}", "sight")]
    [InlineData("{what: chair, must: {facing: door, distance: 2}}", "distance")]
    [InlineData("{what: chair, must: {under: corner}}", "under")]
    [InlineData("{what: bed, with: {what: chair, at: left, spacing: 1}}", "spacing")]
    [InlineData("{what: bed, with: {what: chair, at: left, stage: essential}}", "stage")]
    [InlineData("{first-of: [{what: chair, weight: 2}]}", "weight")]
    [InlineData("{one-of: [{what: chair, at: wall}], at: free}", "at")]
    [InlineData("{run: [{what: chair}], at: centre}", "at")]
    [InlineData("{run: [{what: chair, turn: 10}]}", "turn")]
    [InlineData("{net: classroom, clear: 1}", "clear")]
    public void A_key_of_a_rule_that_has_no_effect_is_warned_of(string rule, string key) =>
        Assert.Contains($"\"{key}\" has no effect here", Assert.Single(Warnings(rule)));

    [Theory]
    [InlineData("fills: {f: {what: cup, count: 2, density: 0.5}}", "density")]
    [InlineData("fills: {f: {what: cup, weight: 2}}", "weight")]
    [InlineData("nets: {n: {transitions: {t: {in: {from: start, turn: 10}}}}}", "turn")]
    public void A_key_of_a_layer_or_an_edge_that_has_no_effect_is_warned_of(string definition, string key) =>
        Assert.Contains($"\"{key}\" has no effect here", Assert.Single(Warnings("", definition)));

    [Fact]
    public void A_key_of_a_group_is_not_warned_of_if_one_use_obeys_it() =>
        Assert.Empty(
            Warnings(
                "{group: g, at: wall}, {what: bed, with: {group: g, at: left}}",
                "groups: {g: {what: chair, gap: 1}}"
            )
        );

    [Fact]
    public void The_shipped_recipes_give_no_warning_when_a_user_copies_them()
    {
        string[] files = Directory.GetFiles(Path.Combine(Sample.Repository, "content/recipes"));
        Assert.NotEmpty(files);
        Assert.Empty(RecipeFile.Read(files).Warnings);
    }

    [Fact]
    public void Replacing_a_groups_required_companion_is_warned_of() =>
        Assert.Contains(
            "replaces that of the group",
            Assert.Single(
                Warnings(
                    "{group: g, with: {what: rug, at: below}}",
                    "groups: {g: {what: chest, with: {what: key, at: on, important: true}}}"
                )
            )
        );
}
