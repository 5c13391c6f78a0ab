namespace Decorum.Spaces;

/// <summary>
/// The cells that a character can still reach as a room fills, and the doors and items that must stay among them. Each
/// of those remembers one cell that serves it, so that the usual check is a single bit.
/// </summary>
internal sealed class Walkways
{
    /// <summary>How far from the character's centre an item counts as within reach.</summary>
    const double Arm = 0.7;
    const int WindowRows = 96;

    readonly BitGrid flooded = new();
    readonly Flood flood = new();
    readonly Pockets pockets = new();
    readonly RefList<(int Index, ulong Word)> undo = new();
    readonly ulong[] window = new ulong[2 * WindowRows];
    readonly RefList<Goal> goals = new();
    Ways ways = null!;
    double clearance,
        leeway;

    public BitGrid Reach { get; } = new();

    public (int Undo, int Goals) Mark => (undo.Count, goals.Count);

    /// <summary>Starts again from the empty room.</summary>
    /// <param name="empty">The empty room.</param>
    /// <param name="slack">Lets a check pass a scene whose numbers have been rounded.</param>
    public void Reset(Ways empty, double slack = 0)
    {
        (ways, clearance, leeway) = (empty, empty.Clearance - slack, Math.Max(0, empty.Radius - 0.3) + slack);
        Reach.CopyFrom(empty.Reach);
        undo.Count = goals.Count = 0;
        foreach (var (opening, step) in empty.Gates)
            goals.Add(
                new Goal
                {
                    Owner = ~opening,
                    Step = step,
                    Witness = -1,
                }
            );
    }

    public void Rollback((int Undo, int Goals) mark)
    {
        for (int i = undo.Count - 1; i >= mark.Undo; i--)
            Reach.Words[undo[i].Index] = undo[i].Word;
        (undo.Count, goals.Count) = mark;
    }

    /// <summary>From now on this item must stay usable, or within reach if it has no use.</summary>
    public void Serve(int item, Body body, in Pose pose) =>
        goals.Add(
            new Goal
            {
                Owner = item,
                Body = body,
                Pose = pose,
                Witness = -1,
            }
        );

    /// <summary>An item need not be reached any more. It cannot be rolled back.</summary>
    public void Dismiss(int item)
    {
        for (int i = 0; i < goals.Count; i++)
        {
            if (goals[i].Owner == item)
                goals[i] = goals[--goals.Count];
        }
    }

    /// <summary>Takes out a footprint alone. <see cref="Reflood"/> then finds what any number of them cut off.</summary>
    public void Cover(Body body, in Pose pose)
    {
        foreach (ref readonly Bounds part in body.Footprint.AsSpan())
            Reach.ClearAround(pose.Place(part), clearance);
    }

    /// <summary>Takes an item's footprint out of the walkways. Returns how many further cells that cuts off.</summary>
    public int Block(Body body, in Pose pose)
    {
        Box bounds = pose.Place(body.Bounds);
        Vec2 extent = bounds.Extent + new Vec2(clearance, clearance),
            min = bounds.Centre - extent,
            max = bounds.Centre + extent;
        int top = Math.Max(BitGrid.First(min.Z) - 1, 0),
            bottom = Math.Min(BitGrid.Last(max.Z) + 1, Reach.Rows - 1);
        int first = Math.Max(BitGrid.First(min.X) - 1, 0),
            last = Math.Min(BitGrid.Last(max.X) + 1, Reach.Columns - 1);
        (ulong[] words, int stride, int saved) = (Reach.Words, Reach.Stride, undo.Count);
        for (int word = first >> 6; first <= last && word <= last >> 6; word++)
        {
            ulong columns = Bits.Range(word, first, last);
            for (int i = top * stride + word; i <= bottom * stride + word; i += stride)
            {
                if ((words[i] & columns) != 0)
                    undo.Add((i, words[i]));
            }
        }
        if (undo.Count == saved)
            return 0;
        Cover(body, pose);
        ulong taken = 0;
        foreach (var (index, word) in undo.Span[saved..])
            taken |= words[index] ^ word;
        if (taken == 0)
            undo.Count = saved;
        return taken == 0 || JoinedAround(top, bottom, first, last) ? 0 : CutOff(top, bottom, first, last);
    }

