namespace Decorum.Furnishing;

/// <summary>Settings for a <see cref="Furnisher"/>.</summary>
public sealed record FurnishOptions
{
    // From a cat to a giant, in metres.
    internal const double LeastRadius = 0.1;
    internal const double MostRadius = 2;
    internal const double LeastHeight = 0.2;
    internal const double MostHeight = 10;

    /// <summary>Each level multiplies the poses that a failure may try, so there has to be a limit.</summary>
    const int MostDepth = 16;

    /// <summary>
    /// How many layouts of each room are scored. A room with something unmet gets up to three times as many.
    /// </summary>
    public int Attempts { get; init; } = 4;

    /// <summary>
    /// The radius of the character who must reach every door and use point, in metres, unless the plan gives one.
    /// </summary>
    public double CharacterRadius { get; init; } = 0.3;

    /// <summary>How deep companions and fills nest.</summary>
    public int Depth { get; init; } = 3;

    /// <summary>From 0 (bare surfaces) to 1 (crowded), for rooms and plans that set none.</summary>
    public double Clutter { get; init; } = Dials.UsualClutter;

    /// <summary>From 0 (squared up) to 1 (ransacked), for rooms and plans that set none.</summary>
    public double Disorder { get; init; } = Dials.UsualDisorder;

    /// <summary>
    /// For rooms that have no purpose: the name of a recipe, or of a set to deal purposes from, such as home or
    /// dungeon.
    /// </summary>
    public string? Purpose { get; init; }

    /// <summary>
    /// Whether to record why each item is where it is, and why others are missing. It changes no result.
    /// </summary>
    public bool Explain { get; init; }

    /// <summary>How many rooms of a plan are furnished at once. It changes no result.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Is shown each room as it is finished, with its journal.</summary>
    internal Action<Space, Recipe>? Inspect { get; init; }

    internal void Check()
    {
        Within("attempts", Attempts, 1, Limits.Count);
        Within("the character's radius", CharacterRadius, LeastRadius, MostRadius);
        Within("depth", Depth, 0, MostDepth);
        Within("clutter", Clutter, 0, 1);
        Within("disorder", Disorder, 0, 1);
        Within("threads", Threads, 1, Limits.Count);
    }

    /// <summary>A plan that was made in code has not been through a reader's checks.</summary>
    internal static void CheckCharacter(Plan plan)
    {
        Within("the character's radius", plan.CharacterRadius ?? LeastRadius, LeastRadius, MostRadius);
        Within("the character's height", plan.CharacterHeight ?? LeastHeight, LeastHeight, MostHeight);
    }

    static void Within(string name, double value, double min, double max)
    {
        if (!(value >= min && value <= max))
            throw new DecorumException(Invariant($"{name} must be from {min} to {max}, not {value}."));
    }
}
