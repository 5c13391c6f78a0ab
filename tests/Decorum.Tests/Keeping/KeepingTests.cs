namespace Decorum.Tests;

/// <summary>What a mend keeps, moves, adds and leaves out.</summary>
public class KeepingTests
{
    const string Bed = "{what: bed, required: true, with: {what: nightstand, at: [left, right], count: 1}}";
    const string Table = "{what: table, at: centre, with: {what: cup, at: on}}";
    const string Rules = $"{Bed}, {Table}, {{what: chest, at: wall}}";

    static Plan Den(string keys = "", double width = 6) => Sample.Room("test", width, 5, keys);

    static Scene Keep(Scene earlier, Plan plan = null, string rules = Rules) =>
        Sample.Furnisher(rules).Furnish(plan ?? Den(), seed: 77, earlier.Reread());

    static (string, Vec3)[] Layout(Scene scene) => [.. scene.Items.Select(item => (item.Id, item.Position))];

    static Scene Edited(Scene scene, string tag, Func<Item, Item> edit) =>
        scene with
        {
            Items = [.. scene.Items.Select(item => item == scene.One(tag) ? edit(item) : item).OfType<Item>()],
        };

    static string PinFor(Item item) =>
        Invariant($"items: [{{prop: {item.Prop.Name}, at: {item.Middle()}, facing: {item.Forward().Heading}}}]");

    [Fact]
    public void Pinning_an_item_where_it_stands_changes_nothing() => Assert.All(Sample.Seeds(6), seed =>
        {
            Scene plain = Sample.Furnish(Rules, Den(), seed);
            Plan pinned = Den(PinFor(plain.One("chest")));
            Assert.Equal(Layout(plain), Layout(Sample.Furnish(Rules, pinned, seed)));
            Assert.Equal(Layout(plain), Layout(Keep(plain, pinned)));
        });

    [Fact]
    public void A_displaced_item_moves_a_little_with_what_is_on_it()
    {
        Scene before = Sample.Furnish(Table);
        Vec2 corner = before.One("table").Middle() + new Vec2(0.3, 0.3);
        Scene after = Keep(before, Den($"fixtures: [{{at: {corner}, size: [0.2, 0.2]}}]"), Table);
        Assert.InRange((after.One("table").Middle() - before.One("table").Middle()).Length, 0.1, 0.6);
        Assert.InRange(
            (after.One("cup").From(after.One("table")) - before.One("cup").From(before.One("table"))).Length,
            0,
            0.001
        );
        Assert.Equal(
            [("r/table", null), ("r/table/cup", "r/table")],
            after.Changes.Select(change => (change.Id, change.With))
        );
        Assert.Contains("hit a fixture", after.Changes[0].Reason);
    }

    [Fact]
    public void A_new_recipe_adds_what_it_requires_and_nothing_that_it_only_likes()
    {
        Scene before = Sample.Furnish(Rules);
        Scene after = Keep(before, rules: Rules + ", {what: wardrobe, required: true}, {what: picture}");
        Assert.Equal([("r/wardrobe", ChangeKind.Added)], after.Changes.Select(change => (change.Id, change.Kind)));
        Assert.Equal(Layout(before), Layout(after)[..^1]);
    }

    [Fact]
    public void A_larger_room_gains_items_only_on_its_new_floor()
    {
        const string Chairs = "{what: chair, at: free, per: 6}";
        Scene before = Sample.Furnish(Chairs);
        Scene after = Keep(before, Den(width: 12), Chairs);
        Assert.Equal(Layout(before), Layout(after)[..before.Items.Count]);
        Assert.NotEmpty(after.Changes);
        Assert.All(after.Items.Skip(before.Items.Count), item => Assert.InRange(item.Middle().X, 5.8, 12));
    }

