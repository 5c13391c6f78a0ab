namespace Decorum.Tests;

public class WatabouTests
{
    const double Cell = 1.524;

    /// <summary>
    /// A hall of 5 by 5 cells with the way in on its west, and a room of 3 by 3 beyond a door on each of its east and
    /// its south. The east room has stairs down on its own east.
    /// </summary>
    static Plan Read(int east = 1, int south = 1, string notes = "", string water = "", bool round = false) =>
        Sample.Plan(
            $$$"""
            {"rects": [{"x": 0, "y": 0, "w": 1, "h": 1},
                       {"x": 1, "y": -2, "w": 5, "h": 5, "rotunda": {{{(round ? "true" : "false")}}}},
                       {"x": 6, "y": 0, "w": 1, "h": 1}, {"x": 7, "y": -1, "w": 3, "h": 3},
                       {"x": 3, "y": 3, "w": 1, "h": 1}, {"x": 2, "y": 4, "w": 3, "h": 3},
                       {"x": 10, "y": 0, "w": 1, "h": 1}],
             "doors": [{"x": 0, "y": 0, "dir": {"x": 1, "y": 0}, "type": 3},
                       {"x": 6, "y": 0, "dir": {"x": 1, "y": 0}, "type": {{{east}}}},
                       {"x": 3, "y": 3, "dir": {"x": 0, "y": 1}, "type": {{{south}}}},
                       {"x": 10, "y": 0, "dir": {"x": 1, "y": 0}, "type": 8}],
             "notes": [{{{notes}}}], "water": [{{{water}}}]}
            """,
            "d.json"
        );

    static string Note(string text, double x = 3.5, double y = 0.5) =>
        Invariant($$$"""{"text": "{{{text}}}", "pos": {"x": {{{x}}}, "y": {{{y}}}}}""");

    static string Water(int x, int y, int width, int height, params (int X, int Y)[] dry)
    {
        var cells = Enumerable.Range(0, width * height).Select(i => (X: x + i % width, Y: y + i / width)).Except(dry);
        return string.Join(",", cells.Select(cell => Invariant($"{{\"x\": {cell.X}, \"y\": {cell.Y}}}")));
    }

    static Scene Furnish(Plan plan, long seed = 0) =>
        new Furnisher(Starter.Kit, Starter.Recipes, new FurnishOptions { Purpose = "dungeon" }).Furnish(plan, seed);

    static Opening[] Openings(Plan plan) => [.. plan.Rooms.SelectMany(room => room.Openings)];

