namespace Decorum.Clutter;

/// <summary>
/// <c>one-of</c>: one of several lists of layers, by weight. A choice that lays nothing gives way to the next. Each
/// surface gets a choice of its own, but one with something required in it is made once for the whole item.
/// </summary>
internal sealed record OneOfLayer(ulong Key, Source Source, LayerList[] Choices) : Layer(Key, Source)
{
    /// <summary>The choices that have been tried are kept as the bits of one word.</summary>
    public const int MostChoices = 31;

    public override bool HasRequired { get; } = Choices.Any(choice => choice.HasRequired);

    public override IEnumerable<Want> Wants => Choices.SelectMany(choice => choice.Wants);

    public override IEnumerable<Condition> AllConditions => Choices.SelectMany(choice => choice.AllConditions);

    public override IEnumerable<Quota> InnerQuotas => Choices.SelectMany(choice => choice.Quotas);

    protected override Laid LayRequiredPart(in FillJob job)
    {
        Laid failure = default;
        int tried = 0;
        while (Next(job, tried) is { } index)
        {
            // An optional choice has won, and is laid with the rest of the clutter.
            if (!Choices[index].HasRequired)
                return default;

            Space.Mark before = job.Space.Now;
            Laid laid = Choices[index].LayRequired(job);
            if (!laid.Failed && job.Space.Items.Count > before.Items)
                return laid;
            job.Space.Rollback(before);
            failure = failure.Failed ? failure : laid;
            tried |= 1 << index;
        }
        return failure;
    }

    protected override void LayOptionalPart(in FillJob job)
    {
        if (HasRequired && !ComesUp(job))
            return;
        foreach (LayerList choice in Choices)
        {
            if (choice.HasRequired && choice.HasLaid(job, from: job.Item + 1))
            {
                choice.LayOptional(job);
                return;
            }
        }

        for (int surface = 0; surface < job.Host.Surfaces.Length; surface++)
        {
            if (IsFor(job, surface) && (HasRequired || ComesUp(job.On(surface))))
                ChooseFor(job.On(surface));
        }
    }

    /// <summary>Lays the first optional choice that has something for one surface.</summary>
    void ChooseFor(in FillJob job)
    {
        if (MatchingChoice(job) is { } same)
        {
            same.LayOptional(job);
            return;
        }

        int before = job.Space.Items.Count;
        int tried = 0;
        while (job.Space.Items.Count == before && Next(job, tried) is { } index)
        {
            if (!Choices[index].HasRequired)
                Choices[index].LayOptional(job);
            tried |= 1 << index;
        }
    }

    /// <summary>The choice that an earlier surface got, if all must be alike.</summary>
    LayerList? MatchingChoice(in FillJob job)
    {
        if (!Matching)
            return null;
        foreach (LayerList choice in Choices)
        {
            if (choice.HasLaid(job, job.MatchFrom!.Value))
                return choice;
        }
        return null;
    }

    int? Next(in FillJob job, int tried)
    {
        int? winner = null;
        double bestTime = double.PositiveInfinity;
        for (int index = 0; index < Choices.Length; index++)
        {
            bool wasTried = (tried >> index & 1) != 0;
            if (wasTried)
                continue;
            double weight = Choices[index].Weight.At(job.Space.Site.Room.Depth);
            double time = job.Draws.For(Choices[index].Key).For("odds").Race(weight);
            if (time < bestTime)
            {
                winner = index;
                bestTime = time;
            }
        }
        return winner;
    }
}
