namespace Decorum.Plans;

/// <summary>
/// A door, a passage or a stair, as a way between two rooms of a level or between one and the outside.
/// </summary>
/// <param name="First">The index of a room.</param>
/// <param name="Second">The index of the other; <see cref="Outside"/> if it leaves the level.</param>
internal sealed record Connection(int First, int Second)
{
    public const int Outside = -1;

    /// <summary>As it is in the first room; null for a stair.</summary>
    public Opening? Opening { get; init; }

    /// <summary>As it is in the second room, where only its id tells that the two are one.</summary>
    public Opening? FarSide { get; init; }

    public Stair? Stair { get; init; }

    public string? Id => Opening?.Id ?? Stair?.Id;

    public DoorLock? Lock => Opening?.Lock ?? Stair?.Lock;

    public Source Source => Opening?.Source ?? Stair!.Source;

    /// <summary>How a message names it.</summary>
    public string Label => Opening?.Label ?? Stair!.Label;

    /// <summary>The label after its place in a file, if it has one, as a message begins.</summary>
    public string PlacedLabel => Source.File is null ? Label : $"{Source}: {Label}";

    public bool LeadsOutside => Second == Outside;

    public bool Has(string tag) => (Opening?.Tags ?? Stair!.Tags).Contains(tag);

    public int Beyond(int room) => room == First ? Second : First;
}
