namespace Decorum.Tests;

/// <summary>What is amiss with a level before anything is put in it.</summary>
public class SurveyTests
{
    static string Two => Dungeon.Row("top: 3", "id: inner");

    [Theory]
    [InlineData("character: {radius: 0.6}", "", "is 1 m wide, and the character needs 1.2 m")]
    [InlineData("character: {height: 2.4}", "", "is 2.1 m high, and the character is 2.4 m")]
    [InlineData("", "floor: 1.5,", "joins floors that are 1.5 m apart")]
    public void A_door_that_the_character_cannot_pass_is_unmet(string ofPlan, string ofSecondRoom, string cause)
    {
        string plan = Two.Replace("id: b,", $"id: b, {ofSecondRoom}", StringComparison.Ordinal) + ofPlan;
        Assert.Contains(
            cause,
            Assert.Single(Dungeon.Furnish(plan, seeds: 1)[0].Unmet, unmet => unmet.What == "inner").Reason
        );
    }

    [Fact]
    public void A_stair_that_is_narrower_than_the_character_is_unmet()
    {
        Scene scene = Dungeon.Furnish(
            Two + "stairs: [{from: [3, 1], to: [3, 4], width: 0.4, rooms: [a, null]}]",
            seeds: 1
        )[0];
        Assert.Contains("is 0.4 m wide", Assert.Single(scene.Unmet).Reason);
    }

    [Theory]
    [InlineData("{id: c, at: [30, 0], size: [4, 4]}", "no door or stair leads to it")]
    [InlineData(
        "{id: c, at: [0, 5], size: [4, 4], openings: [DOOR], water: [{from: [9, 9], to: [10, 10]}]}",
        "its water at"
    )]
    [InlineData("{id: c, at: [0, 5], size: [4, 4], openings: [DOOR], notes: [{text: x, at: [9, 9]}]}", "its note at")]
    public void What_can_have_no_effect_is_warned_of(string room, string warning)
    {
        string plan =
            Two + "  - " + room.Replace("DOOR", "{kind: door, from: [1, 0], to: [2, 0]}", StringComparison.Ordinal);
        Assert.Contains(warning, Assert.Single(Dungeon.Furnish(plan, seeds: 1)[0].Rooms[2].Warnings));
    }

    [Fact]
    public void The_last_room_is_deepest_though_a_corridor_runs_on()
    {
        const string Doors = "[{kind: door, from: [0, 0.2], to: [0, 1.2]}, {kind: door, from: [8, 0.2], to: [8, 1.2]}]";
        Scene scene = Dungeon.Furnish(Two + $"  - {{id: c, at: [12, 2], size: [8, 1.4], openings: {Doors}}}", seeds: 1)[
            0
        ];
        Assert.Equal([0, 1, 1], scene.Rooms.Select(room => room.Room.Depth));
    }

    [Fact]
    public void A_split_level_is_joined_by_steps_up_to_the_wall()
    {
        const string Plan = """
            rooms: [{id: low, size: [6, 5]}, {id: high, at: [6, 0], floor: 1, size: [5, 5]}]
            stairs: [{from: [4.5, 2], to: [6, 2], rooms: [low, high]}]
            """;
        Scene scene = Dungeon.Furnish(Plan, seeds: 1)[0];
        Assert.Equal(1, scene.Rooms[1].Room.Depth);
        Assert.Empty(scene.Unmet.Concat(scene.Unmet()));
    }
}