    /// <summary>The next thing, from a place in the list on, that can no longer be reached: an item, or the complement of an opening.</summary>
    public int? Unserved(ref int from)
    {
        for (; from < goals.Count; from++)
        {
            ref Goal goal = ref goals[from];
            if (goal.Witness >= 0 && Reach.Has(goal.Witness))
                continue;
            int cell = Witness(goal);
            if (cell < 0)
                return goals[from++].Owner;
            goal.Witness = cell;
        }
        return null;
    }

    /// <summary>The reachable cell nearest the middle of a use spot, or -1.</summary>
    public int StandingCell(in UseSpot spot, in Pose pose, bool nearest = true) =>
        Ways.Find(Reach, Box.Along(pose.Point(spot.From), pose.Point(spot.To), 0, 0, 0), 0.12 + leeway, nearest);

    int Witness(in Goal goal)
    {
        if (goal.Body is null)
            return Ways.Find(Reach, goal.Step, 0, nearest: false);
        foreach (ref readonly UseSpot spot in goal.Body.Uses.AsSpan())
        {
            if (StandingCell(spot, goal.Pose, nearest: false) is >= 0 and var cell)
                return cell;
        }
        return goal.Body.Uses.Length > 0
            ? -1
            : Ways.Find(Reach, goal.Pose.Place(goal.Body.Bounds), Arm + leeway, nearest: false);
    }

    /// <summary>When the cells around a new item are still joined to each other, no path was cut, and no flood is needed.</summary>
    bool JoinedAround(int top, int bottom, int first, int last)
    {
        int rows = bottom - top + 1,
            shift = first & 63;
        if (last - first > 63 || rows > WindowRows)
            return false;
        Span<ulong> open = window.AsSpan(0, rows);
        (ulong[] words, ulong columns, bool straddles) = (
            Reach.Words,
            Bits.Range(0, 0, last - first),
            last >> 6 != first >> 6
        );
        for (int row = 0, i = top * Reach.Stride + (first >> 6); row < rows; row++, i += Reach.Stride)
            open[row] = (words[i] >> shift | (straddles ? words[i + 1] << (64 - shift) : 0)) & columns;
        return Flood.IsJoined(open, window.AsSpan(WindowRows, rows));
    }

    /// <summary>Takes away what an item has cut off. In a large room, that is found without walking the whole floor.</summary>
    int CutOff(int top, int bottom, int first, int last)
    {
        if (!(ways.Root >= 0 && Reach.Has(ways.Root) && pockets.Find(Reach, ways.Root, top, bottom, first, last)))
            return Reflood();
        int lost = 0;
        foreach (var (index, cells) in pockets.Cells)
            lost += Keep(index, Reach.Words[index] & ~cells);
        return lost;
    }

    int Keep(int index, ulong now)
    {
        ulong was = Reach.Words[index];
        if (was != now)
            undo.Add((index, was));
        Reach.Words[index] = now;
        return Bits.Count(was ^ now);
    }

    /// <summary>Takes away what is not joined to the first door, and returns how many cells that is.</summary>
    public int Reflood()
    {
        int root = ways.Root >= 0 && Reach.Has(ways.Root) ? ways.Root : -1;
        for (int i = 0; root < 0 && i < ways.Gates.Count; i++)
            root = Ways.Find(Reach, ways.Gates[i].Step, 0, nearest: true);
        if (root >= 0)
            flood.Fill(Reach, root, flooded);
        else
            Ways.LargestPart(Reach, flooded);
        int lost = 0;
        for (int i = 0; i < Reach.Length; i++)
            lost += Keep(i, flooded.Words[i]);
        return lost;
    }

    struct Goal
    {
        public int Owner,
            Witness;
        public Body? Body;
        public Pose Pose;
        public Box Step;
    }
}
