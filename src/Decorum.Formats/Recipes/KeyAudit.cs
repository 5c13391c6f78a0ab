namespace Decorum.Formats.Recipes;

/// <summary>
/// Keeps account of the keys that users wrote, and of those that a reader took. A reader takes a key only where the
/// solver obeys it, so what is left over has no effect, and is warned of.
/// </summary>
internal sealed class KeyAudit
{
    /// <summary>Each with the warning that it earns unless it is taken.</summary>
    readonly Dictionary<(Source At, string Key), string> written = [];

    /// <summary>A key of a group is taken if any one use of the group takes it.</summary>
    readonly HashSet<(Source At, string Key)> taken = [];

    /// <summary>In the order of the files' lines.</summary>
    public IEnumerable<Remark> Remarks =>
        written
            .Where(entry => !taken.Contains(entry.Key))
            .Select(entry => new Remark(entry.Key.At, entry.Value))
            .OrderBy(remark => remark.At.File, StringComparer.Ordinal)
            .ThenBy(remark => remark.At.Line)
            .ThenBy(remark => remark.At.Column);

    /// <param name="map">A rule, a layer, an edge or a relation.</param>
    /// <param name="scopes">Says where each of its keys applies.</param>
    public void Expect(Node map, KeyScopes scopes)
    {
        foreach (Entry entry in map.Entries)
        {
            if (entry.Value.IsNull || entry.Key == "$schema" || Content.Holds(entry.At))
                continue;
            written[(entry.At, entry.Key)] = $"\"{entry.Key}\" has no effect here. {scopes.Advice(entry.Key)}";
        }
    }

    /// <summary>Warns of something else that a user wrote.</summary>
    public void Warn(Source at, string message)
    {
        if (!Content.Holds(at))
            written[(at, Key: "")] = message;
    }

    public void Take(in Entry entry)
    {
        if (written.Count > 0)
            taken.Add((entry.At, entry.Key));
    }
}
