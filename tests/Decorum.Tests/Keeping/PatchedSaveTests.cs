namespace Decorum.Tests;

/// <summary>A game that is saved, and loaded after its plan or its kit has changed.</summary>
public class PatchedSaveTests
{
    const string Recipes = """
        test:
          place: [{what: bed, required: true}, {what: table, at: centre, with: {what: cup, at: on}}, {what: chest}]
        other: {place: [{what: wardrobe, required: true}]}
        """;

    static Room Den(double x = 0, double width = 6, double depth = 5) =>
        new("r", "test", Rings.Rectangle(new(x, 0), new(x + width, depth)));

    static Session Play(Room room, SaveGame save = null, string kit = Sample.Blocks)
    {
        var furnisher = new Furnisher(Sample.Kit(kit), Sample.Book(Recipes), new() { Disorder = 0 });
        return new Session(Streamable.Of(new Plan([room])), save, null, furnisher).At(room.Outline[0].X + 1);
    }

    static string KitWithChest(string keys) =>
        Sample.Blocks.Replace("chest: {tags: chest,", $"chest: {{{keys}, tags: chest,");

    [Fact]
    public void Items_follow_their_room_with_their_states_and_what_was_taken_stays_gone()
    {
        using Session first = Play(Den());
        first.Streamer.SetState("r/chest", "looted");
        first.Streamer.Remove("r/bed");
        using Session later = Play(Den(x: 100) with { Floor = 3 }, first.Reloaded());
        Assert.Equal(
            first
                .Shown.Values.Select(item => (item.Id, (item.Position + new Vec3(100, 3, 0)).Rounded))
                .OrderBy(one => one.Id),
            later.Shown.Values.Select(item => (item.Id, item.Position)).OrderBy(one => one.Id)
        );
        Assert.Equal("looted", later.Streamer.StateOf("r/chest"));
        Assert.Empty(later.Problems);
    }

    [Fact]
    public void What_a_smaller_room_cannot_hold_is_reported_and_comes_back_with_the_room()
    {
        using Session first = Play(Den());
        using Session small = Play(Den(width: 2.4, depth: 2.4), first.Reloaded());
        Assert.Contains("has no place for", Assert.Single(small.Problems));
        Assert.All(small.Shown.Values, item => Assert.True(item.WorldBounds.Max is { X: <= 2.401, Z: <= 2.401 }));
        SavedItem[] aside = [.. small.Reloaded().ItemsIn("r").Where(saved => saved.IsSetAside)];
        Assert.Contains("table", aside.Select(saved => saved.Item.Prop.Name));

        using Session again = Play(Den(), small.Reloaded());
        Assert.Superset(first.Shown.Keys.ToHashSet(), again.Shown.Keys.ToHashSet());
    }

    [Fact]
    public void A_new_purpose_keeps_what_the_player_moved_and_the_old_one_brings_back_the_rest()
    {
        using Session first = Play(Den());
        first.Streamer.Move("r/table", new Vec3(3.1, 0, 2.5));
        using Session other = Play(Den() with { Purpose = "other" }, first.Reloaded());
        Assert.Equal(["r/table", "r/table/cup", "r/wardrobe"], other.Shown.Keys.Order());
        using Session again = Play(Den(), other.Reloaded());
        Assert.Equal(first.Shown.Keys.Order(), again.Shown.Keys.Order());
    }

    [Fact]
    public void A_new_pin_appears_in_a_room_that_has_been_seen()
    {
        using Session first = Play(Den());
        using Session later = Play(
            Den() with
            {
                Pins = [new Pin("chair", new(3, 2.5)) { Id = "throne" }],
            },
            first.Reloaded()
        );
        Assert.Equal(new Vec2(3, 2.5), later.Shown["r/throne"].Middle());
        Assert.True(later.Shown["r/throne"].GapTo(later.Shown["r/table"]) > 0);
    }

    [Theory]
    [InlineData("model: chest, scale: 1")]
    [InlineData("model: chest, scale: 0.01, front: +x, pivot: [0.5, 0, 0.2]")]
    public void A_prop_whose_model_was_corrected_is_as_in_a_new_game(string corrected)
    {
        using Session first = Play(Den(), kit: KitWithChest("model: chest, scale: 0.01"));
        using Session later = Play(Den(), first.Reloaded(), KitWithChest(corrected));
        using Session fresh = Play(Den(), kit: KitWithChest(corrected));
        Assert.Equal(Session.Describe(fresh.Shown.Values), Session.Describe(later.Shown.Values));
    }

