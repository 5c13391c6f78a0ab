using Decorum.Formats.Pictures;

namespace Decorum.Formats.Importing;

/// <summary>The steps of one import, from a folder of models to a kit file, its measurements and its sheet.</summary>
internal sealed class KitImporter
{
    /// <summary>When no model can be read, the causes are mostly alike, and a few are enough to show.</summary>
    const int MostProblemsShown = 10;

    readonly string folder;
    readonly string kitFile;
    readonly MeasurementFile stored;
    readonly ModelFolder models;
    readonly List<string> problems = [];

    public KitImporter(string folder, string kitFile)
    {
        if (!Directory.Exists(folder))
            throw Error(folder, "there is no such folder. Name the one that holds the .glb and .gltf files.");
        if (Path.GetExtension(kitFile).ToLowerInvariant() is not (".yaml" or ".yml"))
            throw Error(kitFile, "a kit is written as YAML. Give --out a file name that ends in .yaml.");

        this.folder = folder;
        this.kitFile = kitFile;
        stored = MeasurementFile.Beside(kitFile);
        models = new ModelFolder(folder, stored);
        if (models.All.Length == 0)
            throw Error(folder, "this folder has no .glb or .gltf file. Export the models as glTF 2.");
    }

    public KitImport Run()
    {
        string oldText = File.Exists(kitFile) ? TextFiles.Read(kitFile) : "";
        Node? old = string.IsNullOrWhiteSpace(oldText) ? null : Document.Parse(oldText, kitFile);
        HashSet<string> knownModels = [];
        if (old is not null)
        {
            // A model that was seen before and is not in use was deleted by the user, and stays out.
            knownModels = [.. new KitReader(old, models).ModelsInUse, .. stored.Seen];
            CheckSameFolder(old);
        }

        List<ModelGuess> guesses = GuessAll();
        KitProposal proposal = Propose(guesses, old);
        List<string> newLines = PropLines(guesses.Where(model => !knownModels.Contains(model.File)), proposal, old);
        string text = old is null
            ? KitText.Create(Files.Relative(Path.GetDirectoryName(kitFile) ?? "", folder), proposal, newLines)
            : KitText.Extend(oldText, old, newLines);

        // The kit is read before anything is written, so that text which does not parse replaces nothing.
        Kit kit = ReadKit(text);
        if (old is null || newLines.Count > 0)
            Files.Write(kitFile, text);
        WriteMeasurements(guesses);
        Files.Write(KitImport.SheetFor(kitFile), ContactSheet.Write(kit.Props));
        return new KitImport(kit, newLines.Count, [.. problems.Distinct()]);
    }

    static DecorumException Error(string path, string message) => new(new Source(path), message);

    /// <summary>A kit that exists keeps its scale and its front.</summary>
    static KitProposal Propose(List<ModelGuess> guesses, Node? old)
    {
        if (old is null)
            return new KitProposal(guesses, givenScale: null, givenFront: null);
        return new KitProposal(guesses, old["scale"]?.Number ?? 1, PropShapes.ReadHeading(old["front"]));
    }

    /// <summary>The name of a model's file, with a number if that is taken. The result is then taken too.</summary>
    static string TakeName(string file, HashSet<string> taken)
    {
        string stem = ModelReader.Stem(file);
        string name = stem;
        for (int number = 2; taken.Contains(name); number++)
            name = Invariant($"{stem}-{number}");
        taken.Add(name);
        return name;
    }

    void CheckSameFolder(Node old)
    {
        string oldFolder = Files.Beside(kitFile, old["models"]?.Text ?? "");
        if (Files.Relative(oldFolder, folder) == ".")
            return;
        throw (old["models"] ?? old).Error(
            $"this kit's models are in {oldFolder}, not in {folder}. Import into another file, or correct \"models\"."
        );
    }

    /// <summary>Measures every model, on all cores. One that cannot be read becomes a problem.</summary>
    List<ModelGuess> GuessAll()
    {
        var results = models.All.AsParallel().AsOrdered().Select(TryGuess).ToList();
        problems.AddRange(results.Select(result => result.Problem).OfType<string>());
        List<ModelGuess> guesses = [.. results.Select(result => result.Guess).OfType<ModelGuess>()];
        if (guesses.Count == 0)
            throw Error(folder, "no model here can be read.\n" + string.Join("\n", problems.Take(MostProblemsShown)));
        return guesses;
    }

    (ModelGuess? Guess, string? Problem) TryGuess(string file)
    {
        try
        {
            var (mesh, measurement) = models.Open(file);
            return (ModelGuess.Of(file, mesh, measurement), null);
        }
        catch (DecorumException error)
        {
            return (null, error.Message);
        }
    }

    List<string> PropLines(IEnumerable<ModelGuess> newModels, KitProposal proposal, Node? old)
    {
        IReadOnlyList<Entry> oldProps = old?["props"]?.Entries ?? [];
        HashSet<string> takenNames = [.. oldProps.Select(entry => entry.Key)];
        var lines = new List<string>();
        foreach (ModelGuess model in newModels)
        {
            string name = TakeName(model.File, takenNames);
            lines.Add(proposal.Line(name, model, namesItsFile: models.Find(name) != model.File));
        }
        return lines;
    }

    /// <summary>An entry that does not load becomes a problem, and is left out.</summary>
    Kit ReadKit(string text)
    {
        Node root = Document.Parse(text, kitFile);
        string name = Path.GetFileNameWithoutExtension(kitFile);
        return KitFile.Read(root, models, name, failed: error => problems.Add(error.Message));
    }

    void WriteMeasurements(List<ModelGuess> guesses)
    {
        MeasurementFile.Write(kitFile, seen: guesses.Select(model => model.File), models.Measured);
    }
}
