using System.Buffers.Binary;
using System.Text;
using System.Text.Json;
using SharpGLTF.Schema2;
using Node = Decorum.Documents.Node;

namespace Decorum.Formats.Gltf;

/// <summary>
/// A glTF file that may be a whole level. The library reads its meshes and materials. Its nodes are read from the JSON,
/// since the library keeps them in single precision, and checks thousands of them slowly.
/// </summary>
internal sealed class GltfFile
{
    // A binary file has a header of 12 bytes, and then the length and the type of its JSON chunk.
    const int VersionOffset = 4;
    const int LengthOffset = 8;
    const int JsonLengthOffset = 12;
    const int JsonOffset = 20;

    /// <summary>The length and the type that start each chunk.</summary>
    const int ChunkHeader = 8;

    /// <summary>Only glTF has these at the top of a document.</summary>
    static readonly string[] TellingKeys = ["asset", "accessors", "bufferViews", "buffers", "meshes", "extensionsUsed"];

    readonly string path;

    /// <summary>The chunk after the JSON, which a text file lacks.</summary>
    readonly ArraySegment<byte> ownBuffer = new([]);

    GltfFile(string path, bool withTextures)
    {
        this.path = path;
        string json;
        if (TextFiles.Head(path).StartsWith("glTF", StringComparison.Ordinal))
            json = Unpack(Files.ReadBytes(path), out ownBuffer);
        else
            json = TextFiles.Read(path);
        Root = JsonDocuments.Parse(json, path);
        CheckCanBeRead();
        Model = (withTextures ? TryWithTextures(json) : null) ?? Guard(() => Parse(json, withTextures: false));
    }

    public Node Root { get; }

    /// <summary>Without nodes, scenes or skins.</summary>
    public ModelRoot Model { get; }

    /// <summary>Whether the start of a file is that of glTF, binary or not.</summary>
    public static bool Starts(string head) =>
        head.StartsWith("glTF", StringComparison.Ordinal) || (head.TrimStart().StartsWith('{') && HasTellingKey(head));

    /// <param name="path">A .glb or a .gltf.</param>
    /// <param name="withTextures">Whether to read its pictures. One that is missing or broken is white.</param>
    public static GltfFile Read(string path, bool withTextures) => new(path, withTextures);

    /// <summary>The library reports a broken file by many kinds of exception. This makes a message of each.</summary>
    public T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is not (DecorumException or OutOfMemoryException))
        {
            throw DecorumException.Root(error) as DecorumException ?? Broken(ModelReader.CauseOf(error));
        }
    }

    public DecorumException Broken(string cause) =>
        new(new Source(path), $"it is not valid glTF 2 ({cause}). Export it again.");

    /// <summary>The element of a list of the file that an index names.</summary>
    public static T At<T>(IReadOnlyList<T> list, Node index)
    {
        if (list.Count == 0)
            throw index.Error("this names something of which the file has none. Export it again.");
        return list[index.Whole(0, list.Count - 1)];
    }

    /// <summary>Kept apart, since Mono may be unable to load the JSON library, and still reads other plans.</summary>
    [MethodImpl(NoInlining)]
    static bool HasTellingKey(string head)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(head), isFinalBlock: false, state: default);
        try
        {
            while (reader.Read())
            {
                bool isTopKey = reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 };
                if (isTopKey && TellingKeys.Contains(reader.GetString()))
                    return true;
            }
            return false;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>The JSON of a binary file, and its own buffer.</summary>
    string Unpack(byte[] bytes, out ArraySegment<byte> buffer)
    {
        if (bytes.Length < JsonOffset || Word(LengthOffset) > bytes.Length)
            throw new DecorumException(new Source(path), "this glTF file is cut short. Copy or export it again.");
        if (Word(VersionOffset) != 2)
            throw Broken(Invariant($"its version is {Word(VersionOffset)}"));
        if (Word(JsonLengthOffset) > bytes.Length - JsonOffset)
            throw Broken("its JSON is longer than the file");

        int jsonLength = (int)Word(JsonLengthOffset);
        int bufferStart = Math.Min(bytes.Length, JsonOffset + jsonLength + ChunkHeader);
        buffer = new ArraySegment<byte>(bytes, bufferStart, bytes.Length - bufferStart);
        return Encoding.UTF8.GetString(bytes, JsonOffset, jsonLength).TrimEnd('\0', ' ');

        uint Word(int offset) => BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(offset));
    }

    void CheckCanBeRead()
    {
        if (Root["asset"]?["version"]?.Text is { } version && !version.StartsWith('2'))
            throw Broken($"its version is {version}");

        // A compression that is not required has a plain copy beside it.
        string[] required = [.. Root.All("extensionsRequired").Select(extension => extension.Text)];
        if (ModelReader.AdviceOnCompression(required.Contains, path) is { } advice)
            throw new DecorumException(new Source(path), advice);
    }

    ModelRoot? TryWithTextures(string json)
    {
        try
        {
            return Guard(() => Parse(json, withTextures: true));
        }
        catch (DecorumException)
        {
            // If the pictures were not the cause, reading it without them fails too, and says so.
            return null;
        }
    }

    ModelRoot Parse(string json, bool withTextures) => new GltfData(path, ownBuffer, withTextures).Parse(json);
}
