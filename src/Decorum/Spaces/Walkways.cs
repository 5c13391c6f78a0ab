namespace Decorum.Spaces;

/// <summary>
/// The cells that a character can still reach as a room fills, and the goals: the doors and items that must stay among
/// them. Each goal remembers one cell that serves it, so that the usual check is a single bit.
/// </summary>
internal sealed class Walkways
{
    /// <summary>How far from the character's centre an item counts as within reach.</summary>
    const double ArmLength = 0.7;

    /// <summary>
    /// How near a cell must be to a use spot: a little over the grid's step, so that some cell always is.
    /// </summary>
    const double UseSpotTolerance = 0.12;

    /// <summary>The character for whom those two are meant. A wider one has to stand further off.</summary>
    const double UsualRadius = 0.3;

    /// <summary>The most rows around an item that <see cref="IsJoinedWithin"/> has room for.</summary>
    const int MostWindowRows = 96;

    readonly BitGrid flooded = new();
    readonly Flood flood = new();
    readonly Pockets pockets = new();
    readonly RefList<Goal> goals = new();

    /// <summary>What each word of <see cref="Reach"/> was before it changed, oldest first.</summary>
    readonly RefList<(int Index, ulong Word)> undo = new();

    /// <summary>Room for the rows of a window, and as much again for the flood of them.</summary>
    readonly ulong[] scratch = new ulong[2 * MostWindowRows];

    Ways emptyRoom = null!;

    /// <summary>How far a cell is kept from any item.</summary>
    double clearance;

    /// <summary>How much further than usual the character may stand from a goal.</summary>
    double leeway;

    /// <summary>
    /// The same for <see cref="Ways.Wide"/>. It is made once, and kept for the next room that has any.
    /// </summary>
    Walkways? spareWide;

    /// <summary>
    /// The wide ways were whole before the last item, which is not a pin, so that item must leave them whole. They are
    /// no rule of a valid room: a designer may narrow them.
    /// </summary>
    bool keepsWide;

    /// <summary>The cells at which the character's centre can be.</summary>
    public BitGrid Reach { get; } = new();

    /// <summary>The present state, to which <see cref="Rollback"/> can return.</summary>
    public Mark Now => new(undo.Count, goals.Count, Wide?.undo.Count ?? 0);

    /// <summary>The wide ways between the doors, if the room has any.</summary>
    Walkways? Wide { get; set; }

    /// <summary>The cell from which walking starts has not been covered or cut off.</summary>
    bool HasRoot => emptyRoom.Root >= 0 && Reach.Has(emptyRoom.Root);

    /// <summary>Starts again from the empty room.</summary>
    /// <param name="empty">The empty room.</param>
    /// <param name="slack">Lets a check pass a scene whose numbers have been rounded.</param>
    public void Reset(Ways empty, double slack = 0)
    {
        // Working the same room out afresh must not forgive the item that has just moved.
        keepsWide &= empty == emptyRoom;
        Wide = empty.Wide is null ? null : spareWide ??= new Walkways();
        Wide?.Reset(empty.Wide!, slack);

        emptyRoom = empty;
        clearance = empty.Clearance - slack;
        leeway = Math.Max(0, empty.Radius - UsualRadius) + slack;
        Reach.CopyFrom(empty.Reach);
        undo.Count = 0;
        goals.Count = 0;
        foreach (var (gate, step) in empty.Gates)
            goals.Add(new Goal(~gate) { Step = step });
    }

    public void Rollback(Mark mark)
    {
        UndoTo(mark.Undo);
        Wide?.UndoTo(mark.WideUndo);
        goals.Count = mark.Goals;
    }

    /// <summary>From now on this item must stay usable, or within reach if it has no use.</summary>
    public void AddGoal(int item, Body body, in Pose pose) => goals.Add(new Goal(item) { Body = body, Pose = pose });

    /// <summary>An item need not be reached any more. It cannot be rolled back.</summary>
    public void Dismiss(int item)
    {
        for (int i = 0; i < goals.Count; i++)
        {
            if (goals[i].Owner != item)
                continue;
            goals.Count--;
            goals[i] = goals[goals.Count];
        }
    }

    /// <summary>
    /// Takes out a footprint alone. <see cref="Reflood"/> then finds what any number of them cut off.
    /// </summary>
    public void Cover(Body body, in Pose pose)
    {
        ClearAround(body, pose);
        Wide?.ClearAround(body, pose);
    }

