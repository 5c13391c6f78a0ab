namespace Decorum.Furnishing;

/// <summary>The ids of a room's items.</summary>
internal static class ItemIds
{
    /// <summary>
    /// Dots and slashes are the id's own punctuation, so a name with them could pass for another item.
    /// </summary>
    public static string Plain(string name) => name.Replace('.', '-').Replace('/', '-');

    /// <summary>The last part of an id, less its number.</summary>
    public static string NameOf(string id)
    {
        int start = id.LastIndexOf('/') + 1;
        int dot = id.IndexOf('.', start);
        return dot < 0 ? id[start..] : id[start..dot];
    }

    /// <summary>Takes an id, with the least number that makes it one that is not taken.</summary>
    public static string Free(string plain, HashSet<string> taken)
    {
        string id = plain;
        for (int nth = 2; !taken.Add(id); nth++)
            id = Invariant($"{plain}.{nth}");
        return id;
    }

    /// <summary>
    /// The ids in a room that is mended: kept items have theirs, and new ones take none that was deleted.
    /// </summary>
    public static string[] Of(Space space, DeletedItem[] deleted)
    {
        Placement[] items = space.Items.Span.ToArray();
        HashSet<string> taken = [.. items.Select(item => item.Id).OfType<string>(), .. deleted.Select(gone => gone.Id)];
        var ids = new string[items.Length];
        for (int index = 0; index < ids.Length; index++)
        {
            string above = items[index].Parent < 0 ? space.Site.Room.Id : ids[items[index].Parent];
            ids[index] = items[index].Id ?? Free($"{above}/{Plain(items[index].Label)}", taken);
        }
        return ids;
    }

    /// <summary>Each id is its parent's, a slash and its name, with ".2" and so on for later namesakes.</summary>
    public static string[] Of(Space space)
    {
        var ids = new string[space.Items.Count];
        var namesakes = new Dictionary<(int Parent, string Name), int>(ids.Length);
        for (int index = 0; index < ids.Length; index++)
        {
            ref readonly Placement item = ref space.Items[index];
            string name = Plain(item.Label);
            string above = item.Parent < 0 ? space.Site.Room.Id : ids[item.Parent];
            int nth = namesakes.GetValueOrDefault((item.Parent, name)) + 1;
            namesakes[(item.Parent, name)] = nth;
            ids[index] = nth == 1 ? $"{above}/{name}" : Invariant($"{above}/{name}.{nth}");
        }
        return ids;
    }

    /// <summary>An id less its room's, as a plan gives it.</summary>
    public static string Within(Room room, string id) =>
        id.StartsWith(room.Id + "/", StringComparison.Ordinal) ? id[(room.Id.Length + 1)..] : id;

    /// <summary>The warning for an id that a plan gives under some key, and that no item has.</summary>
    public static Remark Unknown(Room room, string key, string id, string[] ids)
    {
        string hint = ids.Contains(id)
            ? $" Leave out the room's id: write \"{Within(room, id)}\"."
            : Spelling.DidYouMean(id, ids.Select(known => Within(room, known)));
        if (hint == "")
            hint = " Take the id from scene.json; another seed or recipe gives other items.";
        return new Remark(room.Source, $"room \"{room.Id}\": \"{key}\" names \"{id}\", and no item has that id.{hint}");
    }
}