    [Theory]
    [InlineData(4, OpeningKind.Door, "portcullis barred", 7)]
    [InlineData(5, OpeningKind.Door, "double", 7)]
    [InlineData(6, OpeningKind.Door, "secret", 6)]
    [InlineData(7, OpeningKind.Door, "barred", 7)]
    [InlineData(9, OpeningKind.Passage, "steps", 7)]
    public void A_door_type_is_a_kind_and_tags_and_no_lock(int type, OpeningKind kind, string tags, int edge)
    {
        Opening door = Assert.Single(Openings(Read(east: type)), opening => opening.Tags.Count > 0);
        Assert.Equal((kind, tags, null), (door.Kind, string.Join(" ", door.Tags), door.Lock));
        Assert.Equal(edge * Cell, door.Middle.X, 6);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Stair_cells_are_ways_out_on_which_nothing_stands(bool round)
    {
        Plan plan = Read(east: 9, round: round);
        Assert.Equal(
            [("room-1", null, "entrance", 1, 0), (null, "room-2", "exit", 11, 10)],
            plan.Stairs.Select(stair =>
                (
                    stair.Lower,
                    stair.Upper,
                    stair.Tags[0],
                    Math.Round(stair.From.X / Cell),
                    Math.Round(stair.To.X / Cell)
                )
            )
        );
        Assert.True(plan.Rooms[0].Contains(new Vec2(0.5, 0.5) * Cell));

        Scene scene = Furnish(plan);
        Assert.Empty(Validity.Check(scene.Stored()));
        Assert.DoesNotContain(scene.Items, item =>
            item.Position.Y < 1
            && (Math.Floor(item.Position.X / Cell), Math.Floor(item.Position.Z / Cell)) is (0 or 6 or 10, 0)
        );
        Assert.Single(plan.Rooms.SelectMany(room => room.KeepClear));
    }

    [Theory]
    [InlineData("The east door is locked.", 6, 1)]
    [InlineData("A rat. An oak gate with three keyholes in the southern wall.", 3.5, 3)]
    [InlineData("A door with 2 locks.", 3.5, 2)]
    public void A_note_locks_the_door_that_it_names_or_else_the_double_one(string text, double x, int keys)
    {
        Opening door = Assert.Single(Openings(Read(south: 5, notes: Note(text))), one => one.Lock is not null);
        Assert.Equal(new DoorLock("key", keys), door.Lock);
        Assert.Equal(x * Cell, door.Middle.X, 6);
    }

    [Theory]
    [InlineData("A tall gate to the south.")]
    [InlineData("A gate to the south. A ring locked in a casket.")]
    [InlineData("The east door is not locked.")]
    [InlineData("The east door is unlocked.")]
    [InlineData("The north door is locked.")]
    public void Other_notes_lock_nothing(string text) =>
        Assert.All(Openings(Read(south: 5, notes: Note(text))), door => Assert.Null(door.Lock));

    [Fact]
    public void A_noted_key_is_the_only_key_even_behind_a_secret_door_and_in_water()
    {
        string notes = $"{Note("A door with a keyhole to the east.")}, {Note("A key in a coffer.", y: 5.5)}";
        Scene scene = Furnish(Read(south: 6, notes: notes, water: Water(2, 4, 3, 3)));

        Item key = Assert.Single(scene.Items, item => item.Prop.Name == "key");
        Assert.Equal(("room-3", true), (key.Room, key.Opens is not null));
        Item[] wet = [.. scene.Items.Where(item => item.Room == "room-3" && item.Position.Y == 0 && item != key)];
        Assert.Equal("room-3/coffer", Assert.Single(wet).Id);
        Assert.Empty(Validity.Check(scene.Stored()));
    }

    [Fact]
    public void A_key_lies_in_water_if_nothing_before_its_lock_is_dry()
    {
        string water = $"{Water(1, -2, 5, 6)}, {Water(2, 4, 3, 3)}";
        Scene scene = Furnish(Read(notes: Note("The east door is locked."), water: water));
        Assert.Single(scene.Items, item => item.Opens is not null);
    }

    [Theory]
    [InlineData("A side way into the tomb.", "")]
    [InlineData("A tomb, and a side way into the tomb.", "a-tomb")]
    [InlineData("A barrel-shaped keyhole.", "")]
    [InlineData("The body of a monk, and two boxes.", "body-of box")]
    public void A_note_brings_only_what_is_there(string text, string things)
    {
        // The hall is flooded, so all that stands in it is the note's.
        Scene scene = Furnish(Read(notes: Note(text), water: Water(1, -2, 5, 5)));
        IEnumerable<Item> standing = scene.Items.Where(item => item.Room == "room-1" && item.Position.Y == 0);
        Assert.Equal(things, string.Join(" ", standing.Select(item => item.Id["room-1/".Length..]).Order()));
    }

    [Fact]
    public void A_phrase_goes_before_the_words_in_it()
    {
        const string Plan = "rooms: [{id: r, size: [6, 5], notes: [A key stone.]}]";
        Scene scene = Dungeon.Furnish(Plan, rules: "", more: "level: {notes: {key-stone: jewel}}", seeds: 1)[0];
        Assert.Equal("jewel", scene.Names());
    }

    [Fact]
    public void Flooded_cells_are_merged_room_by_room_and_an_island_stays_dry()
    {
        Plan plan = Read(water: $"{Water(1, -2, 5, 5, dry: (3, 0))}, {Water(7, -1, 2, 2, dry: (8, 0))}");
        Assert.Equal([2, 1, 0], plan.Rooms.Take(3).Select(room => room.Water.Count));
        Assert.Equal([24, 3, 0], plan.Rooms.Take(3).Select(FloodedCells));
        Assert.DoesNotContain(plan.Rooms[0].Water, pool => Rings.Contains(pool, new Vec2(3.5, 0.5) * Cell));

        static double FloodedCells(Room room) =>
            Math.Round(room.Water.Sum(pool => Math.Abs(Rings.SignedArea(pool))) / Cell / Cell, 6);
    }

    [Fact]
    public void Water_ends_at_a_round_wall()
    {
        IReadOnlyList<Vec2> pool = Assert.Single(Read(water: Water(1, -2, 5, 5), round: true).Rooms[0].Water);
        Assert.InRange(Math.Abs(Rings.SignedArea(pool)) / (Math.PI * Math.Pow(2.5 * Cell, 2)), 0.97, 1.02);
    }
}
