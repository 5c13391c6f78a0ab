namespace Decorum.Spaces;

/// <summary>
/// <c>most</c> or <c>unique</c>: a limit on how many of something a room holds, whatever places them.
/// </summary>
/// <param name="most">The limit.</param>
/// <param name="name">It counts the items of this name, unless that is null.</param>
/// <param name="kinds">With no name, it counts the items that answer any of these.</param>
/// <param name="source">Where it was written.</param>
internal sealed class Quota(int most, string? name, Want[] kinds, Source source)
{
    readonly string? name = name;

    /// <summary>Every item is put to every quota, and these rule most of them out at a glance.</summary>
    readonly ulong? neededBits = BitsNeededBy(kinds);

    public int Most => most;

    /// <summary>It is a room's share of a level's budget, which has paid for pins and errands already.</summary>
    bool IsBudget { get; init; }

    /// <summary>A room's share of a budget for some kind of item, or for null of one for all items.</summary>
    public static Quota OfBudget(int most, Want? kind, Source source) =>
        new(most, name: null, kind is null ? [] : [kind], source) { IsBudget = true };

    [MethodImpl(AggressiveInlining)]
    public bool Counts(in Placement item)
    {
        if (name is not null)
            return item.Name == name;
        if (IsBudget)
            return !item.Pinned && item.Role is not { IsErrand: true } && (kinds.Length == 0 || IsOfItsKind(item));
        bool lacksEveryWord = neededBits is { } needed && (item.Body.TagBits & needed) == 0;
        return !lacksEveryWord && IsOfItsKind(item);
    }

    /// <summary>Null if some kind can be answered with none of its words.</summary>
    static ulong? BitsNeededBy(Want[] kinds)
    {
        if (kinds.Any(kind => kind.Queries.Length == 0))
            return null;
        return kinds.SelectMany(kind => kind.Queries).Aggregate((ulong?)0, (bits, query) => bits | query.NeededBits);
    }

    bool IsOfItsKind(in Placement item)
    {
        // A lock must have its keys, however few keys are to lie about.
        if (item.Role?.Opens is not null)
            return false;
        foreach (Want kind in kinds)
        {
            // "anything" has no query, so it counts only what it has placed itself.
            if (ReferenceEquals(item.Want, kind) || kind.Matches(item.Body))
                return true;
        }
        return false;
    }

    /// <summary>Whether a copy of a group that was counted by another quota counts towards this one.</summary>
    public bool SharesCopiesWith(Quota other) =>
        ReferenceEquals(this, other) || (name is not null && name == other.name);

    public override string ToString() =>
        IsBudget
            ? Invariant($"the room's share of {most} in the budget at {source}")
            : Invariant($"the limit of {most} at {source}");
}
