namespace Decorum.Furnishing;

/// <summary>Says why a companion had no pose to try at all.</summary>
internal static class CompanionFailure
{
    public static string Why(CompanionRule rule, Slot slot, in Placement parent, Body body)
    {
        string parentName = parent.Body.Prop.Name;
        return slot.Where switch
        {
            Where.On when parent.Body.Surfaces.Length == 0 && !Stacking.IsBlock(parent.Body) =>
                $"{parentName} has no surface; give it one in its kit",
            Where.On => $"{body.Prop.Name} is too large for any surface of {parentName}, and cannot be stacked on it",
            Where.Above when body.Prop.Mount == Mount.Ceiling => $"it lacks headroom over {parentName}",
            Where.Above when AbovePoses.IsTooWide(body, slot, parent.Body) =>
                $"it is too wide to hang over {parentName}",
            Where.Opposite when rule.Gap is { } gap => $"no wall is square to {parentName} and leaves a gap of {gap} m",
            Where.Opposite => $"no wall is square to the front of {parentName}",
            _ => $"it hangs, and no wall is behind {parentName}",
        };
    }
}
