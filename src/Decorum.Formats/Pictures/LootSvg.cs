using System.Xml.Linq;
using static Decorum.Formats.Pictures.Svg;
using Route = Decorum.Loot.Route;

namespace Decorum.Formats.Pictures;

/// <summary>
/// Draws a level with a heat map of how many paths see each spot. Under it come a key, and a small map of what each
/// path sees. Lengths are in pixels.
/// </summary>
internal sealed class LootSvg
{
    const double MapLongSide = 1200;
    const double Margin = 20;

    /// <summary>Leaves room for the key under a narrow level.</summary>
    const double LeastContentWidth = 640;
    const double KeyHeight = 50;

    /// <summary>Just past the most shades that the key can have.</summary>
    const double DoorKeyLeft = 460;

    const int SmallMapsPerRow = 4;
    const double SmallMapMostHeight = 300;
    const double CaptionHeight = 36;

    /// <summary>More shades than this could not be told apart.</summary>
    const int MostHeatBands = 8;

    /// <summary>Traces each start somewhere else, and labels for all of them would bury the map.</summary>
    const int MostEndLabels = 8;

    const string SharedColour = "#c81e1e";
    const string UnseenColour = "#2b2830";
    const string LockColour = "#e0a800";
    const string SecretColour = "#c77dff";
    const string BarsColour = "#1c7c8c";
    const string StyleSheet =
        "text{font:13px sans-serif;fill:#2b2830}"
        + ".label{font-weight:bold;text-anchor:middle}"
        + ".halo{font-weight:bold;text-anchor:middle;stroke:#fff;stroke-width:3.5}"
        + "path{fill-rule:evenodd}"
        + ".solid{fill:#4b4550}"
        + ".open{fill:#fffdf8}"
        + ".low{fill:#4b4550;opacity:.3}"
        + ".route{fill:none;stroke-linejoin:round;stroke-linecap:round}"
        + ".climb{fill:none;stroke-dasharray:2 6;opacity:.6}"
        + ".stair{fill:#b9a27c;stroke:#4b4550}"
        + $".locked{{stroke:{LockColour};stroke-width:4}}"
        + ".water{fill:#5aa9e6;opacity:.55}"
        + ".shut{stroke-width:6}"
        + $".key-item{{fill:{LockColour};stroke:#2b2830}}"
        + ".item{stroke:#fff;stroke-width:2}";

    static readonly string[] PathColours =
    [
        "#2f6fd1",
        "#1d9a55",
        "#8f4bd1",
        "#0fa3b1",
        "#d1398f",
        "#6b7d12",
        "#7a4e32",
        "#28327a",
    ];

    // The heat runs from pale yellow to orange.
    static readonly Rgb Coolest = new(1, 0.95f, 0.76f);
    static readonly Rgb CoolestToHottest = new(-0.04f, -0.42f, -0.5f);

    readonly LootLayout layout;
    readonly Level level;
    readonly double pixelsPerMetre;
    readonly Vec2 mapSize;
    readonly double pageWidth;
    readonly double smallMapsTop;
    readonly double smallMapWidth;

    /// <summary>The size of a small map, as a share of the large one.</summary>
    readonly double smallMapScale;

    /// <summary>For each shade of the heat map, the fewest paths that see a spot of that shade.</summary>
    readonly int[] heatBands;

    LootSvg(LootLayout layout)
    {
        this.layout = layout;
        level = layout.Level;
        Vec2 levelSize = level.Sight.Max - level.Sight.Min;
        pixelsPerMetre = MapLongSide / Math.Max(levelSize.X, levelSize.Z);
        mapSize = levelSize * pixelsPerMetre;
        pageWidth = Math.Max(mapSize.X, LeastContentWidth) + 2 * Margin;
        smallMapsTop = mapSize.Z + 2 * Margin + KeyHeight;
        smallMapWidth = (pageWidth - Margin) / SmallMapsPerRow - Margin;
        smallMapScale = Math.Min(smallMapWidth / mapSize.X, SmallMapMostHeight / mapSize.Z);
        heatBands = HeatBandsFor(layout.Paths.Count);
    }

    double SmallMapRowHeight => mapSize.Z * smallMapScale + CaptionHeight;

    public static string Write(LootLayout layout) => new LootSvg(layout).WritePage();

    /// <summary>Every count from 1 to the number of paths, or with many paths some counts spread over those.</summary>
    static int[] HeatBandsFor(int paths)
    {
        if (paths <= MostHeatBands)
            return [.. Enumerable.Range(1, paths)];
        return [.. Enumerable.Range(0, MostHeatBands).Select(band => 1 + band * (paths - 1) / (MostHeatBands - 1))];
    }

    static string PathColour(int index) => PathColours[index % PathColours.Length];

    /// <summary>Draws the level that <see cref="DefineLevel"/> has defined.</summary>
    static XElement UseLevel() => Tag("use", ("href", "#level"));

