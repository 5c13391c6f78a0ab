using System.Text;
using System.Text.Json;
using Decorum.Formats.Meshopt;
using SharpGLTF.Schema2;
using SharpGLTF.Validation;
using static Decorum.Formats.Documents.JsonText;
using Node = Decorum.Documents.Node;

namespace Decorum.Formats.Gltf;

/// <summary>
/// Gives the library the meshes and materials of a glTF file, with the buffers and pictures that they use. What meshopt
/// compresses is unpacked on the way.
/// </summary>
/// <param name="path">The file.</param>
/// <param name="root">Its JSON.</param>
/// <param name="ownBuffer">The chunk after its JSON, if it is binary.</param>
/// <param name="pictures">Whether they are read.</param>
internal sealed class GltfData(string path, Node root, ArraySegment<byte> ownBuffer, PictureUse pictures)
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

    /// <summary>What the JSON names, by the plain names that it is given in place of its own addresses.</summary>
    readonly Dictionary<string, ArraySegment<byte>> files = [];

    /// <summary>Many buffers or pictures may name one file, which is read once.</summary>
    readonly Dictionary<string, string> namesByAddress = [];

    /// <summary>The file's own, and then one for each view that was unpacked.</summary>
    readonly List<(string Name, int Length)> buffers = [];

    long unpackedBytes;

    /// <summary>The addresses of the pictures that could not be had.</summary>
    public List<string> MissingPictures { get; } = [];

    public ModelRoot Parse(JsonElement json)
    {
        buffers.AddRange(root.All("buffers").Select(ReadBuffer));
        // Views come first, since they may add buffers.
        IEnumerable<(string, string?)> kept = json.EnumerateObject()
            .Where(list => KeptKeys.Contains(list.Name))
            .OrderBy(list => list.Name != "bufferViews")
            .Select(list => (list.Name, (string?)Rewritten(list)));
        byte[] text = Encoding.UTF8.GetBytes(Map([.. kept]));

        // An extension that the library does not know changes only how a level looks.
        ReadContext context = ReadContext.CreateFromDictionary(files, checkExtensions: false);
        context.Validation = ValidationMode.Skip;
        return context.ReadTextSchema2(new MemoryStream(text));
    }

    static bool IsInline(string? address) => address?.StartsWith("data:", StringComparison.Ordinal) == true;

    string Rewritten(JsonProperty list) =>
        list.Name switch
        {
            "buffers" => List(buffers, buffer =>
                Map(("uri", Quote(buffer.Name)), ("byteLength", Number(buffer.Length)))
            ),
            "bufferViews" => List(list.Value.EnumerateArray().Zip(root.All("bufferViews"), View), view => view),
            "images" => List(list.Value.EnumerateArray(), Image),
            _ => list.Value.GetRawText(),
        };

    (string Name, int Length) ReadBuffer(Node buffer)
    {
        // Such a buffer is only for programs that cannot unpack meshopt, and is mostly left out.
        if (MeshoptView.ExtensionOf(buffer)?["fallback"] is { Flag: true })
            return (Add(new byte[sizeof(int)]), sizeof(int));

        int length = buffer.Need("byteLength").Whole(0, int.MaxValue);
        string? address = buffer["uri"]?.Text;
        if (address is null)
            return (NameOf("", () => ownBuffer), length);
        if (IsInline(address))
            return (Add(Convert.FromBase64String(address[(address.IndexOf(',') + 1)..])), length);
        return (NameOf(address, () => ReadNeeded(address, "buffer")), length);
    }

    string View(JsonElement view, Node node)
    {
        if (MeshoptView.ExtensionOf(node) is not { } extension)
            return view.GetRawText();
        MeshoptView packed = MeshoptView.Read(extension);
        unpackedBytes += (long)packed.Count * packed.Stride;
        if (unpackedBytes > Limits.FileBytes)
            throw Files.TooLarge(path);

        ArraySegment<byte> source = files[GltfFile.At(buffers, extension.Need("buffer")).Name];
        int start = extension["byteOffset"]?.Whole(0, source.Count) ?? 0;
        int length = extension.Need("byteLength").Whole(0, source.Count - start);
        byte[] plain = packed.Unpack(source.Slice(start, length));
        buffers.Add((Add(plain), plain.Length));
        return Map(
            ("buffer", Number(buffers.Count - 1)),
            ("byteLength", Number(plain.Length)),
            ("byteStride", NumberIfGiven(node["byteStride"]?.Number))
        );
    }

    string Image(JsonElement image)
    {
        string? address = image.TryGetProperty("uri", out JsonElement uri) ? uri.GetString() : null;
        if (pictures == PictureUse.None)
            return Map(("uri", Quote(NameOf("data:", () => Meshes.Texture.WhitePixel))));
        if (address is null || IsInline(address))
            return image.GetRawText();
        return Map(("uri", Quote(NameOf(address, () => ReadPicture(address)))));
    }

    byte[] ReadPicture(string address)
    {
        byte[]? found = SideFiles.TryRead(path, Uri.UnescapeDataString(address));
        if (found is not null)
            return found;
        if (pictures == PictureUse.Needed)
            return ReadNeeded(address, "texture");
        MissingPictures.Add(address);
        return Meshes.Texture.WhitePixel;
    }

    byte[] ReadNeeded(string address, string what)
    {
        if (SideFiles.Find(path, Uri.UnescapeDataString(address)) is { } found)
            return SideFiles.ReadFetched(found);
        throw new DecorumException(new Source(path), $"its {what} \"{address}\" is missing. Put that file beside it.");
    }

    string NameOf(string address, Func<ArraySegment<byte>> read)
    {
        if (!namesByAddress.TryGetValue(address, out string? name))
            namesByAddress[address] = name = Add(read());
        return name;
    }

    string Add(ArraySegment<byte> content)
    {
        string name = Invariant($"file-{files.Count}");
        files[name] = content;
        return name;
    }
}
