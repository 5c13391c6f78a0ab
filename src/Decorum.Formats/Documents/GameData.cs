using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Documents;

/// <summary>
/// What every export tells a game of a door, a stair, a room or an item, under the same names. A value is a text, a
/// number, a list of texts, an item's properties or a room's notes.
/// </summary>
internal sealed class GameData
{
    /// <summary>Fields without a value are left out.</summary>
    GameData(params (string Name, object? Value)[] fields) =>
        Fields = [.. fields.Where(given => given.Value is not null).Select(given => (given.Name, given.Value!))];

    public (string Name, object Value)[] Fields { get; }

    /// <summary>Each value as JSON.</summary>
    public (string Key, string? Value)[] JsonFields =>
        [.. Fields.Select(one => (one.Name, (string?)JsonOf(one.Value)))];

    /// <summary>As a JSON object.</summary>
    public string Json => Map(JsonFields);

    /// <summary>Whether an item is more to a game than something to draw.</summary>
    public static bool Concerns(Item item) => item.Opens is not null || item.Properties.Count > 0 || item.Prop.IsMarker;

    public static GameData Of(Item item) =>
        new(
            ("id", item.Id),
            ("prop", item.Prop.Name),
            ("tags", item.Prop.TagWords.ToArray()),
            ("opens", item.Opens),
            ("properties", item.Properties.Count == 0 ? null : item.Properties)
        );

    public static GameData Of(Room room) =>
        new(("id", room.Id), ("purpose", room.Purpose ?? ""), ("notes", room.Notes.Count == 0 ? null : room.Notes));

    /// <param name="opening">As its first room has it.</param>
    /// <param name="rooms">The ids of the rooms that have it.</param>
    public static GameData Of(Opening opening, IEnumerable<string> rooms) =>
        new([
            .. Identity(opening.Id, opening.KindWord, opening.Tags, opening.Lock),
            ("rooms", rooms.ToArray()),
            ("width", RoundAsWritten(opening.Width)),
            ("height", RoundAsWritten(opening.Top - opening.Sill)),
        ]);

    public static GameData Of(Stair stair) =>
        new([
            .. Identity(stair.Id, stair.Kind.ToString().ToLowerInvariant(), stair.Tags, stair.Lock),
            ("lower", stair.Lower),
            ("upper", stair.Upper),
            ("width", RoundAsWritten(stair.Width)),
            ("run", RoundAsWritten(stair.Run)),
            ("rise", RoundAsWritten(stair.Top - stair.Bottom)),
        ]);

    static (string Name, object? Value)[] Identity(string? id, string kind, IEnumerable<string> tags, DoorLock? shut) =>
        [("id", id), ("kind", kind), ("tags", tags.ToArray()), ("lock", shut?.Key), ("keys", shut?.Keys)];

    static string JsonOf(object value) =>
        value switch
        {
            string[] words => List(words, Quote),
            IReadOnlyDictionary<string, object> properties => Properties.Write(properties)!,
            IEnumerable<RoomNote> notes => List(notes, note => Map(("text", Quote(note.Text)), ("at", Point(note.At)))),
            _ => Properties.Json(value),
        };
}
