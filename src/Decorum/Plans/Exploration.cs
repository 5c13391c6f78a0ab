namespace Decorum.Plans;

/// <summary>The rooms that a player has reached from the entrance, as locks are opened one by one.</summary>
internal sealed class Exploration
{
    readonly LevelGraph level;
    readonly HashSet<string> opened = [];

    /// <summary>The locked and the barred ways that have been come to, and not passed.</summary>
    readonly List<Connection> shut = [];

    /// <summary>Starts outside the entrance, which may itself be locked.</summary>
    public Exploration(LevelGraph level)
    {
        this.level = level;
        StageOf = new int?[level.Rooms.Count];
        IsBehindSecret = new bool[level.Rooms.Count];
        if (level.Entrance is { Lock: not null, LeadsOutside: true } entrance)
            shut.Add(entrance);
        else if (level.Rooms.Count > 0)
            Spread([(level.Start, false)]);
    }

    /// <summary>How many times locks have been opened or bars forced.</summary>
    public int Stage { get; private set; }

    /// <summary>For each room, the stage at which it was reached; null if it has not been.</summary>
    public int?[] StageOf { get; }

    /// <summary>For each room, whether it was reached only through a secret way.</summary>
    public bool[] IsBehindSecret { get; }

    /// <summary>The locks that the player has come to and not opened, each once, in the order of coming.</summary>
    public Connection[] Locks =>
        [.. shut.Where(link => link.Lock is not null).GroupBy(link => link.Id).Select(Enumerable.First)];

    public bool HasReached(int room) => StageOf[room] is not null;

    public bool HasOpened(Connection locked) => opened.Contains(locked.Id!);

    /// <summary>Whether a player has come to a way without passing any secret one.</summary>
    public bool IsSeenFromTheOpen(Connection way) =>
        IsInTheOpen(way.First) || (!way.LeadsOutside && IsInTheOpen(way.Second));

    public void Open(Connection locked)
    {
        opened.Add(locked.Id!);
        Pass(shut.FindAll(link => link.Id == locked.Id));
    }

    /// <summary>
    /// Goes through the bars that have been come to, if there are any. That is for when no lock is in reach: what lies
    /// behind bars alone is a part of the level that the game opens in some way of its own.
    /// </summary>
    public bool ForceBars()
    {
        List<Connection> barred = shut.FindAll(link => link.Lock is null);
        Pass(barred);
        return barred.Count > 0;
    }

    void Pass(List<Connection> ways)
    {
        Stage++;
        shut.RemoveAll(ways.Contains);
        List<(int Room, bool IsSecret)> beyond = [];
        foreach (Connection way in ways)
        {
            // What lies beyond a hidden part of the level is hidden too.
            bool isHidden = way.Has(WayTags.Secret) || !IsSeenFromTheOpen(way);
            beyond.Add((way.First, isHidden));
            if (!way.LeadsOutside)
                beyond.Add((way.Second, isHidden));
        }
        Spread(beyond);
    }

    /// <summary>Open ways go first, so that a room is behind a secret one only if it must be.</summary>
    void Spread(IEnumerable<(int Room, bool IsSecret)> first)
    {
        var open = new Queue<int>(first.Where(step => !step.IsSecret).Select(step => step.Room));
        var secret = new Queue<int>(first.Where(step => step.IsSecret).Select(step => step.Room));
        while (open.Count + secret.Count > 0)
        {
            bool isSecret = open.Count == 0;
            int room = isSecret ? secret.Dequeue() : open.Dequeue();
            if (HasReached(room))
                continue;
            StageOf[room] = Stage;
            IsBehindSecret[room] = isSecret;

            foreach (Connection link in level.LinksOf(room))
            {
                if (IsShut(link))
                    ComeTo(link);
                else if (!link.LeadsOutside)
                    (isSecret || link.Has(WayTags.Secret) ? secret : open).Enqueue(link.Beyond(room));
            }
        }
    }

    bool IsInTheOpen(int room) => HasReached(room) && !IsBehindSecret[room];

    bool IsShut(Connection link) =>
        link.Lock is null ? link.Has(WayTags.Barred) && !link.LeadsOutside : !HasOpened(link);

    void ComeTo(Connection link)
    {
        if (!shut.Contains(link))
            shut.Add(link);
    }
}