    static string Caption(Route path)
    {
        string players = path.Players > 0 ? Invariant($", {path.Players} players") : "";
        return Invariant($"{path.Id}, {path.Walk.Length:0} m{players}");
    }

    string WritePage()
    {
        int rows = (layout.Paths.Count + SmallMapsPerRow - 1) / SmallMapsPerRow;
        double pageHeight = smallMapsTop + rows * SmallMapRowHeight;
        XElement smallMaps = Layer("sight", layout.Paths.Select(SmallMap));
        return Svg.Document(
            pageWidth,
            pageHeight,
            StyleSheet,
            DefineLevel(),
            LargeMap(),
            Key(),
            KeyToDoors(),
            smallMaps
        );
    }

    /// <summary>The level is written once, and used by every map.</summary>
    XElement DefineLevel()
    {
        XElement solid = Tag(
            "rect",
            ("class", "solid"),
            ("x", -4),
            ("y", -4),
            ("width", mapSize.X + 8),
            ("height", mapSize.Z + 8)
        );
        return Tag("defs", Layer("level", solid, Area("open", Areas.RingsOf(level.Open))));
    }

    XElement LargeMap()
    {
        IEnumerable<XElement> routes = layout.Paths.SelectMany((_, index) => RouteLines(index, thickness: 2.5));
        return Moved(
            new Vec2(Margin, Margin),
            UseLevel(),
            Layer("heat", heatBands.Select(HeatArea)),
            LowObstacles(),
            level.Graph is null ? null : Layer("ways", level.Storeys.SelectMany(Features)),
            Layer("paths", routes, EndLabels()),
            level.Scene is null ? null : Layer("keys", level.Storeys.SelectMany(Keys)),
            Layer("items", layout.Items.SelectMany(LabelledMark))
        );
    }

    /// <summary>Each band lies within the one before it, and is drawn over it.</summary>
    XElement HeatArea(int fewestPaths, int band)
    {
        var rings = layout.Overlay.Outline(viewers => viewers.Length >= fewestPaths);
        return Area("heat", rings, ("fill", HeatColour(band)));
    }

    string HeatColour(int band)
    {
        float heat = band / Math.Max(1f, heatBands.Length - 1);
        return (Coolest + CoolestToHottest * heat).ToString();
    }

    /// <summary>Furniture that can be seen over and not walked through: what is open, less what is ground.</summary>
    XElement? LowObstacles() =>
        level.Scene is null ? null : Area("low", Areas.RingsOf(level.Open).Concat(Areas.RingsOf(level.Ground)));

    /// <summary>A storey's water, stairs and shut doors, and its height if there are several.</summary>
    IEnumerable<XElement> Features(Storey storey)
    {
        foreach (Room room in storey.Rooms)
        {
            foreach (IReadOnlyList<Vec2> pool in room.Water)
                yield return Area("water", [storey.ToSheet(pool)]);
            foreach (var (stair, _) in room.Stairs)
            {
                string style = stair.Lock is null ? "stair" : "stair locked";
                yield return Area(
                    style,
                    [storey.ToSheet(stair.Footprint)],
                    Tag("title", string.Join(" ", stair.Words))
                );
            }
            foreach (Opening door in room.Openings.Where(way => way.IsWay && Crossing.Shuts(way.Lock, way.Tags)))
            {
                XElement tooltip = Tag("title", string.Join(" ", door.Words));
                Vec2[] ends = storey.ToSheet([door.From, door.To]);
                yield return Line("shut", ToPixel(ends[0]), ToPixel(ends[1]), ("stroke", DoorColour(door)), tooltip);
            }
        }
        if (level.Storeys.Length > 1)
        {
            // Below it, since the labels of items reach above it.
            Vec2 corner = ToPixel(new Vec2(storey.Extent.Min.X, storey.Extent.Max.Z)) + new Vec2(0, 16);
            yield return Text("floor", corner, Invariant($"floor at {storey.Floor} m"), ("style", FloorInk(corner)));
        }
    }

    /// <summary>A caption below the map is on white, and one between two storeys is on the solid ground.</summary>
    string FloorInk(Vec2 pixel) => pixel.Z > mapSize.Z ? "fill:#2b2830" : "fill:#fff";

    static string DoorColour(Opening door)
    {
        if (door.Lock is not null)
            return LockColour;
        return door.IsSecret ? SecretColour : BarsColour;
    }

    IEnumerable<XElement> Keys(Storey storey)
    {
        IEnumerable<Item> keys = level.Scene!.Items.Where(item => item.Opens is not null);
        foreach (Item key in keys.Where(key => storey.Rooms.Any(room => room.Id == key.Room)))
        {
            Vec2 at = ToPixel(key.ToWorld(default).Flat + storey.Shift);
            yield return Dot("key-item", at, 5, Tag("title", $"{key.Id} opens {key.Opens}"));
            foreach (XElement label in Label(at + new Vec2(0, -9), "key"))
                yield return label;
        }
    }

