namespace Decorum.Furnishing;

/// <summary>
/// <c>run</c>: units side by side along a wall, as in a kitchen. Its parts are all <see cref="UnitRule"/>s.
/// </summary>
internal sealed record RunRule(string Name, ulong Key, Source Source, Rule[] Parts)
    : CompoundRule(Name, Key, Source, Parts)
{
    /// <summary>From a kitchenette to a fitted kitchen, in metres.</summary>
    public static Interval UsualLength => new(2.4, 4.8);

    /// <summary>The length to aim for is drawn from this.</summary>
    public Interval Length { get; init; } = UsualLength;

    /// <summary>Where the user gave that length, if they did. They are told when its units cannot make it.</summary>
    public Source? LengthSource { get; init; }

    /// <summary>
    /// The run, half as long again if a unit that takes stand-ins is chunky: a real length would hold only two or three
    /// such. A length that a user has written stays.
    /// </summary>
    public RunRule ForUnitsLike(UnitRule unit, Body body)
    {
        // Metres. No real counter is so deep.
        const double ChunkyDepth = 0.9;
        if (body.Size.Z < ChunkyDepth || LengthSource is not null || unit.Want.Fallback is not { } fallback)
            return this;
        double most = fallback.Stretched(Length).Max;
        return this with { Length = new Interval(Length.Min * most / Length.Max, most) };
    }

    /// <summary>The piece that lets the run turn a corner.</summary>
    public UnitRule? Corner { get; init; }

    public override IEnumerable<Rule> Inner => Corner is null ? Parts : Parts.Prepend(Corner);

    protected override Outcome PlaceCopy(Solver solver, in Request request) => solver.Runs.Place(this, request);
}
