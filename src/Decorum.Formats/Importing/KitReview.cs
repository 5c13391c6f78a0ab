namespace Decorum.Formats.Importing;

/// <summary>
/// The guesses in a kit that its user has not changed. Tags that were guessed from a size are guessed again once that
/// size has changed, as it does when a scale is corrected.
/// </summary>
/// <param name="root">The kit's document.</param>
/// <param name="kit">The same, read.</param>
/// <param name="models">Its models.</param>
/// <param name="recorded">What imports have guessed, by model.</param>
internal sealed class KitReview(
    Node root,
    Kit kit,
    ModelFolder models,
    IReadOnlyDictionary<string, GuessRecord> recorded
)
{
    /// <summary>Put off, since listing the models reads their files.</summary>
    readonly Lazy<PackNames> names = new(() => new PackNames(models.All));

    /// <summary>The props that have a model on disk.</summary>
    IEnumerable<Prop> Modelled => kit.Props.Where(prop => prop.Look is Mesh { File: not null });

    IEnumerable<Prop> Imported => Modelled.Where(prop => recorded.ContainsKey(prop.Model!));

    IEnumerable<Prop> Resized => Imported.Where(prop => !recorded[prop.Model!].IsOfSize(prop.Size));

    /// <summary>
    /// Whether any prop has changed size since it was imported. This is quick, as every reading of a kit asks.
    /// </summary>
    public bool HasResized => Resized.Any();

    /// <summary>The name and the shape of each prop that has a model and was made to some scale.</summary>
    public (NameGuess Name, Shape Shape)[] ModelsAt(double scale) =>
        [.. Modelled.Where(prop => prop.Scale == scale).Select(prop => (names.Value[prop.Model!], ShapeOf(prop)))];

    /// <summary>The props of each scale, those that are last in the file first.</summary>
    public IEnumerable<EarlierPack> Packs()
    {
        foreach (IGrouping<double, Prop> pack in Modelled.Reverse().GroupBy(prop => prop.Scale))
        {
            UpAxis up = pack.GroupBy(prop => prop.Up).OrderByDescending(same => same.Count()).First().Key;
            var inOwnUnits = ModelsAt(pack.Key).Select(model => (model.Name, model.Shape.Times(1 / pack.Key)));
            var guess = new ScaleGuess(inOwnUnits);
            yield return new EarlierPack(pack.Key, up, LifelikeScale: guess.HasSureWitness ? guess.Scale : pack.Key);
        }
    }

    /// <summary>
    /// Where the scale of the props that were imported last is written: on their lines, or for the kit.
    /// </summary>
    public Node[] LatestScales()
    {
        Prop[] imported = [.. Imported];
        IEnumerable<Prop> latest = imported.Where(prop => prop.Scale == imported[^1].Scale);
        return [.. latest.Select(prop => KitText.EntryOf(root, prop)["scale"] ?? root["scale"]).OfType<Node>()];
    }

    /// <summary>
    /// The guesses that differ now that their props have changed size. A size that suits no reading of a name changes
    /// nothing, since the user chose it: a giant's chair is still a chair.
    /// </summary>
    /// <param name="text">The kit file, in which they are to be replaced.</param>
    public OpenGuess[] Renewed(string text)
    {
        IEnumerable<Prop> untouched = Resized.Where(IsUntouched);
        IEnumerable<Prop> replaceable = untouched.Where(prop => KitText.CanRetag(text, KitText.TagsIn(root, prop)!));
        return [.. Guess(replaceable).Where(open => !open.Guess.IsOddlySized && !IsAsWritten(open))];
    }

    /// <summary>The guesses that still stand as they were made.</summary>
    public OpenGuess[] Standing() => [.. Guess(Imported.Where(IsUntouched)).Where(IsAsWritten)];

    bool IsUntouched(Prop prop) => HasTags(prop, recorded[prop.Model!].Tags);

    bool IsAsWritten(OpenGuess open) => HasTags(open.Prop, open.Guess.Tags);

    bool HasTags(Prop prop, string[] tags) => KitText.TagsIn(root, prop)?.Words.SequenceEqual(tags) == true;

    OpenGuess[] Guess(IEnumerable<Prop> props)
    {
        // Props of one scale are of one pack.
        var guesses = new List<OpenGuess>();
        foreach (IGrouping<double, Prop> pack in props.GroupBy(prop => prop.Scale))
        {
            var habits = new PackHabits(ModelsAt(pack.Key));
            foreach (Prop prop in pack)
            {
                var judge = new KindJudge(names.Value[prop.Model!], ShapeOf(prop), habits);
                guesses.Add(new OpenGuess(prop, judge.Judge()));
            }
        }
        return [.. guesses];
    }

    Shape ShapeOf(Prop prop)
    {
        var (mesh, measurement) = models.Open(prop.Model!, prop.Up);
        return Shape.Of(prop, new FrontGuess(mesh, measurement.Bounds));
    }
}
