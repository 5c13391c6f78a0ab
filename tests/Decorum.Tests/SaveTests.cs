namespace Decorum.Tests;

public class SaveTests
{
    const string Props = """
          salver: {tags: ornament, size: [0.4, 0.02, 0.3], surfaces: top, fill: g}
          a: {tags: coin, size: [0.05, 0.02, 0.05]}
          b: {tags: coin, size: [0.05, 0.02, 0.05]}

        """;
    const string Recipes = """
        test:
          place: [{what: table, at: centre, fill: f}, {what: chest, fill: h}]
          restock: [{what: book, after: 100}, {what: coin, after: 10, reroll: true}]
        fills:
          f: {what: ornament, arrange: centrepiece}
          g: {what: cup, arrange: centrepiece}
          h: [{what: book, count: 1}, {what: coin, count: 1}]
        """;

    static readonly Streamable Rooms = Streamable.Of(
        Sample.Plan("rooms: [{id: r, purpose: test, size: [6, 4]}, {id: s, purpose: test, at: [7, 0], size: [6, 4]}]")
    );

    static Session Play(SaveGame save = null, string kit = Sample.Blocks + Props, string recipes = Recipes) =>
        new Session(Rooms, save, null, new Furnisher(Sample.Kit(kit), Sample.Book(recipes), new() { Disorder = 0 })).At(
            6
        );

    static void AssertComesBack(Session session)
    {
        using Session later = Play(session.Reloaded());
        Assert.Equal(
            Session.Describe(later.Shown.Keys.Select(session.Streamer.Find)),
            Session.Describe(later.Shown.Values)
        );
        Assert.Equal(session.Shown.Keys.Order(), later.Shown.Keys.Order());
    }

    [Fact]
    public void Any_room_comes_back_from_a_save_exactly() => RandomRooms.Any.Check(30, sample =>
        {
            Streamable place = Streamable.Of(new Plan([sample.Room]));
            using Session first = new Session(place, options: new() { ClutterRange = 25 }).At(
                sample.Room.Outline[0].X,
                sample.Room.Outline[0].Z
            );
            using Session later = new Session(
                place,
                first.Reloaded(),
                new() { ClutterRange = 25 },
                new Furnisher(Starter.Kit, Starter.Recipes, new() { Attempts = 1 })
            ).At(sample.Room.Outline[0].X, sample.Room.Outline[0].Z);
            Assert.NotEmpty(first.Loads);
            Assert.Equal(Session.Describe(first.Shown.Values), Session.Describe(later.Shown.Values));
        });

    [Fact]
    public void Moving_a_table_carries_what_is_on_it_into_another_room()
    {
        using Session session = Play();
        session.Streamer.Move("r/table", new Vec3(8, 0, 1), Quat.Yaw(90));
        Assert.Equal(
            (new Vec3(8, 0.77, 1), "s"),
            (session.Shown["r/table/salver/cup"].Position, session.Shown["r/table/salver/cup"].Room)
        );
        AssertComesBack(session);
    }

    [Fact]
    public void What_rests_on_a_removed_item_drops_or_goes_with_it()
    {
        using Session session = Play();
        session.Streamer.Remove("r/table/salver");
        Assert.Equal(
            (0.75, "r/table"),
            (session.Shown["r/table/salver/cup"].Position.Y, session.Shown["r/table/salver/cup"].Parent)
        );
        session.Streamer.Remove("r/table");
        Assert.Equal(
            (0, Mount.Floor),
            (session.Shown["r/table/salver/cup"].Position.Y, session.Shown["r/table/salver/cup"].Mount)
        );
        session.Streamer.Remove("s/table", Resting.Remove);
        Assert.DoesNotContain(session.Shown.Keys, id => id.StartsWith("s/table", StringComparison.Ordinal));
        AssertComesBack(session);
    }

    [Fact]
    public void An_added_item_rests_on_what_is_under_it_and_keeps_its_state()
    {
        using Session session = Play();
        session.Streamer.Add(
            new Item(
                "my cup ☕",
                session.Shown["r/table/salver/cup"].Prop,
                session.Shown["s/table"].ToWorld(new Vec3(0.5, 0.75, 0)),
                Quat.Identity
            )
        );
        session.Streamer.SetState("my cup ☕", "{\"full\": true}");
        using Session later = Play(session.Reloaded());
        Assert.Equal(
            ("s/table", "{\"full\": true}"),
            (later.Shown["my cup ☕"].Parent, later.Streamer.StateOf("my cup ☕"))
        );
        Assert.Contains("no item \"r/ghost\"", Sample.Error(() => later.Streamer.Remove("r/ghost")));
        Assert.Contains(
            "no room or tile is loaded at",
            Sample.Error(() => later.Streamer.Move("r/chest", new Vec3(90, 0, 0)))
        );
    }

