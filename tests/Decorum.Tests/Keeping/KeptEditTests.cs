namespace Decorum.Tests;

/// <summary>What pins and hand edits do to the items around them.</summary>
public class KeptEditTests
{
    const string Bed =
        "{what: bed, required: true, at: wall, align: centre, with: {what: nightstand, at: [left, right]}}";
    const string Cot = "  cot: {tags: bed, size: [1.5, 0.5, 2]}\n";

    static Plan Den(string keys = "") => Sample.Room("test", 6, 5, keys);

    static Plan Pinning(string prop, Item over, double toRight)
    {
        Vec2 at = over.Middle() + new Vec2(toRight, 0).Turned(over.Forward());
        return Den(Invariant($"items: [{{prop: {prop}, at: [{at.X}, {at.Z}], facing: {over.Forward().Heading}}}]"));
    }

    static Scene Edited(Scene scene, Item item, Item edited) =>
        (
            scene with
            {
                Items = [.. scene.Items.Select(other => other == item ? edited : other).OfType<Item>()],
            }
        ).Reread();

    [Theory]
    [InlineData("bed")]
    [InlineData("cot")]
    public void A_pin_over_an_item_of_its_kind_takes_over_its_companions_wherever_it_goes(string prop)
    {
        Scene first = Sample.Furnish(Bed);
        Scene scene = first;
        foreach (double shift in new[] { 0.2, -0.4 })
        {
            scene = Sample.Furnisher(Bed, Cot).Furnish(Pinning(prop, first.One("bed"), shift), 1, scene.Reread());
            Assert.Equal($"{prop} nightstand nightstand", scene.Names());
            Assert.All(first.Items.Zip(scene.Items), pair =>
                Assert.Equal(shift, pair.Second.From(pair.First).X, tolerance: 0.002)
            );
        }
    }

    [Fact]
    public void A_new_pin_that_a_rule_asks_for_gets_its_companions()
    {
        const string Table = "{what: table, chance: 0, with: {what: chair, at: [left, right]}}";
        Furnisher furnisher = Sample.Furnisher($"{Bed}, {Table}");
        Scene after = furnisher.Furnish(Den("items: [{prop: table, at: [3, 2.5]}]"), 1, Sample.Furnish(Table));
        Assert.Equal(2, after.Tagged("chair").Length);
    }

    [Theory]
    [InlineData("{required: true, first-of: [{what: bed}, {what: [bed, chest]}]}")]
    [InlineData("{what: [bed, chest]}")]
    public void A_pin_that_is_only_a_fallback_does_not_stand_for_what_is_preferred(string rule)
    {
        Scene scene = Sample.Furnish(rule + ", {what: chest}", Den("items: [{prop: chest, at: [5, 0.3]}]"));
        Assert.Equal("chest bed", scene.Names());
    }

    [Fact]
    public void A_pin_that_did_not_fit_is_not_unmet_once_it_has_left_the_plan()
    {
        Scene before = Sample.Furnish(Bed, Den("items: [{prop: chest, at: [0.3, 0.7]}]"));
        Assert.Single(before.Unmet());
        Assert.Empty(Sample.Furnisher(Bed).Furnish(Den(), 1, before.Reread()).Unmet());
    }

    [Fact]
    public void A_companion_under_its_moved_parent_makes_way_and_loses_none_of_its_own()
    {
        const string Rules =
            "{what: wardrobe, at: wall, align: centre, with: {what: chest, at: front, gap: 0.7, "
            + "with: {what: chair, at: left, gap: 0.7}}}";
        Scene before = Sample.Furnish(Rules);
        Item moved = before.One("wardrobe") with { Position = before.One("chest").Position };
        Scene after = Sample.Furnisher(Rules).Furnish(Den(), 1, Edited(before, before.One("wardrobe"), moved));
        Assert.Equal("wardrobe chest chair", after.Names());
        Assert.Equal(0.7, after.One("chest").GapTo(after.One("wardrobe")), tolerance: 0.01);
    }

    [Theory]
    [InlineData("r")]
    [InlineData("s")]
    public void An_item_that_is_moved_into_another_room_is_there_with_its_things(string room)
    {
        Plan plan = Sample.Plan(
            "rooms: [{id: r, purpose: test, size: [6, 5]}, {id: s, leave-alone: true, at: [7, 0], size: [4, 4]}]"
        );
        Furnisher furnisher = Sample.Furnisher("{what: table, required: true, with: {what: cup, at: on}}");
        Scene before = furnisher.Furnish(plan);
        Item moved = before.One("table") with { Position = new Vec3(9, 0, 2), Room = room };
        Scene after = furnisher.Furnish(plan, 0, Edited(before, before.One("table"), moved));
        Assert.Equal([("r/table", "s"), ("r/table/cup", "s")], after.Items.Select(item => (item.Id, item.Room)));
        Assert.Equal(moved.Position, after.One("table").Position);
        Assert.Empty(furnisher.Furnish(plan, 0, after.Reread()).Changes);
    }

    [Fact]
    public void A_hand_edit_that_cannot_be_kept_is_warned_of()
    {
        Scene before = Sample.Furnish("{what: chest}");
        Scene edited = Edited(before, before.One("chest"), before.One("chest") with { Scale = 20 });
        Scene after = Sample.Furnisher("{what: chest}").Furnish(Den(), 1, edited);
        Assert.Contains("r/chest was placed by hand, and is left out", Assert.Single(after.Rooms[0].Warnings));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData(", {what: chest}", "a/chest")]
    public void The_key_on_a_deleted_table_finds_another_place_in_its_room(string more, string host)
    {
        Plan plan = Sample.Plan(
            """
            rooms:
              - {id: a, purpose: test, size: [5, 5], openings: [{kind: door, from: [0, 1], to: [0, 2], entrance: true},
                  {kind: door, from: [5, 1], to: [5, 2], lock: key}]}
              - {id: b, leave-alone: true, at: [5, 0], size: [3, 5]}
            """
        );
        Furnisher furnisher = Sample.Furnisher("{what: table}" + more, "  key: {tags: key, size: [0.1, 0.01, 0.04]}\n");
        Scene before = Sample
            .Seeds(9)
            .Select(seed => furnisher.Furnish(plan, seed))
            .First(scene => scene.One("key").Parent == "a/table");
        Scene after = new SceneEdits(furnisher, before).Delete("a/table").Scene;
        Assert.Empty(after.Tagged("table"));
        Assert.Equal((host, before.One("key").Opens), (after.One("key").Parent ?? "", after.One("key").Opens));
        Assert.Empty(Validity.Check(after));
        Assert.Empty(furnisher.Furnish(plan, 0, after.Reread()).Changes);
    }

    [Fact]
    public void A_refusal_names_what_is_in_the_way()
    {
        Furnisher furnisher = Sample.Furnisher("");
        Plan plan = Sample.Room("test", 6, 1.5, "items: [{prop: wardrobe, at: [5.68, 0.75], facing: -x}]");
        var edits = new SceneEdits(furnisher, furnisher.Furnish(plan));
        Preview across = edits.PreviewAdd("table", new Aim(new(3, 0.75), Heading: 90));
        Assert.Equal(
            ("table does not fit there: it cut the walkway to r/wardrobe.", "r/wardrobe"),
            (across.Refusal, across.Obstacle)
        );
        Assert.Equal("r/wardrobe", edits.Add("chair", new Aim(new(5.6, 0.75))).Obstacle);
        Assert.Contains("blocked the door at [0, 0.75]", edits.Add("chair", new Aim(new(0.4, 0.75))).Refusal);
    }
}
