namespace Decorum.Clutter;

/// <summary>Layers that are laid in order: a whole fill, or one choice of a one-of.</summary>
internal sealed class LayerList(Layer[] layers)
{
    /// <summary>Keys its draw among other choices.</summary>
    public ulong Key => layers[0].Key;

    /// <summary>Its odds among other choices.</summary>
    public ByDepth Weight { get; init; } = ByDepth.One;

    public IReadOnlyList<Layer> Layers => layers;

    public bool IsEmpty => layers.Length == 0;

    public bool HasRequired { get; } = layers.Any(layer => layer.HasRequired);

    public Want[] Wants { get; } = [.. layers.SelectMany(layer => layer.Wants)];

    public IEnumerable<Condition> AllConditions => layers.SelectMany(layer => layer.AllConditions);

    public IEnumerable<Quota> Quotas =>
        layers.SelectMany(layer => layer.InnerQuotas.Append(layer.Quota)).OfType<Quota>();

    /// <summary>Stops at the first layer that fails. The caller then rolls back.</summary>
    public Laid LayRequired(in FillJob job)
    {
        foreach (Layer layer in layers)
        {
            Laid laid = layer.LayRequired(job);
            if (laid.Failed)
                return laid;
        }
        return default;
    }

    public void LayOptional(in FillJob job)
    {
        foreach (Layer layer in layers)
            layer.LayOptional(job);
    }

    /// <summary>Whether it has laid anything on a job's item, among the items from an index on.</summary>
    public bool HasLaid(in FillJob job, int from)
    {
        Space space = job.Space;
        for (int item = from; item < space.Items.Count; item++)
        {
            if (Array.IndexOf(Wants, space.Items[item].Want) >= 0 && space.BelongsTo(item, job.Item))
                return true;
        }
        return false;
    }
}
