namespace Decorum.Clutter;

/// <summary>How the things of a layer lie on a surface.</summary>
internal enum Arrangement
{
    Scatter,
    Row,
    Stack,
    Cluster,
    Centrepiece,
}

/// <summary>Which part of a side or a surface a thing keeps to.</summary>
internal enum Align
{
    Any,
    Centre,
    Back,
    Front,
    Left,
    Right,
    End,
}

/// <summary>Which of a prop's surfaces a layer is for.</summary>
internal enum Surfaces
{
    All,
    Top,
    Inside,
    Main,
}

/// <summary>What goes on a prop's surfaces, as layers that are laid in order.</summary>
internal sealed record Fill(string Name, IReadOnlyList<Layer> Layers, Source Source)
{
    public bool HasRequired { get; } = Layers.Any(layer => layer.Required);
}

/// <summary>One step of a fill: things from a query, a net, or one of several lists of layers.</summary>
internal sealed record Layer(ulong Key, Source Source)
{
    public Want? Want { get; init; }

    public string? Net { get; init; }

    public IReadOnlyList<(double Weight, IReadOnlyList<Layer> Layers)> OneOf { get; init; } = [];

    public Arrangement Arrange { get; init; }

    /// <summary>The share of the surface to cover, or of its length for a row.</summary>
    public Interval Density { get; init; } = new(0.15, 0.3);

    /// <summary>How many things, in place of a density.</summary>
    public Interval? Count { get; init; }

    public double Chance { get; init; } = 1;

    public Align Align { get; init; }

    public Surfaces On { get; init; }

    /// <summary>It is laid with the furniture, whatever the clutter dial says, and rejects the prop if it does not fit.</summary>
    public bool Required { get; init; }

    public bool Matching { get; init; }

    public SettingChange? Change { get; init; }

    public IEnumerable<Layer> AllLayers =>
        OneOf.SelectMany(option => option.Layers).SelectMany(layer => layer.AllLayers).Prepend(this);
}

/// <summary>The two dials of a room.</summary>
internal readonly record struct Dials(double Clutter, double Disorder)
{
    public const double UsualClutter = 0.5,
        UsualDisorder = 0.2;

    /// <summary>What densities are multiplied by: 1 at the usual setting.</summary>
    public double Plenty => Clutter / UsualClutter;

    /// <summary>What deviations and jitter are multiplied by: 0 when squared up, and 1 at the usual setting.</summary>
    public double Skew => Disorder <= UsualDisorder ? Disorder / UsualDisorder : 1 + 4 * (Disorder - UsualDisorder);

    /// <summary>From 0 in a merely untidy room to 1 in a ransacked one.</summary>
    public double Havoc => Math.Max(0, Disorder * 2 - 1);

    public double Odds(double chance) => Plenty <= 1 ? chance * Math.Sqrt(Plenty) : 1 - (1 - chance) / Plenty;
}