    IEnumerable<XElement> EndLabels()
    {
        var ends = new List<(Vec2 At, string Name)>();
        foreach (Route path in layout.Paths)
        {
            ends.Add((path.Walk.Pieces[0][0], "start"));
            ends.Add((path.Walk.Pieces[^1][^1], "goal"));
        }
        return ends.Distinct().Take(MostEndLabels).SelectMany(end => Label(ToPixel(end.At) + new Vec2(0, 5), end.Name));
    }

    XElement[] LabelledMark(LootItem item) =>
        [Mark(item, radius: 8), .. Label(ToPixel(item.Spot) + new Vec2(0, -12), item.Id)];

    IEnumerable<XElement> Key()
    {
        double baseline = smallMapsTop - 42;
        yield return Text("key", new Vec2(Margin, baseline), "Paths that see a spot:");
        for (int band = 0; band < heatBands.Length; band++)
        {
            int left = 175 + 34 * band;
            yield return Tag(
                "rect",
                ("x", left),
                ("y", smallMapsTop - 57),
                ("width", 32),
                ("height", 20),
                ("fill", HeatColour(band))
            );
            yield return Text("label", new Vec2(left + 16, baseline), Invariant($"{heatBands[band]}"));
        }
    }

    /// <summary>The colours of shut doors, if the level has any.</summary>
    IEnumerable<XElement> KeyToDoors()
    {
        if (level.Graph?.Links.Any(way => way.Opening is { } door && Crossing.Shuts(door.Lock, door.Tags)) != true)
            yield break;
        var at = new Vec2(DoorKeyLeft, smallMapsTop - 47);
        foreach (
            var (name, colour) in new[] { ("locked", LockColour), ("secret", SecretColour), ("barred", BarsColour) }
        )
        {
            yield return Line("shut", at, at + new Vec2(12, 0), ("stroke", colour));
            yield return Text("key", at + new Vec2(16, 5), name);
            at += new Vec2(72, 0);
        }
    }

    XElement SmallMap(Route path, int index)
    {
        int column = index % SmallMapsPerRow;
        int row = index / SmallMapsPerRow;
        var corner = new Vec2(Margin + column * (smallMapWidth + Margin), smallMapsTop + row * SmallMapRowHeight);

        // It is the large map scaled down, so its lines and marks are scaled up to stay visible.
        IEnumerable<LootItem> seenItems = layout.Items.Where(item => item.SeenBy.Contains(path.Id));
        XElement map = Tag(
            "g",
            ("transform", $"scale({JsonText.Number(smallMapScale)})"),
            UseLevel(),
            Area("seen", layout.SeenOnSheet(index), ("fill", PathColour(index)), ("opacity", 0.3)),
            RouteLines(index, thickness: 1.5 / smallMapScale),
            seenItems.Select(item => Mark(item, radius: 4 / smallMapScale))
        );
        return Moved(corner, Text("caption", new Vec2(0, -8), Caption(path)), map);
    }

    /// <summary>A path's line on each storey, and a dotted one wherever it climbs from one to another.</summary>
    IEnumerable<XElement> RouteLines(int index, double thickness)
    {
        Walk walk = layout.Paths[index].Walk;
        IEnumerable<Leg> climbs = walk.Legs.Where(leg => leg.Kind == LegKind.Climb);
        return [.. walk.Pieces.Select(piece => Draw("route", piece)), .. climbs.Select(leg => Draw("climb", leg.Line))];

        XElement Draw(string style, Vec2[] line) =>
            Tag(
                "polyline",
                ("class", style),
                ("stroke", PathColour(index)),
                ("stroke-width", thickness),
                ("points", Points(line.Select(ToPixel)))
            );
    }

    XElement Mark(LootItem item, double radius)
    {
        string viewers = item.SeenBy.Count == 0 ? "no path" : string.Join(", ", item.SeenBy);
        XElement tooltip = Tag("title", $"{item.Id}: seen by {viewers}");
        return Dot("item", ToPixel(item.Spot), radius, tooltip, ("fill", ItemColour(item)));
    }

    string ItemColour(LootItem item) =>
        item.Kind switch
        {
            LootKind.Shared => SharedColour,
            LootKind.Unseen => UnseenColour,
            _ => PathColour(OwnerOf(item)),
        };

    /// <summary>The index of the path that a unique item is for, which its id names.</summary>
    int OwnerOf(LootItem item) =>
        layout.Paths.ToList().FindIndex(path => item.Id.StartsWith($"unique-{path.Id}-", StringComparison.Ordinal));

    XElement Area(string style, IEnumerable<IEnumerable<Vec2>> rings, params object?[] content) =>
        Svg.Path(style, rings.Select(ring => ring.Select(ToPixel)), content);

    Vec2 ToPixel(Vec2 point) => (point - level.Sight.Min) * pixelsPerMetre;
}