    [Fact]
    public void An_item_that_breaks_a_new_condition_is_kept_with_a_warning()
    {
        Scene before = Sample.Furnish(
            "{what: chest, count: 2}, {what: chair, at: free, must: {far-from: door, distance: 3}}"
        );
        Scene after = Keep(
            before,
            rules: "{what: chest, count: 2}, {what: chair, at: free, must: {near: door, distance: 2}}"
        );
        Assert.Equal(Layout(before), Layout(after));
        Assert.Contains("r/chair is kept, though it breaks", Assert.Single(after.Rooms[0].Warnings));
    }

    [Fact]
    public void An_item_that_must_be_near_the_door_goes_where_the_door_does()
    {
        const string Chair = "{what: chair, at: free, must: {near: door, distance: 1.5}}";
        Plan plan = Sample.Plan(
            "rooms: [{id: r, purpose: test, size: [6, 5], openings: [{kind: door, from: [6, 3], to: [6, 4]}]}]"
        );
        Assert.InRange(Keep(Sample.Furnish(Chair), plan, Chair).One("chair").Middle().X, 4, 6);
    }

    [Fact]
    public void A_required_item_that_is_deleted_from_the_file_stays_deleted()
    {
        Scene scene = Edited(Sample.Furnish(Rules), "bed", _ => null);
        foreach (double width in new[] { 6, 9, 12 })
        {
            scene = Keep(scene, Den(width: width));
            Assert.Empty(scene.Tagged("bed"));
            Assert.Empty(scene.Unmet());
        }
    }

    [Fact]
    public void An_item_that_is_moved_in_the_file_stays_put_and_takes_its_things_along()
    {
        Scene before = Sample.Furnish($"{Table}, {{what: chair, at: free}}");
        Vec3 target = before.One("chair").Position;
        target = new Vec3(Math.Clamp(target.X, 1.9, 5.2), 0, Math.Clamp(target.Z, 0.8, 4.2));
        Scene after = Keep(Edited(before, "table", table => table with { Position = target }), rules: Table);
        Assert.Equal((target, true), (after.One("table").Position, after.Reread().One("table").IsPlacedByHand));
        Assert.InRange(
            (after.One("cup").From(after.One("table")) - before.One("cup").From(before.One("table"))).Length,
            0,
            0.001
        );
        Assert.Empty(Validity.Check(after));
    }

    [Fact]
    public void Remove_reroll_and_a_moved_pin_apply_to_a_kept_scene()
    {
        const string Props = "  coffer: {tags: chest, size: [0.8, 0.4, 0.4]}\n";
        Furnisher furnisher = Sample.Furnisher(Rules, Props);
        Scene before = furnisher.Furnish(Den("items: [{prop: lamp, at: [1, 1]}]"));
        Plan plan = Den("items: [{prop: lamp, at: [2, 1]}], remove: [table], reroll: [chest]");
        Scene after = furnisher.Furnish(plan, 0, before);
        Assert.Empty(after.Tagged("table").Concat(after.Tagged("cup")));
        Assert.NotEqual(before.One("chest").Prop, after.One("chest").Prop);
        Assert.Equal(
            (new Vec2(2, 1), before.One("bed").Position),
            (after.One("ceiling-lamp").Middle(), after.One("bed").Position)
        );
        Assert.Empty(furnisher.Furnish(plan, 0, after.Reread()).Changes);
    }

    [Fact]
    public void Things_rise_with_a_table_whose_size_and_front_were_corrected()
    {
        string kit = Sample.Blocks.Replace("size: [1.3, 0.75, 0.8]", "model: t, front: +x, size: [1.3, 0.9, 0.8]");
        Scene before = Sample.Furnish(Table);
        Scene after = new Furnisher(Sample.Kit(kit), Sample.Book($"test: {{place: [{Table}]}}")).Furnish(
            Den(),
            1,
            before.Reread()
        );
        Assert.InRange((after.One("table").Forward() - before.One("table").Forward()).Length, 0, 0.001);
        Assert.NotEqual(before.One("table").Rotation, after.One("table").Rotation);
        Assert.Equal(0.9, after.One("cup").Position.Y, 3);
    }

