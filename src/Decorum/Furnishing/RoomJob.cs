namespace Decorum.Furnishing;

/// <summary>What every attempt at one room shares.</summary>
internal sealed record RoomJob(Site Site, Recipe Recipe, Setting Setting, Dials Dials, Draws Draws)
{
    /// <summary>In force from the start, so that it does not matter which rule comes first.</summary>
    public List<Quota> Quotas { get; } = Recipe.QuotasFor(Site, Setting);
}
