namespace Decorum.Furnishing;

/// <summary>Says why an item that a rule has placed is where it is.</summary>
internal static class PlacementReason
{
    public static string Of(Space space, PropRule rule, Where where, int item)
    {
        // A rule that no file holds stands for a prop that is always there.
        string asker = rule.Source.File is null ? "its affinity of 1" : $"the rule \"{rule.Name}\" ({rule.Source})";
        IEnumerable<string> relations = rule
            .Relations.Where(relation => relation.IsMet(space, item))
            .Select(met => met.Phrase);
        string facts = string.Join(", ", relations.Prepend(Place(space, rule, where, item)));
        return $"{rule.Role?.Asker ?? asker} asks for {rule.Want}; it is {facts}";
    }

    static string Place(Space space, PropRule rule, Where where, int index)
    {
        ref readonly Placement item = ref space.Items[index];
        string parent = item.Parent < 0 ? "" : $"the {space.Items[item.Parent].Label}";
        string word = where.ToString().ToLowerInvariant();
        return where switch
        {
            Where.Wall => item.Mount == Mount.Wall ? "on a wall" : "against a wall",
            Where.Corner => "in a corner",
            Where.Centre => "in the centre",
            Where.Free => "in the open",
            Where.Ceiling => "on the ceiling",
            Where.Anchor => $"on a \"{((SinglePropRule)rule).Anchor}\" anchor",
            Where.Left or Where.Right => $"{word} of {parent}",
            Where.Front => $"in front of {parent}",
            Where.Back => $"behind {parent}",
            _ => $"{word} {parent}",
        };
    }
}