    /// <summary>Takes an item's footprint out of the walkways. Returns how many further cells that cuts off.</summary>
    public int Block(Body body, in Pose pose)
    {
        if (Wide is not null)
        {
            bool wasWhole = Wide.FirstUnreachable() is null;
            keepsWide = wasWhole && !emptyRoom.HasPinAt(pose.Place(body.Bounds).Centre);
            Wide.TakeOut(body, pose);
        }
        return TakeOut(body, pose);
    }

    /// <summary>The item that has just come may narrow a wide way.</summary>
    public void AllowNarrowing() => keepsWide = false;

    /// <summary>Takes away what is not joined to the first door.</summary>
    public void Reflood()
    {
        KeepJoinedToRoot();
        Wide?.KeepJoinedToRoot();
    }

    /// <summary>The goals that cannot be reached: an item by its index, and a gate by the complement of its.</summary>
    public IEnumerable<int> Unreachable()
    {
        for (int i = 0; i < goals.Count; i++)
        {
            if (!CanReach(ref goals[i]))
                yield return goals[i].Owner;
        }
    }

    /// <summary>
    /// The first of <see cref="Unreachable"/>, found without allocating, or else a gate that has lost its wide way.
    /// </summary>
    public int? FirstUnreachable()
    {
        foreach (ref Goal goal in goals.Span)
        {
            if (!CanReach(ref goal))
                return goal.Owner;
        }
        return keepsWide ? Wide?.FirstUnreachable() : null;
    }

    /// <summary>
    /// The reachable cell nearest the middle of a use spot, or else any at the spot. -1 if there is none.
    /// </summary>
    public int StandingCell(in UseSpot spot, in Pose pose, bool nearest = true)
    {
        Box line = Box.Along(pose.Point(spot.From), pose.Point(spot.To), 0, 0, 0);
        return Ways.Find(Reach, line, UseSpotTolerance + leeway, nearest);
    }

    /// <summary>Whether a character can walk to a point.</summary>
    public bool Reaches(Vec2 point) =>
        Ways.Find(Reach, new Box(point, new Vec2(0, 1), 0, 0, 0, 0), Space.KeepSlack, nearest: false) >= 0;

    void UndoTo(int count)
    {
        for (int i = undo.Count - 1; i >= count; i--)
            Reach.Words[undo[i].Index] = undo[i].Word;
        undo.Count = count;
    }

    void ClearAround(Body body, in Pose pose)
    {
        foreach (ref readonly Bounds part in body.Footprint.AsSpan())
            Reach.ClearAround(pose.Place(part), clearance);
    }

    /// <summary>Clears a footprint, and returns how many further cells that cuts off.</summary>
    int TakeOut(Body body, in Pose pose)
    {
        Box bounds = pose.Place(body.Bounds);
        Vec2 extent = bounds.Extent + new Vec2(clearance, clearance);
        // The border holds the cells by which a path may go round the item.
        GridWindow around = GridWindow.Over(Reach, bounds.Centre - extent, bounds.Centre + extent, border: 1);

        int undoBefore = undo.Count;
        SaveForUndo(around);
        bool noWalkwayNear = undo.Count == undoBefore;
        if (noWalkwayNear)
            return 0;

        ClearAround(body, pose);
        if (!HasChanged(undo.Span[undoBefore..]))
        {
            undo.Count = undoBefore;
            return 0;
        }

        // When the cells around the item are still joined to each other, no path was cut, and no flood is needed.
        return IsJoinedWithin(around) ? 0 : RemoveCutOff(around);
    }

    /// <summary>Returns how many cells were not.</summary>
    int KeepJoinedToRoot()
    {
        int root = HasRoot ? emptyRoom.Root : Ways.CellAtFirstDoor(Reach, emptyRoom.Gates);
        if (root >= 0)
            flood.Fill(Reach, root, flooded);
        else
            Ways.LargestPart(Reach, flooded);
        int lost = 0;
        for (int i = 0; i < Reach.Length; i++)
            lost += SetWord(i, flooded.Words[i]);
        return lost;
    }

    [MethodImpl(AggressiveInlining)]
    bool CanReach(ref Goal goal)
    {
        if (goal.ServingCell >= 0 && Reach.Has(goal.ServingCell))
            return true;
        int cell = FindServingCell(goal);
        if (cell < 0)
            return false;
        goal.ServingCell = cell;
        return true;
    }

