using System.Security.Cryptography;
using System.Text;

namespace Decorum.Runtime;

/// <summary>
/// Every room that players have seen, as it was resolved and as they left it. Use it from the streamer's thread.
/// </summary>
public sealed class SaveGame
{
    const int Version = 3;

    /// <summary>Earlier versions end after their records.</summary>
    const int FirstWithRoles = 2;

    /// <summary>Earlier versions end after their roles.</summary>
    const int FirstWithHistories = 3;

    /// <summary>The length of the SHA-256 hash that ends a save.</summary>
    const int ChecksumBytes = 32;

    /// <summary>What every save starts with.</summary>
    static readonly byte[] Magic = Encoding.ASCII.GetBytes("decorum-save\n");

    /// <summary>The game's clock, in seconds, by which pickups come back. The game advances it.</summary>
    public double Time { get; set; }

    /// <summary>Anything else that the game wants kept with it, such as where the player is.</summary>
    public string GameData { get; set; } = "";

    /// <summary>How many rooms and tiles it holds.</summary>
    public int Count => Records.Count;

    /// <summary>The ids of those rooms and tiles, in order.</summary>
    public IReadOnlyList<string> Places => [.. Records.Keys.OrderBy(id => id, StringComparer.Ordinal)];

    /// <summary>What is needed to mend each room, by its id. A room from an earlier version has none yet.</summary>
    internal SortedDictionary<string, RoomHistory> Histories { get; } = new(StringComparer.Ordinal);

    /// <summary>The contents of each room and tile by its id, as <see cref="ContentsCodec"/> writes them.</summary>
    internal Dictionary<string, byte[]> Records { get; } = [];

    /// <summary>The words that records refer to by index.</summary>
    internal InternTable<string> Words { get; } = new();

    /// <summary>The props that records refer to by index.</summary>
    internal InternTable<SavedProp> Props { get; } = new();

    /// <summary>Which items are keys, and which have properties of their own.</summary>
    internal SavedRoles Roles { get; } = new();

    /// <summary>What it holds for a room or a tile, which need not be loaded; nothing for one that it lacks.</summary>
    public IReadOnlyList<SavedItem> ItemsIn(string place)
    {
        if (!Records.ContainsKey(place))
            return [];
        Contents contents = ContentsOf(place);
        RoomHistory? history = Histories.GetValueOrDefault(place);
        return [.. contents.Items.Select(Listed)];

        SavedItem Listed(LiveItem live)
        {
            bool isByHand = history?.ByHand.Contains(live.Item.Id) == true;
            Item item = live.Item with { Room = contents.Room is null ? null : place, IsPlacedByHand = isByHand };
            return new SavedItem(item, live.State, history?.SetAside.ContainsKey(item.Id) == true);
        }
    }

    /// <summary>
    /// Forgets a room or a tile, which is then made afresh when a player next comes to it. One that is loaded is saved
    /// again at its next change. False means that it was not in the save.
    /// </summary>
    public bool Forget(string place)
    {
        foreach (SavedItem saved in ItemsIn(place))
            Roles.Forget(saved.Item.Id);
        Histories.Remove(place);
        return Records.Remove(place);
    }

    /// <summary>Reads to the end of a stream. Nothing is loaded unless all of it is sound.</summary>
    /// <exception cref="DecorumException">
    /// It is no save, is cut short or damaged, or is from a later release.
    /// </exception>
    public static SaveGame Read(Stream stream)
    {
        var copy = new MemoryStream();
        stream.CopyTo(copy);
        using var reader = new BinaryReader(CheckedBody(copy.ToArray()));
        try
        {
            int version = reader.ReadInt32();
            CheckVersion(version);
            SaveGame save = ReadBody(reader, version);
            if (version >= FirstWithRoles)
                save.Roles.Read(reader);
            for (int left = version >= FirstWithHistories ? reader.ReadInt32() : 0; left > 0; left--)
                save.Histories.Add(reader.ReadString(), RoomHistory.Read(reader, ReadRecord(reader)));
            return save;
        }
        catch (Exception error) when (error is IOException or FormatException or ArgumentException)
        {
            throw new DecorumException("this save is damaged, though its checksum matches. Load an earlier one.");
        }
    }

    /// <summary>Writes all of it to a stream, followed by a checksum.</summary>
    public void Write(Stream stream)
    {
        var buffer = new MemoryStream();
        using var writer = new BinaryWriter(buffer);
        writer.Write(Magic);
        writer.Write(Version);
        WriteBody(writer);
        Roles.Write(writer);
        WriteHistories(writer);

        byte[] bytes = buffer.GetBuffer();
        int length = (int)buffer.Length;
        stream.Write(bytes, 0, length);
        stream.Write(Checksum(bytes, length), 0, ChecksumBytes);
    }

