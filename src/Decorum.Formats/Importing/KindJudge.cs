namespace Decorum.Formats.Importing;

/// <summary>
/// Picks the reading of a model's name that agrees best with its shape. A size that fits no reading casts doubt on the
/// name, and never changes the model.
/// </summary>
internal sealed class KindJudge(NameGuess name, Shape shape, PackHabits pack)
{
    /// <summary>A model that is more times too large or too small for a sense is something else.</summary>
    const double MostMisfit = 1.7;

    /// <summary>A smaller misfit is not worth a word.</summary>
    const double NotableMisfit = 1.25;
    const double NotableOffGauge = 1.45;

    // What each sign adds to the score that the name gave a reading.
    const double PerLogOfMisfit = -2;
    const double RightBuild = 0.15;
    const double HungAsNamed = 0.7;
    const double NotHungAsNamed = -0.15;
    const double FloorThingAloft = -0.3;
    const double OutdoorThingOutdoors = 0.45;
    const double ModuleOfBuilding = 1.2;

    /// <summary>A reading of another kind that scores within this of the best is a rival.</summary>
    const double RivalMargin = 0.12;

    /// <summary>The confidence in a usual name with a fitting size, and what each doubt leaves of it.</summary>
    const double FullConfidence = 0.95;
    const double AfterRival = 0.65;
    const double AfterCorrection = 0.65;
    const double AfterFolder = 0.7;
    const double AfterMissingTop = 0.75;
    const double AfterStrangeHead = 0.75;
    const double AfterUnusualMeaning = 0.85;
    const double AfterStrangeWord = 0.85;
    const double ConfidenceInShape = 0.45;

    /// <summary>A hanging thing that is thinner than this share of its size lies against a wall.</summary>
    const double FlatHangingShare = 0.35;

    readonly string[] qualities = name.Qualities;

    bool IsRaised => pack.StandsOnOrigins && shape.IsRaised;

    public KindGuess Judge()
    {
        Reading[] fitting = [.. name.Readings.Where(reading => MisfitOf(reading).Ratio <= MostMisfit)];
        if (fitting.Length > 0)
            return ByName([.. fitting.OrderByDescending(Score)]);
        if (name.Readings.FirstOrDefault(reading => !reading.IsModifier) is not { } named)
            return ByShape();

        KindGuess refused = Unrecognised($"named as {named.Sense.Kind.Name}, but {MisfitOf(named)}");
        return refused with { IsOddlySized = true };
    }

    Misfit MisfitOf(Reading reading) => Misfit.Of(reading.Sense, shape, qualities, pack.Exaggeration);

    double Score(Reading reading)
    {
        Sense sense = reading.Sense;
        bool needsHanging = reading.Phrase.Firmness == Firmness.Hung;
        bool isUnusual = reading.Phrase.Firmness == Firmness.Maybe;
        (bool Holds, double Worth)[] signs =
        [
            (sense.Build == Build.Shelves && shape.HasShelves, RightBuild),
            (sense.Build == Build.Shelves && !shape.HasShelves, -RightBuild),
            (needsHanging && IsHung(sense), HungAsNamed),
            (needsHanging && !IsHung(sense), NotHungAsNamed),
            (isUnusual && sense.IsHung && !IsHung(sense), NotHungAsNamed),
            (sense.Mount == Mount.Floor && IsRaised, FloorThingAloft),
            (isUnusual && sense.Mount == Mount.Ground && pack.IsOutdoors, OutdoorThingOutdoors),
            (sense.IsStructure && pack.IsModule(shape), ModuleOfBuilding),
        ];
        double forShape = signs.Where(sign => sign.Holds).Sum(sign => sign.Worth);
        // That a couch is named small excuses its size, but does not make it less like an armchair.
        Misfit misfit = Misfit.Of(sense, shape, [.. qualities.Where(Misfit.IsLoad)], pack.Exaggeration);
        return reading.Score + forShape + PerLogOfMisfit * misfit.Log;
    }

    /// <summary>Whether the model shows signs of hanging as things of a sense do.</summary>
    bool IsHung(Sense sense)
    {
        if (name.MountBesides(null) is not null)
            return true;
        return sense.Mount == Mount.Wall ? IsRaised : pack.StandsOnOrigins && shape.HangsFromOrigin;
    }

