using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Decorum.Runtime;

/// <summary>
/// Makes what is near the players, nearest first, and lets go of what is far. Call it from one thread, on which it
/// raises all its events. A room is the same whenever and in whatever order it is come upon.
/// </summary>
public sealed partial class Streamer : IDisposable
{
    readonly Furnisher furnisher;
    readonly StreamOptions options;
    readonly ContentsStore store;
    readonly RenamedRooms renamed;
    readonly long seed;
    readonly List<StreamNode> roots = [];

    /// <summary>The nodes that need work, most urgent first.</summary>
    readonly List<StreamNode> busy = [];

    /// <summary>The rooms and tiles that have contents.</summary>
    readonly List<StreamNode> loaded = [];

    readonly List<StreamJob> backgroundJobs = [];

    /// <param name="furnisher">Makes the rooms.</param>
    /// <param name="seed">The same seed gives the same rooms.</param>
    /// <param name="save">A game to go on with; by default a new one.</param>
    /// <param name="options">Its ranges and threads.</param>
    public Streamer(Furnisher furnisher, long seed = 0, SaveGame? save = null, StreamOptions? options = null)
    {
        this.furnisher = furnisher;
        this.seed = seed;
        this.options = options ?? new StreamOptions();
        this.options.Validate();
        Save = save ?? new SaveGame();
        renamed = new RenamedRooms(Save);
        store = new ContentsStore(furnisher, Save, seed, message => Problem?.Invoke(message));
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

    /// <summary>What came of some work.</summary>
    enum Progress
    {
        /// <summary>There is nothing more to do now.</summary>
        Idle,

        /// <summary>One step was done, and there may be more.</summary>
        Stepped,

        /// <summary>A group has opened into parts, which may be nearer than the rest of the work.</summary>
        Opened,

        OutOfTime,
    }

    /// <summary>Always up to date, and ready to be written.</summary>
    public SaveGame Save { get; }

    /// <summary>Registers a part of the level. The ids of rooms must differ across all of them.</summary>
    public void Add(Streamable place) => roots.Add(new StreamNode(place));

    /// <summary>
    /// Works towards what the players should have around them, for about as long as a budget. True means that nothing
    /// is left to do.
    /// </summary>
    public bool Update(IReadOnlyList<Vec3> players, TimeSpan budget)
    {
        long start = Stopwatch.GetTimestamp();
        double budgetTicks = budget.TotalSeconds * Stopwatch.Frequency;
        backgroundJobs.RemoveAll(job => job.IsDone);

        Progress progress;
        do
        {
            ListBusyNodes(players);
            progress = AdvanceBusyNodes(start, budgetTicks);
        } while (progress == Progress.Opened);

        return progress != Progress.OutOfTime && busy.TrueForAll(node => node.Job is null && !node.NeedsMaking);
    }

    /// <summary>Cancels all work, and despawns everything. The save is kept.</summary>
    public void Dispose()
    {
        Update([], TimeSpan.MaxValue);
        roots.Clear();
    }

    void ListBusyNodes(IReadOnlyList<Vec3> players)
    {
        busy.Clear();
        foreach (StreamNode root in roots)
            Survey(root, players);
        busy.Sort((a, b) => a.Priority.CompareTo(b.Priority));
    }

    /// <summary>
    /// Decides how much is wanted of a node and its parts, and lists those that need work. True means that it is in
    /// use: it is wanted, or something in it is wanted or loaded.
    /// </summary>
    bool Survey(StreamNode node, IReadOnlyList<Vec3> players)
    {
        UpdateWantedDetail(node, players);
        bool inUse = node.Wanted > Detail.None || node.Contents is not null;
        if (node.Children is { } children)
        {
            foreach (StreamNode child in children)
                inUse |= Survey(child, players);
        }
        if (!inUse)
            node.Children = null;
        if (node.NeedsWork)
            busy.Add(node);
        return inUse;
    }

    void UpdateWantedDetail(StreamNode node, IReadOnlyList<Vec3> players)
    {
        double distance = double.MaxValue;
        for (int i = 0; i < players.Count; i++)
            distance = Math.Min(distance, node.Place.DistanceFrom(players[i]));
        node.Distance = distance;

        Detail wanted = options.DetailAt(distance, node.Place.IsOutdoors, node.Wanted);
        if (wanted != node.Wanted)
            node.SettledItems = 0;
        node.Wanted = wanted;
        if (wanted == Detail.None)
            Abandon(node);
    }

    /// <summary>Stops making a node, so that it starts afresh when the players come back.</summary>
    void Abandon(StreamNode node)
    {
        if (node.Job is { } job)
        {
            job.Cancel();
            backgroundJobs.Remove(job);
        }
        node.Job = null;
        node.Failed = false;
    }

    /// <summary>Takes each busy node as far as it will go. At least one step is done, whatever the budget.</summary>
    Progress AdvanceBusyNodes(long start, double budgetTicks)
    {
        int next = 0;
        while (next < busy.Count)
        {
            Progress progress = Advance(busy[next]);
            if (progress == Progress.Idle)
                next++;
            else if (Stopwatch.GetTimestamp() - start >= budgetTicks)
                return Progress.OutOfTime;
            else if (progress == Progress.Opened)
                return Progress.Opened;
        }
        return Progress.Idle;
    }

    /// <summary>Does one small piece of a node's work.</summary>
    Progress Advance(StreamNode node)
    {
        if (node.Contents is { } contents)
            return AdvanceLoaded(node, contents);
        if (!node.NeedsMaking)
            return Progress.Idle;

        Streamable place = node.Place;
        if (place.World is { } world)
            LoadTile(node, world);
        else if (place.Room is not null && store.Has(place))
            Load(node, store.Fetch(place));
        else
            return AdvanceJob(node);
        return Progress.Stepped;
    }

    /// <summary>Spawns or despawns one item. After the last, it unloads a node that is not wanted.</summary>
    Progress AdvanceLoaded(StreamNode node, Contents contents)
    {
        while (node.SettledItems < contents.Items.Count)
        {
            LiveItem live = contents.Items[node.SettledItems];
            node.SettledItems++;
            if (SpawnOrDespawn(live, node.Wanted))
                return Progress.Stepped;
        }
        if (node.Wanted > Detail.None)
            return Progress.Idle;
        Unload(node);
        return Progress.Stepped;
    }

    Progress AdvanceJob(StreamNode node)
    {
        node.Job ??= new StreamJob(node.Place, furnisher, seed);
        StreamJob job = node.Job;
        if (job.IsDone)
            return FinishJob(node, job);
        if (options.Threads == 0)
        {
            job.Step();
            return Progress.Stepped;
        }
        if (!job.InBackground && backgroundJobs.Count < options.Threads)
        {
            backgroundJobs.Add(job);
            job.StartInBackground();
        }
        return Progress.Idle;
    }

    Progress FinishJob(StreamNode node, StreamJob job)
    {
        node.Job = null;
        node.Failed = job.Error is not null;
        if (job.Error is { } error)
        {
            // Bad input is reported, and the game goes on. Any other error is a fault in code, and is thrown.
            if (error is not DecorumException)
                ExceptionDispatchInfo.Capture(error).Throw();
            Problem?.Invoke(error.Message);
            return Progress.Stepped;
        }
        if (job.Furnished is { } furnished)
        {
            List<LiveItem> items = [.. furnished.Items.Select(item => new LiveItem(AsSaved(item)))];
            var contents = new Contents(furnished.Room, items);
            store.Keep(node.Place, contents);
            Load(node, contents);
            return Progress.Stepped;
        }
        renamed.Follow(job.Parts.Select(part => part.Place));
        node.Children = job.Parts;
        return job.Parts.Count > 0 ? Progress.Opened : Progress.Stepped;
    }

    /// <summary>A tile is in the save only once it has been changed. Until then, its plants are the world's.</summary>
    void LoadTile(StreamNode node, World world)
    {
        Tile tile = node.Place.Tile!;
        world.Load(tile);
        world.Update();
        if (store.Has(node.Place))
        {
            Load(node, store.Fetch(node.Place));
            return;
        }
        Planting planting = world.Board.Find<Planting>(tile.Id)!;
        List<LiveItem> plants = [.. planting.Items.Select(item => new LiveItem(item))];
        Load(node, new Contents(room: null, plants));
    }

    void Load(StreamNode node, Contents contents)
    {
        node.Contents = contents;
        node.SettledItems = 0;
        loaded.Add(node);
        Loaded?.Invoke(node.Place, contents.Room);
    }

    void Unload(StreamNode node)
    {
        node.Contents = null;
        loaded.Remove(node);
        Unloaded?.Invoke(node.Place);
        if (node.Place.World is { } world)
        {
            world.Unload(node.Place.Tile!);
            world.Update();
        }
    }

    /// <summary>Spawns or despawns an item if it needs it at a level of detail, and says whether it did.</summary>
    bool SpawnOrDespawn(LiveItem live, Detail detail)
    {
        Detail needed = live.IsClutter ? Detail.Clutter : Detail.Furniture;
        bool shouldShow = live.IsPresent && detail >= needed;
        if (live.Shown == shouldShow)
            return false;

        live.Shown = shouldShow;
        if (shouldShow)
            Spawned?.Invoke(live.Item);
        else
            Despawned?.Invoke(live.Item);
        return true;
    }

    /// <summary>To the precision that a save holds, so that an item is the same before it is saved as after.</summary>
    static Item AsSaved(Item item)
    {
        bool isRounded =
            item.Position == item.Position.Rounded
            && item.Rotation == item.Rotation.Rounded
            && item.Use.All(point => point == point.Rounded);
        if (isRounded && item.Why is null)
            return item;
        return item with
        {
            Position = item.Position.Rounded,
            Rotation = item.Rotation.Rounded,
            Use = [.. item.Use.Select(point => point.Rounded)],
            Why = null,
        };
    }
}
