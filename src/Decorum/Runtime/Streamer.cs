using System.Diagnostics;

namespace Decorum.Runtime;

/// <summary>Settings for a <see cref="Streamer"/>. Distances are in metres from a player to the nearest part of a place.</summary>
public sealed record StreamOptions
{
    /// <summary>Within this, a room is made and its furniture spawns.</summary>
    public double FurnitureRange { get; init; } = 25;

    /// <summary>Within this, its clutter spawns too.</summary>
    public double ClutterRange { get; init; } = 10;

    /// <summary>Outdoors, both ranges are this many times as long.</summary>
    public double OutdoorFactor { get; init; } = 8;

    /// <summary>How much farther a player must go before something despawns, so that pacing at the edge does not make it flicker.</summary>
    public double Hysteresis { get; init; } = 4;

    /// <summary>How many rooms are made at once on background threads. With 0, they are made in slices within <see cref="Streamer.Update"/>.</summary>
    public int Threads { get; init; }
}

/// <summary>
/// Makes what is near the players, nearest first, and lets go of what is far. Call it from one thread, on which it raises
/// all its events. A room is the same whenever and in whatever order it is come upon.
/// </summary>
public sealed partial class Streamer : IDisposable
{
    readonly Furnisher furnisher;
    readonly StreamOptions options;
    readonly Stockroom stockroom;
    readonly long seed;
    readonly List<StreamNode> roots = [],
        busy = [],
        loaded = [];
    readonly List<Job> running = [];

    /// <param name="furnisher">Makes the rooms.</param>
    /// <param name="seed">The same seed gives the same rooms.</param>
    /// <param name="save">A game to go on with; by default a new one.</param>
    /// <param name="options">Its ranges and threads.</param>
    public Streamer(Furnisher furnisher, long seed = 0, SaveGame? save = null, StreamOptions? options = null)
    {
        (this.furnisher, this.seed, Save, this.options) = (
            furnisher,
            seed,
            save ?? new SaveGame(),
            options ?? new StreamOptions()
        );
        if (
            this.options
            is not { FurnitureRange: >= 0, ClutterRange: >= 0, OutdoorFactor: >= 1, Hysteresis: >= 0, Threads: >= 0 }
        )
            throw new DecorumException(
                "a streamer's ranges, hysteresis and threads must be 0 or more, and its outdoor factor 1 or more."
            );
        stockroom = new Stockroom(furnisher, Save, seed, message => Problem?.Invoke(message));
    }

    /// <summary>A room or a tile is ready, and its items follow. A room comes with its materials.</summary>
    public event Action<Streamable, SceneRoom?>? Loaded;

    /// <summary>Its items have despawned, and it has been let go.</summary>
    public event Action<Streamable>? Unloaded;

    /// <summary>An item should appear.</summary>
    public event Action<Item>? Spawned;

    /// <summary>An item that has spawned is now somewhere else.</summary>
    public event Action<Item>? Moved;

    /// <summary>An item should disappear.</summary>
    public event Action<Item>? Despawned;

    /// <summary>A plan is not valid, or a prop has left the kit. The rest goes on.</summary>
    public event Action<string>? Problem;

    /// <summary>Always up to date, and ready to be written.</summary>
    public SaveGame Save { get; }

    /// <summary>Registers a part of the level. The ids of rooms must differ across all of them.</summary>
    public void Add(Streamable place) => roots.Add(new StreamNode(place));

    /// <summary>Works towards what the players should have around them, for about as long as a budget. True means that nothing is left to do.</summary>
    public bool Update(IReadOnlyList<Vec3> players, TimeSpan budget)
    {
        long start = Stopwatch.GetTimestamp();
        double ticks = budget.TotalSeconds * Stopwatch.Frequency;
        running.RemoveAll(job => job.IsDone);
        for (bool opened = true; opened; )
        {
            opened = false;
            busy.Clear();
            foreach (StreamNode root in roots)
                Survey(root, players);
            // Letting go is cheap and frees the game's objects, so it comes first.
            busy.Sort(
                (a, b) =>
                    (a.Wanted == Detail.None ? -1 : a.Distance).CompareTo(b.Wanted == Detail.None ? -1 : b.Distance)
            );
            for (int i = 0; i < busy.Count && !opened; i++)
            {
                while (Advance(busy[i], ref opened))
                {
                    if (Stopwatch.GetTimestamp() - start >= ticks)
                        return false;
                }
            }
        }
        return busy.TrueForAll(node =>
            node.Job is null
            && (node.Wanted == Detail.None || node.Failed || node.Contents is not null || node.Children is not null)
        );
    }

    /// <summary>Cancels all work, and despawns everything. The save is kept.</summary>
    public void Dispose()
    {
        Update([], TimeSpan.MaxValue);
        roots.Clear();
    }

