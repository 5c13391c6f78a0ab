namespace Decorum.Runtime;

/// <summary>A part of a level that costs nothing until a player comes near: a district, a house, a room or a tile of a world.</summary>
public sealed class Streamable
{
    Streamable(string id, Rect area) => (Id, Area) = (id, area);

    /// <summary>For a room or a tile, what its items and its record in a save go by.</summary>
    public string Id { get; }

    /// <summary>All that it covers.</summary>
    public Rect Area { get; }

    /// <summary>For a room, its final outline and openings, where it is in the world.</summary>
    public Room? Room { get; private init; }

    /// <summary>For a tile of a world, which one. Its ground is loaded for as long as the tile is.</summary>
    public Tile? Tile { get; private init; }

    internal World? World { get; private init; }

    /// <summary>It is a tile, or has tiles in it.</summary>
    internal bool IsOutdoors { get; private init; }

    internal Func<Furnisher, long, IEnumerable<Streamable>>? Parts { get; private init; }

    /// <summary>Makes a room, giving null after each step and its items at the last.</summary>
    internal Func<Furnisher, long, IEnumerable<(SceneRoom Room, Item[] Items)?>>? Make { get; private init; }

    /// <summary>A district, or any other group. Its parts are asked for whenever a player comes near, perhaps on another thread.</summary>
    public static Streamable Group(string id, Rect area, Func<IEnumerable<Streamable>> parts) =>
        new(id, area) { Parts = (_, _) => parts() };

    /// <summary>The rooms of a plan, which is asked for whenever a player comes near. Each room's id gets this one and a slash before it.</summary>
    public static Streamable House(string id, Rect area, Func<Plan> plan) =>
        new(id, area)
        {
            Parts = (furnisher, seed) =>
                plan() is var drawn
                    ? furnisher
                        .Resolve(
                            drawn with
                            {
                                Rooms = [.. drawn.Rooms.Select(room => room with { Id = $"{id}/{room.Id}" })],
                            },
                            seed
                        )
                        .Select(room => Furnished(room, null))
                    : [],
        };

    /// <summary>The rooms of a plan, under their own ids.</summary>
    public static Streamable Of(Plan plan) =>
        new("", Rect.Of(plan.Rooms.SelectMany(room => room.Outline)))
        {
            Parts = (furnisher, seed) => furnisher.Resolve(plan, seed).Select(room => Furnished(room, null)),
        };

    /// <summary>The rooms of a scene that was made earlier, and perhaps edited by hand.</summary>
    public static Streamable Of(Scene baked) =>
        Group("", Rect.Of(baked.Rooms.SelectMany(room => room.Room.Outline)), () =>
            baked.Items.ToLookup(item => item.Room) is var byRoom
                ? baked.Rooms.Select(room => new Streamable(room.Room.Id, Rect.Of(room.Room.Outline))
                {
                    Room = room.Room,
                    Make = (_, _) => [(room, [.. byRoom[room.Room.Id]])],
                })
                : []
        );

    /// <summary>The tiles and the houses of a world, which should be <see cref="WorldOptions.Lazy"/>. The streamer loads and unloads its tiles.</summary>
    public static Streamable Of(World world)
    {
        (House House, Plan Plan)[] houses =
        [
            .. world.Board.All<House>().Select(house => (house, world.Board.Find<Blueprint>(house.Id)!.Plan)),
        ];
        int side = 1;
        while (side * world.Design.TileSize < Math.Max(world.Design.Size.X, world.Design.Size.Z))
            side *= 2;
        return Outdoors(new Rect(default, world.Design.Size), () =>
            houses
                .Select(entry => new Streamable(entry.House.Id, entry.House.Area)
                {
                    Parts = (furnisher, seed) =>
                        furnisher.Resolve(entry.Plan, seed).Select(room => Furnished(room, entry.House)),
                })
                .Append(Tiles(world, 0, 0, side))
        );
    }

    static Streamable Outdoors(Rect area, Func<IEnumerable<Streamable>> parts) =>
        new("", area) { Parts = (_, _) => parts(), IsOutdoors = true };

    static Streamable Tiles(World world, int x, int z, int side)
    {
        var area = new Rect(
            new Vec2(x, z) * world.Design.TileSize,
            new Vec2(x + side, z + side) * world.Design.TileSize
        );
        return side == 1
            ? new Streamable($"tile:{new Tile(x, z).Id}", area)
            {
                Tile = new Tile(x, z),
                World = world,
                IsOutdoors = true,
            }
            : Outdoors(area, () =>
                Enumerable
                    .Range(0, 4)
                    .Select(i => Tiles(world, x + i % 2 * side / 2, z + i / 2 * side / 2, side / 2))
                    .Where(part => part.Area.Min.X < world.Design.Size.X && part.Area.Min.Z < world.Design.Size.Z)
            );
    }

    static Streamable Furnished(Room room, House? house)
    {
        Room placed = house?.Place(room) ?? room;
        return new Streamable(placed.Id, Rect.Of(placed.Outline)) { Room = placed, Make = Steps };

        IEnumerable<(SceneRoom, Item[])?> Steps(Furnisher furnisher, long seed)
        {
            RoomBuilder builder = furnisher.Begin(room, seed);
            while (builder.Step())
                yield return null;
            Scene? moved = house?.Place(new Scene(seed, [builder.Room!], builder.Items));
            yield return moved is null ? builder.Finished : (moved.Rooms[0], [.. moved.Items]);
        }
    }
}
