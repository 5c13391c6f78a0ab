using Decorum.Formats;
using Decorum.Furnishing;
using Decorum.Geometry;
using Decorum.Runtime;
using Decorum.Scenes;

namespace CityWalk;

/// <summary>A player in the city. A dictionary of items stands for an engine's objects.</summary>
internal sealed class Game : IDisposable
{
    /// <summary>The part of each frame that the streamer may have.</summary>
    public static readonly TimeSpan Budget = TimeSpan.FromMilliseconds(2);

    const long Seed = 7;
    const double FrameSeconds = 1 / 60.0;

    readonly Dictionary<Streamable, SceneRoom?> rooms = [];

    /// <param name="save">A game to go on with, or null for a new one.</param>
    public Game(SaveGame? save)
    {
        Streamer = new Streamer(new Furnisher(Starter.Kit, Starter.Recipes), Seed, save);
        Streamer.Loaded += (place, room) => rooms[place] = room;
        Streamer.Unloaded += place => rooms.Remove(place);
        Streamer.Spawned += item => Shown.Add(item.Id, item);
        Streamer.Moved += item => Shown[item.Id] = item;
        Streamer.Despawned += item => Shown.Remove(item.Id);
        Streamer.Problem += Console.Error.WriteLine;
        Streamer.Add(City.Streamable);
    }

    public Streamer Streamer { get; }

    /// <summary>The items that have spawned, by id.</summary>
    public Dictionary<string, Item> Shown { get; } = [];

    public Vec3 Player { get; set; } = City.Inside(0, 0);

    /// <summary>What has spawned, as a scene.</summary>
    public Scene Snapshot() => new(Seed, [.. rooms.Values.OfType<SceneRoom>()], [.. Shown.Values]);

    /// <summary>
    /// One frame, in which the player takes a step. False means that they have arrived and all around them has spawned.
    /// </summary>
    public bool StepTowards(Vec3 goal, double stride = 0.5)
    {
        double distance = DistanceTo(goal);
        Player = distance <= stride ? goal : Player + (goal - Player) * (stride / distance);
        Streamer.Save.Time += FrameSeconds;
        bool hasAllSpawned = Streamer.Update([Player], Budget);
        return !hasAllSpawned || Player != goal;
    }

    public void WalkTo(Vec3 goal)
    {
        while (StepTowards(goal)) { }
    }

    /// <summary>
    /// Of the items that have spawned with a tag, the nearest. Ids settle a tie, so each run picks the same.
    /// </summary>
    public Item Nearest(string tag)
    {
        IEnumerable<Item> tagged = Shown.Values.Where(item => HasTag(item, tag));
        return tagged
            .OrderBy(item => DistanceTo(item.Position))
            .ThenBy(item => item.Id, StringComparer.Ordinal)
            .First();
    }

    /// <summary>Where an item is and in what state, in words.</summary>
    public string Whereabouts(string id)
    {
        if (!Shown.TryGetValue(id, out Item? item))
            return "gone";
        return $"at {item.Position} {Streamer.StateOf(id)}".Trim();
    }

    public void Dispose() => Streamer.Dispose();

    /// <summary>A prop's tags are paths, whose words are parted by dots.</summary>
    static bool HasTag(Item item, string tag) => item.Prop.Tags.Any(path => path.Split('.').Contains(tag));

    /// <summary>From the player, along the ground.</summary>
    double DistanceTo(Vec3 point) => new Vec2(point.X - Player.X, point.Z - Player.Z).Length;
}
