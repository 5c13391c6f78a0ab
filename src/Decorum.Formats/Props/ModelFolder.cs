using System.Collections.Concurrent;

namespace Decorum.Formats.Props;

/// <summary>
/// The models of a kit. Each is a path from the folder, which may go on to name a node, as in "pack.glb#Chair". Each
/// file is read once at the most.
/// </summary>
internal sealed class ModelFolder
{
    /// <summary>Where a folder has so many files to each that looks like a set of props, such files are odd.</summary>
    const int FilesToEachOddSet = 20;

    readonly string folder;
    readonly MeasurementFile stored;
    readonly ConcurrentDictionary<string, Lazy<ModelFile>> readFiles = new();
    readonly ConcurrentQueue<Remark> remarks = new();
    readonly ConcurrentDictionary<string, Mesh> meshes = new();
    readonly ConcurrentDictionary<
        (string Model, UpAxis Up, double Skew),
        Lazy<(Mesh Mesh, Measurement Measurement)>
    > opened = new();

    /// <summary>Every model file, those of the best format first.</summary>
    readonly Lazy<string[]> files;

    /// <summary>The files of each format in the order in which a name is looked for: spare ones last.</summary>
    readonly Lazy<string[][]> ranks;
    readonly Lazy<Listing> listing;

    /// <param name="folder">Where they are; empty for the current folder.</param>
    /// <param name="stored">Measurements that spare reading them.</param>
    public ModelFolder(string folder, MeasurementFile stored)
    {
        this.folder = folder;
        this.stored = stored;
        files = new(ListFiles);
        ranks = new(RankFiles);
        listing = new(ListModels);
    }

    /// <summary>Every model of its own under the folder. A file that cannot be read counts as one.</summary>
    public string[] All => listing.Value.Models;

    /// <summary>What is not among <see cref="All"/>, each with a reason such as "a collision mesh".</summary>
    public (string Model, string Reason)[] LeftOut => listing.Value.LeftOut;

    /// <summary>
    /// What the models that have been read so far lack and can do without, such as an OBJ's materials.
    /// </summary>
    public string[] Warnings => ModelWarnings.Lines(remarks);

    /// <summary>All that has been measured so far, to be stored.</summary>
    public IEnumerable<(string Path, UpAxis Up, Measurement Measurement)> Measured =>
        opened
            .Where(entry => entry.Value.IsValueCreated)
            .OrderBy(entry => entry.Key.Model, StringComparer.Ordinal)
            .ThenBy(entry => entry.Key.Up)
            .ThenBy(entry => entry.Key.Skew)
            .Select(entry => (PathOf(entry.Key.Model), entry.Key.Up, entry.Value.Value.Measurement));

    string Folder => folder == "" ? "." : folder;

    public string PathOf(string model) => Path.Combine(folder, model);

    /// <summary>The model at a path, whatever its case, or else the file or the node whose name that is.</summary>
    public string? Find(string name)
    {
        var (file, node) = ModelReader.Split(name);
        if (FindFile(file.Replace('\\', '/')) is { } found)
            return node is null ? found : found + ModelReader.NodeSign + node;
        // An address such as Godot's res:// is no node, and neither is the name of a file.
        if (node is not null || name.Contains("://") || ModelReader.IsModel(name))
            return null;

        // The nodes that the last import saw spare reading every file.
        IEnumerable<string> seen = stored.Seen.Where(IsNodeOnDisk).OrderBy(model => model, StringComparer.Ordinal);
        return Named(name, [.. seen]) ?? Named(name, All);
    }

    /// <summary>A model's mesh as its file has it, which is not read until it is needed.</summary>
    public Mesh MeshOf(string model) => meshes.GetOrAdd(model, NewMesh);

    /// <summary>A model's mesh and its measurement, both as it is when it has been stood up.</summary>
    /// <param name="model">The model.</param>
    /// <param name="up">The axis of its file that points up.</param>
    /// <param name="front">The front for which it is measured. The mesh is not turned by it.</param>
    public (Mesh Mesh, Measurement Measurement) Open(string model, UpAxis up = UpAxis.PlusY, double front = 0)
    {
        double skew = Measurement.SkewOf(front);
        var opening = new Lazy<(Mesh, Measurement)>(() => Measure(model, up, skew));
        return opened.GetOrAdd((model, up, skew), opening).Value;
    }

    public override string ToString() => Folder;

