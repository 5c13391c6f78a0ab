using System.Text;
using System.Text.Json;
using SharpGLTF.Schema2;
using SharpGLTF.Validation;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Gltf;

/// <summary>
/// Gives the library the meshes and materials of a glTF file, with the buffers and pictures that they use.
/// </summary>
/// <param name="path">The file.</param>
/// <param name="ownBuffer">The chunk after its JSON, if it is binary.</param>
/// <param name="pictures">Whether they are read.</param>
internal sealed class GltfData(string path, ArraySegment<byte> ownBuffer, PictureUse pictures)
{
    static readonly string[] KeptKeys =
    [
        "asset",
        "buffers",
        "bufferViews",
        "accessors",
        "meshes",
        "materials",
        "textures",
        "samplers",
        "images",
    ];

    static readonly byte[] WhitePixel = PngFile.Of([byte.MaxValue, byte.MaxValue, byte.MaxValue], width: 1, height: 1);

    /// <summary>What the JSON names, by the plain names that it is given in place of its own addresses.</summary>
    readonly Dictionary<string, ArraySegment<byte>> files = [];

    /// <summary>Many buffers or pictures may name one file, which is read once.</summary>
    readonly Dictionary<string, string> namesByAddress = [];

    public ModelRoot Parse(string json)
    {
        using var document = JsonDocument.Parse(json);
        IEnumerable<(string, string?)> kept = document
            .RootElement.EnumerateObject()
            .Where(list => KeptKeys.Contains(list.Name))
            .Select(list => (list.Name, (string?)Rewritten(list)));
        byte[] text = Encoding.UTF8.GetBytes(Map([.. kept]));

        // An extension that the library does not know changes only how a level looks.
        ReadContext context = ReadContext.CreateFromDictionary(files, checkExtensions: false);
        context.Validation = ValidationMode.Skip;
        return context.ReadTextSchema2(new MemoryStream(text));
    }

    static string? AddressOf(JsonElement owner) =>
        owner.TryGetProperty("uri", out JsonElement uri) ? uri.GetString() : null;

    static bool IsInline(string? address) => address?.StartsWith("data:", StringComparison.Ordinal) == true;

    string Rewritten(JsonProperty list) =>
        list.Name switch
        {
            "buffers" => List(list.Value.EnumerateArray(), Buffer),
            "images" => List(list.Value.EnumerateArray(), Image),
            _ => list.Value.GetRawText(),
        };

    string Buffer(JsonElement buffer)
    {
        string? address = AddressOf(buffer);
        if (IsInline(address))
            return buffer.GetRawText();
        string name = NameOf(address ?? "", () => address is null ? ownBuffer : ReadNeeded(address, "buffer"));
        return Map(("uri", Quote(name)), ("byteLength", buffer.GetProperty("byteLength").GetRawText()));
    }

    string Image(JsonElement image)
    {
        string? address = AddressOf(image);
        if (pictures == PictureUse.None)
            return Map(("uri", Quote(NameOf("data:", () => WhitePixel))));
        if (address is null || IsInline(address))
            return image.GetRawText();
        return Map(("uri", Quote(NameOf(address, () => ReadPicture(address)))));
    }

    byte[] ReadPicture(string address)
    {
        byte[]? found = SideFiles.TryRead(path, Uri.UnescapeDataString(address));
        if (pictures == PictureUse.Wanted)
            return found ?? WhitePixel;
        return found is null ? ReadNeeded(address, "texture") : Checked(found, address);
    }

    byte[] ReadNeeded(string address, string what)
    {
        if (SideFiles.Find(path, Uri.UnescapeDataString(address)) is { } found)
            return Checked(Files.ReadBytes(found), address);
        throw new DecorumException(new Source(path), $"its {what} \"{address}\" is missing. Put that file beside it.");
    }

    byte[] Checked(byte[] bytes, string address)
    {
        if (!SideFiles.IsLfsPointer(bytes))
            return bytes;
        throw new DecorumException(
            new Source(path),
            $"\"{address}\" is a Git LFS pointer, not the data. Run \"git lfs pull\"."
        );
    }

    string NameOf(string address, Func<ArraySegment<byte>> read)
    {
        if (namesByAddress.TryGetValue(address, out string? known))
            return known;
        string name = Invariant($"file-{files.Count}");
        files[name] = read();
        namesByAddress[address] = name;
        return name;
    }
}
