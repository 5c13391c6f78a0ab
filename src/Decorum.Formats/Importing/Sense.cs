namespace Decorum.Formats.Importing;

/// <summary>A way of sizing a model that does not depend on which way it faces.</summary>
internal enum Extent
{
    /// <summary>Its height.</summary>
    Tall,

    /// <summary>The longer side of its footprint.</summary>
    Long,

    /// <summary>The shorter side of its footprint.</summary>
    Deep,

    /// <summary>The longest of its three sides.</summary>
    Size,
}

/// <summary>What the things of a sense have in common besides their size.</summary>
internal enum Build
{
    Any,

    /// <summary>A level top, open to the sky.</summary>
    Top,

    /// <summary>Level boards, one above another.</summary>
    Shelves,

    /// <summary>It rests on its broadest side, however it was modelled.</summary>
    Lies,
}

/// <summary>One thing that the name of a model may mean: a kind, and what such a thing looks like.</summary>
internal sealed class Sense
{
    const string Keys = "kind with tall long deep size gauge shape face words maybe hung made leads yields";

    public Sense(Entry entry)
    {
        Node node = entry.Value.Allow(Keys);
        string kindName = node["kind"]?.Word ?? entry.Key;
        Name = entry.Key;
        Kind = Vocabulary.Shipped.Kinds.FirstOrDefault(kind => kind.Name == kindName)
            ?? throw new DecorumException(entry.At, $"the vocabulary has no kind \"{kindName}\".");
        Mount = Kind.Traits["mount"]?.Choice<Mount>() ?? Mount.Floor;
        With = node["with"]?.Words ?? [];
        Ranges = [.. ExtentsIn(node).Select(found => (found.Extent, found.Node.Range(0, 1000)))];
        if (node["gauge"] is { } gauge)
            Gauge = ExtentsIn(gauge).Select(found => (found.Extent, found.Node.Number)).Single();
        Build = node["shape"]?.Choice<Build>() ?? Build.Any;
        FrontSigns = node["face"]?.Words ?? [];
        Leads = node["leads"]?.Flag ?? false;
        Yields = node["yields"]?.Flag ?? false;
    }

    public string Name { get; }

    public Kind Kind { get; }

    public Mount Mount { get; }

    /// <summary>The qualities that things of this sense have.</summary>
    public string[] With { get; }

    /// <summary>Its plausible sizes, in metres.</summary>
    public (Extent Extent, Interval Metres)[] Ranges { get; }

    /// <summary>A size that hardly varies from one such thing to another, and so tells the scale of a pack.</summary>
    public (Extent Extent, double Metres)? Gauge { get; }

    public Build Build { get; }

    /// <summary>See <see cref="FrontGuess.Scores"/>.</summary>
    public string[] FrontSigns { get; }

    /// <summary>Where a name has this and something else, this is the thing: a crate of carrots is a crate.</summary>
    public bool Leads { get; }

    /// <summary>Where a name has this and something else, this is only its content or a part of it.</summary>
    public bool Yields { get; }

    /// <summary>It is a piece of a building or of terrain.</summary>
    public bool IsStructure => Kind.Name == "structure";

    /// <summary>It rests on furniture.</summary>
    public bool IsSmall => Mount == Mount.Surface;

    public bool IsHung => Mount is Mount.Wall or Mount.Ceiling;

    /// <summary>How many times the middle of its plausible sizes a model is.</summary>
    public double TimesUsual(Shape shape)
    {
        // A range that starts at nothing has no middle.
        var (extent, range) = Ranges.First(limit => limit.Metres.Min > 0);
        return shape[extent] / Math.Sqrt(range.Min * range.Max);
    }

    /// <summary>Whether its kind is one sort of the other's.</summary>
    public bool Narrows(Sense other) => Kind.Path.StartsWith(other.Kind.Path + ".", StringComparison.Ordinal);

    public override string ToString() => Name;

    static IEnumerable<(Extent Extent, Node Node)> ExtentsIn(Node map)
    {
        foreach (Extent extent in new[] { Extent.Tall, Extent.Long, Extent.Deep, Extent.Size })
        {
            if (map[extent.ToString().ToLowerInvariant()] is { } node)
                yield return (extent, node);
        }
    }
}
