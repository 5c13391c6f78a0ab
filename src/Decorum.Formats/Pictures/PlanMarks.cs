using System.Xml.Linq;
using static Decorum.Formats.Pictures.Svg;

namespace Decorum.Formats.Pictures;

/// <summary>The symbols of a floor plan. Each is drawn about a pixel, and has its meaning written by it.</summary>
internal static class PlanMarks
{
    /// <summary>Of a note, whose whole text shows when the pointer is over it.</summary>
    const int MostLetters = 44;

    /// <summary>From the middle of a symbol to the baseline of the words under it.</summary>
    static readonly Vec2 Under = new(0, 24);

    /// <summary>Bold words that read on any ground.</summary>
    public static XElement[] Caption(Vec2 at, string text) => [Text("halo way", at, text), Text("way", at, text)];

    /// <summary>A disc that points the way that the marker faces.</summary>
    public static XElement Marker(Item marker, Vec2 at)
    {
        Vec2 forward = ItemPose.Forward(marker).Unit;
        Vec2[] arrow = [forward * 8, forward * -5 + forward.Right * 5, forward * -2, forward * -5 - forward.Right * 5];
        string style = Query.Has(marker.Prop.Tags, "start-marker") ? "marker start" : "marker";
        return Moved(
            at,
            Tag("title", marker.Id),
            Data(GameData.Of(marker)),
            Dot(style, default, radius: 12),
            Path("pointer", [arrow]),
            Caption(Under, PlanLabels.ShortName(marker))
        );
    }

    public static XElement Key(Item key, Vec2 at) =>
        Moved(
            at,
            Tag("title", key.Id),
            Dot("lock", default, radius: 12),
            Tag("path", ("class", "glyph"), ("d", "M-1.5,0a3,3 0 1 0 -6,0a3,3 0 1 0 6,0H8v4M4,0v3")),
            Caption(Under, $"opens {key.Opens}")
        );

    public static XElement Padlock(Vec2 at) =>
        Moved(
            at,
            Dot("lock", default, radius: 12),
            Tag("path", ("class", "glyph"), ("d", "M-5,-1h10v7h-10zM-3,-1v-3a3,3 0 0 1 6,0v3"))
        );

    /// <summary>The S that marks a secret door on a dungeon's map.</summary>
    public static XElement Secret(Vec2 at) =>
        Moved(at, Dot("secret", default, radius: 11), Text("letter", new Vec2(0, 5), "S"));

    public static XElement Note(RoomNote note, Vec2 at)
    {
        string line = string.Join(" ", note.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        string shown = line.Length > MostLetters ? line[..MostLetters].TrimEnd() + "…" : line;
        // Above its place, where the thing that it names may stand with a label of its own.
        var above = new Vec2(0, -36);
        return Moved(
            at,
            Tag("title", line),
            Line("leader", new Vec2(0, -10), above + new Vec2(0, 4)),
            Text("halo note", above, shown),
            Text("note", above, shown)
        );
    }
}