    /// <summary>Any reachable cell from which a goal can be used, or -1.</summary>
    int FindServingCell(in Goal goal)
    {
        if (goal.Body is not { } body)
            return Ways.Find(Reach, goal.Step, 0, nearest: false);
        // A character stands on a marker, and not beside it.
        if (body.IsMarker && body.Prop.Mount == Mount.Floor)
            return Ways.Find(Reach, goal.Pose.Place(body.Bounds), within: 0, nearest: false);
        if (body.Uses.Length == 0)
            return Ways.Find(Reach, goal.Pose.Place(body.Bounds), ArmLength + leeway, nearest: false);
        foreach (ref readonly UseSpot spot in body.Uses.AsSpan())
        {
            int cell = StandingCell(spot, goal.Pose, nearest: false);
            if (cell >= 0)
                return cell;
        }
        return -1;
    }

    /// <summary>Saves each word that has a reachable cell in a window.</summary>
    void SaveForUndo(in GridWindow window)
    {
        if (window.FirstColumn > window.LastColumn)
            return;
        ulong[] words = Reach.Words;
        int stride = Reach.Stride;
        for (int word = window.FirstWord; word <= window.LastWord; word++)
        {
            ulong columns = window.Mask(word);
            int last = window.LastRow * stride + word;
            for (int i = window.FirstRow * stride + word; i <= last; i += stride)
            {
                if ((words[i] & columns) != 0)
                    undo.Add((i, words[i]));
            }
        }
    }

    bool HasChanged(Span<(int Index, ulong Word)> saved)
    {
        ulong[] words = Reach.Words;
        foreach (var (index, word) in saved)
        {
            if (words[index] != word)
                return true;
        }
        return false;
    }

    /// <summary>Whether the cells of a window are joined within it. False also when it is too large to tell.</summary>
    bool IsJoinedWithin(in GridWindow window)
    {
        int rows = window.LastRow - window.FirstRow + 1;
        int columns = window.LastColumn - window.FirstColumn + 1;
        if (columns > 64 || rows > MostWindowRows)
            return false;

        // Each row of the window is shifted into a single word.
        Span<ulong> open = scratch.AsSpan(0, rows);
        ulong[] words = Reach.Words;
        int stride = Reach.Stride;
        int shift = window.FirstColumn & 63;
        ulong mask = Bits.Range(0, 0, columns - 1);
        bool spansTwoWords = window.LastWord != window.FirstWord;
        int index = window.FirstRow * stride + window.FirstWord;
        for (int row = 0; row < open.Length; row++)
        {
            ulong cells = words[index] >> shift;
            if (spansTwoWords)
                cells |= words[index + 1] << (64 - shift);
            open[row] = cells & mask;
            index += stride;
        }
        return Flood.IsJoined(open, scratch.AsSpan(MostWindowRows, rows));
    }

    /// <summary>
    /// Takes away what an item has cut off, and returns how many cells that is. In a large room, that is found without
    /// walking the whole floor.
    /// </summary>
    int RemoveCutOff(in GridWindow around)
    {
        if (!HasRoot || !pockets.Find(Reach, emptyRoom.Root, around))
            return KeepJoinedToRoot();
        int lost = 0;
        foreach (var (index, cells) in pockets.Cells)
            lost += SetWord(index, Reach.Words[index] & ~cells);
        return lost;
    }

    /// <summary>Sets a word of the grid so that it can be undone. Returns how many cells changed.</summary>
    int SetWord(int index, ulong cells)
    {
        ulong old = Reach.Words[index];
        if (old != cells)
            undo.Add((index, old));
        Reach.Words[index] = cells;
        return Bits.Count(old ^ cells);
    }

    /// <summary>A state of the walkways, as the lengths of the lists of changes and of the list of goals.</summary>
    internal readonly record struct Mark(int Undo, int Goals, int WideUndo);

    /// <summary>A door or an item that must stay reachable.</summary>
    struct Goal(int owner)
    {
        /// <summary>The index of an item, or the complement of that of a gate.</summary>
        public readonly int Owner = owner;

        /// <summary>The cell from which it was last found to be reached, or -1.</summary>
        public int ServingCell = -1;

        /// <summary>Of an item. A door has none.</summary>
        public Body? Body;

        /// <summary>Of an item.</summary>
        public Pose Pose;

        /// <summary>Of a door: where a character stands on coming through it.</summary>
        public Box Step;
    }
}
