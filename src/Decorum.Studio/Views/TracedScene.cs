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
    public object Describe(MeshStore store)
    {
        ILookup<string?, Item> itemsByRoom = Scene.Items.ToLookup(item => item.Room);
        List<Room>[] neighbours = PlanResolver.Neighbours(
            [.. Scene.Rooms.Select(room => room.Room)],
            NeighbourDistance
        );

        object[] rooms = new object[Scene.Rooms.Count];
        for (int i = 0; i < rooms.Length; i++)
        {
            SceneRoom room = Scene.Rooms[i];
            var description = new RoomDescription(room, Traces[room.Room.Id], Scene.WallThickness, store);
            rooms[i] = description.Build(itemsByRoom[room.Room.Id], neighbours[i]);
        }
        return new { Rooms = rooms };
    }
}