    /// <summary>A record as it was saved, with stand-ins for its props.</summary>
    internal Contents ContentsOf(string place) =>
        ContentsCodec.Read(Records[place], this, Streamable.Named(place), prop => new(prop.ToStandIn(), Lost: false));

    /// <summary>What lies between the magic and the checksum, once both are found to be right.</summary>
    static MemoryStream CheckedBody(byte[] bytes)
    {
        // A file that ends within the magic is a save that was cut short.
        bool startsAsSave = bytes.AsSpan().StartsWith(Magic) || Magic.AsSpan().StartsWith(bytes);
        if (!startsAsSave)
            throw new DecorumException("this is not a Decorum save. Name a file that SaveGame.Write made.");

        int bodyEnd = bytes.Length - ChecksumBytes;
        bool isIntact = bodyEnd > Magic.Length && bytes.AsSpan(bodyEnd).SequenceEqual(Checksum(bytes, bodyEnd));
        if (!isIntact)
        {
            throw new DecorumException(
                "this save is cut short or damaged: its checksum does not match. Load an earlier one."
            );
        }
        return new MemoryStream(bytes, Magic.Length, bodyEnd - Magic.Length);
    }

    static void CheckVersion(int version)
    {
        if (version is >= 1 and <= Version)
            return;
        throw new DecorumException(
            Invariant($"this is version {version} of the save format, ")
                + Invariant($"and this release reads up to version {Version}. Update Decorum.")
        );
    }

    void WriteBody(BinaryWriter writer)
    {
        writer.Write(Time);
        writer.Write(GameData);

        writer.Write(Words.Values.Count);
        foreach (string word in Words.Values)
            writer.Write(word);

        writer.Write(Props.Values.Count);
        foreach (SavedProp prop in Props.Values)
            WriteProp(writer, prop);

        writer.Write(Records.Count);
        foreach (var (id, record) in Records.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            writer.Write(id);
            writer.Write(record.Length);
            writer.Write(record);
        }
    }

    void WriteHistories(BinaryWriter writer)
    {
        writer.Write(Histories.Count);
        foreach (var (id, history) in Histories)
        {
            writer.Write(id);
            writer.Write(history.Plan.Length);
            writer.Write(history.Plan);
            history.Write(writer);
        }
    }

    static SaveGame ReadBody(BinaryReader reader, int version)
    {
        var save = new SaveGame { Time = reader.ReadDouble(), GameData = reader.ReadString() };

        int wordCount = reader.ReadInt32();
        for (int i = 0; i < wordCount; i++)
            save.Words.Intern(reader.ReadString());

        int propCount = reader.ReadInt32();
        for (int i = 0; i < propCount; i++)
        {
            SavedProp prop = ReadProp(reader);
            save.Props.Intern(version >= FirstWithHistories ? prop with { Model = SavedModel.Read(reader) } : prop);
        }

        int recordCount = reader.ReadInt32();
        for (int i = 0; i < recordCount; i++)
        {
            string id = reader.ReadString();
            save.Records.Add(id, ReadRecord(reader));
        }
        return save;
    }

    static void WriteProp(BinaryWriter writer, SavedProp prop)
    {
        writer.Write(prop.Name);
        writer.Write(prop.Variation);
        writer.Write((byte)prop.Mount);
        writer.Write(prop.Scale);
        writer.Write(prop.Size.X);
        writer.Write(prop.Size.Y);
        writer.Write(prop.Size.Z);
        SavedModel.Write(writer, prop.Model);
    }

    static SavedProp ReadProp(BinaryReader reader) =>
        new(
            Name: reader.ReadString(),
            Variation: reader.ReadString(),
            Mount: (Mount)reader.ReadByte(),
            Scale: reader.ReadDouble(),
            Size: new Vec3(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble())
        );

    static byte[] ReadRecord(BinaryReader reader)
    {
        int length = reader.ReadInt32();
        // A damaged length must not decide how much memory is taken.
        if (length > reader.BaseStream.Length - reader.BaseStream.Position)
            throw new EndOfStreamException();
        return reader.ReadBytes(length);
    }

    internal static byte[] Checksum(byte[] bytes, int length)
    {
#if NET
        return SHA256.HashData(bytes.AsSpan(0, length));
#else
        using var hash = SHA256.Create();
        return hash.ComputeHash(bytes, 0, length);
#endif
    }
}
