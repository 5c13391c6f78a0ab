using Decorum.Formats.Documents;

namespace Decorum.Bench;

/// <summary>
/// A level of 100 rooms on four storeys, with stairs, locks, secret doors, markers, quotas and budgets, beside the same
/// rooms made one by one with none of that.
/// </summary>
internal static class LevelBench
{
    const int Storeys = 4;
    const int RoomsAlongSide = 5;
    const double RoomSide = 7;
    const double StoreyHeight = 3;

    /// <summary>Every so many doors, one is locked and one is secret.</summary>
    const int LockEvery = 9;
    const int SecretEvery = 23;

    const int Rounds = 21;

    /// <summary>The budgets are too large to save any work.</summary>
    const string LevelRecipes = """
        level:
          quotas:
            - {what: start-marker, depth: 0, at: free, must: {near: entrance, distance: 2}}
            - {what: enemy-marker, count: 30, depth: 0.2.., at: free, must: {far-from: door | stairs, distance: 1}}
            - {what: potion, count: 12}
          budget: {items: 100000, lights: 5000}
        """;

    public static void Run()
    {
        var options = new FurnishOptions { Purpose = "dungeon" };
        var ofLevel = new Furnisher(
            Starter.Kit,
            RecipeFile.Read([Document.Parse(LevelRecipes, "level.yaml")]),
            options
        );
        var ofRooms = new Furnisher(Starter.Kit, Starter.Recipes, options);
        Plan level = Level();
        Scene scene = ofLevel.Furnish(level);
        Plan[] alone = [.. scene.Rooms.Select(room => new Plan([Plain(room.Room)]))];

        Action whole = () => ofLevel.Furnish(level);
        Action oneByOne = () => Array.ForEach(alone, plan => ofRooms.Furnish(plan));
        Clock.WarmUp(whole + oneByOne);
        double[] times = Clock.InTurns(Rounds, whole, oneByOne);

        int keys = scene.Items.Count(item => item.Opens is not null);
        int itemsAlone = alone.Sum(plan => ofRooms.Furnish(plan).Items.Count);
        Console.WriteLine($"The level: {scene.Items.Count} items, {keys} of them keys, in {times[0]:0.0} ms");
        Console.WriteLine($"Its {alone.Length} rooms alone: {itemsAlone} items in {times[1]:0.0} ms");
        Contest.AtMost("the level over its rooms", times[0] / times[1], 1.3);
    }

    /// <summary>The same walls, doors and purpose, with nothing that a level gives it.</summary>
    static Room Plain(Room room) =>
        new(room.Id, room.Purpose, room.Outline)
        {
            Style = room.Style,
            Openings = [.. room.Openings.Select(door => new Opening(door.Kind, door.From, door.To))],
        };

    /// <summary>Each row is a chain of rooms, and the rows are joined along the west side.</summary>
    static Plan Level()
    {
        List<Room> rooms = [];
        for (int index = 0; index < Storeys * RoomsAlongSide * RoomsAlongSide; index++)
        {
            int column = index % RoomsAlongSide;
            int row = index / RoomsAlongSide % RoomsAlongSide;
            int storey = index / (RoomsAlongSide * RoomsAlongSide);
            var corner = new Vec2(column * RoomSide, row * RoomSide);
            Vec2[] outline = Rings.Rectangle(corner, corner + new Vec2(RoomSide, RoomSide));
            bool isStairhead = column == 0 && row == 0 && storey > 0;
            rooms.Add(
                new Room(IdOf(index), null, outline)
                {
                    Floor = storey * StoreyHeight,
                    Openings = isStairhead ? [] : [DoorOf(index, corner, inWestWall: column > 0)],
                }
            );
        }

        const int PerStorey = RoomsAlongSide * RoomsAlongSide;
        IEnumerable<Stair> stairs = Enumerable
            .Range(0, Storeys - 1)
            .Select(lower => new Stair(
                new(0.7, 2),
                new(0.7, 5.5),
                IdOf(lower * PerStorey),
                IdOf((lower + 1) * PerStorey)
            ));
        return new Plan(rooms) { Stairs = [.. stairs] };
    }

    static Opening DoorOf(int index, Vec2 corner, bool inWestWall)
    {
        Vec2 along = inWestWall ? new Vec2(0, 1) : new Vec2(1, 0);
        return new Opening(OpeningKind.Door, corner + along * 3, corner + along * 4)
        {
            Lock = index % LockEvery == LockEvery - 1 ? new DoorLock("key") : null,
            Tags = index % SecretEvery == SecretEvery - 1 ? ["secret"] : [],
        };
    }

    static string IdOf(int index) => Invariant($"room-{index}");
}