    KindGuess ByName(Reading[] bestFirst)
    {
        Reading best = bestFirst[0];
        List<(double Share, string? Why)> doubts = [.. DoubtsOf(best, bestFirst.Skip(1))];
        double confidence = doubts.Aggregate(FullConfidence, (left, doubt) => left * doubt.Share);
        string? gravest = doubts.OrderBy(doubt => doubt.Share).Select(doubt => doubt.Why).FirstOrDefault();
        return new KindGuess(best.Sense, TagsOf(best.Sense, name.QualitiesBesides(best)), confidence, gravest)
        {
            Mount = MountOf(best),
            IsOddlySized = MisfitOf(best).Ratio > NotableMisfit,
        };
    }

    /// <summary>Each with the share of the confidence that it leaves.</summary>
    IEnumerable<(double Share, string? Why)> DoubtsOf(Reading best, IEnumerable<Reading> others)
    {
        Misfit misfit = MisfitOf(best);
        if (misfit.Ratio > NotableMisfit)
            yield return (1 / misfit.Ratio, $"it is {misfit}");
        else if (OffGauge(best.Sense) is { } odd)
            yield return (1 / odd.Ratio, $"it is {odd}");
        if (others.FirstOrDefault(other => IsRival(other, best)) is { } rival)
            yield return (AfterRival, $"or {rival.Sense.Kind.Name}");
        Reading named = name.Readings[0];
        if (MisfitOf(named).Ratio > MostMisfit && named.IsApartFrom(best))
            yield return (AfterRival, $"as {named.Sense.Kind.Name} it would be {MisfitOf(named)}");
        if (best.Positions.Any(position => name.Words[position].IsCorrected))
            yield return (AfterCorrection, "if the name is misspelt");
        if (name.IsFromFolder)
            yield return (AfterFolder, "by its folder");
        if (best.Sense.Build == Build.Top && !shape.Boards.Any() && !qualities.Contains("dressed"))
            yield return (AfterMissingTop, "it has no level top");
        if (best.Phrase.Firmness != Firmness.Usual)
            yield return (AfterUnusualMeaning, "by its size");
        if (best.Sense.IsSmall && name.StrangeWordAfter(best) is { } head)
            yield return (AfterStrangeHead, $"unless \"{head}\" is the thing");
        else if (name.HasStrangeWordsBesides(best))
            yield return (AfterStrangeWord, null);
    }

    /// <summary>A chair that is plausible, but half again as tall as most, may be of another pack.</summary>
    Misfit? OffGauge(Sense sense)
    {
        bool mayVary = sense.IsSmall || sense.IsStructure || Misfit.IsExpected(qualities);
        if (mayVary || sense.Gauge is not var (extent, usual))
            return null;
        double ratio = Math.Max(shape[extent] / usual, usual / shape[extent]);
        return ratio > NotableOffGauge ? new Misfit(ratio, extent, shape[extent]) : null;
    }

    bool IsRival(Reading other, Reading best)
    {
        bool isAkin = other.Sense.Kind == best.Sense.Kind || best.Sense.Narrows(other.Sense);
        return !isAkin && Score(other) > Score(best) - RivalMargin;
    }

    /// <summary>A small thing hangs if its name says so. A bench "for the wall" only stands against one.</summary>
    Mount? MountOf(Reading reading)
    {
        if (!reading.Sense.IsSmall || name.MountBesides(reading) is not { } mount)
            return null;
        return shape.Deep < FlatHangingShare * shape.Size ? Mount.Wall : mount;
    }

    KindGuess ByShape()
    {
        if (ShapeGuess.Of(shape) is not var (sense, why))
            return Unrecognised(null);
        return new KindGuess(sense, TagsOf(sense, qualities), ConfidenceInShape, why);
    }

    KindGuess Unrecognised(string? why) => new(Sense: null, qualities, Confidence: 0, why);

    static string[] TagsOf(Sense sense, string[] qualities) =>
        [sense.Kind.Name, .. sense.IsStructure ? [] : sense.With.Union(qualities)];
}
