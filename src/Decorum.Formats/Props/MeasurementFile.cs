using System.Collections.Concurrent;
using System.Security.Cryptography;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Props;

/// <summary>
/// The measurements of a kit's models, kept beside the kit file so that it loads without reading a mesh. It is only a
/// cache: a model that it lacks, or that has changed, is measured afresh.
/// </summary>
internal sealed class MeasurementFile
{
    const string Format = "decorum-measurements";
    const int Version = 1;

    /// <summary>Counts the changes to which triangles of a file are its model, and to what is found in them.</summary>
    const int ReaderVersion = 3;

    /// <summary>How much of a hash is kept: enough to tell a kit's models apart, and short in the file.</summary>
    const int FingerprintBytes = 8;

    readonly Dictionary<string, Measurement> byKey = [];

    /// <summary>One file may hold hundreds of models, and is hashed once.</summary>
    readonly ConcurrentDictionary<string, string> fingerprintsByFile = new();

    /// <summary>
    /// The models that the last import saw, by which the next knows a prop that was deleted from one that is new.
    /// </summary>
    public HashSet<string> Seen { get; } = [];

    /// <summary>What imports have guessed, by model.</summary>
    public Dictionary<string, GuessRecord> Guessed { get; } = [];

    /// <summary>It was written when collision meshes were measured, and skins and instances were not.</summary>
    public bool IsOfFirstRelease { get; private set; }

    public static string PathFor(string kitFile) => Path.ChangeExtension(kitFile, ".measured.json");

    /// <summary>The measurements beside a kit file; none if their file is missing or damaged.</summary>
    public static MeasurementFile Beside(string kitFile)
    {
        var file = new MeasurementFile();
        try
        {
            Node root = Document.Read(PathFor(kitFile));
            root.CheckFormat(Format, Version);
            file.IsOfFirstRelease = !root.Has("reader");
            file.Seen.UnionWith(root.All("seen").Select(name => name.Text));
            foreach (Entry model in root["guessed"]?.Entries ?? [])
                file.Guessed[model.Key] = GuessRecord.Read(model.Value);
            if (root["reader"]?.Number is < ReaderVersion)
                return file;
            foreach (Entry model in root.Need("models").Entries)
                file.byKey[model.Key] = ReadMeasurement(model.Value);
        }
        catch (DecorumException)
        {
            file.byKey.Clear();
        }
        return file;
    }

    /// <summary>Writes the measurements beside a kit file. Models with the same content share a line.</summary>
    public static void Write(
        string kitFile,
        IEnumerable<string> seen,
        IEnumerable<(string Path, UpAxis Up, Measurement Measurement)> models,
        IReadOnlyDictionary<string, GuessRecord> guessed
    )
    {
        var modelFields = new List<(string Key, string? Value)>();
        var keys = new MeasurementFile();
        foreach (var sameContent in models.GroupBy(model => keys.KeyOf(model.Path, model.Up, model.Measurement.Skew)))
        {
            var (path, _, measurement) = sameContent.First();
            modelFields.Add((sameContent.Key, WriteMeasurement(path, measurement)));
        }

        string json = Block(
            depth: 0,
            ("format", Quote(Format)),
            ("version", Number(Version)),
            ("reader", Number(ReaderVersion)),
            ("seen", List(seen, Quote)),
            ("guessed", Block(depth: 1, [.. guessed.Select(model => (model.Key, (string?)model.Value.Write()))])),
            ("models", Block(depth: 1, [.. modelFields]))
        );
        Files.Write(PathFor(kitFile), json + "\n");
    }

    /// <summary>The stored measurement of a model as it is when stood up and turned, if there is one.</summary>
    public Measurement? Of(string path, UpAxis up, double skew = 0)
    {
        // With nothing stored, the file need not be hashed.
        Measurement? known = byKey.Count == 0 ? null : byKey.GetValueOrDefault(KeyOf(path, up, skew));
        return known is null ? null : known with { Skew = skew };
    }

    /// <summary>The fingerprint of a model's file, with its node, its stance and its skew if it has them.</summary>
    string KeyOf(string path, UpAxis up, double skew)
    {
        var (file, node) = ModelReader.Split(path);
        string key = fingerprintsByFile.GetOrAdd(file, Fingerprint);
        if (up != UpAxis.PlusY)
            key += " " + Stance.Word(up);
        if (skew != 0)
            key += " " + Number(skew);
        return node is null ? key : key + ModelReader.NodeSign + node;
    }

    static Measurement ReadMeasurement(Node node) =>
        new(
            PropShapes.ReadBox(node.Need("bounds")),
            [.. node.All("boxes").Select(PropShapes.ReadBox)],
            [.. node.All("surfaces").Select(PropShapes.ReadSurface)]
        )
        {
            RoughTops = [.. node.All("rough").Select(ReadRoughTop).Where(top => top.Surfaces.Length > 0)],
        };

    static RoughTop ReadRoughTop(Node node) =>
        new([.. node.All("surfaces").Select(PropShapes.ReadSurface)], node.Need("drop").Number);

    static string WriteRoughTop(RoughTop top) =>
        Map(("surfaces", Some(top.Surfaces, PropShapes.Write)), ("drop", Number(top.Drop)));

    static string WriteMeasurement(string path, Measurement measurement) =>
        Map(
            ("name", Quote(Path.GetFileName(ModelReader.Split(path).File))),
            ("bounds", PropShapes.Write(measurement.Bounds)),
            ("boxes", Some(measurement.Boxes, PropShapes.Write)),
            ("surfaces", Some(measurement.Surfaces, PropShapes.Write)),
            ("rough", Some(measurement.RoughTops, WriteRoughTop))
        );

    /// <summary>A hash of the model and of the buffer of the same name. Dates would not survive a checkout.</summary>
    static string Fingerprint(string path)
    {
        byte[] content = Files.ReadBytes(path);
        string bufferPath = Files.Beside(path, ModelReader.Stem(path) + ".bin");
        if (File.Exists(bufferPath))
            content = [.. content, .. Files.ReadBytes(bufferPath)];

        using var sha = SHA256.Create();
        return BitConverter.ToString(sha.ComputeHash(content), 0, FingerprintBytes).Replace("-", "");
    }
}
