namespace Decorum.Formats.Levels;

/// <summary>What lasts through the reading of one map: its warnings, and the ids that it has given out.</summary>
internal sealed class MapReading(Source source)
{
    readonly List<Remark> remarks = [];
    readonly Dictionary<string, int> counts = [];
    readonly HashSet<string> reserved = [];

    public Source Source { get; } = source;

    public void Warn(string message, Source at = default) =>
        remarks.Add(new Remark(at.File is null ? Source with { Line = 0, Column = 0 } : at, message));

    /// <summary>Keeps the ids that the map gives itself from being made up too.</summary>
    public void Reserve(IEnumerable<string?> ids) => reserved.UnionWith(ids.OfType<string>());

    /// <summary>The next free id of a kind, such as "door-3".</summary>
    public string NextId(string kind)
    {
        while (true)
        {
            counts[kind] = counts.GetValueOrDefault(kind) + 1;
            string id = Invariant($"{kind}-{counts[kind]}");
            if (!reserved.Contains(id))
                return id;
        }
    }

    /// <summary>The error for a map without rooms. Its warnings may hold the cause, so they follow.</summary>
    public DecorumException NoRooms(string message) =>
        new(Source, string.Join("\n", remarks.Select(remark => remark.ToString()).Distinct().Prepend(message)));

    public Plan PlanOf(IEnumerable<Room> rooms) =>
        new([.. rooms]) { Warnings = [.. remarks.Select(remark => remark.ToString()).Distinct()] };
}
