using System.Xml.Linq;
using static Decorum.Formats.Pictures.Svg;

namespace Decorum.Formats.Pictures;

/// <summary>Draws every prop of a kit from the front, with an arrow for its front, its boxes in orange and its surfaces in green.</summary>
internal static class ContactSheet
{
    const int Tile = 170,
        Caption = 42,
        Across = 8;
    const string Style =
        "text{font:10px sans-serif;text-anchor:middle;fill:#5b5560}.name{font-size:11px;font-weight:bold;fill:#2b2830}"
        + ".box{fill:none;stroke:#e07b20;stroke-width:.7;opacity:.7}.surface{fill:#3fa66a;fill-opacity:.3;stroke:#1d7a45;stroke-width:.7}.front{fill:#2f6fd1}";
    static readonly int[][] Faces =
    [
        [0, 1, 3, 2],
        [4, 5, 7, 6],
        [0, 1, 5, 4],
        [2, 3, 7, 6],
    ];

    public static string Write(IReadOnlyList<Prop> props) =>
        Svg.Document(
            Math.Clamp(props.Count, 1, Across) * Tile,
            (props.Count + Across - 1) / Across * (Tile + Caption),
            Style,
            props
                .Select((prop, i) => (prop, i))
                .AsParallel()
                .AsOrdered()
                .Select(entry =>
                    Tag(
                        "g",
                        (
                            "transform",
                            Invariant($"translate({entry.i % Across * Tile} {entry.i / Across * (Tile + Caption)})")
                        ),
                        Cell(entry.prop)
                    )
                )
                .ToArray<object?>()
        );

    static List<XElement> Cell(Prop prop)
    {
        var renderer = new Renderer();
        renderer.Add(new Item("", prop, prop.Pivot, Quat.Yaw(-prop.Front)), null, default);
        double unit = prop.Size.Longest * 0.12,
            edge = prop.Size.Z / 2 + unit / 3;
        Vec3[] arrow = [new(-unit * 0.7, 0, edge), new(unit * 0.7, 0, edge), new(0, 0, edge + unit * 1.5)];
        Lens lens = Lens.Around(
            [.. Enumerable.Range(0, 8).Select(Bounds.Standing(prop.Size).Corner), .. arrow],
            new Vec3(-0.5, -0.6, -1),
            1e6,
            Tile - 6,
            4
        );
        var corner = new Vec2((Tile - lens.Width) / 2, Tile - lens.Height);
        return
        [
            Tag(
                "image",
                ("x", corner.X),
                ("y", corner.Z),
                ("width", lens.Width),
                ("height", lens.Height),
                (
                    "href",
                    "data:image/png;base64," + Convert.ToBase64String(renderer.Png(lens, Renderer.Paper, draft: true))
                )
            ),
            Svg.Path(
                "box",
                prop.Boxes.DefaultIfEmpty(Bounds.Standing(prop.Size))
                    .SelectMany(box => Faces.Select(face => face.Select(i => At(box.Corner(i)))))
            ),
            .. prop.Surfaces.Select(surface =>
                Svg.Path(
                    "surface",
                    [
                        (
                            surface.Round
                                ? Rings.Ellipse(default, surface.Size / 2, 16)
                                : Rings.Rectangle(surface.Size / -2, surface.Size / 2)
                        ).Select(point => At(surface.Centre + point.AtHeight(0))),
                    ]
                )
            ),
            Svg.Path("front", [arrow.Select(At)]),
            Text("name", new Vec2(Tile / 2, Tile + 11), prop.FullName),
            Text(
                "tags",
                new Vec2(Tile / 2, Tile + 23),
                prop.Tags.Count == 0 ? "no tags" : string.Join(" ", prop.Tags.Select(tag => tag.Split('.')[^1]).Take(4))
            ),
            Text(
                "size",
                new Vec2(Tile / 2, Tile + 35),
                Invariant(
                    $"{prop.Size.X:0.00} × {prop.Size.Y:0.00} × {prop.Size.Z:0.00} m, {prop.Mount.ToString().ToLowerInvariant()}"
                )
            ),
        ];

        Vec2 At(Vec3 point) => lens.Project(point) is var pixel ? new Vec2(pixel.X, pixel.Y) + corner : default;
    }
}
