using System.Globalization;

namespace Decorum.Formats.Levels;

/// <summary>Finds the locks that a note tells of, by the words in content/door-notes.yaml.</summary>
internal sealed class DoorNotes(Node words)
{
    static readonly Lazy<DoorNotes> LazyShipped = new(() => new DoorNotes(Content.Read("content/door-notes.yaml")));

    /// <summary>North is the top of the page.</summary>
    static readonly (string Name, GridCell Step)[] Compass =
    [
        ("north", new(0, -1)),
        ("east", new(1, 0)),
        ("south", new(0, 1)),
        ("west", new(-1, 0)),
    ];

    readonly string[][] doors = Phrases(words.Need("doors"));
    readonly string[][] locks = Phrases(words.Need("locks"));
    readonly string[][] denials = Phrases(words.Need("unless"));
    readonly string[][] counted = Phrases(words.Need("counted"));

    public static DoorNotes Shipped => LazyShipped.Value;

    /// <summary>One for each sentence that has a door and a lock, with the side of the room if it names one.</summary>
    public IEnumerable<(DoorLock Lock, GridCell? Side)> LocksIn(string note) =>
        note.Split('.', ';', '!', '?')
            .Select(sentence => new NoteText(sentence))
            .Where(sentence => doors.Any(sentence.Has) && locks.Any(sentence.Has) && !denials.Any(sentence.Has))
            .Select(sentence => (new DoorLock(words.Need("key").Text, KeysIn(sentence)), SideIn(sentence)));

    static string[][] Phrases(Node list) => [.. list.Items.Select(phrase => NoteText.Phrase(phrase.Text))];

    int KeysIn(NoteText sentence)
    {
        IEnumerable<int> places = counted.SelectMany(sentence.Find).Select(place => place.First);
        IEnumerable<int?> counts = places
            .Where(place => place > 0)
            .Select(place => NumberOf(sentence.Words[place - 1]));
        return counts.FirstOrDefault(count => count is >= 1 and <= Limits.Count) ?? 1;
    }

    int? NumberOf(string word)
    {
        if (int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
            return number;
        return words.Need("numbers")[word]?.Whole(1, Limits.Count);
    }

    GridCell? SideIn(NoteText sentence)
    {
        foreach (var (name, step) in Compass)
        {
            if (Phrases(words.Need("sides").Need(name)).Any(sentence.Has))
                return step;
        }
        return null;
    }
}
