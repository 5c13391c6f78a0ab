namespace Decorum.Furnishing;

/// <summary>Weighs what an attempt at a mend has done to the kept items, in pieces of furniture lost.</summary>
internal static class Damage
{
    /// <summary>
    /// An item that has moved by more metres than this has lost its place, though it has found another.
    /// </summary>
    const double FarMove = 1.25;

    /// <summary>For each metre of a move.</summary>
    const double MoveCost = 0.15;

    /// <summary>A picture or a wall cupboard is less missed than what stands on the floor.</summary>
    const double HungLoss = 0.3;

    /// <summary>A sink by itself across the room, or an empty corner, is worse than a counter the fewer.</summary>
    const double ExileCost = 3;

    /// <summary>For each thing that is lost with it, so that a chair goes sooner than a full bookcase.</summary>
    const double LoadLoss = 0.03;

    /// <summary>For a hole in a run.</summary>
    const double HoleCost = 1.5;

    /// <summary>Units that are closer than this many metres touch.</summary>
    const double Seam = 0.04;

    /// <summary>Whether a piece of furniture has lost its place, or a run has been disturbed.</summary>
    public static bool IsSerious(KeptRoom kept, Space space) =>
        kept.Items.Any(item =>
            item is { Item.Mount: Mount.Floor, Trouble: not null }
            && (item.IsUnit || Distance(item, space) > FarMove / 2)
        );

    public static double Of(KeptRoom kept, Space space)
    {
        double damage = kept.Items.Where(item => item.Host is null).Sum(item => Of(item, space));
        Box[] units = [.. kept.Items.Where(item => item is { IsUnit: true, Index: >= 0 }).Select(BoundsOf)];
        return damage + HoleCost * CountRuns(units);

        Box BoundsOf(KeptItem item) => space.Items[item.Index].Bounds.Grown(Seam / 2);
    }

    static double Of(KeptItem item, Space space)
    {
        double distance = Distance(item, space);
        if (item is { IsUnit: true, IsSpareUnit: false } && distance > FarMove)
            return ExileCost;
        if (item.Index < 0)
            return (item.Item.Mount == Mount.Floor ? 1 : HungLoss) + LoadLoss * item.Followers.Count;
        return item.Leader is null ? MoveCost * distance : 0;
    }

    static double Distance(KeptItem item, Space space) =>
        item.Index < 0 ? double.PositiveInfinity : (space.Items[item.Index].Pose.At - item.Pose.At).Length;

    /// <summary>How many separate stretches some units make.</summary>
    static int CountRuns(Box[] units)
    {
        int[] runs = [.. Enumerable.Range(0, units.Length)];
        for (int one = 0; one < units.Length; one++)
        {
            for (int other = 0; other < one; other++)
            {
                var (joined, into) = (runs[one], runs[other]);
                if (units[one].Overlaps(units[other]))
                    runs = [.. runs.Select(run => run == joined ? into : run)];
            }
        }
        return runs.Distinct().Count();
    }
}
