using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.SceneJson;

/// <summary>
/// The fields of scene.json by which it can be kept: what was made, what was deleted, and what changed.
/// </summary>
internal static class KeptJson
{
    /// <summary>An id, a prop, a parent, a position and a rotation.</summary>
    const int MadeFields = 10;

    public static string? Changes(IReadOnlyList<SceneChange> changes) =>
        changes.Count == 0 ? null : Lines(depth: 1, changes.Select(Write));

    public static (string Key, string? Value)[] Fields(SceneRoom room) =>
        [
            ("deleted", room.Deleted.Count == 0 ? null : Lines(depth: 3, room.Deleted.Select(Write))),
            ("made", room.Made is null ? null : List(room.Made, made => Write(made, room.Room.Id))),
        ];

    public static SceneChange ReadChange(Node node) =>
        new(node.Need("id").Text, node.Need("change").Choice<ChangeKind>(), node["reason"]?.Text ?? "")
        {
            With = node["with"]?.Text,
        };

    public static DeletedItem ReadDeleted(Node node) =>
        new(node.Need("id").Text, node["prop"]?.Text, node["parent"]?.Text);

    public static MadeItem[]? ReadMade(Node? list, string room) =>
        list?.Items.Select(node => ReadMadeItem(node, room)).ToArray();

    static MadeItem ReadMadeItem(Node node, string room)
    {
        IReadOnlyList<Node> parts = node.Items;
        if (parts.Count != MadeFields)
            throw node.Error(
                "this entry of \"made\" is damaged. Remove the room's \"made\", which is not for editing."
            );
        double[] numbers = [.. parts.Skip(3).Select(part => part.Number)];
        return new MadeItem(
            Expanded(parts[0].Text, room),
            parts[1].Text,
            parts[2].IsNull ? null : Expanded(parts[2].Text, room),
            new Vec3(numbers[0], numbers[1], numbers[2]),
            new Quat(numbers[3], numbers[4], numbers[5], numbers[6])
        );
    }

    static string Write(SceneChange change) =>
        Map(
            ("id", Quote(change.Id)),
            ("change", Quote(change.Kind.ToString().ToLowerInvariant())),
            ("with", QuoteIfGiven(change.With)),
            ("reason", Quote(change.Reason))
        );

    static string Write(DeletedItem gone) =>
        Map(("id", Quote(gone.Id)), ("prop", QuoteIfGiven(gone.Prop)), ("parent", QuoteIfGiven(gone.Parent)));

    static string Write(MadeItem made, string room)
    {
        var (id, prop, parent, at, turn) = made;
        double[] numbers = [at.X, at.Y, at.Z, turn.X, turn.Y, turn.Z, turn.W];
        string[] names =
        [
            Quote(Shortened(id, room)),
            Quote(prop),
            Quote(parent is null ? null : Shortened(parent, room)),
        ];
        return $"[{string.Join(",", names.Concat(numbers.Select(Number)))}]";
    }

    /// <summary>Without the room's id, so that a search of the file for an item finds the item and not this.</summary>
    static string Shortened(string id, string room) =>
        id.StartsWith(room + "/", StringComparison.Ordinal) ? id[room.Length..] : "=" + id;

    static string Expanded(string id, string room) => id.StartsWith('=') ? id[1..] : room + id;
}
