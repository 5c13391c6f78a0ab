using Decorum.Formats.Pictures;

namespace Decorum.Formats.Importing;

/// <summary>The steps of one import, from a folder of models to a kit file, its measurements and its sheet.</summary>
internal sealed class KitImporter
{
    /// <summary>When no model can be read, the causes are mostly alike, and a few are enough to show.</summary>
    const int MostProblemsShown = 10;

    readonly string folder;
    readonly string kitFile;
    readonly double? givenScale;
    readonly MeasurementFile stored;
    readonly ModelFolder models;
    readonly PackNames names;
    readonly List<string> problems = [];
    readonly List<string> notes = [];

    /// <summary>The tags that this import writes, by model.</summary>
    readonly Dictionary<string, string[]> guessedTags = [];

    public KitImporter(string folder, string kitFile, double? givenScale)
    {
        string endings = string.Join(", ", ModelReader.Endings);
        if (File.Exists(folder))
            throw Error(folder, "this is a file. Name the folder that it is in, even if it holds the whole pack.");
        if (!Directory.Exists(folder))
            throw Error(folder, $"there is no such folder. Name the one that holds the models ({endings}).");
        if (Path.GetExtension(kitFile).ToLowerInvariant() is not (".yaml" or ".yml"))
            throw Error(kitFile, "a kit is written as YAML. Give --out a file name that ends in .yaml.");

        this.folder = folder;
        this.kitFile = kitFile;
        this.givenScale = givenScale;
        stored = MeasurementFile.Beside(kitFile);
        models = new ModelFolder(folder, stored);
        names = new PackNames(models.All);
        if (models.All.Length == 0)
        {
            string cause = $"this folder has no model ({endings}). Export the models as glTF 2.";
            throw Error(folder, string.Join("\n", ImportNotes.OfLeftOut(models.LeftOut).Prepend(cause)));
        }
    }

    public KitImport Run()
    {
        string oldText = File.Exists(kitFile) ? TextFiles.Read(kitFile) : "";
        PackModel[] readable = ReadAll();
        var (text, added) = string.IsNullOrWhiteSpace(oldText) ? NewKit(readable) : ExtendedKit(oldText, readable);

        // The kit is read before anything is written, so that text which does not parse replaces nothing.
        Node root = Document.Parse(text, kitFile);
        Kit kit = ReadKit(root, failed: error => problems.Add(error.Message));
        Dictionary<string, GuessRecord> records = RecordsFor(kit);
        OpenGuess[] open = new KitReview(root, kit, models, records).Standing();
        OpenGuess[] doubts = [.. open.Where(guess => guess.NeedsLook).OrderByDescending(guess => guess.Urgency)];

        if (text != oldText)
            Files.Write(kitFile, text);
        MeasurementFile.Write(kitFile, seen: readable.Select(model => model.Path), models.Measured, records);
        WriteSheet(kit, doubts);
        notes.AddRange(ImportNotes.OfLeftOut(models.LeftOut));
        notes.AddRange(models.Warnings);
        return new KitImport(kit, added, [.. problems.Distinct()]) { Notes = notes, Doubts = doubts };
    }

    static DecorumException Error(string path, string message) => new(new Source(path), message);

    /// <summary>Measures every model, on all cores. One that cannot be read becomes a problem.</summary>
    PackModel[] ReadAll()
    {
        var results = models.All.AsParallel().AsOrdered().Select(TryRead).ToList();
        problems.AddRange(results.Select(result => result.Problem).OfType<string>());
        PackModel[] readable = [.. results.Select(result => result.Model).OfType<PackModel>()];
        if (readable.Length == 0)
            throw Error(folder, "no model here can be read.\n" + string.Join("\n", problems.Take(MostProblemsShown)));
        return readable;
    }

    (PackModel? Model, string? Problem) TryRead(string path)
    {
        try
        {
            return (new PackModel(path, names[path], new Shape(models.Open(path).Measurement.Bounds)), null);
        }
        catch (DecorumException error)
        {
            return (null, error.Message);
        }
    }

    (string Text, int Added) NewKit(PackModel[] readable)
    {
        List<Lot> lots = givenScale is { } scale ? [Lot.Given(readable, scale)] : Lot.Guessed(readable).Parted();
        KitProposal[] proposals = [.. lots.Select(lot => new KitProposal(lot, models, usualFront: 0, earlier: []))];
        notes.Add(ImportNotes.OfKit(lots[0]));
        notes.AddRange(ImportNotes.OfExaggeration(proposals[0]));
        notes.AddRange(lots.Skip(1).Select(ImportNotes.OfOther));

        Frame frame = proposals[0].Frame;
        string modelsPath = Files.Relative(Path.GetDirectoryName(kitFile) ?? "", folder);
        List<string> lines = PropLines(proposals, frame, takenNames: []);
        return (KitText.Create(modelsPath, frame, ImportNotes.GroundsOf(lots[0]), lines), lines.Count);
    }

