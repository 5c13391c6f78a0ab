namespace Decorum.Runtime;

/// <summary>
/// A part of a level that costs nothing until a player comes near: a district, a house, a room or a tile of a world.
/// </summary>
public sealed class Streamable
{
    Streamable(string id, Rect area)
    {
        Id = id;
        Area = area;
    }

    /// <summary>For a room or a tile, what its items and its record in a save go by.</summary>
    public string Id { get; }

    /// <summary>All that it covers.</summary>
    public Rect Area { get; }

    /// <summary>For a room, its final outline and openings, where it is in the world.</summary>
    public Room? Room { get; private init; }

    /// <summary>For a tile of a world, which one. Its ground is loaded for as long as the tile is.</summary>
    public Tile? Tile { get; private init; }

    /// <summary>For a tile, its world.</summary>
    internal World? World { get; private init; }

    /// <summary>It is a tile, or has tiles in it.</summary>
    internal bool IsOutdoors { get; private init; }

    /// <summary>For a group, lists what is in it, given a furnisher and a seed.</summary>
    internal Func<Furnisher, long, IEnumerable<Streamable>>? Parts { get; private init; }

    /// <summary>For a room, makes it, giving null after each step and its items at the last.</summary>
    internal Func<Furnisher, long, IEnumerable<(SceneRoom Room, Item[] Items)?>>? Furnish { get; private init; }

    /// <summary>
    /// A district, or any other group. Its parts are asked for whenever a player comes near, perhaps on another thread.
    /// </summary>
    public static Streamable Group(string id, Rect area, Func<IEnumerable<Streamable>> parts) =>
        new(id, area) { Parts = (_, _) => parts() };

    /// <summary>
    /// The rooms of a plan, which is asked for whenever a player comes near. Each room's id gets this one and a slash
    /// before it.
    /// </summary>
    public static Streamable House(string id, Rect area, Func<Plan> plan) =>
        RoomsOf(id, area, () => WithRoomsUnder(id, plan()));

    /// <summary>The rooms of a plan, under their own ids.</summary>
    public static Streamable Of(Plan plan)
    {
        Rect area = Rect.Of(plan.Rooms.SelectMany(room => room.Outline));
        return RoomsOf("", area, () => plan);
    }

    /// <summary>The rooms of a scene that was made earlier, and perhaps edited by hand.</summary>
    public static Streamable Of(Scene baked)
    {
        Rect area = Rect.Of(baked.Rooms.SelectMany(room => room.Room.Outline));
        return Group("", area, () => BakedRooms(baked));
    }

    /// <summary>
    /// The tiles and the houses of a world, which should be <see cref="WorldOptions.Lazy"/>. The streamer loads and
    /// unloads its tiles.
    /// </summary>
    public static Streamable Of(World world)
    {
        // The board is read now, since parts may be asked for on another thread.
        Streamable[] houses = [.. world.Board.All<House>().Select(house => WorldHouse(world, house))];

        // The tiles are the leaves of a quadtree, whose side is the least power of two that covers the world.
        WorldDesign design = world.Design;
        int side = 1;
        while (side * design.TileSize < Math.Max(design.Size.X, design.Size.Z))
            side *= 2;
        return OutdoorGroup(design.Area, () => houses.Append(TileSquare(world, 0, 0, side)));
    }

    /// <summary>A place of which only the id is known, by which to read its record.</summary>
    internal static Streamable Named(string id) => new(id, default);

    /// <summary>How far a player is from its nearest part. For a room, the height above or below it is added.</summary>
    internal double DistanceFrom(Vec3 player)
    {
        double across = Area.Distance(player.Flat);
        if (Room is null)
            return across;
        double belowFloor = Room.Floor - player.Y;
        double aboveCeiling = player.Y - Room.Floor - Room.Height;
        return across + Math.Max(0, Math.Max(belowFloor, aboveCeiling));
    }

    static Plan WithRoomsUnder(string id, Plan plan)
    {
        return plan with
        {
            Rooms = [.. plan.Rooms.Select(room => room with { Id = Under(room.Id)!, Repeats = Under(room.Repeats) })],
            Stairs =
            [
                .. plan.Stairs.Select(stair => stair with { Lower = Under(stair.Lower), Upper = Under(stair.Upper) }),
            ],
        };

        string? Under(string? room) => room is null ? null : $"{id}/{room}";
    }

    static Streamable WorldHouse(World world, House house)
    {
        Plan plan = world.PlanOf(house);
        return RoomsOf(house.Id, house.Area, () => plan, house);
    }

    /// <summary>The rooms of a plan. If it is that of a world's house, they are moved to where that stands.</summary>
    static Streamable RoomsOf(string id, Rect area, Func<Plan> plan, House? house = null) =>
        new(id, area)
        {
            Parts = (furnisher, seed) => furnisher.Resolve(plan(), seed).Select(room => RoomToFurnish(room, house)),
        };

    static Streamable RoomToFurnish(Room room, House? house)
    {
        Room placed = house?.Place(room) ?? room;
        return new Streamable(placed.Id, Rect.Of(placed.Outline)) { Room = placed, Furnish = Steps };

        // The room is furnished in the frame of its plan, so that where its house stands makes no difference.
        IEnumerable<(SceneRoom, Item[])?> Steps(Furnisher furnisher, long seed)
        {
            RoomBuilder builder = furnisher.Begin(room, seed);
            while (builder.Step())
                yield return null;
            Scene? moved = house?.Place(new Scene(seed, [builder.Room!], builder.Items));
            yield return moved is null
                ? (builder.Room!, builder.Finished!.Value.Items)
                : (moved.Rooms[0], [.. moved.Items]);
        }
    }

    static IEnumerable<Streamable> BakedRooms(Scene baked)
    {
        ILookup<string?, Item> itemsByRoom = baked.Items.ToLookup(item => item.Room);
        foreach (SceneRoom furnished in baked.Rooms)
        {
            Room room = furnished.Room;
            yield return new Streamable(room.Id, Rect.Of(room.Outline))
            {
                Room = room,
                Furnish = (_, _) => [(furnished, [.. itemsByRoom[room.Id]])],
            };
        }
    }

    static Streamable OutdoorGroup(Rect area, Func<IEnumerable<Streamable>> parts) =>
        new("", area) { Parts = (_, _) => parts(), IsOutdoors = true };

    /// <summary>A node of the quadtree, by its least tile and the number of tiles along its side.</summary>
    static Streamable TileSquare(World world, int x, int z, int side)
    {
        double tileSize = world.Design.TileSize;
        var area = new Rect(new Vec2(x, z) * tileSize, new Vec2(x + side, z + side) * tileSize);
        if (side > 1)
            return OutdoorGroup(area, () => Quarters(world, x, z, side));

        var tile = new Tile(x, z);
        return new Streamable($"tile:{tile.Id}", area)
        {
            Tile = tile,
            World = world,
            IsOutdoors = true,
        };
    }

    /// <summary>Those quarters of a square that start within the world.</summary>
    static IEnumerable<Streamable> Quarters(World world, int x, int z, int side)
    {
        int half = side / 2;
        Vec2 worldSize = world.Design.Size;
        for (int i = 0; i < 4; i++)
        {
            Streamable quarter = TileSquare(world, x + i % 2 * half, z + i / 2 * half, half);
            if (quarter.Area.Min.X < worldSize.X && quarter.Area.Min.Z < worldSize.Z)
                yield return quarter;
        }
    }
}
