using System.Collections.Concurrent;
using Decorum.Formats.Gltf;

namespace Decorum.Formats.Props;

/// <summary>The model files of a kit. Each is read and measured once at the most.</summary>
/// <param name="folder">Where they are; empty for the current folder.</param>
/// <param name="stored">Measurements that spare reading them.</param>
internal sealed class ModelFolder(string folder, MeasurementFile stored)
{
    readonly ConcurrentDictionary<string, Lazy<(Mesh, Measurement)>> opened = new();
    readonly Lazy<string[]> files = new(() => ListModels(folder));

    /// <summary>Every model under the folder, as a path from it.</summary>
    public string[] All => files.Value;

    public string PathOf(string model) => Path.Combine(folder, model);

    /// <summary>The model at a path, whatever its case, or else the one whose name that is.</summary>
    public string? Find(string name)
    {
        name = name.Replace('\\', '/');
        // A path that is right needs no listing of the folder, and may lead out of it.
        if (LooksLikeModelPath(name) && File.Exists(PathOf(name)))
            return name;

        string? exact = All.FirstOrDefault(file => ModelReader.Stem(file) == name);
        return exact ?? All.FirstOrDefault(file => MatchesInAnyCase(file, name));
    }

    /// <summary>A model's measurement, and its mesh, which is not read until it is needed.</summary>
    public (Mesh Mesh, Measurement Measurement) Open(string model)
    {
        var opening = new Lazy<(Mesh, Measurement)>(() => Measure(PathOf(model)));
        return opened.GetOrAdd(model, opening).Value;
    }

    public override string ToString() => OrCurrent(folder);

    (Mesh Mesh, Measurement Measurement) Measure(string path)
    {
        var mesh = new Mesh(() => ModelReader.Read(path)) { File = path };
        return (mesh, stored.Of(path, mesh));
    }

    static string[] ListModels(string folder)
    {
        if (!Directory.Exists(OrCurrent(folder)))
            return [];
        string[] paths = Files.Under(OrCurrent(folder), ".glb", ".gltf");
        return [.. paths.Select(path => Files.Relative(folder, path))];
    }

    /// <summary>Whether a name has a model's ending, and is no address such as Godot's res://.</summary>
    static bool LooksLikeModelPath(string name)
    {
        bool hasModelEnding = Path.HasExtension(name) && ModelReader.Stem(name) != Path.GetFileName(name);
        return hasModelEnding && !name.Contains("://");
    }

    static bool MatchesInAnyCase(string file, string name) =>
        file.Equals(name, StringComparison.OrdinalIgnoreCase)
        || ModelReader.Stem(file).Equals(name, StringComparison.OrdinalIgnoreCase);

    static string OrCurrent(string folder) => folder == "" ? "." : folder;
}
