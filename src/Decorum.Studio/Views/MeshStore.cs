using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;

namespace Decorum.Studio.Views;

/// <summary>
/// Gives meshes and textures keys, so that the page fetches each once. A mesh lasts as long as its kit.
/// </summary>
internal sealed class MeshStore
{
    const int TextureKeyLength = 16;

    /// <summary>The key of each prop and texture, by identity.</summary>
    readonly ConditionalWeakTable<object, string> keys = [];
    readonly Dictionary<string, WeakReference<Prop>> props = [];

    /// <summary>Textures are served outside the lock that the views share.</summary>
    readonly ConcurrentDictionary<string, Texture> textures = [];

    /// <summary>Keeps a page that outlives its server from mistaking new meshes for those that it has.</summary>
    readonly string runId = Guid.NewGuid().ToString("N")[..6];

    /// <summary>The key by which the page asks for a prop's mesh.</summary>
    public string Key(Prop prop)
    {
        string key = keys.GetValue(prop, _ => NewKey(prop));
        props[key] = new WeakReference<Prop>(prop);
        return key;
    }

    /// <summary>The meshes of some keys, leaving out those that are no longer held.</summary>
    public Dictionary<string, object> Meshes(IEnumerable<string> wantedKeys)
    {
        Dictionary<string, object> meshes = [];
        foreach (string key in wantedKeys.Distinct())
        {
            if (!props.TryGetValue(key, out var reference) || !reference.TryGetTarget(out Prop? prop))
                continue;
            Mesh mesh = Mesh.Of(prop);
            meshes[key] = new { mesh.TakesFinish, Parts = Parts(mesh.Parts) };
        }
        return meshes;
    }

    /// <summary>The parts of a mesh as the page takes them, without those that are empty.</summary>
    public object[] Parts(IEnumerable<MeshPart> parts) =>
        [.. parts.Where(part => part.Corners.Length > 0).Select(Describe)];

    /// <summary>The image file of a texture, or null if the key is unknown.</summary>
    public byte[]? Texture(string key) => textures.GetValueOrDefault(key)?.AsPngOrJpeg.Bytes;

    /// <summary>A model file keeps its key when its kit is read again. A built mesh gets the next number.</summary>
    string NewKey(Prop prop) =>
        prop.Look is Mesh { File: { } file } mesh
            ? Workbench.StampOfFile(file) + mesh.Node
            : Invariant($"{runId}-{props.Count}");

    object Describe(MeshPart part) =>
        new
        {
            Paint = part.Paint.Name,
            Colour = part.Paint.Colour.ToString(),
            part.Paint.Glows,
            part.Paint.Opacity,
            Texture = TextureKey(part),
            Corners = Wire.Floats(part.Corners),
            Normals = Wire.Floats(part.Normals),
            Tints = Wire.Floats(part.Tints),
            Uvs = part.Uvs is null ? null : Wire.Floats(part.Uvs.SelectMany(uv => new[] { uv.X, uv.Z })),
        };

    string? TextureKey(MeshPart part)
    {
        if (part.Paint.Texture is not { } texture || part.Uvs is null)
            return null;
        return keys.GetValue(texture, _ => Keep(texture));
    }

    /// <summary>Stores a texture under a hash of its bytes, which it returns.</summary>
    string Keep(Texture texture)
    {
        string key = Convert.ToHexString(SHA256.HashData(texture.Bytes))[..TextureKeyLength];
        textures[key] = texture;
        return key;
    }
}