    static string? Named(string name, string[] models) =>
        Array.Find(models, model => ModelReader.Stem(model) == name)
        ?? Array.Find(models, model =>
            model.Equals(name, StringComparison.OrdinalIgnoreCase)
            || ModelReader.Stem(model).Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    string? FindFile(string name)
    {
        // A path that is right needs no listing of the folder, and may lead out of it.
        if (ModelReader.IsModel(name) && !name.Contains("://") && File.Exists(PathOf(name)))
            return name;
        return ranks.Value.Select(alike => Named(name, alike)).FirstOrDefault(found => found is not null);
    }

    bool IsNodeOnDisk(string model) =>
        ModelReader.Split(model) is (string file, not null) && files.Value.Contains(file);

    ModelFile Read(string file) =>
        readFiles.GetOrAdd(file, new Lazy<ModelFile>(() => ModelFile.Read(PathOf(file), remarks.Enqueue))).Value;

    Mesh NewMesh(string model)
    {
        var (file, node) = ModelReader.Split(model);
        var lights = new Lazy<ModelLight[]>(() => Read(file).Lights(node));
        return new Mesh(() => Read(file).Parts(node))
        {
            File = PathOf(file),
            Node = node,
            Lights = () => lights.Value,
        };
    }

    (Mesh Mesh, Measurement Measurement) Measure(string model, UpAxis up, double skew)
    {
        Mesh asFiled = MeshOf(model);
        Mesh upright = up == UpAxis.PlusY ? asFiled : new Mesh(() => Stance.Upright(asFiled.Parts, up));
        bool isStale =
            stored.IsOfFirstRelease && Ask(ModelReader.Split(model).File, read => read.WasOnceMisread, false);
        Measurement? known = isStale ? null : stored.Of(PathOf(model), up, skew);
        return (upright, known ?? Measurement.Of(upright.Parts, skew));
    }

    string[] ListFiles()
    {
        if (!Directory.Exists(Folder))
            return [];
        string[] paths = Files.Under(Folder, ModelReader.Endings);
        return [.. paths.Select(path => Files.Relative(folder, path)).OrderBy(ModelReader.RankOf)];
    }

    string[][] RankFiles()
    {
        // By their names alone, so that a kit loads without reading them.
        Dictionary<string, string> spare = SpareFiles.Among(files.Value, hasHelpers: _ => false);
        IEnumerable<string> ordered = files.Value.OrderBy(ModelReader.RankOf).ThenBy(spare.ContainsKey);
        return
        [
            .. ordered.GroupBy(
                file => (ModelReader.RankOf(file), spare.ContainsKey(file)),
                (_, rank) => rank.ToArray()
            ),
        ];
    }

    Listing ListModels()
    {
        Dictionary<string, string> spare = SpareFiles.Among(files.Value, HasHelpers);
        List<(string Model, string Reason)> leftOut = [.. spare.Select(entry => (entry.Key, entry.Value))];
        string[] own = [.. files.Value.Except(spare.Keys).OrderBy(file => file, StringComparer.Ordinal)];
        List<string> models = [];
        foreach (var (file, nodes) in SetsAmong(own))
        {
            string prefix = file + ModelReader.NodeSign;
            models.AddRange(nodes.Props.Select(node => prefix + node).DefaultIfEmpty(file));
            leftOut.AddRange(nodes.LeftOut.Select(one => (prefix + one.Node, one.Reason)));
        }

        // Those that the user can do something about come first.
        var unread = UnreadFiles.Under(Folder, files.Value);
        return new Listing([.. models], [.. unread, .. leftOut.OrderBy(entry => entry.Model, StringComparer.Ordinal)]);
    }

    /// <summary>
    /// Each file with its props. In a folder that gives nearly every prop a file, the odd file that looks like a set is
    /// more likely one prop with loose parts, unless its name says otherwise.
    /// </summary>
    IEnumerable<(string File, PropNodes Nodes)> SetsAmong(string[] own)
    {
        (string File, PropNodes Nodes)[] found =
        [
            .. own.AsParallel().AsOrdered().Select(file => (file, PropsIn(file))),
        ];
        var byFolder = found.ToLookup(one => Path.GetDirectoryName(one.File), one => one.Nodes.Props.Length > 0);
        return found.Select(one => IsOdd(one.File) ? (one.File, PropNodes.None) : one);

        bool IsOdd(string file)
        {
            IEnumerable<bool> areSets = byFolder[Path.GetDirectoryName(file)];
            bool setsAreRare = areSets.Count() >= FilesToEachOddSet * areSets.Count(isSet => isSet);
            return setsAreRare && !PropFinder.NamesCollection(NodeName.Of(ModelReader.Stem(file)));
        }
    }

    /// <summary>No file is converted only to ask this.</summary>
    bool HasHelpers(string file) => !ModelReader.IsForeign(file) && Ask(file, read => read.HasHelpers, unread: false);

    PropNodes PropsIn(string file) => Ask(file, read => read.Props(), unread: PropNodes.None);

    /// <summary>Whoever opens a file that cannot be read is told why, so a listing passes over that.</summary>
    T Ask<T>(string file, Func<ModelFile, T> question, T unread)
    {
        try
        {
            return question(Read(file));
        }
        catch (DecorumException)
        {
            return unread;
        }
    }

    sealed record Listing(string[] Models, (string Model, string Reason)[] LeftOut);
}
