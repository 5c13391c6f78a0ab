namespace Decorum.Furnishing;

/// <summary>Has rooms place what their notes name.</summary>
internal static class NoteErrands
{
    static readonly Role AsWritten = new()
    {
        MustBeReached = true,
        MayWade = true,
        Asker = "a note on the room",
    };

    public static void Deal(LevelPass level, NoteWord[] known)
    {
        for (int room = 0; room < level.Rooms.Length; room++)
        {
            if (level.Rooms[room].IsLeftAlone)
                continue;
            foreach (RoomNote note in level.Rooms[room].Notes)
            {
                // Two words for one thing, as in "a chest, or rather a coffer", bring one.
                IEnumerable<NoteWord> named = NamedIn(note.Text, known).Where(word => level.KitHas(word.Want));
                foreach (NoteWord word in named.GroupBy(word => word.Want.ToString()).Select(Enumerable.First))
                    level.BriefOf(room).Errands.Add(ErrandFor(word, note, level.Rooms[room]));
            }
        }
    }

    /// <summary>What would stop up a corridor is left out, which is no fault of the level's.</summary>
    static Errand ErrandFor(NoteWord word, RoomNote note, Room room)
    {
        Errand errand = Errand.For(word.Word, word.Want, AsWritten, note.At);
        return room.IsCorridor ? errand with { Rule = errand.Rule with { Required = false } } : errand;
    }

    /// <summary>A word that is part of a longer known phrase means what that phrase does, and no more.</summary>
    static IEnumerable<NoteWord> NamedIn(string note, NoteWord[] known)
    {
        var text = new NoteText(note);
        Mention[] mentions =
        [
            .. known.SelectMany(word =>
                text.Find(NoteText.Phrase(word.Word)).Select(place => new Mention(word, place.First, place.Count))
            ),
        ];
        return mentions.Where(mention => !mentions.Any(mention.IsPartOf)).Select(mention => mention.Word);
    }

    /// <summary>A known word or phrase, and which of a note's words it is.</summary>
    sealed record Mention(NoteWord Word, int First, int Count)
    {
        public bool IsPartOf(Mention other) =>
            other.Count > Count && other.First <= First && First + Count <= other.First + other.Count;
    }
}
