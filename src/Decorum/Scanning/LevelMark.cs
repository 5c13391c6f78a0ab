namespace Decorum.Scanning;

/// <summary>What a designer says with a mark.</summary>
public enum MarkKind
{
    /// <summary>The room that it is in has its id, purpose and style.</summary>
    Room,

    /// <summary>Nothing is put in its box.</summary>
    KeepClear,

    /// <summary>Nothing is put in the room that it is in.</summary>
    LeaveAlone,

    /// <summary>The floor in its box is a room, with walls or without.</summary>
    Volume,

    /// <summary>
    /// Its box is a shut door. One that is set back in its wall needs no mark.
    /// </summary>
    Door,

    /// <summary>
    /// Its box is a pane of glass, on which nothing hangs. One that is set back in its wall needs no mark.
    /// </summary>
    Window,

    /// <summary>Players come in by the door that is nearest to it.</summary>
    Entrance,
}

/// <summary>A point or a box by which a designer steers a scan.</summary>
/// <param name="Kind">What it says.</param>
/// <param name="At">Its middle, in metres.</param>
public sealed record LevelMark(MarkKind Kind, Vec3 At)
{
    /// <summary>Its width, height and depth. A point has none.</summary>
    public Vec3 Size { get; init; }

    /// <summary>The direction of its depth, in degrees about Y: 0 is +Z and 90 is +X.</summary>
    public double Facing { get; init; }

    /// <summary>How warnings name it.</summary>
    public string? Name { get; init; }

    /// <summary>The id of its room.</summary>
    public string? Id { get; init; }

    /// <summary>The purpose of its room.</summary>
    public string? Purpose { get; init; }

    /// <summary>The style words of its room.</summary>
    public IReadOnlyList<string> Style { get; init; } = [];

    /// <summary>It was guessed from a model's name, so nothing is said if it turns out to mean nothing.</summary>
    internal bool IsGuess { get; init; }

    internal Source Source { get; init; }

    internal Box Box => new(At.Flat, Vec2.Toward(Facing), Size.X / 2, Size.Z / 2, At.Y - Size.Y / 2, At.Y + Size.Y / 2);

    internal Vec2[] Footprint => [.. Enumerable.Range(0, 4).Select(Box.Corner)];

    internal string Label => Name is null ? $"the mark at {At}" : $"the mark \"{Name}\"";
}
