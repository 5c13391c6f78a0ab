using Decorum.Formats.Pictures;

namespace Decorum.Studio.Views;

/// <summary>A scene, with what the solver knew of each room.</summary>
/// <param name="Scene">What was made.</param>
/// <param name="Traces">By the ids of the rooms.</param>
internal sealed record TracedScene(Scene Scene, Dictionary<string, RoomTrace> Traces)
{
    /// <summary>Metres within which another room may be what lies behind a wall.</summary>
    const double NeighbourDistance = 1;

    /// <param name="furnish">Makes the scene, with what it is given as <see cref="FurnishOptions.Inspect"/>.</param>
    public static TracedScene Record(Func<Action<Space, Recipe>, Scene> furnish)
    {
        Dictionary<string, RoomTrace> traces = [];
        Scene scene = furnish((space, recipe) => traces[space.Site.Room.Id] = new RoomTrace(space, recipe));
        return new TracedScene(scene, traces);
    }

    /// <summary>The scene as the page takes it.</summary>
    /// <param name="store">Keeps its meshes.</param>
    /// <param name="level">The user's own mesh, if it dresses one.</param>
    public object Describe(MeshStore store, LevelCutter? level = null)
    {
        ILookup<string?, Item> itemsByRoom = Scene.Items.ToLookup(item => item.Room);
        Room[] rooms = [.. Scene.Rooms.Select(room => room.Room)];
        List<Room>[] neighbours = PlanResolver.Neighbours(rooms, NeighbourDistance);
        RoomDescription[] descriptions =
        [
            .. Scene.Rooms.Select(room => new RoomDescription(room, Traces[room.Room.Id], Scene.WallThickness, store)),
        ];
        BuiltRoom[]? built = level is null
            ? null
            : BuiltRoom.Cut(level, rooms, neighbours, i => descriptions[i].WallsToShow(neighbours[i]));
        return new
        {
            Rooms = descriptions
                .Select((room, i) => room.Build(itemsByRoom[rooms[i].Id], neighbours[i], built?[i]))
                .ToArray(),
        };
    }
}
