namespace Decorum.Furnishing;

/// <summary>What every attempt at one room shares.</summary>
internal sealed record RoomJob(Site Site, Recipe Recipe, Setting Setting, Dials Dials, Draws Draws)
{
    /// <summary>What is kept of the room, if it has been furnished before.</summary>
    public KeptRoom? Kept { get; init; }

    /// <summary>The mender that several attempts share, if they do.</summary>
    public Mender? Mender { get; init; }

    /// <summary>What the level asks of the room.</summary>
    public Brief Brief => BriefOf(Site);

    /// <summary>In force from the start, so that it does not matter which rule comes first.</summary>
    public List<Quota> Quotas { get; } =
    [.. Recipe.QuotasFor(Site, Setting), .. BriefOf(Site).Limits, .. ErrandQuotas(Site, Setting)];

    static Brief BriefOf(Site site) => (Brief?)site.Room.Brief ?? Brief.None;

    static List<Quota> ErrandQuotas(Site site, Setting setting)
    {
        List<Quota> quotas = [];
        foreach (Errand errand in BriefOf(site).Errands)
            errand.Rule.ListQuotas(site, setting, quotas);
        return quotas;
    }
}