    [Fact]
    [Covers("recipe", "restock")]
    [Covers("restock", "what after reroll")]
    public void A_pickup_stays_gone_or_comes_back_by_its_rule_once_the_players_have_been_away()
    {
        using Session session = Play();
        string coin = session.Shown.Values.First(item => item.Prop.TagWords.Contains("coin")).Id;
        session.Streamer.Collect("r/chest/book");
        session.Streamer.Collect("r/table/salver/cup");
        session.Streamer.Save.Time = 99;
        Assert.DoesNotContain("r/chest/book", session.At(100).At(6).Shown.Keys);
        session.Streamer.Save.Time = 100;
        Assert.DoesNotContain("r/chest/book", session.At(6).Shown.Keys);
        Assert.Contains("r/chest/book", session.At(100).At(6).Shown.Keys);
        Assert.DoesNotContain("r/table/salver/cup", session.Shown.Keys);
        Assert.Equal(
            ["a", "b"],
            Enumerable
                .Range(0, 12)
                .Select(_ =>
                {
                    session.Streamer.Collect(coin);
                    session.Streamer.Save.Time += 10;
                    return session.At(100).At(6).Shown[coin].Prop.Name;
                })
                .Distinct()
                .Order()
        );
    }

    [Fact]
    public void A_seen_room_outlasts_its_recipe_and_a_prop_that_left_the_kit_is_reported_and_kept()
    {
        using Session first = Play();
        using Session without = Play(
            first.Reloaded(),
            Sample.Blocks.Replace("  cup:", "  mug:") + Props,
            Recipes.Replace("what: chest", "what: bed")
        );
        Assert.Contains("\"cup\" has left the kit", Assert.Single(without.Problems));
        Assert.Equal(
            Session.Describe(first.Shown.Values.Where(item => item.Prop.Name != "cup")),
            Session.Describe(without.Shown.Values)
        );
        without.Streamer.Move("r/table", new Vec3(1, 0, 1));
        using Session restored = Play(without.Reloaded());
        Assert.Equal(new Vec3(1, 0.77, 1), restored.Shown["r/table/salver/cup"].Position);
    }

    [Fact]
    public void A_baked_scene_that_was_edited_by_hand_streams_and_saves_like_any_other()
    {
        string json = Sample.Usual.Furnish(Sample.Room("study", 4, 4)).Json().Replace("\"r/desk\"", "\"the old desk\"");
        Streamable baked = Streamable.Of(Formats.SceneJson.SceneReader.Read(Document.Parse(json, "scene.json")));
        using Session session = new Session(baked).At(2);
        session.Streamer.SetState("the old desk", "locked");
        using Session later = new Session(baked, session.Reloaded()).At(2);
        Assert.Equal(Session.Describe(session.Shown.Values), Session.Describe(later.Shown.Values));
        Assert.Equal("locked", later.Streamer.StateOf("the old desk"));
    }

    [Fact]
    public void Every_truncation_and_every_changed_byte_is_refused()
    {
        using Session session = Play();
        byte[] bytes = session.Bytes();
        for (int at = 0; at < bytes.Length; at++)
        {
            Assert.Contains("cut short", Sample.Error(() => SaveGame.Read(new MemoryStream(bytes[..at]))));
            Assert.Matches(
                "damaged|not a Decorum save",
                Sample.Error(() =>
                    SaveGame.Read(new MemoryStream([.. bytes[..at], (byte)(bytes[at] ^ 4), .. bytes[(at + 1)..]]))
                )
            );
        }
    }

    /// <summary>
    /// In that game the table of r was moved to (1, 0, 1), its chest marked, its book collected at time 5, and the
    /// table of s removed.
    /// </summary>
    [Fact]
    public void A_save_of_version_1_opens()
    {
        using Session session = Play(
            SaveFile.Read(Sample.Fixture("game.save")),
            recipes: Recipes.Replace("at: centre", "at: corner")
        );
        Assert.Equal(
            (new Vec3(1, 0.77, 1), "looted", "level 2"),
            (
                session.Shown["r/table/salver/cup"].Position,
                session.Streamer.StateOf("r/chest"),
                session.Streamer.Save.GameData
            )
        );
        Assert.Equal((null, null), (session.Streamer.Find("r/chest/book"), session.Streamer.Find("s/table")));
        session.Streamer.Save.Time = 105;
        Assert.NotNull(session.At(100).At(6).Streamer.Find("r/chest/book"));
    }
}
