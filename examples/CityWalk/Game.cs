using Decorum.Formats;
using Decorum.Furnishing;
using Decorum.Geometry;
using Decorum.Runtime;
using Decorum.Scenes;

namespace CityWalk;

/// <summary>A player in the city. A dictionary of items stands for an engine's objects.</summary>
internal sealed class Game : IDisposable
{
    public static readonly TimeSpan Budget = TimeSpan.FromMilliseconds(2);
    readonly Dictionary<Streamable, SceneRoom?> rooms = [];

    public Game(SaveGame? save)
    {
        Streamer = new Streamer(new Furnisher(Starter.Kit, Starter.Recipes), seed: 7, save);
        Streamer.Loaded += (place, room) => rooms[place] = room;
        Streamer.Unloaded += place => rooms.Remove(place);
        Streamer.Spawned += item => Shown.Add(item.Id, item);
        Streamer.Moved += item => Shown[item.Id] = item;
        Streamer.Despawned += item => Shown.Remove(item.Id);
        Streamer.Problem += Console.Error.WriteLine;
        Streamer.Add(City.Streamable);
    }

    public Streamer Streamer { get; }

    public Dictionary<string, Item> Shown { get; } = [];

    /// <summary>What has spawned, as a scene.</summary>
    public Scene Snapshot() => new(7, [.. rooms.Values.OfType<SceneRoom>()], [.. Shown.Values]);

    public Vec3 Player { get; set; } = City.Inside(0, 0);

    /// <summary>One frame, in which the player takes a step. False means that they have arrived and all around them has spawned.</summary>
    public bool StepTowards(Vec3 goal, double stride = 0.5)
    {
        Vec3 left = goal - Player;
        double distance = new Vec2(left.X, left.Z).Length;
        Player = distance <= stride ? goal : Player + left * (stride / distance);
        Streamer.Save.Time += 1 / 60.0;
        return !Streamer.Update([Player], Budget) || Player != goal;
    }

    public void WalkTo(Vec3 goal)
    {
        while (StepTowards(goal)) { }
    }

    public Item Nearest(string tag) =>
        Shown
            .Values.Where(item => item.Prop.Tags.Any(path => path.Split('.').Contains(tag)))
            .OrderBy(item => new Vec2(item.Position.X - Player.X, item.Position.Z - Player.Z).Length)
            .ThenBy(item => item.Id, StringComparer.Ordinal)
            .First();

    public void Dispose() => Streamer.Dispose();
}
