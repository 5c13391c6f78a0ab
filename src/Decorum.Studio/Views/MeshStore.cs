using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;

namespace Decorum.Studio.Views;

/// <summary>Gives meshes and textures keys, so that the page fetches each once. A mesh lasts as long as its kit.</summary>
internal sealed class MeshStore
{
    readonly ConditionalWeakTable<object, string> keys = [];
    readonly Dictionary<string, WeakReference<Prop>> props = [];
    readonly ConcurrentDictionary<string, Texture> textures = [];
    readonly string run = Guid.NewGuid().ToString("N")[..6];

    /// <summary>A model file keeps its key when its kit is read again.</summary>
    public string Key(Prop prop)
    {
        string key = keys.GetValue(prop, _ =>
            prop.Look is Mesh { File: { } file } ? Workbench.Stamp(file) : Invariant($"{run}-{props.Count}")
        );
        props[key] = new(prop);
        return key;
    }

    public object Meshes(IEnumerable<string> wanted) =>
        wanted
            .Distinct()
            .Select(key =>
                (key, prop: props.TryGetValue(key, out var holder) && holder.TryGetTarget(out Prop? prop) ? prop : null)
            )
            .Where(entry => entry.prop is not null)
            .ToDictionary(
                entry => entry.key,
                entry => Mesh.Of(entry.prop!) is var mesh ? new { mesh.TakesFinish, Parts = Parts(mesh.Parts) } : null
            );

    public object[] Parts(IEnumerable<MeshPart> parts) =>
        [
            .. parts
                .Where(part => part.Corners.Length > 0)
                .Select(part => new
                {
                    Paint = part.Paint.Name,
                    Colour = part.Paint.Colour.ToString(),
                    part.Paint.Glows,
                    part.Paint.Opacity,
                    Texture = part is { Paint.Texture: { } texture, Uvs: not null } ? Key(texture) : null,
                    Corners = Wire.Floats(part.Corners),
                    Normals = Wire.Floats(part.Normals),
                    Tints = Wire.Floats(part.Tints),
                    Uvs = part.Uvs is null ? null : Wire.Floats(part.Uvs.SelectMany(uv => new[] { uv.X, uv.Z })),
                }),
        ];

    public byte[]? Texture(string key) => textures.GetValueOrDefault(key)?.Bytes;

    string Key(Texture texture) => keys.GetValue(texture, _ =>
        {
            string key = Convert.ToHexString(SHA256.HashData(texture.Bytes))[..16];
            textures[key] = texture;
            return key;
        });
}
