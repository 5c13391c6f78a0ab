using Decorum.Formats.Reports;
using Decorum.Formats.SceneJson;

namespace Decorum.Tests;

/// <summary>A kept scene whose recipes, kits or names have changed.</summary>
public class ChangedInputTests
{
    const string LaidTable = "fills: {laid: [{what: cup, count: 1, required: true}]}";

    static Plan Den => Sample.Room("test", 6, 5);

    static Scene KeptWith(string kit, Scene scene) =>
        new Furnisher(Sample.Kit(kit), Sample.Book("test: {place: []}")).Furnish(Den, 1, scene.Reread());

    [Theory]
    [InlineData("with: {what: chair, at: front, required: true}", "chair")]
    [InlineData("with: {what: cup, at: on, required: true}", "cup")]
    [InlineData("fill: laid", "cup")]
    public void An_optional_item_gets_what_it_newly_requires_until_that_is_deleted(string keys, string prop)
    {
        Scene before = Sample.Furnish("{what: table, at: centre}");
        Furnisher furnisher = Sample.Furnisher($"{{what: table, at: centre, {keys}}}", more: LaidTable);
        Scene after = furnisher.Furnish(Den, 1, before.Reread());
        Assert.Equal([($"r/table/{prop}", ChangeKind.Added)], after.Changes.Select(change => (change.Id, change.Kind)));
        Assert.Empty(furnisher.Furnish(Den, 1, after.Reread()).Changes);

        Scene edited = after with { Items = [after.One("table")] };
        Assert.Equal("table", furnisher.Furnish(Den, 1, edited.Reread()).Names());
    }

    [Fact]
    public void An_item_that_has_no_room_for_what_it_newly_requires_stays_with_a_warning()
    {
        Scene before = Sample.Furnish("{what: chest}");
        Scene after = Sample
            .Furnisher("{what: chest, with: {what: bed, at: back, required: true}}")
            .Furnish(Den, 1, before);
        Assert.Equal("chest", after.Names());
        Assert.Contains(
            "r/chest is kept, though it lacks what it requires (bed",
            Assert.Single(after.Rooms[0].Warnings)
        );
    }

    [Fact]
    public void A_lowered_limit_removes_the_last_of_the_items()
    {
        Scene after = Sample
            .Furnisher("{what: chest, most: 1}")
            .Furnish(Den, 1, Sample.Furnish("{what: chest, count: 3}"));
        Assert.Equal("r/chest", after.One("chest").Id);
        Assert.All(after.Changes, change => Assert.Contains("one too many", change.Reason));
    }

    [Fact]
    public void Another_kits_namesakes_do_not_stand_for_a_kit_that_was_not_given()
    {
        const string Other = "name: other\nprops: {chest: {size: [0.6, 0.6, 0.4]}, table: {size: [1, 0.7, 1]}}";
        Scene scene = Sample.Furnish("{what: chest}, {what: table}, {what: bed}");
        Assert.Contains("made with the kit \"test\": 3 of its 3 items", Sample.Error(() => KeptWith(Other, scene)));
    }

    [Fact]
    public void A_renamed_kit_is_known_by_its_props_and_any_that_it_lacks_are_warned_of()
    {
        Scene scene = Sample.Furnish("{what: chest}, {what: table}, {what: bed}");
        Assert.Empty(KeptWith("name: renamed\n" + Sample.Blocks, scene).Changes);
        Scene poorer = KeptWith("name: renamed\n" + Sample.Blocks.Replace("  bed:", "  cot:"), scene);
        Assert.Contains("the kit \"test\" are left out", Assert.Single(poorer.Rooms[0].Warnings));
    }

    [Fact]
    public void A_room_that_is_renamed_and_resized_at_once_keeps_its_items()
    {
        const string Hall = "{id: hall, leave-alone: true, at: [-4, 0], size: [3, 3]}";
        Furnisher furnisher = Sample.Furnisher("{what: table, at: centre}, {what: chest}");
        Scene before = furnisher.Furnish(Sample.Plan($"rooms: [{Hall}, {{id: a, purpose: test, size: [5, 4]}}]"));
        Plan plan = Sample.Plan($"rooms: [{Hall}, {{id: b, purpose: test, size: [5.5, 4], remove: [chest]}}]");
        Item table = Assert.Single(furnisher.Furnish(plan, 0, before.Reread()).Items);
        Assert.Equal(("b/table", before.One("table").Position), (table.Id, table.Position));
    }

    [Fact]
    public void A_seed_may_be_written_with_a_point_but_must_be_whole()
    {
        string json = Sample.Furnish("{what: chest}", seed: 7).Json();
        Scene Read(string seed) =>
            SceneReader.Read(Document.Parse(json.Replace("\"seed\": 7", $"\"seed\": {seed}"), "s.json"));
        Assert.Equal((7, long.MaxValue), (Read("7.0").Seed, Read("9223372036854775807.0").Seed));
        Assert.Contains("a whole number", Sample.Error(() => Read("7.5")));
    }

    [Fact]
    public void New_clutter_is_one_line_about_the_room()
    {
        Scene before = Sample.Usual.Furnish(Sample.Room("study", 4, 4));
        Scene after = Sample.Usual.Furnish(Sample.Room("study", 4, 4, "clutter: 0.9"), 0, before);
        Assert.StartsWith("r (replaced): its surfaces are dressed", Assert.Single(Explanation.Changes(after.Changes)));
    }

    [Fact]
    public void A_corrected_front_is_listed_as_a_change()
    {
        string kit = Sample.Blocks.Replace("chest: {", "chest: {model: c, front: -z, ");
        SceneChange change = Assert.Single(KeptWith(kit, Sample.Furnish("{what: chest}")).Changes);
        Assert.Equal("r/chest (moved): its prop is corrected, and stands where it stood", change.ToString());
    }
}
