using static Decorum.Formats.Pictures.Svg;

namespace Decorum.Formats.Pictures;

/// <summary>Draws a scene as a labelled floor plan. Its layer "debug" holds claims, walkways and use points.</summary>
internal static class PlanSvg
{
    /// <summary>Round the rooms, in metres.</summary>
    const double Margin = 0.7;

    const string StyleSheet =
        "text{font:10px sans-serif;text-anchor:middle;fill:#2b2830}"
        + ".room{font-size:15px;font-weight:bold}"
        + ".unmet{fill:#b4432f}"
        + ".halo{stroke:#fff;stroke-width:2.5;opacity:.8}"
        + ".wall{fill:none;stroke:#4b4550;stroke-linejoin:miter}"
        + ".floor{fill:#fffdf8;fill-rule:evenodd}"
        + ".door,.passage,.window{stroke-width:9;stroke:#fffdf8}"
        + ".window{stroke:#8fc6e0}"
        + ".swing{fill:none;stroke:#a39a8c}"
        + ".item{stroke:#4b4550;stroke-width:.8}"
        + ".hung{fill-opacity:.35;stroke-dasharray:3 2}"
        + ".front{stroke:#2b2830;stroke-width:2.2}"
        + ".clear{fill:#d9534f;opacity:.12}"
        + ".walk{fill:#3fa66a;opacity:.25}"
        + ".zone-door{fill:#d9534f;opacity:.25}"
        + ".zone-window{fill:#3d9bd1;opacity:.25}"
        + ".zone-padding{fill:#e0a030;opacity:.18}"
        + ".zone-view{fill:#8f6bd1;opacity:.15}"
        + ".use{fill:#1d7a45}";

    /// <param name="scene">The scene.</param>
    /// <param name="debug">Whether the debug layer shows. It is in the file either way.</param>
    public static string Write(Scene scene, bool debug)
    {
        Storeys storeys = Storeys.AlongX(scene);
        var (min, max) = storeys.Extent();
        ILookup<string?, Item> itemsByRoom = scene.Items.ToLookup(item => item.Room);
        var rooms = new List<RoomDrawing>();
        foreach (SceneRoom room in scene.Rooms)
        {
            Vec2 shift = storeys.OffsetOf(room.Room.Id) - min + new Vec2(Margin, Margin);
            rooms.Add(new RoomDrawing(scene, room, [.. itemsByRoom[room.Room.Id]], shift));
        }

        double width = (max.X - min.X + 2 * Margin) * RoomDrawing.PixelsPerMetre;
        double height = (max.Z - min.Z + 2 * Margin) * RoomDrawing.PixelsPerMetre;
        // Walls and openings are strokes along the outline, and the floors then cover their inner halves.
        object?[] layers =
        [
            Layer("walls", rooms.Select(room => room.Walls())),
            Layer("openings", rooms.SelectMany(room => room.Openings())),
            Layer("floors", rooms.SelectMany(room => room.Floor())),
            Layer("items", rooms.SelectMany(room => room.Items())),
            Layer("debug", ("display", debug ? "inline" : "none"), rooms.SelectMany(room => room.Debug())),
            Layer("labels", rooms.SelectMany(room => room.Labels())),
        ];
        return Svg.Document(width, height, StyleSheet, layers);
    }
}
