using Decorum.Formats.Importing;

namespace Decorum.Formats;

/// <summary>Reads kits.</summary>
public static class KitFile
{
    /// <summary>The names of the model packs whose descriptions ship with Decorum.</summary>
    public static IEnumerable<string> Packs =>
        Content.In("packs").Select(path => Path.GetFileNameWithoutExtension(path));

    /// <summary>The kit in a YAML or JSON file.</summary>
    /// <exception cref="DecorumException">The file, or a model that it names, cannot be read.</exception>
    public static Kit Read(string path)
    {
        Node root = Document.Read(path);
        return Read(
            root,
            new ModelFolder(Files.Beside(path, root["models"]?.Text ?? ""), MeasurementFile.Beside(path)),
            Path.GetFileNameWithoutExtension(path)
        );
    }

    /// <summary>One of the <see cref="Packs"/>, with its models read from a folder.</summary>
    /// <exception cref="DecorumException">There is no such pack, or the folder lacks its models.</exception>
    public static Kit ReadPack(string name, string modelsFolder)
    {
        if (!Packs.Contains(Spelling.Plain(name)))
            throw new DecorumException(
                $"no pack is named \"{name}\".{Spelling.DidYouMean(name, Packs)} The packs are {Spelling.List(Packs)}. For any other, run \"decorum kit import\"."
            );
        if (!Directory.Exists(modelsFolder))
            throw new DecorumException(
                new Source(modelsFolder),
                $"there is no such folder. Name the one that holds the models of {name}."
            );
        return Read(
            Content.Read($"content/packs/{Spelling.Plain(name)}.yaml"),
            new ModelFolder(modelsFolder, new MeasurementFile()),
            name
        );
    }

    /// <summary>A prop as a binary glTF file, for engines to load one that is built from primitives or grown.</summary>
    /// <exception cref="DecorumException">Its model cannot be read.</exception>
    public static byte[] ToGlb(Prop prop) => Gltf.GlbWriter.Write(prop, null);

    /// <summary>Kits as the command line names them, combined: "starter", a file, or NAME=MODELS-DIR.</summary>
    internal static Kit Open(IReadOnlyList<string> kits) =>
        kits.Count == 0
            ? Starter.Kit
            : Kit.Combine([
                .. kits.Distinct()
                    .Select(kit =>
                        kit.Equals("starter", StringComparison.OrdinalIgnoreCase) ? Starter.Kit
                        : File.Exists(kit) ? Read(kit)
                        : kit.Split('=', 2) is [var name, var folder] ? ReadPack(name, folder)
                        : Packs.Contains(kit)
                            ? throw new DecorumException(
                                $"the pack {kit} ships without its models. Say where they are: --kit {kit}=MODELS-DIR."
                            )
                        : Directory.Exists(kit)
                            ? throw new DecorumException(
                                new Source(kit),
                                "this is a folder, not a kit. Make a kit of it with \"decorum kit import\"."
                            )
                        : Read(kit)
                    ),
            ]);

    internal static Kit Read(Node root, ModelFolder models, string usualName, Action<DecorumException>? failed = null)
    {
        var reader = new KitReader(root, models);
        string name = Spelling.Plain(root["name"]?.Text ?? usualName);
        return new Kit(name, reader.Props(name, failed), Palette.Finishes(root["finishes"]))
        {
            OwnTags = Content.Holds(root.Source) ? [] : [.. reader.OwnTags],
        };
    }
}
