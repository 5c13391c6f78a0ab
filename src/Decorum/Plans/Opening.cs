namespace Decorum.Plans;

/// <summary>What an opening is for.</summary>
public enum OpeningKind
{
    /// <summary>Walked through, with a leaf that needs room to swing.</summary>
    Door,

    /// <summary>Looked through.</summary>
    Window,

    /// <summary>Walked through, with no leaf.</summary>
    Passage,
}

/// <summary>A gap in a wall, between two points of the outline.</summary>
public sealed record Opening(OpeningKind Kind, Vec2 From, Vec2 To)
{
    /// <summary>A window starts just above a table or a worktop.</summary>
    const double UsualWindowSill = 0.9;

    /// <summary>The height of a door, with which the tops of windows line up.</summary>
    const double UsualTop = 2.1;

    /// <summary>The height of its lower edge above the floor.</summary>
    public double Sill { get; init; } = Kind == OpeningKind.Window ? UsualWindowSill : 0;

    /// <summary>The height of its upper edge above the floor.</summary>
    public double Top { get; init; } = UsualTop;

    /// <summary>Unique in a level, and the same on both its sides. A scene gives one to each that has none.</summary>
    public string? Id { get; init; }

    /// <summary>Lower-case words: entrance, exit, secret, double, barred, or any of your own.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>Its lock, if it has one.</summary>
    public DoorLock? Lock { get; init; }

    internal Source Source { get; init; }

    /// <summary>The plan gave its id, which then goes before that of the same opening in the next room.</summary>
    internal bool HasGivenId { get; init; }

    /// <summary>The level marks it as the way in.</summary>
    internal bool IsEntrance
    {
        get => field || Tags.Contains(WayTags.Entrance);
        init;
    }

    internal bool IsSecret => IsWay && Tags.Contains(WayTags.Secret);

    internal string[] Words => WayTags.Words(Kind, Id, Tags, Lock);

    internal string KindWord =>
        Kind switch
        {
            OpeningKind.Door => "door",
            OpeningKind.Window => "window",
            _ => "passage",
        };

    /// <summary>A character can walk through it.</summary>
    internal bool IsWay => Kind != OpeningKind.Window;

    internal Vec2 Middle => (From + To) / 2;

    internal double Width => (To - From).Length;

    /// <summary>How a message names it.</summary>
    internal string Label => $"the {KindWord} at {Middle}";
}
