using System.Xml.Linq;
using static Decorum.Formats.Pictures.Svg;

namespace Decorum.Formats.Pictures;

/// <summary>Draws a scene as a labelled floor plan. Its layer "debug" holds claims, walkways and use points.</summary>
internal sealed class PlanSvg
{
    const double Zoom = 90,
        Margin = 0.7;
    const string Style =
        "text{font:10px sans-serif;text-anchor:middle;fill:#2b2830}.room{font-size:15px;font-weight:bold}.unmet{fill:#b4432f}"
        + ".halo{stroke:#fff;stroke-width:2.5;opacity:.8}.wall{fill:none;stroke:#4b4550;stroke-linejoin:miter}.floor{fill:#fffdf8;fill-rule:evenodd}"
        + ".door,.passage,.window{stroke-width:9;stroke:#fffdf8}.window{stroke:#8fc6e0}.swing{fill:none;stroke:#a39a8c}.item{stroke:#4b4550;stroke-width:.8}"
        + ".hung{fill-opacity:.35;stroke-dasharray:3 2}.front{stroke:#2b2830;stroke-width:2.2}.clear{fill:#d9534f;opacity:.12}.walk{fill:#3fa66a;opacity:.25}"
        + ".zone-door{fill:#d9534f;opacity:.25}.zone-window{fill:#3d9bd1;opacity:.25}.zone-padding{fill:#e0a030;opacity:.18}.zone-view{fill:#8f6bd1;opacity:.15}.use{fill:#1d7a45}";
    readonly Scene scene;
    readonly SceneRoom furnished;
    readonly Item[] items;
    readonly Vec2 shift;

    PlanSvg(Scene scene, SceneRoom furnished, IEnumerable<Item> items, Vec2 shift) =>
        (this.scene, this.furnished, this.items, this.shift) = (scene, furnished, [.. items], shift);

    Room Room => furnished.Room;

    public static string Write(Scene scene, bool debug)
    {
        Dictionary<string, Vec2> offsets = Storeys.Spread(scene, new Vec2(1, 0));
        var (min, max) = Rings.Extent(
            scene
                .Rooms.SelectMany(room => room.Room.Outline.Select(corner => corner + offsets[room.Room.Id]))
                .DefaultIfEmpty()
        );
        ILookup<string?, Item> byRoom = scene.Items.ToLookup(item => item.Room);
        PlanSvg[] rooms =
        [
            .. scene.Rooms.Select(room => new PlanSvg(
                scene,
                room,
                byRoom[room.Room.Id],
                offsets[room.Room.Id] - min + new Vec2(Margin, Margin)
            )),
        ];
        return Svg.Document(
            (max.X - min.X + 2 * Margin) * Zoom,
            (max.Z - min.Z + 2 * Margin) * Zoom,
            Style,
            Tag("g", ("id", "walls"), rooms.Select(room => room.Walls())),
            Tag("g", ("id", "openings"), rooms.SelectMany(room => room.Openings())),
            Tag("g", ("id", "floors"), rooms.SelectMany(room => room.Floor())),
            Tag("g", ("id", "items"), rooms.SelectMany(room => room.Items())),
            Tag("g", ("id", "debug"), ("display", debug ? "inline" : "none"), rooms.SelectMany(room => room.Debug())),
            Tag("g", ("id", "labels"), rooms.SelectMany(room => room.Labels()))
        );
    }

    Vec2 At(Vec2 point) => (point + shift) * Zoom;

    IEnumerable<IEnumerable<Vec2>> All(IEnumerable<IEnumerable<Vec2>> rings) => rings.Select(ring => ring.Select(At));

    XElement Walls() =>
        Svg.Path("wall", All(Room.AllRings), ("stroke-width", Math.Max(0.12, scene.WallThickness) * Zoom));

    IEnumerable<XElement> Openings() =>
        Room
            .Openings.Select(gap => Line(gap.Kind.ToString().ToLowerInvariant(), At(gap.From), At(gap.To)))
            .Select(line =>
            {
                line.SetAttributeValue(
                    "style",
                    $"stroke-width:{Number(Math.Max(0.12, scene.WallThickness) * Zoom + 1)}"
                );
                return line;
            });

    IEnumerable<XElement> Floor() =>
        [
            Svg.Path("floor", All(Room.AllRings)),
            .. Room.KeepClear.Select(area => Svg.Path("clear", All([area]))),
            .. Room
                .Openings.Where(gap => gap.Kind == OpeningKind.Door)
                .Select(door =>
                    Svg.Path(
                        "swing",
                        All([
                            [
                                door.From,
                                .. Enumerable
                                    .Range(0, 9)
                                    .Select(i =>
                                        door.From
                                        + Vec2.Toward(-11.25 * i).Turned((door.To - door.From).Unit)
                                            * Math.Min(door.Width, 0.8)
                                    ),
                            ],
                        ])
                    )
                ),
        ];