    [Fact]
    public void Dealt_purposes_stay_when_another_room_changes()
    {
        var furnisher = new Furnisher(Starter.Kit, Starter.Recipes, new() { Purpose = "home" });
        Plan Sized(int side) =>
            Sample.Plan(Invariant($"rooms: [{{id: a, size: [4, 4]}}, {{id: b, at: [9, 0], size: [{side}, {side}]}}]"));
        Scene before = furnisher.Furnish(Sized(6));
        Scene after = furnisher.Furnish(Sized(3), 5, before);
        Assert.Equal(before.Rooms.Select(room => room.Room.Purpose), after.Rooms.Select(room => room.Room.Purpose));
        Assert.DoesNotContain(after.Changes, change => change.Id.StartsWith('a'));
    }

    [Fact]
    public void A_level_keeps_its_keys_and_quotas_whatever_the_seed()
    {
        var furnisher = new Furnisher(
            Starter.Kit,
            RecipeFile.Read(Sample.Example("tower-keep-level.yaml")),
            new() { Purpose = "dungeon" }
        );
        Plan plan = PlanFile.Read(Sample.Example("tower-keep.yaml"));
        Scene before = furnisher.Furnish(plan, 3);
        Assert.Contains(before.Items, item => item.Opens is not null);
        Assert.Equal(before.Json(), furnisher.Furnish(plan, 4, before.Reread()).Json());
    }

    [Fact]
    public void Dragging_snaps_to_a_wall_and_crosses_into_another_room()
    {
        Plan plan = Sample.Plan(
            "rooms: [{id: r, purpose: test, size: [6, 5]}, {id: s, leave-alone: true, at: [7, 0], size: [4, 4]}]"
        );
        Furnisher furnisher = Sample.Furnisher("{what: chest, required: true, with: {what: cup, at: on}}");
        var edits = new SceneEdits(furnisher, furnisher.Furnish(plan));
        Preview preview = edits.Preview("r/chest", new Aim(new(10.6, 2)));
        Assert.Equal((true, -90.0), (preview.Fits, Math.Round(preview.Heading)));
        Assert.InRange(preview.Foot.X, 10.7, 10.75);
        Assert.Contains("no room at", edits.Preview("r/chest", new Aim(new(30, 2))).Refusal);

        Scene moved = edits.Move("r/chest", new Aim(new(10.6, 2))).Scene;
        Assert.Equal(["s/chest", "s/chest/cup"], moved.Items.Select(item => item.Id));
        Assert.Equal(Layout(moved), Layout(furnisher.Furnish(plan, 0, moved.Reread())));
        Assert.Contains("it hit s/chest", new SceneEdits(furnisher, moved).Add("chair", new Aim(new(10.6, 2))).Refusal);
    }

    [Fact]
    public void Rearranging_keeps_the_designers_items_and_deletions()
    {
        Furnisher furnisher = Sample.Furnisher(Rules);
        Scene scene = new SceneEdits(furnisher, furnisher.Furnish(Den())).Delete("r/chest").Scene;
        scene = new SceneEdits(furnisher, scene).Turn("r/table", 45).Scene;
        Scene[] layouts =
        [
            .. Sample.Seeds(6).Select(seed => new SceneEdits(furnisher, scene).Rearrange(Den(), "r", seed).Scene),
        ];
        Assert.All(layouts, layout =>
        {
            Assert.Equal(
                (scene.One("table").Position, scene.One("cup").Position),
                (layout.One("table").Position, layout.One("cup").Position)
            );
            Assert.Empty(layout.Tagged("chest"));
            Assert.Empty(Validity.Check(layout));
        });
        Assert.NotEqual(1, layouts.Select(layout => layout.One("bed").Position).Distinct().Count());
    }
}
