namespace Decorum.Formats.Importing;

/// <summary>Props of a kit that share a scale.</summary>
/// <param name="Scale">As the kit has it.</param>
/// <param name="Up">That of most of them.</param>
/// <param name="LifelikeScale">What the import would guess for them, if it is sure; otherwise their scale.</param>
internal sealed record EarlierPack(double Scale, UpAxis Up, double LifelikeScale);

/// <summary>
/// Models that were made alike, and so share a scale and an axis that points up. Most packs are one lot.
/// </summary>
internal sealed record Lot(PackModel[] Models, double Scale, UpAxis Up)
{
    /// <summary>
    /// glTF has +Y up, so another axis needs this much more support. See <see cref="ScaleGuess.Support"/>.
    /// </summary>
    const double UpMargin = 0.3;

    /// <summary>The support for an axis if every model stands on its origin when that is up.</summary>
    const double StandingSupport = 0.6;

    /// <summary>Scales that differ by a smaller ratio are the same, for all that a guess can tell.</summary>
    const double SameScaleRatio = 1.3;

    /// <summary>Scales that differ by a greater ratio are of other units, which is plain from any one model.</summary>
    const double OtherUnitRatio = 20;

    /// <summary>New models leave the scale of a kit only for this much more support.</summary>
    const double NewLotMargin = 0.4;

    /// <summary>One misnamed model could suggest any scale, so alone it is believed only this far.</summary>
    const double MostRatioOnOneWitness = 3;

    /// <summary>A folder may hold just the chairs of a pack, so it takes this many kinds to set it apart.</summary>
    const int FewestWitnessesOfFolder = 3;

    static readonly UpAxis[] UsualAxes = [UpAxis.PlusY, UpAxis.PlusZ, UpAxis.MinusZ];

    /// <summary>How its scale was guessed; null if it was given.</summary>
    public ScaleGuess? Guess { get; private init; }

    /// <summary>Models with the scale and the axis at which they are most plausible.</summary>
    public static Lot Guessed(PackModel[] models)
    {
        Lot[] options = [.. UsualAxes.Select(up => GuessedWith(models, up))];
        return options.OrderByDescending(lot => lot.Support - (lot.Up == UpAxis.PlusY ? 0 : UpMargin)).First();
    }

    /// <summary>
    /// Models of a known scale, which need not be a lifelike one, and so has no say in which way is up.
    /// </summary>
    public static Lot Given(PackModel[] models, double scale) => new(models, scale, Guessed(models).Up);

    /// <summary>
    /// Models that join a kit. They take the scale and the axis of a pack that it has, unless they are plainly of
    /// another.
    /// </summary>
    /// <param name="models">The new ones.</param>
    /// <param name="packs">Those of the kit, the latest first. There is at least one.</param>
    public static Lot Joining(PackModel[] models, IReadOnlyList<EarlierPack> packs)
    {
        Lot own = Guessed(models);
        // The user may have chosen a scale that the import would not, so packs are compared at their lifelike ones.
        Lot[] asEarlier = [.. packs.Select(pack => new Lot(models, pack.LifelikeScale, pack.Up))];
        Lot nearest = asEarlier.OrderByDescending(lot => lot.Support).First();
        bool isFarFetched = own.RatioTo(nearest) is > MostRatioOnOneWitness and < OtherUnitRatio;
        bool isBelieved = models.Length > 1 || !isFarFetched;
        if (isBelieved && !own.IsLike(nearest) && own.Support > nearest.Support + NewLotMargin)
            return own;
        return nearest with { Scale = packs[Array.IndexOf(asEarlier, nearest)].Scale };
    }

    /// <summary>This lot without the folders that plainly hold other packs, and then each of those.</summary>
    public List<Lot> Parted()
    {
        PackModel[][] folders = [.. Folders()];
        if (folders.Length == 1)
            return [this];

        List<Lot> apart = [.. folders.Select(Guessed).Where(IsOtherPack)];
        PackModel[] rest = [.. Models.Except(apart.SelectMany(lot => lot.Models))];
        return rest.Length == 0 ? apart : [this with { Models = rest }, .. apart];
    }

    double Support
    {
        get
        {
            ScaleGuess votes = Guess ?? new ScaleGuess(Models.Select(model => model.StoodOn(Up)));
            double standing = Models.Count(model => model.Shape.StoodOn(Up).StandsOnOrigin) / (double)Models.Length;
            return votes.Support(Scale) + StandingSupport * standing;
        }
    }

    static Lot GuessedWith(PackModel[] models, UpAxis up)
    {
        var guess = new ScaleGuess(models.Select(model => model.StoodOn(up)));
        return new Lot(models, guess.Scale, up) { Guess = guess };
    }

    double RatioTo(Lot other) => Math.Max(Scale / other.Scale, other.Scale / Scale);

    bool IsLike(Lot other) => Up == other.Up && RatioTo(other) < SameScaleRatio;

    bool IsOtherPack(Lot folder)
    {
        if (folder.IsLike(this))
            return false;
        var asThis = new Lot(folder.Models, Scale, Up);
        bool isPlain =
            folder.RatioTo(this) > OtherUnitRatio || folder.Guess!.Witnesses.Length >= FewestWitnessesOfFolder;
        return isPlain && folder.Support > asThis.Support + NewLotMargin;
    }

    /// <summary>The models by the first folder, or file of many models, in which their paths differ.</summary>
    IEnumerable<PackModel[]> Folders()
    {
        string[][] holders = [.. Models.Select(model => model.Path.Split('/', ModelReader.NodeSign)[..^1])];
        int depth = 0;
        while (holders.All(holder => depth < holder.Length && holder[depth] == holders[0][depth]))
            depth++;
        IEnumerable<IGrouping<string?, PackModel>> byFolder = Models
            .Select((model, index) => (Model: model, Folder: holders[index].ElementAtOrDefault(depth)))
            .GroupBy(one => one.Folder, one => one.Model);
        return byFolder.Select(folder => folder.ToArray());
    }
}
