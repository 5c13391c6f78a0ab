namespace Decorum.Furnishing;

/// <summary>Says how far, and which way, a displaced item may go.</summary>
internal static class NearPoses
{
    /// <summary>The metres that an item may be moved before it is given up, by its <see cref="Rank"/>.</summary>
    static readonly double[] Reaches = [6, 4, 2.5];

    /// <summary>The same for a companion, which has no use far from its parent.</summary>
    public const double CompanionReach = 0.35;

    /// <summary>The same for a companion on whose place the designer has put its parent.</summary>
    const double OustedReach = 1.5;

    public static double ReachOf(Rank rank) => Reaches[(int)rank];

    /// <param name="item">The item.</param>
    /// <param name="start">Where it should be, and cannot.</param>
    /// <param name="site">The room.</param>
    public static IEnumerable<Pose> Of(KeptItem item, Pose start, Site site)
    {
        Body body = item.Body!;
        double highest = Math.Max(0, site.Height - body.Size.Y);
        start = start with
        {
            Y = item.Item.Mount switch
            {
                Mount.Ceiling => highest,
                Mount.Wall => Math.Clamp(start.Y, 0, highest),
                Mount.Surface => start.Y,
                _ => 0,
            },
        };
        if (item.Leader is not { Made: { } made } leader)
            return Within(item, site, start, item.Leader is null ? ReachOf(item.Rank) : CompanionReach);

        // It is by its parent again, if it moves as the designer has moved that.
        Pose followed = leader.Pose.Then(made.Local(start.At), 0, start.Forward.Unturned(made.Forward));
        return Within(item, site, followed with { Y = start.Y }, CompanionReach)
            .Concat(Within(item, site, start, OustedReach));
    }

    static IEnumerable<Pose> Within(KeptItem item, Site site, Pose start, double reach)
    {
        Body body = item.Body!;
        if (item.Item.Mount != Mount.Wall && !item.WasAtWall)
            return Nudges.Around(start, reach);
        IEnumerable<Pose> alongWalls = Nudges.AlongWalls(site, body, start, reach);
        // A spare unit of a run may follow its wall, but is of no use by itself elsewhere.
        return item.IsSpareUnit ? alongWalls.Where(IsInLine) : alongWalls;

        bool IsInLine(Pose pose) =>
            pose.Forward.Dot(start.Forward) > Hanging.SquareCosine
            && Math.Abs(start.Local(pose.At).X) < body.Size.X + CompanionReach;
    }
}
