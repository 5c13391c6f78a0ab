using System.Xml.Linq;
using static Decorum.Formats.Pictures.Svg;

namespace Decorum.Formats.Pictures;

/// <summary>Draws a level with a heat map of how many paths see each spot, and under it a small map of what each path sees.</summary>
internal static class LootSvg
{
    const double Side = 1200,
        Margin = 20;
    const int Across = 4;
    const string Style =
        "text{font:13px sans-serif;fill:#2b2830}.label{font-weight:bold;text-anchor:middle}.halo{font-weight:bold;text-anchor:middle;stroke:#fff;stroke-width:3.5}"
        + "path{fill-rule:evenodd}.solid{fill:#4b4550}.open{fill:#fffdf8}.low{fill:#4b4550;opacity:.3}.route{fill:none;stroke-linejoin:round;stroke-linecap:round}.item{stroke:#fff;stroke-width:2}";
    static readonly string[] Colours =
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

    public static string Write(LootLayout layout)
    {
        Level level = layout.Level;
        Vec2 span = level.Sight.Max - level.Sight.Min;
        double zoom = Side / Math.Max(span.X, span.Z),
            width = Math.Max(span.X * zoom, 640) + 2 * Margin,
            top = span.Z * zoom + 2 * Margin + 50,
            small = (width - Margin) / Across - Margin,
            shrink = small / (span.X * zoom);
        shrink = Math.Min(shrink, 300 / (span.Z * zoom));
        int paths = layout.Paths.Count;
        int[] bands =
        [
            .. Enumerable.Range(0, Math.Min(paths, 8)).Select(i => paths <= 8 ? i + 1 : 1 + i * (paths - 1) / 7),
        ];
        return Svg.Document(
            width,
            top + (paths + Across - 1) / Across * (span.Z * zoom * shrink + 36),
            Style,
            Tag(
                "defs",
                Tag(
                    "g",
                    ("id", "level"),
                    Tag(
                        "rect",
                        ("class", "solid"),
                        ("x", -4),
                        ("y", -4),
                        ("width", span.X * zoom + 8),
                        ("height", span.Z * zoom + 8)
                    ),
                    Area("open", Areas.RingsOf(level.Open))
                )
            ),
            Tag(
                "g",
                ("transform", $"translate({Number(Margin)} {Number(Margin)})"),
                Tag("use", ("href", "#level")),
                Tag(
                    "g",
                    ("id", "heat"),
                    bands.Select(
                        (least, i) =>
                            Area("heat", layout.Overlay.Outline(viewers => viewers.Length >= least), ("fill", Heat(i)))
                    )
                ),
                level.Scene is null ? null : Area("low", Areas.RingsOf(level.Open).Concat(Areas.RingsOf(level.Ground))),
                Tag(
                    "g",
                    ("id", "paths"),
                    layout.Paths.Select((_, i) => Route(i, 2.5)),
                    layout
                        .Paths.SelectMany(path => new[] { (path.Points[0], "start"), (path.Points[^1], "goal") })
                        .Distinct()
                        .Take(8)
                        .SelectMany(end => Label(end.Item1, end.Item2, 5))
                ),
                Tag(
                    "g",
                    ("id", "items"),
                    layout.Items.SelectMany(item => Label(item.Position.Flat, item.Id, -12).Prepend(Mark(item, 8)))
                )
            ),
            Text("key", new Vec2(Margin, top - 42), "Paths that see a spot:"),
            bands.Select(
                (least, i) =>
                    new[]
                    {
                        Tag(
                            "rect",
                            ("x", 175 + 34 * i),
                            ("y", top - 57),
                            ("width", 32),
                            ("height", 20),
                            ("fill", Heat(i))
                        ),
                        Text("label", new Vec2(191 + 34 * i, top - 42), Invariant($"{least}")),
                    }
            ),
            Tag(
                "g",
                ("id", "sight"),
                layout.Paths.Select(
                    (path, i) =>
                        Tag(
                            "g",
                            (
                                "transform",
                                $"translate({Number(Margin + i % Across * (small + Margin))} {Number(top + i / Across * (span.Z * zoom * shrink + 36))})"
                            ),
                            Text(
                                "caption",
                                new Vec2(0, -8),
                                Invariant(
                                    $"{path.Id}, {Polylines.Length(path.Points):0} m{(path.Players > 0 ? Invariant($", {path.Players} players") : "")}"
                                )
                            ),
                            Tag(
                                "g",
                                ("transform", $"scale({JsonText.Number(shrink)})"),
                                Tag("use", ("href", "#level")),
                                Area("seen", layout.SeenFrom(i), ("fill", Colour(i)), ("opacity", 0.3)),
                                Route(i, 1.5 / shrink),
                                layout
                                    .Items.Where(item => item.SeenBy.Contains(path.Id))
                                    .Select(item => Mark(item, 4 / shrink))
                            )
                        )
                )
            )
        );

        Vec2 At(Vec2 point) => (point - level.Sight.Min) * zoom;
        XElement Area(string style, IEnumerable<IEnumerable<Vec2>> rings, params object?[] more) =>
            Svg.Path(style, rings.Select(ring => ring.Select(At)), more);
        string Heat(int band) =>
            (
                new Rgb(1, 0.95f, 0.76f) + new Rgb(-0.04f, -0.42f, -0.5f) * (band / Math.Max(1f, bands.Length - 1))
            ).ToString();
        XElement[] Label(Vec2 at, string text, double drop) =>
            [Text("halo", At(at) + new Vec2(0, drop), text), Text("label", At(at) + new Vec2(0, drop), text)];
        XElement Route(int i, double thick) =>
            Tag(
                "polyline",
                ("class", "route"),
                ("stroke", Colour(i)),
                ("stroke-width", thick),
                (
                    "points",
                    string.Join(
                        " ",
                        layout.Paths[i].Points.Select(At).Select(point => $"{Number(point.X)},{Number(point.Z)}")
                    )
                )
            );
        XElement Mark(LootItem item, double radius) =>
            Dot(
                "item",
                At(item.Position.Flat),
                radius,
                Tag(
                    "title",
                    $"{item.Id}: seen by {(item.SeenBy.Count == 0 ? "no path" : string.Join(", ", item.SeenBy))}"
                ),
                (
                    "fill",
                    item.Kind == LootKind.Shared ? "#c81e1e"
                    : item.Kind == LootKind.Unseen ? "#2b2830"
                    : Colour(
                        layout
                            .Paths.ToList()
                            .FindIndex(path => item.Id.StartsWith($"unique-{path.Id}-", StringComparison.Ordinal))
                    )
                )
            );
    }

    static string Colour(int path) => Colours[path % Colours.Length];
}
