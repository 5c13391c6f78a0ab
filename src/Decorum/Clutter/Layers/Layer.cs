namespace Decorum.Clutter;

/// <summary>
/// One line of a fill. It is laid in two passes: what is required with the furniture, so that a prop which cannot hold
/// it is rejected, and the rest once the room is laid out. Each kind of layer derives from this.
/// </summary>
/// <param name="Key">Keys its randomness.</param>
/// <param name="Source">Where it was written.</param>
internal abstract record Layer(ulong Key, Source Source)
{
    public ByDepth Chance { get; init; } = ByDepth.One;

    public SurfaceFilter On { get; init; }

    /// <summary>All that it lays on one item is the same prop.</summary>
    public bool Matching { get; init; }

    public SettingChange? Change { get; init; }

    public Quota? Quota { get; init; }

    /// <summary>It is required, or a layer inside it is.</summary>
    public abstract bool HasRequired { get; }

    /// <summary>What it asks of the kit, at any depth.</summary>
    public abstract IEnumerable<Want> Wants { get; }

    /// <summary>The conditions that it puts on what it lays, at any depth.</summary>
    public abstract IEnumerable<Condition> AllConditions { get; }

    /// <summary>The quotas of what is inside it.</summary>
    public virtual IEnumerable<Quota> InnerQuotas => [];

    public Laid LayRequired(in FillJob above)
    {
        if (!HasRequired)
            return default;
        FillJob job = Enter(above);
        return ComesUp(job) ? LayRequiredPart(job) : default;
    }

    public void LayOptional(in FillJob above) => LayOptionalPart(Enter(above));

    protected abstract Laid LayRequiredPart(in FillJob job);

    /// <summary>Each kind draws its own chance, since some do so for each surface.</summary>
    protected abstract void LayOptionalPart(in FillJob job);

    /// <summary>The clutter dial has no say in what is required, and both passes get the same answer.</summary>
    protected bool ComesUp(in FillJob job)
    {
        double chance = Chance.At(job.Space.Site.Room.Depth);
        return job.Draws.For("chance").Chance(HasRequired ? chance : job.Dials.Odds(chance));
    }

    /// <summary>Whether one of the item's surfaces is for this layer.</summary>
    protected bool IsFor(in FillJob job, int index)
    {
        Surface surface = job.Host.Surfaces[index];
        if (job.Only is not null && !ReferenceEquals(job.Only, surface))
            return false;
        return On switch
        {
            SurfaceFilter.Top => surface.IsOpen,
            SurfaceFilter.Inside => !surface.IsOpen,
            SurfaceFilter.Main => ReferenceEquals(surface, job.Host.Top),
            _ => true,
        };
    }

    /// <summary>The reason for a failure, if no surface of the item is for this layer.</summary>
    protected string NoSurface(in FillJob job) =>
        On == SurfaceFilter.All
            ? $"{job.Host.Prop.Name} has no surface"
            : $"{job.Host.Prop.Name} has no surface for \"on: {On.ToString().ToLowerInvariant()}\"";

    FillJob Enter(in FillJob above)
    {
        above.Space.Conditions.Limit(Quota);
        int? firstToMatch = Matching ? above.Space.Items.Count : null;
        return above with
        {
            Setting = above.Setting.With(Change),
            Draws = above.Draws.For(Key),
            MatchFrom = above.MatchFrom ?? firstToMatch,
        };
    }
}