    IEnumerable<XElement> Items() =>
        items
            .OrderBy(item => item.WorldBounds.Min.Y)
            .ThenBy(item => item.WorldBounds.Max.Y)
            .Select(item =>
            {
                Vec3 size = item.Prop.Size;
                bool upright = item.Attitude.Rotate(new Vec3(0, 1, 0)).Y > 0.9,
                    round =
                        upright
                        && (item.Prop.Surfaces.Any(surface => surface.Round) || Query.Has(item.Prop.Tags, "round"));
                IEnumerable<Vec2[]> shape = round
                    ?
                    [
                        [
                            .. Rings
                                .Ellipse(default, size.Flat / 2, 20)
                                .Select(point => item.ToWorld(point.AtHeight(0)).Flat),
                        ],
                    ]
                    : (
                        size.X * size.Z > 2.2 && item.Prop.Boxes.Count > 0
                            ? item.Prop.Boxes.OrderBy(box => box.Max.Y).ToArray()
                            : [Bounds.Standing(size)]
                    ).Select(box => Footprint(item, box));
                return Tag(
                    "g",
                    Tag("title", item.Id),
                    ("fill", Colour(item).ToString()),
                    shape.Select(ring =>
                        Svg.Path(item.Mount is Mount.Wall or Mount.Ceiling ? "item hung" : "item", All([ring]))
                    ),
                    upright && !round && item.Use.Count > 0
                        ? Line(
                            "front",
                            At(item.ToWorld(new(-size.X / 4, 0, size.Z / 2)).Flat),
                            At(item.ToWorld(new(size.X / 4, 0, size.Z / 2)).Flat)
                        )
                        : null
                );
            });

    static Vec2[] Footprint(Item item, Bounds box) =>
        [
            .. Shapes
                .Factory.CreateMultiPointFromCoords([
                    .. Enumerable.Range(0, 8).Select(i => Shapes.At(item.ToWorld(box.Corner(i)).Flat.Rounded)),
                ])
                .ConvexHull()
                .Coordinates.Select(Shapes.Point),
        ];

    /// <summary>A pale colour for each kind of prop.</summary>
    static Rgb Colour(Item item) =>
        Draws.Seeded(3).For(item.Prop.TagWords.FirstOrDefault() ?? item.Prop.Name) is var draws
            ? new Rgb(
                0.74f + 0.22f * (float)draws.For(0).Unit,
                0.74f + 0.18f * (float)draws.For(1).Unit,
                0.68f + 0.22f * (float)draws.For(2).Unit
            )
            : default;

    IEnumerable<XElement> Debug()
    {
        Space space = Validity.Rebuild(Room, items, scene.CharacterRadius, []);
        IEnumerable<Vec2[]> runs = space
            .Walkways.Reach.Runs()
            .Select(run => Array.ConvertAll(run, space.Site.World.Point));
        return
        [
            Svg.Path("walk", All(runs)),
            .. furnished.Zones.Select(zone => Svg.Path($"zone-{zone.Kind}", All([zone.Corners]))),
            .. items.SelectMany(item => item.Use).Select(point => Dot("use", At(point), 3)),
        ];
    }

    IEnumerable<XElement> Labels()
    {
        var taken = new List<(Vec2 At, double Half)>();
        foreach (
            Item item in items
                .Where(item =>
                    item.Mount == Mount.Floor && item.Prop.Size is { Y: > 0.2 } size && size.X * size.Z > 0.1
                )
                .OrderByDescending(item => item.Prop.Size.X * item.Prop.Size.Z)
        )
        {
            string name = item.Id[(item.Id.LastIndexOf('/') + 1)..].Split('.')[0];
            Vec2 at = At(item.WorldBounds.Centre.Flat) + new Vec2(0, 3);
            bool tall =
                item.WorldBounds.Size.Z > 1.4 * item.WorldBounds.Size.X
                && name.Length * 5.5 > item.WorldBounds.Size.X * Zoom;
            if (
                !tall
                && taken.Any(other =>
                    Math.Abs(other.At.Z - at.Z) < 11 && Math.Abs(other.At.X - at.X) < other.Half + name.Length * 2.8
                )
            )
                at += new Vec2(0, 12);
            taken.Add((at, tall ? 6 : name.Length * 2.8));
            foreach (string style in new[] { "halo", "label" })
                yield return Text(
                    style,
                    at,
                    name,
                    tall ? ("transform", $"rotate(-90 {Number(at.X)} {Number(at.Z - 3)})") : null
                );
        }
        // The title goes where the floor is most open.
        BitGrid open = Validity.Rebuild(Room, items, scene.CharacterRadius, []).Walkways.Reach;
        while (open.Erode()) { }
        Vec2 title = At(
            open.Count() == 0
                ? Rings.Centroid(Room.Outline)
                : new Site(Room, scene.CharacterRadius).World.Point(open.Point(open.Nth(open.Count() / 2)))
        );
        if (Room.Area > 4)
            yield return Text("room", title, Room.Id == Room.Purpose ? Room.Id : $"{Room.Id}: {Room.Purpose}");
        for (int i = 0; i < furnished.Unmet.Count; i++)
            yield return Text(
                "unmet",
                title + new Vec2(0, 14 + 12 * i),
                $"unmet: {furnished.Unmet[i].What}",
                Tag("title", furnished.Unmet[i].Reason)
            );
    }
}
