using System.Collections.Concurrent;
using Decorum.Formats.Gltf;
using Decorum.Formats.Importing;

namespace Decorum.Formats.Props;

/// <summary>The model files of a kit. Each is read and measured once at the most.</summary>
internal sealed class ModelFolder(string folder, MeasurementFile stored)
{
    readonly ConcurrentDictionary<string, Lazy<(Mesh, Measurement)>> opened = new();
    readonly Lazy<string[]> files = new(() =>
        Directory.Exists(Here(folder))
            ? [.. Files.Under(Here(folder), ".glb", ".gltf").Select(path => Files.Relative(folder, path))]
            : []
    );

    /// <summary>Every model under the folder, as a path from it.</summary>
    public string[] All => files.Value;

    public string PathOf(string model) => Path.Combine(folder, model);

    /// <summary>The model at a path, whatever its case, or else the one whose name that is.</summary>
    public string? Find(string name)
    {
        name = name.Replace('\\', '/');
        return
            Path.HasExtension(name)
            && ModelReader.Stem(name) != Path.GetFileName(name)
            && !name.Contains("://")
            && File.Exists(PathOf(name))
            ? name
            : All.FirstOrDefault(file => ModelReader.Stem(file) == name)
                ?? All.FirstOrDefault(file =>
                    file.Equals(name, StringComparison.OrdinalIgnoreCase)
                    || ModelReader.Stem(file).Equals(name, StringComparison.OrdinalIgnoreCase)
                );
    }

    public (Mesh Mesh, Measurement Measurement) Open(string model) =>
        opened
            .GetOrAdd(model, _ => new Lazy<(Mesh, Measurement)>(() =>
            {
                var mesh = new Mesh(() => ModelReader.Read(PathOf(model))) { File = PathOf(model) };
                return (mesh, stored.Of(PathOf(model), mesh));
            }))
            .Value;

    public override string ToString() => Here(folder);

    static string Here(string folder) => folder == "" ? "." : folder;
}
