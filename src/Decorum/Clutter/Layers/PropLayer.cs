namespace Decorum.Clutter;

/// <summary><c>what</c>: things that answer a query, in one arrangement on each surface.</summary>
internal sealed record PropLayer(ulong Key, Source Source, Want Want) : Layer(Key, Source)
{
    /// <summary>A stack is this high unless the layer gives a count.</summary>
    const int UsualStack = 3;

    /// <summary>Even the most crowded surface shows a little of itself.</summary>
    const double MostDensity = 0.95;

    /// <summary>Lived in, and not crowded.</summary>
    public static Interval UsualDensity => new(0.15, 0.3);

    public Arrangement Arrange { get; init; }

    /// <summary>The share of the surface to cover, or of its length for a row.</summary>
    public Interval Density { get; init; } = UsualDensity;

    /// <summary>How many things, in place of a density.</summary>
    public Interval? Count { get; init; }

    public Align Align { get; init; }

    /// <summary>It is laid once, whatever the clutter dial says, and rejects the prop if it does not fit.</summary>
    public bool Required { get; init; }

    public Condition[] Conditions { get; init; } = [];

    public override bool HasRequired => Required;

    public override IEnumerable<Want> Wants => [Want];

    public override IEnumerable<Condition> AllConditions => Conditions;

    /// <summary>A count is shared among the surfaces, if the first cannot take it all.</summary>
    protected override Laid LayRequiredPart(in FillJob job)
    {
        int least = (int)(Count?.Min ?? 1);
        int wanted = DrawCount(job);
        RefusalTally? refusals = job.Space.Tracing ? new RefusalTally() : null;
        int placed = 0;
        bool anySurface = false;
        for (int surface = 0; surface < job.Host.Surfaces.Length && placed < Math.Max(least, 1); surface++)
        {
            if (!IsFor(job, surface))
                continue;
            anySurface = true;
            placed += LayOn(job, surface, wanted - placed, refusals);
        }

        if (placed >= least)
            return default;
        if (refusals is null)
            return Laid.Lacks(null);
        string cause = anySurface ? WhyTooFew(job, refusals) : NoSurface(job);
        return Laid.Lacks(Invariant($"{placed} of {least} for \"{Want}\" at {Source}: {cause}"));
    }

    protected override void LayOptionalPart(in FillJob job)
    {
        for (int surface = 0; !Required && surface < job.Host.Surfaces.Length; surface++)
        {
            if (!IsFor(job, surface))
                continue;
            FillJob onSurface = job.On(surface);
            if (ComesUp(onSurface))
                LayOn(job, surface, DrawCount(onSurface), refusals: null);
        }
    }

    int LayOn(in FillJob job, int surface, int count, RefusalTally? refusals)
    {
        Choice[] choices = job.Setting.Choices(Want);
        if (choices.Length == 0 || count <= 0)
            return 0;

        var laying = new SurfaceJob(this, job, surface, choices, refusals);
        double? density = Count is null ? DrawDensity(laying) : null;
        return Arrange switch
        {
            Arrangement.Row => Row.Lay(laying, count, density ?? 1),
            Arrangement.Stack => Stack.Lay(laying, count),
            Arrangement.Centrepiece => Centrepiece.Lay(laying, count),
            _ => Strewing.Lay(laying, count, density),
        };
    }

    double DrawDensity(in SurfaceJob laying) =>
        Math.Min(MostDensity, laying.Draws.For("density").In(Density) * laying.Dials.Plenty);

    /// <summary>The most things to lay.</summary>
    int DrawCount(in FillJob job)
    {
        if (Count is not { } range)
        {
            return Arrange switch
            {
                Arrangement.Stack => UsualStack,
                Arrangement.Centrepiece => 1,
                _ => Limits.Count,
            };
        }

        // A single thing stays single at any clutter: one lamp does not become two.
        int count = job.Draws.For("count").Whole(range);
        return range.Max <= 1 ? count : (int)(count * job.Dials.Plenty + job.Draws.For("slack").Unit);
    }

    string WhyTooFew(in FillJob job, RefusalTally refusals)
    {
        if (!refusals.IsEmpty)
            return refusals.ToString();
        Choice[] choices = job.Setting.Choices(Want);
        int[] used = job.Space.Used;
        bool anyLeft = choices.Any(choice => !choice.Unique || used[choice.Family] == 0);
        if (!anyLeft)
            return EmptyAnswer.Why(job.Setting, Want);
        return Arrange == Arrangement.Stack
            ? "no prop for it can be stacked so high there"
            : "no prop for it is small enough for the room that is left there";
    }
}
