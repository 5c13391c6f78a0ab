namespace Decorum.Tests;

/// <summary>Quotas, budgets, notes, and odds that change with depth.</summary>
public class LevelRuleTests
{
    static Scene[] With(string level, string rules = "{what: table}", string plan = null) =>
        Dungeon.Furnish(plan ?? Dungeon.Five, rules, $"level: {{{level}}}\nvault: {{like: test}}");

    [Theory]
    [Covers("file", "level")]
    [Covers("level", "quotas")]
    [InlineData("chest", 3, "{what: table}")]
    [InlineData("chest", 3, "{what: chest, count: 2}")]
    [InlineData("chest", 12, "{what: table}")]
    [InlineData("jewel", 4, "{what: table, with: {what: jewel, at: on}}")]
    public void A_level_has_exactly_its_quota_whatever_its_recipes_ask(string what, int count, string rules) =>
        Assert.All(With(Invariant($"quotas: {{what: {what}, count: {count}}}"), rules), scene =>
        {
            Assert.Equal(count, scene.Tagged(what).Length);
            Assert.Empty(scene.Unmet());
        });

    [Fact]
    public void Pins_count_towards_a_quota()
    {
        string plan = Dungeon.Five.Replace(
            "id: b,",
            "id: b, items: [{prop: chest, at: [3, 4]}],",
            StringComparison.Ordinal
        );
        Assert.All(With("quotas: {what: chest, count: 2}", plan: plan), scene =>
            Assert.Equal(2, scene.Tagged("chest").Length)
        );
    }

    [Theory]
    [Covers("rule", "depth in")]
    [InlineData("{what: chest, depth: 1}", "e")]
    [InlineData("{what: chest, count: 3, depth: 0.4..}", "cde")]
    [InlineData("{what: chest, count: 2, in: vault}", "bb")]
    [InlineData("{what: chest, depth: 0}, {what: chest, depth: 1}", "ae")]
    public void A_quota_goes_to_rooms_by_depth_and_purpose(string quotas, string rooms)
    {
        string plan = Dungeon.Five.Replace("id: b,", "id: b, purpose: vault,", StringComparison.Ordinal);
        Assert.All(With($"quotas: [{quotas}]", plan: plan), scene => Assert.Equal(rooms, scene.RoomsWith("chest")));
    }

    [Theory]
    [InlineData("in: vault", "the level has no vault")]
    [InlineData("depth: 0.1..0.2", "is at a depth of 0.1..0.2")]
    public void A_quota_that_no_room_may_have_is_unmet_with_its_place(string keys, string cause) =>
        Assert.Matches(
            $"^recipes.yaml:2:\\d+: .*{cause}",
            Assert.Single(With($"quotas: {{what: chest, {keys}}}")[0].Unmet).Reason
        );

    [Theory]
    [Covers("by-depth", "entrance deepest")]
    [InlineData("{what: chest, chance: {entrance: 0, deepest: 1}}", "")]
    [InlineData(
        "{one-of: [{what: chest, weight: {entrance: 0, deepest: 1}}, {what: bed, weight: {entrance: 1, deepest: 0}}]}",
        ""
    )]
    [InlineData(
        "{what: table, fill: f}",
        "fills: {f: {what: jewel, count: 1, required: true, chance: {entrance: 0, deepest: 1}}}"
    )]
    public void Odds_change_evenly_with_depth(string rules, string more)
    {
        Item[] found =
        [
            .. Dungeon
                .Furnish(Dungeon.Five, rules, more, seeds: 60)
                .SelectMany(scene => scene.Items)
                .Where(item => item.Prop.Name is "chest" or "jewel"),
        ];
        Assert.DoesNotContain(found, item => item.Room == "a");
        Assert.InRange(found.Count(item => item.Room == "c"), 18, 42);
        Assert.Equal(60, found.Count(item => item.Room == "e"));
    }

    [Fact]
    [Covers("level", "budget")]
    public void A_budget_is_spent_over_all_rooms_and_never_exceeded()
    {
        const string Rules = "{what: wall-lamp, count: 4}, {what: chair, count: 12}";
        string plan = Dungeon.Row("", "", "lock: key", "", "");
        Assert.All(With("budget: {items: 31, lights: 7}", Rules, plan), scene =>
        {
            Assert.Equal((31, 7), (scene.Items.Count, scene.Tagged("light").Length));
            Assert.Equal("abcde", string.Concat(scene.RoomsWith("light").Distinct()));
            Assert.Single(scene.Tagged("key"));
        });
    }

    [Fact]
    [Covers("level", "notes")]
    public void A_note_brings_what_it_names_to_its_place()
    {
        const string Plan =
            "rooms: [{id: r, size: [6, 5], notes: [{text: 'A Reliquary, holding a key.', at: [4, 2]}, Turkey]}]";
        Scene scene = With("notes: {reliquary: chest}", rules: "", Plan)[0].Stored();
        Assert.Equal("chest key", scene.Names());
        Assert.Equal((new Vec2(4, 2), "r/reliquary"), (scene.One("chest").Middle(), scene.One("key").Parent));
        Assert.Equal(2, scene.Rooms[0].Room.Notes.Count);
    }

    [Fact]
    [Covers("level", "secret-doors")]
    public void A_secret_door_is_hung_over_and_is_not_the_only_place_that_is() =>
        Assert.All(With("secret-doors: drape", plan: Dungeon.Row("", "tags: secret")), scene =>
        {
            Item[] drapes = [.. scene.Tagged("drape").Where(drape => drape.Room == "a")];
            Assert.Single(drapes, drape => (drape.Middle() - new Vec2(5.92, 2.5)).Length < 0.05);
            Assert.True(drapes.Length > 1);
            Assert.Empty(Validity.Check(scene.Stored()));
        });

    [Fact]
    public void A_quota_passes_over_a_closet()
    {
        const string Closet =
            "  - {id: closet, at: [0, 5], size: [1.4, 1.3], openings: [{kind: door, from: [0.2, 0], to: [1.2, 0]}]}";
        Assert.All(With("quotas: {what: chest, count: 2, depth: 1}", plan: Dungeon.Row("", "") + Closet), scene =>
            Assert.Equal("bb", scene.RoomsWith("chest"))
        );
    }
}
