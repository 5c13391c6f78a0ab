namespace Decorum.Runtime;

/// <summary>What a save needs, besides a room's items, to mend that room after a patch.</summary>
/// <param name="plan">The room that the items were placed in, as <see cref="RoomCodec"/> writes it.</param>
internal sealed class RoomHistory(byte[] plan)
{
    public byte[] Plan { get; set; } = plan;

    /// <summary>The ids of the items that a player has put where they are.</summary>
    public SortedSet<string> ByHand { get; } = new(StringComparer.Ordinal);

    /// <summary>
    /// The ids of the items for which a patch left no place, each with the purpose that the room had.
    /// </summary>
    public SortedDictionary<string, string> SetAside { get; } = new(StringComparer.Ordinal);

    /// <summary>What players have taken from where it was made.</summary>
    public List<DeletedItem> Taken { get; } = [];

    public static RoomHistory Read(BinaryReader reader, byte[] plan)
    {
        var history = new RoomHistory(plan);
        for (int left = reader.ReadInt32(); left > 0; left--)
            history.ByHand.Add(reader.ReadString());
        for (int left = reader.ReadInt32(); left > 0; left--)
            history.SetAside.Add(reader.ReadString(), reader.ReadString());
        for (int left = reader.ReadInt32(); left > 0; left--)
            history.Taken.Add(new DeletedItem(reader.ReadString(), ReadIfAny(), ReadIfAny()));
        return history;

        string? ReadIfAny() => reader.ReadString() is { Length: > 0 } text ? text : null;
    }

    /// <summary>Writes all but the plan.</summary>
    public void Write(BinaryWriter writer)
    {
        writer.Write(ByHand.Count);
        foreach (string id in ByHand)
            writer.Write(id);
        writer.Write(SetAside.Count);
        foreach (var (id, purpose) in SetAside)
        {
            writer.Write(id);
            writer.Write(purpose);
        }
        writer.Write(Taken.Count);
        foreach (DeletedItem taken in Taken)
        {
            writer.Write(taken.Id);
            writer.Write(taken.Prop ?? "");
            writer.Write(taken.Parent ?? "");
        }
    }
}
