namespace Decorum.Formats.SceneJson;

/// <summary>
/// Gives a scene that was read from a file what the file does not hold: the meshes of its props, and the colours of its
/// finishes.
/// </summary>
/// <param name="kit">Has them.</param>
internal sealed class SceneLooks(Kit kit)
{
    readonly Prop[] forms = [.. kit.Props.SelectMany(prop => prop.Forms)];
    readonly Dictionary<(string Name, string? Variation), Prop> known = [];

    /// <summary>The props that the kit lacks, which are drawn as boxes.</summary>
    public List<Prop> MissingProps { get; } = [];

    /// <summary>The names of the finishes that the kit lacks, whose rooms keep the props' own colours.</summary>
    public List<string> MissingFinishes { get; } = [];

    public Scene Apply(Scene scene) =>
        scene with
        {
            Rooms = [.. scene.Rooms.Select(room => room with { Finish = FinishFor(room.Finish) })],
            Items = [.. scene.Items.Select(WithLook)],
        };

    /// <summary>A name without the "kit:" that it gets when an earlier kit has taken it.</summary>
    static string OwnName(Prop prop)
    {
        string prefix = prop.KitName + ":";
        return prop.Name.StartsWith(prefix, StringComparison.Ordinal) ? prop.Name[prefix.Length..] : prop.Name;
    }

    Finish? FinishFor(Finish? named)
    {
        if (named is null)
            return null;
        Finish? found = kit.Finishes.FirstOrDefault(finish => finish.Name == named.Name);
        if (found is null && !MissingFinishes.Contains(named.Name))
            MissingFinishes.Add(named.Name);
        return found ?? named;
    }

    Item WithLook(Item item)
    {
        var key = (item.Prop.Name, item.Prop.Variation);
        if (!known.TryGetValue(key, out Prop? prop))
            known[key] = prop = WithLook(item.Prop);

        // The file's rounding is not taken for a change of size.
        return item with
        {
            Prop = prop,
            Scale = item.Scale == item.Prop.Scale ? prop.Scale : item.Scale,
        };
    }

    Prop WithLook(Prop recorded)
    {
        if (Find(recorded) is not { } found)
        {
            MissingProps.Add(recorded);
            return recorded;
        }

        // The kit's measurements have more digits. Where they differ by more than that, the scene's stand.
        Prop renamed = found with { Name = recorded.Name, KitName = recorded.KitName };
        bool isUnchanged = SceneWriter.WriteProp(renamed) == SceneWriter.WriteProp(recorded);
        return isUnchanged ? renamed : recorded with { Look = Mesh.Of(found), Looseness = found.Looseness };
    }

    /// <summary>
    /// By its kit and its name, or else by its model. Another kit's prop of that name is another thing.
    /// </summary>
    Prop? Find(Prop recorded)
    {
        Prop? namesake = Array.Find(forms, form =>
            (form.KitName == recorded.KitName || recorded.KitName == "")
            && form.Variation == recorded.Variation
            && OwnName(form) == OwnName(recorded)
        );
        if (recorded.Model is null || namesake?.Model == recorded.Model)
            return namesake;
        return Array.Find(forms, form => form.Model == recorded.Model) ?? namesake;
    }
}
