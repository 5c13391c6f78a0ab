namespace Decorum.Clutter;

/// <summary><c>fill</c>: the layers of another fill.</summary>
internal sealed record IncludedLayer(ulong Key, Source Source, LayerList Layers) : Layer(Key, Source)
{
    public override bool HasRequired => Layers.HasRequired;

    public override IEnumerable<Want> Wants => Layers.Wants;

    public override IEnumerable<Condition> AllConditions => Layers.AllConditions;

    public override IEnumerable<Quota> InnerQuotas => Layers.Quotas;

    protected override Laid LayRequiredPart(in FillJob job) => Layers.LayRequired(job);

    protected override void LayOptionalPart(in FillJob job)
    {
        if (ComesUp(job))
            Layers.LayOptional(job);
    }
}
