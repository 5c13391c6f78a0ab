namespace Decorum.Tests;

public class LockTests
{
    static string Chain => Dungeon.Row("", "", "id: first, lock: key", "", "id: second, lock: key, keys: 2");

    [Fact]
    public void Each_key_lies_before_its_lock() => Assert.All(Dungeon.Furnish(Chain, seeds: 20), scene =>
        {
            Assert.Contains(Assert.Single(scene.KeysOf("first")).Room, "ab");
            Assert.Equal(2, scene.KeysOf("second").Count(key => key.Room != "e"));
            Assert.Empty(Validity.Check(scene.Stored()));
        });

    [Fact]
    public void A_key_rests_on_furniture_or_else_on_the_floor()
    {
        Assert.All(Dungeon.Furnish(Chain), scene => Assert.Equal(0.75, scene.KeysOf("first")[0].Position.Y));
        Assert.All(Dungeon.Furnish(Chain, rules: ""), scene => Assert.Equal(0, scene.KeysOf("first")[0].Position.Y));
    }

    [Fact]
    public void A_key_says_which_lock_asked_for_it()
    {
        var options = new FurnishOptions { Purpose = "test", Explain = true };
        Scene scene = Sample.Furnish("{what: table}", Sample.Plan(Chain), props: Dungeon.Props, options: options);
        Assert.StartsWith("the lock \"first\" asks for", scene.KeysOf("first")[0].Why);
    }

    [Theory]
    [InlineData("secret")]
    [InlineData("barred")]
    public void No_key_is_behind_a_way_that_is_hidden_or_shut(string tag)
    {
        const string Side =
            "  - {id: side, at: [0, 5], size: [6, 5], openings: [{kind: door, from: [2, 0], to: [3, 0], tags: TAG}]}";
        string plan = Dungeon.Row("", "id: gate, lock: key") + Side.Replace("TAG", tag, StringComparison.Ordinal);
        Assert.All(Dungeon.Furnish(plan), scene => Assert.Equal("a", scene.RoomsWith("key")));
    }

    [Fact]
    public void The_check_finds_a_key_that_is_behind_its_lock_or_is_gone()
    {
        Scene scene = Dungeon.Furnish(Dungeon.Row("", "id: gate, lock: key"), rules: "")[0];
        Item behind = scene.Items[0] with { Room = "b", Position = new Vec3(9, 0, 2) };
        Assert.Contains(
            "cannot get to its key",
            Assert.Single(Validity.Check(scene with { Items = [behind] })).Message
        );
        Assert.Contains("the scene has 0", Assert.Single(Validity.Check(scene with { Items = [] })).Message);
    }

    [Fact]
    public void A_pinned_key_stands_for_one_that_would_be_dealt()
    {
        string plan = Dungeon
            .Row("", "id: gate, lock: key")
            .Replace("id: a,", "id: a, items: [{prop: jewel, at: [3, 3], opens: gate}],", StringComparison.Ordinal);
        Assert.Equal("jewel", Assert.Single(Dungeon.Furnish(plan)[0].KeysOf("gate")).Prop.Name);
    }

    [Theory]
    [InlineData("entrance: true, id: gate, lock: key", "", "", "the entrance is locked")]
    [InlineData(
        "",
        "id: gate, lock: key",
        "items: [{prop: key, at: [3, 3], opens: gate}],",
        "its key is pinned in \"b\""
    )]
    public void A_lock_that_nobody_can_open_is_unmet_with_its_place(
        string first,
        string second,
        string inB,
        string cause
    )
    {
        string plan = Dungeon.Row(first, second).Replace("id: b,", $"id: b, {inB}", StringComparison.Ordinal);
        Scene scene = Dungeon.Furnish(plan)[0].Stored();
        Assert.Matches($"^plan.yaml:\\d+:\\d+: the door at .*{cause}", Assert.Single(scene.Unmet).Reason);
        Assert.Equal("lock", Assert.Single(Validity.Check(scene)).Kind);
    }

    [Fact]
    public void A_key_that_the_kit_lacks_is_unmet() =>
        Assert.Contains(
            "Did you mean \"key\"?",
            Assert.Single(Dungeon.Furnish(Dungeon.Row("", "lock: kye"))[0].Unmet).Reason
        );

    [Fact]
    public void Two_doors_cannot_share_an_id() =>
        Assert.Contains("Give each its own", Sample.Error(() => Dungeon.Furnish(Dungeon.Row("id: x", "id: x"))));

    [Fact]
    public void Both_sides_of_a_door_have_its_id_its_tags_and_its_lock()
    {
        Scene scene = Dungeon.Furnish(Dungeon.Row("", "id: Gate, tags: [Iron], lock: key"))[0].Stored();
        Assert.All(scene.Rooms, room =>
        {
            Opening gate = Assert.Single(room.Room.Openings, opening => opening.Id == "Gate");
            Assert.Equal(("iron", new DoorLock("key")), (Assert.Single(gate.Tags), gate.Lock));
        });
    }

    [Fact]
    public void A_room_that_is_made_alone_is_as_it_is_in_the_level()
    {
        Furnisher furnisher = Sample.Furnisher(
            "{what: table}",
            Dungeon.Props,
            "level: {quotas: {what: jewel, count: 3}}",
            new() { Purpose = "test" }
        );
        List<Item> alone = [];
        foreach (RoomBuilder builder in furnisher.Begin(Sample.Plan(Chain), seed: 4).Reverse())
        {
            while (builder.Step()) { }
            alone.InsertRange(0, builder.Items);
        }
        Scene whole = furnisher.Furnish(Sample.Plan(Chain), seed: 4);
        Assert.Equal(whole.Json(), (whole with { Items = alone }).Json());
    }

    [Fact]
    public void What_a_lock_in_a_secret_room_opens_is_secret_too()
    {
        const string Goal =
            "  - {id: goal, at: [0, 5], size: [6, 5], "
            + "openings: [{kind: door, id: main, lock: key, from: [2, 0], to: [3, 0]}]}";
        Assert.All(Dungeon.Furnish(Dungeon.Row("", "tags: secret", "lock: key") + Goal, seeds: 16), scene =>
            Assert.Equal("a", Assert.Single(scene.KeysOf("main")).Room)
        );
    }

    [Fact]
    public void A_quota_of_keys_leaves_the_locks_theirs() =>
        Assert.All(Dungeon.Furnish(Chain, more: "level: {quotas: {what: key}}"), scene =>
            Assert.Equal((3, 4), (scene.Items.Count(item => item.Opens is not null), scene.Tagged("key").Length))
        );

    [Fact]
    public void A_tag_that_is_added_by_hand_on_one_side_of_a_door_is_on_both()
    {
        string json = Dungeon.Furnish(Dungeon.Row("", "id: gate"), seeds: 1)[0].Json();
        int secondSide = json.LastIndexOf("\"id\": \"gate\"", StringComparison.Ordinal);
        Node edited = Document.Parse(json.Insert(secondSide, "\"tags\": [\"iron\"], "), "scene.json");
        IEnumerable<Opening> openings = Formats
            .SceneJson.SceneReader.Read(edited)
            .Rooms.SelectMany(room => room.Room.Openings);
        Assert.Equal(["iron", "iron"], openings.Where(side => side.Id == "gate").SelectMany(side => side.Tags));
    }
}
