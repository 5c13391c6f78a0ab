using Decorum.Formats.Gltf;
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

    readonly Dictionary<string, Measurement> byContent = [];

    /// <summary>The models that the last import saw, by which the next knows a prop that was deleted from one that is new.</summary>
    public HashSet<string> Seen { get; } = [];

    public static string PathFor(string kitFile) => Path.ChangeExtension(kitFile, ".measured.json");

    public static MeasurementFile Beside(string kitFile)
    {
        var file = new MeasurementFile();
        try
        {
            Node root = Document.Read(PathFor(kitFile));
            root.CheckFormat(Format, Version);
            file.Seen.UnionWith(root.All("seen").Select(name => name.Text));
            foreach (var (key, node, _) in root.Need("models").Entries)
                file.byContent[key] = new Measurement(
                    PropShapes.ReadBox(node.Need("bounds")),
                    [.. node.All("boxes").Select(PropShapes.ReadBox)],
                    [.. node.All("surfaces").Select(PropShapes.ReadSurface)]
                );
        }
        catch (DecorumException)
        {
            file.byContent.Clear();
        }
        return file;
    }

    public static void Write(
        string kitFile,
        IEnumerable<string> seen,
        IEnumerable<(string Path, Measurement Measurement)> models
    ) =>
        Files.Write(
            PathFor(kitFile),
            Block(
                0,
                ("format", Quote(Format)),
                ("version", Number(Version)),
                ("seen", List(seen, Quote)),
                (
                    "models",
                    Block(
                        1,
                        [
                            .. models
                                .GroupBy(model => Fingerprint(model.Path))
                                .Select(same =>
                                    (
                                        same.Key,
                                        Map(
                                            ("name", Quote(Path.GetFileName(same.First().Path))),
                                            ("bounds", PropShapes.Write(same.First().Measurement.Bounds)),
                                            ("boxes", Some(same.First().Measurement.Boxes, PropShapes.Write)),
                                            ("surfaces", Some(same.First().Measurement.Surfaces, PropShapes.Write))
                                        )
                                    )
                                ),
                        ]
                    )
                )
            ) + "\n"
        );

    public Measurement Of(string path, Meshes.Mesh mesh) =>
        byContent.Count > 0 && byContent.TryGetValue(Fingerprint(path), out Measurement? known)
            ? known
            : Measurement.Of(mesh.Parts);

    /// <summary>Of the model and of the buffer of the same name. Dates would not survive a checkout.</summary>
    static string Fingerprint(string path)
    {
        using var hash = System.Security.Cryptography.SHA256.Create();
        string buffer = Files.Beside(path, ModelReader.Stem(path) + ".bin");
        byte[] bytes = File.Exists(buffer)
            ? [.. Files.ReadBytes(path), .. Files.ReadBytes(buffer)]
            : Files.ReadBytes(path);
        return BitConverter.ToString(hash.ComputeHash(bytes), 0, 8).Replace("-", "");
    }
}