    [Fact]
    public void Nothing_hangs_in_the_air_over_a_prop_that_has_left_the_kit()
    {
        using Session first = Play(Den());
        using Session later = Play(Den(), first.Reloaded(), Sample.Blocks.Replace("  table:", "  desk:"));
        Assert.Equal(["r/bed", "r/chest"], later.Shown.Keys.Order());
    }

    [Theory]
    [InlineData(6)]
    [InlineData(6.5)]
    public void A_renamed_room_keeps_what_the_player_did_there(double width)
    {
        var furnisher = new Furnisher(Sample.Kit(Sample.Blocks), Sample.Book(Recipes));
        Room hall = Den(x: -7) with { Id = "hall", Purpose = "other" };
        using Session first = new Session(Streamable.Of(new Plan([hall, Den()])), null, null, furnisher).At(0);
        first.Streamer.SetState("r/chest", "looted");
        first.Streamer.Remove("r/bed");

        var patched = new Plan([hall, Den(width: width) with { Id = "lair" }]);
        using Session later = new Session(Streamable.Of(patched), first.Reloaded(), null, furnisher).At(0);
        Assert.Equal(first.Shown.Keys.Order(), later.Shown.Keys.Order());
        Assert.Equal(("looted", "lair"), (later.Streamer.StateOf("r/chest"), later.Shown["r/chest"].Room));
        Assert.Equal(["hall", "lair"], later.Reloaded().Places);
    }

    [Fact]
    public void A_room_of_another_plan_does_not_take_the_record_of_one_in_its_place()
    {
        using Session first = Play(Den());
        using Session other = Play(Den(width: 7) with { Id = "cave" }, first.Reloaded());
        Assert.Equal(["cave", "r"], other.Reloaded().Places);
    }

    [Theory]
    [InlineData(6)]
    [InlineData(6.2)]
    public void All_is_back_under_its_own_id_when_a_kit_that_left_returns(double width)
    {
        const string Other =
            "name: other\nprops: {table: {tags: table, size: [3, 1, 3]}, cot: {tags: bed, size: [1, 0.4, 2]}}";
        using Session first = Play(Den());
        using Session without = Play(Den(width: width), first.Reloaded(), Other);
        Assert.Empty(without.Shown);
        using Session again = Play(Den(width: width), without.Reloaded());
        Assert.Equal(first.Shown.Keys.Order(), again.Shown.Keys.Order());
    }

    [Fact]
    public void A_forgotten_room_is_made_afresh()
    {
        using Session first = Play(Den());
        first.Streamer.Remove("r/bed");
        SaveGame save = first.Reloaded();
        Assert.Equal(["r"], save.Places);
        Assert.Equal(first.Shown.Keys.Order(), save.ItemsIn("r").Select(saved => saved.Item.Id).Order());
        Assert.Equal((true, false), (save.Forget("r"), save.Forget("r")));
        using Session later = Play(Den(), save);
        Assert.Contains("r/bed", later.Shown.Keys);
    }

    [Fact]
    public void The_items_of_a_save_of_version_1_follow_a_room_that_was_moved()
    {
        using Session later = Play(Den(x: 40, depth: 4), SaveFile.Read(Sample.Fixture("game.save")));
        Assert.Equal(new Vec3(41, 0, 1), later.Shown["r/table"].Position);
    }

    /// <summary>In that game the bed was taken, and the table moved to (3.1, 0, 2.5).</summary>
    [Fact]
    public void A_save_of_version_3_opens_and_is_mended()
    {
        using Session later = Play(Den(x: 0.5, depth: 7), SaveFile.Read(Sample.Fixture("../version-3/game.save")));
        Assert.Equal(
            (new Vec3(3.1, 0, 2.5), true),
            (later.Shown["r/table"].Position, later.Shown["r/table"].IsPlacedByHand)
        );
        Assert.DoesNotContain("r/bed", later.Shown.Keys);
    }
}
