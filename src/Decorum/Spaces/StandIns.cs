namespace Decorum.Spaces;

/// <summary>Tells of the items that are not quite what was asked for.</summary>
internal static class StandIns
{
    /// <summary>An item's reason, with what it stands in for.</summary>
    public static string? Explained(in Placement item)
    {
        if (item.Why is null || item.Want is not { Fallback: not null } want)
            return item.Why;
        if (want.StandsFor(item.Body) is { } kind)
            return $"{item.Why}; it stands in for a {kind.Word}, as the kit has none that will do";
        if (!want.AdmitsSize(item.Body.Prop))
            return $"{item.Why}; it is not quite of the size asked for, as the kit has none that is";
        return item.Why;
    }

    /// <summary>Warns of each requirement that only a prop of another kind has met.</summary>
    public static void WarnOfRequired(Space space)
    {
        foreach (ref readonly Placement item in space.Items.Span)
        {
            if (item is not { Essential: true, Removed: false, Want: { } want })
                continue;
            if (want.StandsFor(item.Body) is not { } kind)
                continue;
            string lack = $"the {space.Site.Room.Purpose} requires \"{want}\", and the kit has none that will do";
            space.Warn(want.Source, $"{lack}, so {item.Body.Prop.Name} stands in. Tag a prop \"{kind.Word}\".");
        }
    }
}
