namespace Decorum.Clutter;

/// <summary><c>net</c>: a net over the anchors of the item, or of each surface that the layer is for.</summary>
internal sealed record NetLayer(ulong Key, Source Source, Net Net) : Layer(Key, Source)
{
    public bool Required { get; init; }

    public override bool HasRequired => Required;

    public override IEnumerable<Want> Wants => Net.Wants;

    public override IEnumerable<Condition> AllConditions => Net.AllConditions;

    public override IEnumerable<Quota> InnerQuotas => Net.Quotas;

    protected override Laid LayRequiredPart(in FillJob job)
    {
        if (IsForWholeItem(job))
            return Run(job);

        Laid? last = null;
        for (int surface = 0; surface < job.Host.Surfaces.Length && last is not { Failed: false }; surface++)
        {
            if (IsFor(job, surface))
                last = Run(job.On(surface));
        }
        return last ?? Laid.Lacks(NoSurface(job));
    }

    protected override void LayOptionalPart(in FillJob job)
    {
        if (Required)
            return;
        if (IsForWholeItem(job))
        {
            if (ComesUp(job))
                Run(job);
            return;
        }
        for (int surface = 0; surface < job.Host.Surfaces.Length; surface++)
        {
            if (IsFor(job, surface) && ComesUp(job.On(surface)))
                Run(job.On(surface));
        }
    }

    bool IsForWholeItem(in FillJob job) => On == SurfaceFilter.All && job.Only is null;

    Laid Run(in FillJob job)
    {
        var run = new NetJob(Net, job.Setting, job.Dials.Skew, job.Draws)
        {
            Owner = job.Item,
            MustCreate = Required,
            Essential = Required && job.Space.Items[job.Item].Essential,
            MatchFrom = job.MatchFrom,
        };
        return job.Dresser.RunOnItem(run, job.Only);
    }
}
