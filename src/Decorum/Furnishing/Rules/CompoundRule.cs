namespace Decorum.Furnishing;

/// <summary>A rule that is made of other rules.</summary>
internal abstract record CompoundRule(string Name, ulong Key, Source Source, Rule[] Parts) : Rule(Name, Key, Source)
{
    public override IEnumerable<Rule> Inner => Parts;

    public override IEnumerable<Want> Leads => Parts.SelectMany(part => part.Leads);

    /// <summary>While one part can go ahead, it may bring what the others wait for.</summary>
    public override Query? Awaited(Space space, Setting setting)
    {
        Query? first = null;
        foreach (Rule part in Parts)
        {
            if (part.Awaited(space, setting) is not { } target)
                return null;
            first ??= target;
        }
        return first;
    }

    public override bool HasPin(Solver solver)
    {
        if (!solver.Pins.Any)
            return false;
        foreach (Rule part in Parts)
        {
            if (part.HasPin(solver))
                return true;
        }
        return false;
    }
}
