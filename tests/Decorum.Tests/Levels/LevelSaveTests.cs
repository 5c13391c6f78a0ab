namespace Decorum.Tests;

/// <summary>A level in a running game.</summary>
public class LevelSaveTests
{
    const string Level = "level: {quotas: {what: spawn, depth: 0, properties: {team: blue, boss: true}}}";

    static Session Play(SaveGame save = null, string level = Level, string door = "id: gate, lock: key")
    {
        Furnisher furnisher = Sample.Furnisher("{what: table}", Dungeon.Props, level, new() { Purpose = "test" });
        return new Session(Streamable.Of(Sample.Plan(Dungeon.Row("", door))), save, null, furnisher).At(3);
    }

    static void AssertKeyAndMarkerAreAsDealt(Session session)
    {
        Assert.Equal("gate", Assert.Single(session.Shown.Values, item => item.Prop.Name == "key").Opens);
        var expected = new Dictionary<string, object>
        {
            ["team"] = "blue",
            ["health"] = 10.0,
            ["boss"] = true,
        };
        Assert.Equal(expected, session.Shown["a/spawn"].Properties);
    }

    [Fact]
    public void Keys_and_properties_come_back_from_a_save()
    {
        using Session first = Play();
        AssertKeyAndMarkerAreAsDealt(first);
        using Session later = Play(first.Reloaded(), level: "", door: "");
        AssertKeyAndMarkerAreAsDealt(later);
    }

    /// <summary>It is the save of the test above.</summary>
    [Fact]
    public void A_save_of_version_2_opens()
    {
        string path = Path.Combine(Sample.Repository, "tests/Decorum.Tests/Fixtures/version-2/game.save");
        using Session session = Play(SaveFile.Read(path), level: "", door: "");
        AssertKeyAndMarkerAreAsDealt(session);
    }

    [Fact]
    public void A_streamed_house_keeps_its_stairs_and_its_repeats()
    {
        Plan plan = Sample.Plan(
            """
            rooms: [{id: down, purpose: test, size: [6, 6]}, {id: up, repeat: down, floor: 3}]
            stairs: [{from: [1, 1], to: [1, 4], rooms: [down, up]}]
            """
        );
        Streamable house = Streamable.House("home", new Rect(default, new(6, 6)), () => plan);
        using Session session = new Session(house, furnisher: Sample.Furnisher("{what: table}")).At(3);
        Assert.Equal(["home/down/table", "home/up/table"], session.Shown.Keys.Order());
    }
}
