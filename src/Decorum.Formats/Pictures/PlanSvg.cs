using System.Xml.Linq;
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
        + ".water{fill:#a9d3ec;stroke:#4f93b8;fill-rule:evenodd}"
        + $".reach{{fill:{Signs.ReachColour};fill-opacity:.15;stroke:{Signs.ReachColour};"
        + "stroke-width:2.5;stroke-dasharray:8 5}"
        + ".flight{fill:#f0e8d8;stroke:#4b4550;stroke-width:1.5}"
        + ".down{fill:#c9c3bd}"
        + ".hatch{stroke:#93683f;stroke-width:5}"
        + ".tread{stroke:#7d7580}"
        + ".arrow,.bar{stroke:#2b2830;stroke-width:2;fill:#2b2830}"
        + ".way{font-size:11px;font-weight:bold}"
        + $".hidden{{stroke:{Signs.SecretColour}}}"
        + $".secret{{fill:{Signs.SecretColour};stroke:#fff;stroke-width:1.5}}"
        + ".letter{font-size:14px;font-weight:bold;fill:#fff}"
        + $".lock{{fill:{Signs.LockColour};stroke:#fff;stroke-width:1.5}}"
        + ".glyph{fill:none;stroke:#2b2830;stroke-width:1.8}"
        + ".marker{fill:#d0402f;stroke:#fff;stroke-width:1.5}"
        + $".start{{fill:{Signs.WayOutColour}}}"
        + ".pointer{fill:#fff}"
        + ".note{font-size:12px;font-style:italic;fill:#23558c}"
        + ".leader{stroke:#23558c}"
        + ".walk{fill:#3fa66a;opacity:.25}"
        + ".zone-door{fill:#d9534f;opacity:.25}"
        + ".zone-window{fill:#3d9bd1;opacity:.25}"
        + ".zone-padding{fill:#e0a030;opacity:.18}"
        + ".zone-view{fill:#8f6bd1;opacity:.15}"
        + ".use{fill:#1d7a45}";

    /// <summary>Only a plan of a level that has such things carries these.</summary>
    const string FixtureStyles =
        ".fixture{fill:#a9a3ad;stroke:#4b4550}"
        + ".top{fill:#ddd5c6}"
        + ".overhead{fill:#8f6bd1;fill-opacity:.08;stroke:#8f7fa8;stroke-dasharray:6 4}"
        + ".unwalled{stroke:#8a8390;stroke-width:2;stroke-dasharray:7 5}";

    /// <summary>What was found is drawn in bright, thin colours, and the level shows through it.</summary>
    const string OverLevelStyles =
        ".floor{fill:#ffe9a8;fill-opacity:.45;stroke:#e0452f}"
        + "#walls{display:none}"
        + ".door{stroke:#2fa35c}.passage{stroke:#9bd08a}.window{stroke:#2f9be0}.swing{stroke:#2fa35c}"
        + ".fixture{fill:#8f6bd1;fill-opacity:.3;stroke:#6a43b5}.top{fill:#e08a30;stroke:#a85c10}"
        + ".overhead{fill-opacity:.06}.flight{fill-opacity:.5}.unwalled{stroke:#fff}";

    /// <summary>In pixels. A wider page is shrunk to fit a screen, so its names and lines are drawn larger.</summary>
    const double ScreenWidth = 1400;

    /// <summary>Round the rooms, where the level is shown under them.</summary>
    const double LevelMargin = 1.5;

    /// <summary>The most pixels along a side of the level's picture.</summary>
    const double LargestUnderlay = 3000;

    /// <summary>The empty rooms of a plan, over the level that they were found in if that is a mesh.</summary>
    public static string Write(Plan plan, Action<string> warn)
    {
        SceneRoom[] rooms = [.. PlanResolver.Resolve(plan).Select(room => new SceneRoom(room))];
        var scene = new Scene(Seed: 0, rooms, Items: [])
        {
            Stairs = Stairs.Resolve(plan.Stairs, plan.Rooms),
            WallThickness = plan.WallThickness,
            IsBuilt = plan.IsBuilt,
            Origin = plan.Origin,
        };
        return Write(scene, debug: false, LevelCutter.Of(scene, warn));
    }

    /// <param name="scene">The scene.</param>
    /// <param name="debug">Whether the debug layer shows. It is in the file either way, but for padding.</param>
    /// <param name="level">What to show under the rooms.</param>
    public static string Write(Scene scene, bool debug, LevelCutter? level = null)
    {
        double margin = level is null ? Margin : LevelMargin;
        Storeys storeys = Storeys.AlongX(scene);
        var (min, max) = storeys.Extent();
        ILookup<string?, Item> itemsByRoom = scene.Items.ToLookup(item => item.Room);
        var rooms = new List<RoomDrawing>();
        var waysByRoom = new Dictionary<string, WayDrawing>();
        foreach (SceneRoom room in scene.Rooms)
        {
            Vec2 shift = storeys.OffsetOf(room.Room.Id) - min + new Vec2(margin, margin);
            rooms.Add(new RoomDrawing(scene, room, [.. itemsByRoom[room.Room.Id]], shift));
            waysByRoom[room.Room.Id] = rooms[^1].Ways;
        }
        (Stair Stair, Room Room)[] stairs = [.. storeys.Stairs()];

        double width = (max.X - min.X + 2 * margin) * RoomDrawing.PixelsPerMetre;
        double height = (max.Z - min.Z + 2 * margin) * RoomDrawing.PixelsPerMetre;
        XElement[] fixtures = [.. rooms.SelectMany(room => room.Fixtures())];
        // Walls and openings are strokes along the outline, and the floors then cover their inner halves.
        object?[] layers =
        [
            level is null
                ? null
                : Underlay(level, scene, storeys, min - new Vec2(margin, margin), new Vec2(width, height)),
            Layer("walls", rooms.SelectMany(room => room.Walls())),
            Layer("openings", rooms.SelectMany(room => room.Ways.Gaps())),
            Layer("floors", rooms.SelectMany(room => room.Floor().Concat(room.Ways.Swings()))),
            fixtures.Length == 0 ? null : Layer("fixtures", fixtures.ToList()),
            Layer("stairs", stairs.Select(shown => waysByRoom[shown.Room.Id].Flight(shown.Stair))),
            Layer("items", rooms.SelectMany(room => room.Items())),
            Layer("debug", ("display", debug ? "inline" : "none"), rooms.SelectMany(room => room.Debug(debug))),
            Layer("labels", rooms.SelectMany(room => room.Labels())),
            Layer(
                "ways",
                Way.SidesOfOpenings(scene).Select(SignsOf),
                stairs.Select(shown => waysByRoom[shown.Room.Id].Signs(shown.Stair))
            ),
            Layer("marks", rooms.SelectMany(room => room.Marks())),
        ];
        string styles =
            StyleSheet
            + (fixtures.Length == 0 ? "" : FixtureStyles)
            + (level is null ? "" : StylesOverLevel(width, height));
        return Svg.Document(width, height, styles, layers);

        XElement SignsOf(List<(SceneRoom Room, Opening Opening)> sides)
        {
            var (room, opening) = sides[0];
            GameData data = GameData.Of(opening, sides.Select(side => side.Room.Room.Id));
            return waysByRoom[room.Room.Id].Signs(opening, data);
        }
    }

    static string StylesOverLevel(double width, double height)
    {
        double zoom = Math.Max(1, Math.Max(width, height) / ScreenWidth);
        return OverLevelStyles
            + $".room{{font-size:{Number(16 * zoom)}px}}"
            + $".floor,.unwalled{{stroke-width:{Number(2 * zoom)}}}"
            + $".swing,.flight,.arrow{{stroke-width:{Number(1.5 * zoom)}}}";
    }

    /// <param name="level">The level.</param>
    /// <param name="scene">Its rooms.</param>
    /// <param name="storeys">Where they are drawn.</param>
    /// <param name="corner">The point of the plan at the top left of the page.</param>
    /// <param name="page">Its size in pixels.</param>
    static XElement Underlay(LevelCutter level, Scene scene, Storeys storeys, Vec2 corner, Vec2 page)
    {
        double shrink = Math.Min(1, LargestUnderlay / Math.Max(page.X, page.Z));
        int columns = (int)Math.Ceiling(page.X * shrink);
        int rows = (int)Math.Ceiling(page.Z * shrink);
        byte[] png = SceneView.LevelFromAbove(
            level,
            scene,
            storeys,
            corner,
            columns,
            rows,
            RoomDrawing.PixelsPerMetre * shrink
        );
        string address = "data:image/png;base64," + Convert.ToBase64String(png);
        return Layer("level", Tag("image", ("width", columns / shrink), ("height", rows / shrink), ("href", address)));
    }
}
