namespace Decorum.Tests;

public class HolodeckTests
{
    static string Corner(int x, int y, int z) => $"{{\"x\": {x}, \"y\": {y}, \"z\": {z}}}";

    static string Room(string name, int left) =>
        $$"""
            {"id": "{{name}}", "roomType": "{{name}}", "floorPolygon":
              [{{Corner(left, 0, 0)}}, {{Corner(left, 0, 3)}}, {{Corner(left + 4, 0, 3)}}, {{Corner(left + 4, 0, 0)}}]}
            """;

    /// <summary>Two rooms that are open to each other, and a door in the outer side of the west wall.</summary>
    static Plan House(string second) =>
        Sample.Plan(
            $$"""
            {"wall_height": 3, "rooms": [{{Room("kids bedroom", 0)}}, {{Room(second, 4)}}],
             "walls": [{"id": "west|exterior", "roomId": "kids bedroom",
                        "polygon": [{{Corner(0, 0, 3)}}, {{Corner(0, 3, 3)}}, {{Corner(0, 3, 0)}}, {{Corner(
                0,
                0,
                0
            )}}]}],
             "doors": [{"wall0": "west|exterior", "wall1": "west",
                        "holePolygon": [{"x": 0.5, "y": 0}, {"x": 1.5, "y": 2}]}],
             "open_walls": {"segments": [[[4, 0], [4, 3]]]} }
            """,
            "house.json"
        );

    [Fact]
    public void Walls_open_walls_and_names_in_free_text_are_read()
    {
        Plan plan = House("Home Office");
        Assert.Equal(["bedroom", "study"], plan.Rooms.Select(room => room.Purpose));
        Assert.Equal(new Vec2(0, -2), plan.Graph().Entrance.Opening.Middle);
        Assert.Equal([0, 1], plan.Graph().Steps);
    }

    [Fact]
    public void An_unknown_kind_of_room_is_left_to_be_dealt()
    {
        Plan plan = House("arcade");
        Assert.Null(plan.Rooms[1].Purpose);
        Assert.Contains("\"arcade\" is no known kind of room", Assert.Single(plan.Warnings));
    }
}
