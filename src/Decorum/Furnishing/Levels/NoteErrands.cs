namespace Decorum.Furnishing;

/// <summary>Has rooms place what their notes name.</summary>
internal static class NoteErrands
{
    static readonly Role AsWritten = new() { MustBeReached = true, MayWade = true };

    public static void Deal(LevelPass level, NoteWord[] known)
    {
        for (int room = 0; room < level.Rooms.Length; room++)
        {
            foreach (RoomNote note in level.Rooms[room].Notes)
            {
                string text = $" {WordsOf(note.Text)} ";
                // Two words for one thing, as in "a chest, or rather a coffer", bring one.
                IEnumerable<NoteWord> named = known.Where(word => IsIn(text, word.Word) && KitHas(level, word.Want));
                foreach (NoteWord word in named.GroupBy(word => word.Want.ToString()).Select(Enumerable.First))
                    level
                        .BriefOf(room)
                        .Errands.Add(
                            Errand.For(word.Word, word.Want, AsWritten with { Asker = "a note on the room" }, note.At)
                        );
            }
        }
    }

    /// <summary>In lower case, with a space for each mark between words.</summary>
    static string WordsOf(string text) =>
        new([.. text.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ')]);

    static bool IsIn(string words, string word)
    {
        string spaced = word.Replace('-', ' ');
        return words.Contains($" {spaced} ", StringComparison.Ordinal)
            || words.Contains($" {spaced}s ", StringComparison.Ordinal);
    }

    static bool KitHas(LevelPass level, Want want) => level.Catalogue.Kit.Props.Any(want.Matches);
}