    (string Text, int Added) ExtendedKit(string oldText, PackModel[] readable)
    {
        Node old = Document.Parse(oldText, kitFile);
        // A model that was seen before and is not in use was deleted by the user, and stays out.
        HashSet<string> known = [.. new KitReader(old, models).ModelsInUse, .. stored.Seen];
        CheckSameFolder(old);

        PackModel[] fresh = [.. readable.Where(model => !known.Contains(model.Path))];
        if (fresh.Length == 0 && givenScale is { } scale)
        {
            oldText = WithCorrectedScale(oldText, old, scale);
            old = Document.Parse(oldText, kitFile);
        }

        KitReview review = Review(old);
        string text = WithRenewedGuesses(oldText, old, review);
        if (fresh.Length == 0)
            return (text, 0);

        Frame frame = Frame.Of(old);
        KitProposal[] proposals = [.. LotsJoining(fresh, frame, review).Select(lot => Propose(lot, frame, review))];
        HashSet<string> takenNames = [.. old.Need("props").Entries.Select(entry => entry.Key)];
        List<string> lines = PropLines(proposals, frame, takenNames);
        return (KitText.Extend(text, Document.Parse(text, kitFile), lines), lines.Count);
    }

    /// <summary>What does not load is passed over here, and reported when the new text is read.</summary>
    KitReview Review(Node old) => new(old, ReadKit(old, failed: _ => { }), models, stored.Guessed);

    string WithCorrectedScale(string text, Node old, double scale)
    {
        Node[] written = Review(old).LatestScales();
        if (written.Length == 0)
            throw Error(
                kitFile,
                "--scale finds no new model, and no imported scale to correct. Write \"scale\" in the kit."
            );
        notes.Add(
            Invariant(
                $"Scale {JsonText.Number(scale)} in place of {written[0].Text}, for {written.Length} of the props."
            )
        );
        return KitText.Rescale(text, written, scale);
    }

    string WithRenewedGuesses(string text, Node old, KitReview review)
    {
        OpenGuess[] renewed = review.Renewed(text);
        if (renewed.Length == 0)
            return text;

        notes.Add($"Tags were guessed again: {ImportNotes.OfRenewed(renewed)}");
        foreach (var (prop, guess) in renewed)
            guessedTags[prop.Model!] = guess.Tags;
        return KitText.Retag(text, old, renewed);
    }

    List<Lot> LotsJoining(PackModel[] fresh, Frame kit, KitReview review)
    {
        if (givenScale is { } scale)
            return [Lot.Given(fresh, scale)];

        var asKit = new EarlierPack(kit.Scale, kit.Up, LifelikeScale: kit.Scale);
        List<Lot> lots = Lot.Joining(fresh, [.. review.Packs(), asKit]).Parted();
        notes.AddRange(lots.Select(lot => lot.Guess is null ? ImportNotes.OfJoining(lot) : ImportNotes.OfOther(lot)));
        return lots;
    }

    KitProposal Propose(Lot lot, Frame kit, KitReview review) =>
        new(lot, models, kit.Front, review.ModelsAt(lot.Scale));

    void CheckSameFolder(Node old)
    {
        string oldFolder = Files.Beside(kitFile, old["models"]?.Text ?? "");
        if (Files.Relative(oldFolder, folder) == ".")
            return;
        throw (old["models"] ?? old).Error(
            $"this kit's models are in {oldFolder}, not in {folder}. Import into another file, or correct \"models\"."
        );
    }

    List<string> PropLines(KitProposal[] proposals, Frame kit, HashSet<string> takenNames)
    {
        var lines = new List<string>();
        foreach (PropProposal prop in proposals.SelectMany(proposal => proposal.Props))
        {
            string name = TakeName(prop.Model, takenNames);
            lines.Add(KitText.Line(name, prop, kit, namesItsFile: models.Find(name) != prop.Model));
            guessedTags[prop.Model] = prop.Guess.Tags;
        }
        return lines;
    }

    /// <summary>The name of a model's file, with a number if that is taken. The result is then taken too.</summary>
    static string TakeName(string file, HashSet<string> taken)
    {
        string stem = PackNames.PropName(file);
        string name = stem;
        for (int number = 2; taken.Contains(name); number++)
            name = Invariant($"{stem}-{number}");
        taken.Add(name);
        return name;
    }

    Kit ReadKit(Node root, Action<DecorumException> failed) =>
        KitFile.Read(root, models, Path.GetFileNameWithoutExtension(kitFile), failed);

    /// <summary>The tags that this import or an earlier one gave each model, with its present size.</summary>
    Dictionary<string, GuessRecord> RecordsFor(Kit kit)
    {
        var records = new Dictionary<string, GuessRecord>();
        foreach (Prop prop in kit.Props.Where(prop => prop.Model is not null))
        {
            string[]? tags = guessedTags.GetValueOrDefault(prop.Model!)
                ?? stored.Guessed.GetValueOrDefault(prop.Model!)?.Tags;
            if (tags is not null)
                records.TryAdd(prop.Model!, GuessRecord.Of(tags, prop.Size));
        }
        return records;
    }

    void WriteSheet(Kit kit, OpenGuess[] doubts)
    {
        Dictionary<string, string> remarks = doubts.ToDictionary(open => open.Prop.Name, open => open.Guess.ToString());
        IEnumerable<Prop> others = kit.Props.Where(prop => !remarks.ContainsKey(prop.Name));
        Prop[] doubtfulFirst = [.. doubts.Select(open => open.Prop), .. others];
        Files.Write(KitImport.SheetFor(kitFile), ContactSheet.Write(doubtfulFirst, remarks));
    }
}
