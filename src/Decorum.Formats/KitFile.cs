using Decorum.Formats.Gltf;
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
        string modelsFolder = Files.Beside(path, root["models"]?.Text ?? "");
        MeasurementFile stored = MeasurementFile.Beside(path);
        var models = new ModelFolder(modelsFolder, stored);
        string name = Path.GetFileNameWithoutExtension(path);
        Kit kit = Read(root, models, name);
        var review = new KitReview(root, kit, models, stored.Guessed);
        if (!review.HasResized)
            return kit;

        // Tags that an import derived from a size follow a corrected scale, before the next import writes them down.
        string text = TextFiles.Read(path);
        OpenGuess[] renewed = review.Renewed(text);
        if (renewed.Length == 0)
            return kit;
        string warning =
            $"{path}: the import's tags were guessed again: {ImportNotes.OfRenewed(renewed)} "
            + "Run \"decorum kit import\" to write that down.";
        return Read(Document.Parse(KitText.Retag(text, root, renewed), path), models, name, warning: warning);
    }

    /// <summary>One of the <see cref="Packs"/>, with its models read from a folder.</summary>
    /// <exception cref="DecorumException">There is no such pack, or the folder lacks its models.</exception>
    public static Kit ReadPack(string name, string modelsFolder)
    {
        string pack = Spelling.Plain(name);
        if (!Packs.Contains(pack))
        {
            throw new DecorumException(
                $"no pack is named \"{name}\".{Spelling.DidYouMean(name, Packs)} "
                    + $"The packs are {Spelling.List(Packs)}. For any other, run \"decorum kit import\"."
            );
        }
        if (!Directory.Exists(modelsFolder))
        {
            throw new DecorumException(
                new Source(modelsFolder),
                $"there is no such folder. Name the one that holds the models of {name}."
            );
        }

        Node root = Content.Read($"content/packs/{pack}.yaml");
        return Read(root, new ModelFolder(modelsFolder, new MeasurementFile()), name);
    }

    /// <summary>A prop as a binary glTF file, for engines to load one that is built from primitives or grown.</summary>
    /// <exception cref="DecorumException">Its model cannot be read.</exception>
    public static byte[] ToGlb(Prop prop) => GlbWriter.Write(prop, null);

    /// <summary>Kits as the command line names them, combined: "starter", a file, or NAME=MODELS-DIR.</summary>
    internal static Kit Open(IReadOnlyList<string> kits)
    {
        if (kits.Count == 0)
            return Starter.Kit;
        return Kit.Combine([.. kits.Distinct().Select(OpenOne)]);
    }

    /// <param name="root">The kit's document.</param>
    /// <param name="models">Where its models are.</param>
    /// <param name="usualName">Its name, unless the document gives one.</param>
    /// <param name="failed">Is told of a prop that cannot be read, which is then left out.</param>
    /// <param name="warning">What its user should be told of it.</param>
    internal static Kit Read(
        Node root,
        ModelFolder models,
        string usualName,
        Action<DecorumException>? failed = null,
        string? warning = null
    )
    {
        var reader = new KitReader(root, models);
        string name = Spelling.Plain(root["name"]?.Text ?? usualName);
        Prop[] props = reader.Props(name, failed);
        return new Kit(name, props, Palette.ReadFinishes(root["finishes"]))
        {
            // Only the user's own files are searched for mistyped tags.
            OwnTags = Content.Holds(root.Source) ? [] : [.. reader.OwnTags()],
            Warnings = warning is null ? [] : [warning],
        };
    }

    static Kit OpenOne(string kit)
    {
        if (kit.Equals("starter", StringComparison.OrdinalIgnoreCase))
            return Starter.Kit;
        // A file comes before a pack, since its name may have an equals sign.
        if (File.Exists(kit))
            return Read(kit);

        string[] packAndFolder = kit.Split('=', 2);
        if (packAndFolder.Length == 2)
            return ReadPack(packAndFolder[0], packAndFolder[1]);
        if (Packs.Contains(kit))
        {
            throw new DecorumException(
                $"the pack {kit} ships without its models. Say where they are: --kit {kit}=MODELS-DIR."
            );
        }
        if (Directory.Exists(kit))
        {
            throw new DecorumException(
                new Source(kit),
                "this is a folder, not a kit. Make a kit of it with \"decorum kit import\"."
            );
        }

        // It may be an editor's unsaved file. If not, reading it says that there is no such file.
        return Read(kit);
    }
}
