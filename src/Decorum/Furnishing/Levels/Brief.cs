namespace Decorum.Furnishing;

/// <summary>All that a room needs to know of its level. Given this, it can be made alone, at any time.</summary>
internal sealed class Brief : IBrief
{
    /// <summary>That of a room of which the level asks nothing. It is never added to.</summary>
    public static Brief None { get; } = new();

    /// <summary>What the room must hold.</summary>
    public List<Errand> Errands { get; } = [];

    /// <summary>The room's shares of the level's quotas and budgets.</summary>
    public List<Quota> Limits { get; } = [];

    /// <summary>What the level has found amiss with the room.</summary>
    public List<Remark> Warnings { get; } = [];

    /// <summary>What hangs over a secret door, if the room has one.</summary>
    public Want? Concealer { get; set; }

    /// <summary>What a room is still to place, once some of its errands are found to be run.</summary>
    public Brief With(IEnumerable<Errand> errands)
    {
        var left = new Brief { Concealer = Concealer };
        left.Errands.AddRange(errands);
        return left;
    }
}

/// <summary>Something that the level has sent a room to place. It is required.</summary>
/// <param name="Rule">Says what, and how.</param>
/// <param name="At">The point of the plan at which it belongs, if it has one.</param>
internal sealed record Errand(Rule Rule, Vec2? At = null)
{
    /// <summary>
    /// The level's quota that it is for. An item of the room's own may fill that, and save the errand.
    /// </summary>
    public Quota? Share { get; init; }

    /// <summary>For one prop, with nothing to say of it but its role.</summary>
    public static Errand For(string name, Want want, Role role, Vec2? at = null)
    {
        var rule = new RoomPropRule(name, Draws.Hash(name), want.Source, want)
        {
            Required = true,
            Stage = Stage.Essential,
            Role = role with { IsErrand = true },
        };
        return new Errand(rule, at);
    }
}
