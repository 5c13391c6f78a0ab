namespace Decorum.Blackboard;

/// <summary>One object of a board, through all its versions.</summary>
internal sealed class Fact(Table table, string id)
{
    /// <summary>
    /// Who has made it, and as what. The first wins: one put by hand, which has no maker, and then that of the earliest
    /// module. There is seldom more than one.
    /// </summary>
    readonly List<(Activation? Maker, object Value)> claims = new(1);

    public Table Table { get; } = table;

    public string Id { get; } = id;

    /// <summary>Something makes it, or it was put by hand.</summary>
    public bool IsClaimed => claims.Count > 0;

    /// <summary>Null if it was put by hand, or is not claimed.</summary>
    public Activation? WinningMaker => IsClaimed ? claims[0].Maker : null;

    public object? WinningValue => IsClaimed ? claims[0].Value : null;

    /// <summary>As it was made, and then after each modifier of its type.</summary>
    public object?[] Stages { get; } = new object[table.Modifiers.Count + 1];

    /// <summary>What readers see.</summary>
    public object? Value { get; set; }

    /// <summary>It may have changed since the board was last settled.</summary>
    public bool IsTouched { get; set; }

    /// <summary>While it is touched, what readers saw before that.</summary>
    public object? SettledValue { get; set; }

    /// <summary>The input from which it was made.</summary>
    public Fact? Parent { get; set; }

    /// <summary>The values that readers see of some facts, in order of id.</summary>
    public static T[] ValuesOf<T>(IEnumerable<Fact> facts)
    {
        IEnumerable<Fact> present = facts.Where(fact => fact.Value is not null);
        return [.. present.OrderBy(fact => fact.Id, StringComparer.Ordinal).Select(fact => (T)fact.Value!)];
    }

    /// <summary>Adds or replaces a maker's claim, or with a null value withdraws it.</summary>
    public void SetClaim(Activation? maker, object? value)
    {
        int rank = 0;
        while (rank < claims.Count && Outranks(claims[rank].Maker, maker))
            rank++;
        if (rank < claims.Count && claims[rank].Maker == maker)
            claims.RemoveAt(rank);
        if (value is not null)
            claims.Insert(rank, (maker, value));
    }

    /// <summary>The order does not depend on who ran first, so that history cannot choose the winner.</summary>
    static bool Outranks(Activation? first, Activation? second)
    {
        if (second is null)
            return false;
        if (first is null)
            return true;
        if (first.Runner != second.Runner)
            return first.Runner.Index < second.Runner.Index;
        return string.CompareOrdinal(first.Input.Id, second.Input.Id) < 0;
    }
}