    /// <summary>Decides how much of a node is wanted, and lists it if it needs work. False means that it holds nothing.</summary>
    bool Survey(StreamNode node, IReadOnlyList<Vec3> players)
    {
        Streamable place = node.Place;
        double distance = double.MaxValue;
        for (int i = 0; i < players.Count; i++)
            distance = Math.Min(
                distance,
                place.Area.Distance(players[i].Flat)
                    + (
                        place.Room is { } room
                            ? Math.Max(0, Math.Max(room.Floor - players[i].Y, players[i].Y - room.Floor - room.Height))
                            : 0
                    )
            );
        double reach = place.IsOutdoors ? options.OutdoorFactor : 1;
        Detail wanted =
            distance > options.FurnitureRange * reach + (node.Wanted > Detail.None ? options.Hysteresis : 0)
                ? Detail.None
            : distance > options.ClutterRange * reach + (node.Wanted == Detail.Clutter ? options.Hysteresis : 0)
                ? Detail.Furniture
            : Detail.Clutter;
        (node.Settled, node.Wanted, node.Distance) = (wanted == node.Wanted ? node.Settled : 0, wanted, distance);
        if (wanted == Detail.None)
        {
            node.Job?.Cancel();
            running.Remove(node.Job!);
            (node.Job, node.Failed) = (null, false);
        }
        bool holds = node.Contents is not null;
        for (int i = 0; i < node.Children?.Count; i++)
            holds |= Survey(node.Children[i], players);
        if (wanted == Detail.None && !holds)
            node.Children = null;
        if (
            node.Contents is { } contents
                ? node.Settled < contents.Holdings.Count || wanted == Detail.None
                : wanted > Detail.None && node.Children is null && !node.Failed
        )
            busy.Add(node);
        return holds || wanted > Detail.None;
    }

    /// <summary>Does one small piece of a node's work. False means that there is none to do now.</summary>
    bool Advance(StreamNode node, ref bool opened)
    {
        if (node.Contents is { } contents)
            return Show(node, contents);
        if (node.Wanted == Detail.None || node.Children is not null || node.Failed)
            return false;
        Streamable place = node.Place;
        if (place.World is { } world)
        {
            world.Load(place.Tile!);
            world.Update();
            Load(
                node,
                stockroom.Has(place)
                    ? stockroom.Fetch(place)
                    : new Contents(
                        null,
                        [.. world.Board.Find<Planting>(place.Tile!.Id)!.Items.Select(item => new Holding(item))]
                    )
            );
        }
        else if (place.Room is not null && stockroom.Has(place))
        {
            Load(node, stockroom.Fetch(place));
        }
        else if ((node.Job ??= new Job(place, furnisher, seed)).IsDone)
        {
            opened |= Finish(node, node.Job);
        }
        else if (options.Threads == 0)
        {
            node.Job.Step();
        }
        else
        {
            if (!node.Job.InBackground && running.Count < options.Threads)
            {
                running.Add(node.Job);
                node.Job.Start();
            }
            return false;
        }
        return true;
    }

    /// <summary>True means that the node has opened into others.</summary>
    bool Finish(StreamNode node, Job job)
    {
        (node.Job, node.Failed) = (null, job.Error is not null);
        if (job.Error is DecorumException known)
            Problem?.Invoke(known.Message);
        else if (job.Error is { } error)
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(error).Throw();
        else if (job.Made is not var (room, items))
            return (node.Children = job.Parts).Count > 0;
        else
            Load(node, new Contents(room, [.. items.Select(item => new Holding(Tidy(item)))]), keep: true);
        return false;
    }

    void Load(StreamNode node, Contents contents, bool keep = false)
    {
        if (keep)
            stockroom.Keep(node.Place, contents);
        (node.Contents, node.Settled) = (contents, 0);
        loaded.Add(node);
        Loaded?.Invoke(node.Place, contents.Room);
    }

    bool Show(StreamNode node, Contents contents)
    {
        while (node.Settled < contents.Holdings.Count)
        {
            if (Reveal(contents.Holdings[node.Settled++], node.Wanted))
                return true;
        }
        if (node.Wanted > Detail.None)
            return false;
        node.Contents = null;
        loaded.Remove(node);
        Unloaded?.Invoke(node.Place);
        node.Place.World?.Unload(node.Place.Tile!);
        node.Place.World?.Update();
        return true;
    }

    /// <summary>Spawns or despawns an item if it needs it, and says whether it did.</summary>
    bool Reveal(Holding held, Detail detail)
    {
        if (held.Shown == (held.IsThere && detail >= (held.IsClutter ? Detail.Clutter : Detail.Furniture)))
            return false;
        ((held.Shown = !held.Shown) ? Spawned : Despawned)?.Invoke(held.Item);
        return true;
    }

    /// <summary>To the precision that a save holds, so that an item is the same before it is saved as after.</summary>
    static Item Tidy(Item item) =>
        item.Position == item.Position.Rounded
        && item.Rotation == item.Rotation.Rounded
        && item.Why is null
        && item.Use.All(point => point == point.Rounded)
            ? item
            : item with
            {
                Position = item.Position.Rounded,
                Rotation = item.Rotation.Rounded,
                Use = [.. item.Use.Select(point => point.Rounded)],
                Why = null,
            };
}
