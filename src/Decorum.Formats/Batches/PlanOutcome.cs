namespace Decorum.Formats.Batches;

/// <summary>What came of one plan of a batch: a scene, an error, or neither if an earlier run finished it.</summary>
/// <param name="Name">Of its folder.</param>
/// <param name="Scene">What was made.</param>
/// <param name="Error">Why nothing was.</param>
/// <param name="UnmetRooms">How many of its rooms have an unmet requirement.</param>
internal sealed record PlanOutcome(string Name, Scene? Scene, string? Error, int UnmetRooms)
{
    /// <summary>Has the kit and the recipes that were used, which may be the plan's own.</summary>
    public Furnisher? Furnisher { get; init; }

    /// <summary>The path of the scene that was kept, if one was.</summary>
    public string? Kept { get; init; }

    /// <summary>The style words of its plan.</summary>
    public IEnumerable<Mention> Styles { get; init; } = [];

    /// <summary>What was in doubt when its plan was read.</summary>
    public IEnumerable<string> Warnings { get; init; } = [];
}
