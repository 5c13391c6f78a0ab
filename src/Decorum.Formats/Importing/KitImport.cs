using Decorum.Formats.Gltf;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Importing;

/// <summary>What an import did.</summary>
/// <param name="Kit">The kit as it now stands.</param>
/// <param name="Added">How many props are new.</param>
/// <param name="Problems">Each model that could not be read, and each entry that no longer loads.</param>
internal sealed record KitImport(Kit Kit, int Added, IReadOnlyList<string> Problems)
{
    public static string SheetFor(string kitFile) => Path.ChangeExtension(kitFile, ".svg");

    /// <summary>Writes a kit file for a folder of models. If the file exists, its text is kept and only new models are added.</summary>
    public static KitImport Run(string folder, string kitFile)
    {
        if (!Directory.Exists(folder))
            throw new DecorumException(
                new Source(folder),
                "there is no such folder. Name the one that holds the .glb and .gltf files."
            );
        if (Path.GetExtension(kitFile).ToLowerInvariant() is not (".yaml" or ".yml"))
            throw new DecorumException(
                new Source(kitFile),
                "a kit is written as YAML. Give --out a file name that ends in .yaml."
            );
        MeasurementFile stored = MeasurementFile.Beside(kitFile);
        var models = new ModelFolder(folder, stored);
        if (models.All.Length == 0)
            throw new DecorumException(
                new Source(folder),
                "this folder has no .glb or .gltf file. Export the models as glTF 2."
            );
        string? text = File.Exists(kitFile) ? TextFiles.Read(kitFile) : null;
        Node? old = string.IsNullOrWhiteSpace(text) ? null : Document.Parse(text, kitFile);
        HashSet<string> known = old is null ? [] : [.. new KitReader(old, models).ModelsInUse, .. stored.Seen];
        if (
            old is not null
            && Files.Beside(kitFile, old["models"]?.Text ?? "") is var before
            && Files.Relative(before, folder) != "."
        )
            throw (old["models"] ?? old).Error(
                $"this kit's models are in {before}, not in {folder}. Import into another file, or correct \"models\"."
            );

        var results = models.All.AsParallel().AsOrdered().Select(file => Sight(file, models)).ToArray();
        Sighting[] sightings = [.. results.Select(result => result.Sighting).OfType<Sighting>()];
        List<string> problems = [.. results.Select(result => result.Problem).OfType<string>()];
        if (sightings.Length == 0)
            throw new DecorumException(
                new Source(folder),
                $"no model here can be read.\n{string.Join("\n", problems.Take(10))}"
            );
        var proposal = new KitProposal(
            sightings,
            old is null ? null : old["scale"]?.Number ?? 1,
            old is null ? null : PropShapes.ReadHeading(old["front"])
        );
        HashSet<string> names = [.. (old?["props"]?.Entries ?? []).Select(entry => entry.Key)];
        string[] lines =
        [
            .. sightings
                .Where(model => !known.Contains(model.File))
                .Select(model =>
                    Name(model.File, names) is var name
                        ? proposal.Line(name, model, models.Find(name) != model.File)
                        : ""
                ),
        ];
        text = old is null
            ? Header(folder, kitFile, proposal) + string.Concat(lines.Select(line => $"  {line}\n"))
            : Extended(text!, old, lines);

        Kit kit = KitFile.Read(
            Document.Parse(text, kitFile),
            models,
            Path.GetFileNameWithoutExtension(kitFile),
            error => problems.Add(error.Message)
        );
        if (old is null || lines.Length > 0)
            Files.Write(kitFile, text);
        MeasurementFile.Write(
            kitFile,
            sightings.Select(model => model.File),
            sightings.Select(model => (models.PathOf(model.File), model.Measurement))
        );
        Files.Write(SheetFor(kitFile), Pictures.ContactSheet.Write(kit.Props));
        return new KitImport(kit, lines.Length, [.. problems.Distinct()]);
    }

    static (Sighting? Sighting, string? Problem) Sight(string file, ModelFolder models)
    {
        try
        {
            var (mesh, measurement) = models.Open(file);
            return (Sighting.Of(file, mesh, measurement), null);
        }
        catch (DecorumException error)
        {
            return (null, error.Message);
        }
    }

    static string Name(string file, HashSet<string> taken)
    {
        string stem = ModelReader.Stem(file),
            name = stem;
        for (int nth = 2; !taken.Add(name); nth++)
            name = Invariant($"{stem}-{nth}");
        return name;
    }

    static string Header(string folder, string kitFile, KitProposal proposal) =>
        Invariant(
                $"""
                # Edit this freely. Importing again adds new models and leaves the rest as it is.
                # Sizes, boxes and surfaces are measured from the models. To check the guesses, open the .svg of the same name.
                format: {KitReader.Format}
                version: {KitReader.Version}
                models: {Quote(Files.Relative(Path.GetDirectoryName(kitFile) ?? "", folder))}
                scale: {Number(proposal.Scale)}  # metres in a unit; guessed from {proposal.Familiar} familiar objects
                front: {Number(proposal.Front)}  # guessed; 0 is +Z, 90 is +X, 180 is -Z, 270 is -X
                props:

                """
            )
            .Replace("\r\n", "\n");

    /// <summary>New lines go after the last of the props, at their indent.</summary>
    static string Extended(string text, Node old, string[] added)
    {
        if (added.Length == 0)
            return text;
        List<string> lines = [.. text.TrimEnd('\n').Split('\n')];
        Entry props = old.Entries.First(entry => Node.SameKey(entry.Key, "props"));
        if (lines[props.At.Line - 1].Split('#')[0].Contains('{'))
            throw props.Value.Error(
                "new props cannot be added to a list in braces. Put each prop on a line of its own under \"props:\"."
            );
        int end = old
            .Entries.Where(entry => entry.At.Line > props.At.Line)
            .Select(entry => entry.At.Line - 1)
            .DefaultIfEmpty(lines.Count)
            .Min();
        string indent = new(
            ' ',
            props.Value.Entries.Select(entry => entry.At.Column - 1).DefaultIfEmpty(props.At.Column + 1).First()
        );
        lines.InsertRange(end, added.Select(line => indent + line));
        return string.Join("\n", lines) + "\n";
    }
}
