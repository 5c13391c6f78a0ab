namespace Decorum.Kits;

/// <summary>
/// Says why no prop can be had for a request. It applies the tests in turn, and names the one that left none.
/// </summary>
internal static class EmptyAnswer
{
    /// <summary>A message names no more props than this.</summary>
    const int MostNamed = 3;

    public static string Why(Setting setting, Want want)
    {
        if (setting.Choices(want).Length > 0)
            return WhyNoneIsLeft(setting.Choices(want), want);
        if (want.Queries.Length == 0)
            return $"the kit has no prop of a size and mount for this place with an affinity for {setting.Purposes[0]}";

        Prop[] tagged = setting.Catalogue.Tagged(want);
        if (tagged.Length == 0)
            return $"the kit has no prop for \"{want}\"";

        Prop[] ofKit = [.. tagged.Where(setting.IsOfKit)];
        if (ofKit.Length == 0)
            return $"the kit \"{setting.KitName}\" has no prop for \"{want}\"";

        Prop[] mounted = [.. ofKit.Where(want.AdmitsMount)];
        if (mounted.Length == 0)
            return $"the mount of {Names(ofKit)} is {Word(ofKit[0].Mount)}, which does not suit this place";

        // A spare mount is no answer while a prop of a usual one has the tag.
        if (mounted.Any(want.HasUsualMount))
            mounted = [.. mounted.Where(want.HasUsualMount)];
        Prop[] sized = [.. mounted.Where(want.AdmitsSize)];
        if (sized.Length == 0)
            return WrongSize(want, mounted[0]);

        if (want.OnlyByPurpose && !sized.Any(setting.Suits))
            return $"no prop for \"{want}\" has an affinity for {setting.Purposes[0]}";
        Prop[] suited = [.. sized.Where(prop => !setting.RulesOut(prop))];
        if (suited.Length == 0)
            return $"the affinity of {Names(sized)} for {setting.Purposes[0]} is 0; ask by name, as ={sized[0].Name}";
        return $"the style of {Names(suited)} clashes with {string.Join(", ", setting.Style)}";
    }

    static string WhyNoneIsLeft(Choice[] choices, Want want)
    {
        if (choices.All(choice => choice.Unique))
            return $"every prop for \"{want}\" is unique, and is here already";
        return $"every prop for \"{want}\" is companion-only, or unique and here already";
    }

    static string WrongSize(Want want, Prop sample)
    {
        List<string> asked = [];
        if (want.Width != Interval.Any)
            asked.Add($"{want.Width} m wide");
        if (want.Height != Interval.Any)
            asked.Add($"{want.Height} m high");
        string size = Invariant($"{sample.Name} is {sample.Size.X:0.##} m wide and {sample.Size.Y:0.##} m high");
        return $"no prop for \"{want}\" is {string.Join(" and ", asked)}; {size}";
    }

    static string Names(Prop[] props) => string.Join(", ", props.Select(prop => prop.Name).Distinct().Take(MostNamed));

    static string Word(Mount mount) => mount.ToString().ToLowerInvariant();
}
