namespace Decorum.Plans;

/// <summary>The tags of doors and stairs that mean something to Decorum. Any other is the user's own.</summary>
internal static class WayTags
{
    /// <summary>Players come in by it.</summary>
    public const string Entrance = "entrance";

    /// <summary>Players leave by it.</summary>
    public const string Exit = "exit";

    /// <summary>It looks like wall, and no key is put behind it while there is another place.</summary>
    public const string Secret = "secret";

    /// <summary>No key opens it, so it is no way unless there is no other.</summary>
    public const string Barred = "barred";

    /// <summary>It has two leaves.</summary>
    public const string Double = "double";

    /// <summary>Rules may use this word for whatever has a lock.</summary>
    public const string Locked = "locked";

    /// <summary>Those, and the kinds of way.</summary>
    public static string[] Known { get; } =
    [Entrance, Exit, Secret, Barred, Double, Locked, "door", "passage", "window", "stairs", "ladder", "trapdoor"];

    /// <summary>The words by which a rule can name a way.</summary>
    public static string[] Words(Enum kind, string? id, IReadOnlyList<string> tags, DoorLock? doorLock)
    {
        List<string> words = [kind.ToString().ToLowerInvariant(), .. tags];
        if (id is not null)
            words.Add(Spelling.Plain(id));
        if (doorLock is not null)
            words.Add(Locked);
        return [.. words];
    }
}
