namespace Decorum.Formats.Levels;

/// <summary>What a level says of an opening besides its place and its kind.</summary>
internal sealed record WayIdentity(string? Id, IReadOnlyList<string> Tags, DoorLock? Lock)
{
    public static WayIdentity None { get; } = new(null, [], null);

    /// <summary>That of an opening which is drawn in two parts.</summary>
    public WayIdentity With(WayIdentity other) => new(Id ?? other.Id, [.. Tags.Union(other.Tags)], Lock ?? other.Lock);

    public Opening GivenTo(Opening opening) => opening with { Id = Id, Tags = Tags, Lock = Lock };
}
