namespace Decorum.Furnishing;

/// <summary>Where a rule puts things: in the room, or by the parent item.</summary>
internal enum Where
{
    Wall,
    Corner,
    Centre,
    Free,
    Ceiling,
    Anchor,
    Left,
    Right,
    Front,
    Back,
    Above,
    Below,
    Around,
    On,
    Opposite,
}

/// <summary>Which way a thing is turned.</summary>
internal enum Facing
{
    Usual,
    Parent,
    Away,
    Same,
    Room,
    Along,
}

/// <summary>Rules run stage by stage.</summary>
internal enum Stage
{
    Essential,
    Furniture,
    Decoration,
}

/// <summary>What a rule is made of.</summary>
internal enum RuleKind
{
    /// <summary>One prop, with its companions.</summary>
    Item,

    /// <summary>One of its parts, in a weighted random order.</summary>
    OneOf,

    /// <summary>The first of its parts that fits.</summary>
    FirstOf,

    /// <summary>All of its parts.</summary>
    All,

    /// <summary>Its parts side by side along a wall.</summary>
    Run,

    /// <summary>A net over the whole room.</summary>
    Net,
}

/// <summary>One line of a recipe.</summary>
/// <param name="Name">Names its items in their ids.</param>
/// <param name="Key">Keys its randomness. It depends on the name, so that adding a line leaves the others' draws alone.</param>
/// <param name="Source">Where it was written.</param>
internal sealed record Rule(string Name, ulong Key, Source Source)
{
    public RuleKind Kind { get; init; }

    /// <summary>Its name is only the first word of its query, so each item is named by the word that it answers.</summary>
    public bool Unnamed { get; init; }

    /// <summary>The prop of an item, or the corner piece of a run.</summary>
    public Want? Want { get; init; }

    public Rule[] Parts { get; init; } = [];

    public Rule[] With { get; init; } = [];

    public string? Net { get; init; }

    public bool Required { get; init; }

    public Stage Stage { get; init; } = Stage.Furniture;

    public double Chance { get; init; } = 1;

    /// <summary>Its odds among the parts of a one-of.</summary>
    public double Weight { get; init; } = 1;

    public Interval? Count { get; init; }

    /// <summary>Square metres of room for each one.</summary>
    public double Per { get; init; }

    /// <summary>The most items of this name that a room holds.</summary>
    public int Most { get; init; } = int.MaxValue;

    /// <summary>The room areas in which it applies.</summary>
    public Interval Area { get; init; } = Interval.Any;

    /// <summary>The room styles in which it applies.</summary>
    public Query? If { get; init; }

    /// <summary>It does not apply once the room holds something that matches.</summary>
    public Query? Unless { get; init; }

    public Where[] At { get; init; } = [];

    public string? Anchor { get; init; }

    public Jitter Jitter { get; init; } = Jitter.Usual;

    public Align Align { get; init; }

    public Facing Facing { get; init; }

    /// <summary>From the parent. Below zero, it tucks under.</summary>
    public Interval? Gap { get; init; }

    /// <summary>To the right and forward, in the parent's frame.</summary>
    public Vec2 Shift { get; init; }

    /// <summary>Degrees by which a companion at a side turns towards the parent's front.</summary>
    public double Turn { get; init; }

    public double Deviation { get; init; }

    /// <summary>Metres of the parent's edge for each thing around it.</summary>
    public double Spacing { get; init; } = 0.62;

    /// <summary>The height of a hung thing's middle.</summary>
    public double? Hang { get; init; }

    /// <summary>The length of a run.</summary>
    public Interval Length { get; init; } = new(2.4, 4.8);

    public bool Matching { get; init; }

    /// <summary>It is as wide as its parent, as a wall cupboard is over its counter.</summary>
    public bool Flush { get; init; }

    /// <summary>Nothing may come between it and its parent.</summary>
    public bool Sight { get; init; }

    /// <summary>In place of the prop's padding.</summary>
    public Padding? Clear { get; init; }

    public Relation[] Relations { get; init; } = [];

    public string? Fill { get; init; }

    /// <summary>What this rule, its companions and its surfaces change of the room's setting.</summary>
    public SettingChange? Change { get; init; }

    public IEnumerable<Rule> AllRules => Parts.Concat(With).SelectMany(rule => rule.AllRules).Prepend(this);
}
