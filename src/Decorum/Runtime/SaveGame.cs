using System.Security.Cryptography;
using System.Text;

namespace Decorum.Runtime;

/// <summary>What a save knows of a prop: enough to find it again, and to keep its place if it is gone.</summary>
internal readonly record struct SavedProp(string Name, string Variation, Mount Mount, double Scale, Vec3 Size)
{
    public string FullName => Variation == "" ? Name : $"{Name}.{Variation}";

    public static SavedProp Of(Prop prop) => new(prop.Name, prop.Variation ?? "", prop.Mount, prop.Scale, prop.Size);
}

/// <summary>A list that only grows, in which each thing has one index.</summary>
internal sealed class Lexicon<T>
    where T : notnull
{
    readonly Dictionary<T, int> indexes = [];

    public List<T> All { get; } = [];

    public T this[int index] => All[index];

    public int IndexOf(T thing)
    {
        if (indexes.TryAdd(thing, All.Count))
            All.Add(thing);
        return indexes[thing];
    }
}

/// <summary>Every room that players have seen, as it was resolved and as they left it. Use it from the streamer's thread.</summary>
public sealed class SaveGame
{
    const int Version = 1,
        ChecksumBytes = 32;
    static readonly byte[] Magic = Encoding.ASCII.GetBytes("decorum-save\n");

    /// <summary>The game's clock, in seconds, by which pickups come back. The game advances it.</summary>
    public double Time { get; set; }

    /// <summary>Anything else that the game wants kept with it, such as where the player is.</summary>
    public string GameData { get; set; } = "";

    /// <summary>How many rooms and tiles it holds.</summary>
    public int Count => Records.Count;

    internal Dictionary<string, byte[]> Records { get; } = [];

    internal Lexicon<string> Words { get; } = new();

    internal Lexicon<SavedProp> Props { get; } = new();

    /// <summary>Reads to the end of a stream. Nothing is loaded unless all of it is sound.</summary>
    /// <exception cref="DecorumException">It is no save, is cut short or damaged, or is from a later release.</exception>
    public static SaveGame Read(Stream stream)
    {
        var all = new MemoryStream();
        stream.CopyTo(all);
        byte[] bytes = all.ToArray();
        int length = bytes.Length - ChecksumBytes;
        if (!bytes.AsSpan().StartsWith(Magic) && !Magic.AsSpan().StartsWith(bytes))
            throw new DecorumException("this is not a Decorum save. Name a file that SaveGame.Write made.");
        if (length <= Magic.Length || !Checksum(bytes, length).AsSpan().SequenceEqual(bytes.AsSpan(length)))
            throw new DecorumException(
                "this save is cut short or damaged: its checksum does not match. Load an earlier one."
            );
        using var reader = new BinaryReader(new MemoryStream(bytes, Magic.Length, length - Magic.Length));
        try
        {
            return reader.ReadInt32() is var version && version == Version
                ? Read(reader)
                : throw new DecorumException(
                    Invariant(
                        $"this is version {version} of the save format, and this release reads up to version {Version}. Update Decorum."
                    )
                );
        }
        catch (Exception error) when (error is IOException or FormatException or ArgumentException)
        {
            throw new DecorumException("this save is damaged, though its checksum matches. Load an earlier one.");
        }
    }

    /// <summary>Writes all of it to a stream, followed by a checksum.</summary>
    public void Write(Stream stream)
    {
        var body = new MemoryStream();
        using var writer = new BinaryWriter(body);
        writer.Write(Magic);
        writer.Write(Version);
        writer.Write(Time);
        writer.Write(GameData);
        writer.Write(Words.All.Count);
        Words.All.ForEach(writer.Write);
        writer.Write(Props.All.Count);
        foreach (SavedProp prop in Props.All)
        {
            writer.Write(prop.Name);
            writer.Write(prop.Variation);
            writer.Write((byte)prop.Mount);
            Array.ForEach([prop.Scale, prop.Size.X, prop.Size.Y, prop.Size.Z], writer.Write);
        }
        writer.Write(Records.Count);
        foreach (var (id, record) in Records.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            writer.Write(id);
            writer.Write(record.Length);
            writer.Write(record);
        }
        stream.Write(body.GetBuffer(), 0, (int)body.Length);
        stream.Write(Checksum(body.GetBuffer(), (int)body.Length), 0, ChecksumBytes);
    }

    static SaveGame Read(BinaryReader reader)
    {
        var save = new SaveGame { Time = reader.ReadDouble(), GameData = reader.ReadString() };
        for (int left = reader.ReadInt32(); left > 0; left--)
            save.Words.IndexOf(reader.ReadString());
        for (int left = reader.ReadInt32(); left > 0; left--)
            save.Props.IndexOf(
                new SavedProp(
                    reader.ReadString(),
                    reader.ReadString(),
                    (Mount)reader.ReadByte(),
                    reader.ReadDouble(),
                    new Vec3(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble())
                )
            );
        for (int left = reader.ReadInt32(); left > 0; left--)
            save.Records.Add(
                reader.ReadString(),
                reader.ReadInt32() is var size && size <= reader.BaseStream.Length - reader.BaseStream.Position
                    ? reader.ReadBytes(size)
                    : throw new EndOfStreamException()
            );
        return save;
    }

    static byte[] Checksum(byte[] bytes, int length)
    {
#if NET
        return SHA256.HashData(bytes.AsSpan(0, length));
#else
        using var hash = SHA256.Create();
        return hash.ComputeHash(bytes, 0, length);
#endif
    }
}
