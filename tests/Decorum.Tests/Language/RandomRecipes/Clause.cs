namespace Decorum.Tests.RandomRecipes;

enum Kind
{
    Prop,
    OneOf,
    FirstOf,
    Place,
    Run,
    Net,
    Layer,
    ChoiceOfLayers,
    IncludedFill,
    Edge,
}

/// <summary>One entry under "must".</summary>
sealed record Must(string Word, string Target, double Distance, bool Sight);

/// <summary>A rule, a layer or an edge, as the generator wrote it: its text, and what the oracle needs.</summary>
sealed class Clause(Kind kind, Clause outer)
{
    public Kind Kind => kind;

    /// <summary>Each "key: value".</summary>
    public List<string> Keys { get; } = [];

    public List<Clause> Inner { get; } = [];

    /// <summary>Only the props for this clause have it. Null if it places nothing itself.</summary>
    public string Tag { get; set; }

    /// <summary>It is a companion or a fill of the clause around it, whose keys it does not inherit.</summary>
    public bool IsAttached { get; } = outer?.Tag is not null;

    public List<Must> Musts { get; } = [];

    public double LeastWidth { get; set; }

    public double MostHeight { get; set; } = double.PositiveInfinity;

    public int? Most { get; set; }

    public int LeastCount { get; set; } = 1;

    public int MostCount { get; set; } = 1;

    public bool Required { get; set; }

    public bool Matching { get; set; }

    /// <summary>Its chance is 0, or the room is not of its area or its style.</summary>
    public bool Never { get; set; }

    /// <summary>It has a chance or an "unless", so the room may lack it even if it is required.</summary>
    public bool Uncertain { get; set; }

    public string At { get; set; }

    /// <summary>Metres before it that it keeps clear.</summary>
    public double Clear { get; set; }

    public string Text => $"{{{string.Join(", ", Keys)}}}";

    /// <summary>This and all that is written inside it.</summary>
    public IEnumerable<Clause> All => Inner.SelectMany(inner => inner.All).Prepend(this);

    /// <summary>This and all that it is written in.</summary>
    public IEnumerable<Clause> Path => outer is null ? [this] : outer.Path.Prepend(this);

    /// <summary>This and the compounds whose conditions it inherits.</summary>
    public IEnumerable<Clause> Lineage => outer is null || IsAttached ? [this] : outer.Lineage.Prepend(this);

    /// <summary>The clauses that place its own items, as against their companions and contents.</summary>
    public IEnumerable<Clause> Leaves => Tag is null ? Inner.SelectMany(inner => inner.Leaves) : [this];

    public void Write(string key, object value) => Keys.Add(Invariant($"{key}: {value}"));
}
