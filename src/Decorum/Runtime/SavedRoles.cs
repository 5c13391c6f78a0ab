namespace Decorum.Runtime;

/// <summary>
/// The lock that each key opens, and the properties that items have beyond those of their props. Few items have
/// either, so they are kept by id, beside the records of rooms.
/// </summary>
internal sealed class SavedRoles
{
    readonly SortedDictionary<string, Entry> byId = new(StringComparer.Ordinal);

    /// <summary>The numbers are part of the save format.</summary>
    enum ValueKind : byte
    {
        Text = 0,
        Number = 1,
        Flag = 2,
    }

    public void Keep(Item item)
    {
        bool hasOwnProperties = !ReferenceEquals(item.Properties, item.Prop.Properties) && item.Properties.Count > 0;
        if (item.Opens is not null || hasOwnProperties)
            byId[item.Id] = new Entry(item.Opens, hasOwnProperties ? item.Properties : null);
        else if (byId.Count > 0)
            byId.Remove(item.Id);
    }

    public void Forget(string id) => byId.Remove(id);

    /// <summary>An item from a record, with what was kept of it here.</summary>
    public Item Restore(Item item)
    {
        if (byId.Count == 0 || !byId.TryGetValue(item.Id, out Entry entry))
            return item;
        return item with { Opens = entry.Opens, Properties = entry.Properties ?? item.Properties };
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(byId.Count);
        foreach (var (id, (opens, properties)) in byId)
        {
            writer.Write(id);
            writer.Write(opens is not null);
            writer.Write(opens ?? "");
            writer.Write(properties?.Count ?? 0);
            foreach (
                var (name, value) in (properties ?? Prop.NoProperties).OrderBy(pair => pair.Key, StringComparer.Ordinal)
            )
            {
                writer.Write(name);
                WriteValue(writer, value);
            }
        }
    }

    public void Read(BinaryReader reader)
    {
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            string id = reader.ReadString();
            bool isKey = reader.ReadBoolean();
            string opens = reader.ReadString();
            Dictionary<string, object> properties = [];
            for (int count = reader.ReadInt32(); count > 0; count--)
                properties.Add(reader.ReadString(), ReadValue(reader));
            byId.Add(id, new Entry(isKey ? opens : null, properties.Count > 0 ? properties : null));
        }
    }

    /// <summary>
    /// A program may give a value of any type. Its numbers come back as doubles, and the rest as text.
    /// </summary>
    static void WriteValue(BinaryWriter writer, object value)
    {
        switch (value)
        {
            case bool flag:
                writer.Write((byte)ValueKind.Flag);
                writer.Write(flag);
                break;
            case double or float or int or long:
                writer.Write((byte)ValueKind.Number);
                writer.Write(((IConvertible)value).ToDouble(provider: null));
                break;
            default:
                writer.Write((byte)ValueKind.Text);
                writer.Write(Invariant($"{value}"));
                break;
        }
    }

    static object ReadValue(BinaryReader reader) =>
        (ValueKind)reader.ReadByte() switch
        {
            ValueKind.Text => reader.ReadString(),
            ValueKind.Number => reader.ReadDouble(),
            ValueKind.Flag => reader.ReadBoolean(),
            _ => throw new FormatException(),
        };

    /// <param name="Opens">The id of its lock, if it is a key.</param>
    /// <param name="Properties">Null if they are its prop's.</param>
    readonly record struct Entry(string? Opens, IReadOnlyDictionary<string, object>? Properties);
}
