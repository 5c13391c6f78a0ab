namespace Decorum.Furnishing;

/// <summary>The ids of a room's items.</summary>
internal static class ItemIds
{
    /// <summary>Each id is its parent's, a slash and its name, with ".2" and so on for later namesakes.</summary>
    public static string[] Of(Space space)
    {
        var ids = new string[space.Items.Count];
        var namesakes = new Dictionary<(int Parent, string Name), int>(ids.Length);
        for (int index = 0; index < ids.Length; index++)
        {
            ref readonly Placement item = ref space.Items[index];
            // Dots and slashes are the id's own punctuation, so a name with them could pass for another item.
            string name = item.Label.Replace('.', '-').Replace('/', '-');
            string above = item.Parent < 0 ? space.Site.Room.Id : ids[item.Parent];
            int nth = namesakes.GetValueOrDefault((item.Parent, name)) + 1;
            namesakes[(item.Parent, name)] = nth;
            ids[index] = nth == 1 ? $"{above}/{name}" : Invariant($"{above}/{name}.{nth}");
        }
        return ids;
    }

    /// <summary>An id less its room's, as a plan gives it.</summary>
    public static string Within(Room room, string id) => id[(room.Id.Length + 1)..];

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
