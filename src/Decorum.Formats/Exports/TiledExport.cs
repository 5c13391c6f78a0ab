using Decorum.Formats.Pictures;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Exports;

/// <summary>Writes a Tiled map of object layers, at one tile a metre: rooms, openings, and items by what holds them up.</summary>
internal static class TiledExport
{
    const int Tile = 64;

    public static string Write(Scene scene)
    {
        Dictionary<string, Vec2> offsets = Storeys.Spread(scene, new Vec2(1, 0));
        var (min, max) = Rings.Extent(
            scene
                .Rooms.SelectMany(room => room.Room.Outline.Select(corner => corner + offsets[room.Room.Id]))
                .DefaultIfEmpty()
        );
        var origin = new Vec2(Math.Floor(min.X) - 1, Math.Floor(min.Z) - 1);
        Room[] rooms = [.. scene.Rooms.Select(room => room.Room)];
        int objects = 0,
            layers = 0;
        string[] all =
        [
            Layer(
                "rooms",
                rooms.SelectMany(room =>
                    room.Holes.Select(hole => Shape("", "hole", "polygon", room, hole))
                        .Prepend(
                            Shape(
                                room.Id,
                                "room",
                                "polygon",
                                room,
                                room.Outline,
                                Property("purpose", room.Purpose ?? ""),
                                Property("height", room.Height)
                            )
                        )
                )
            ),
            Layer(
                "openings",
                rooms.SelectMany(room =>
                    room.Openings.Select(gap =>
                        Shape(
                            "",
                            gap.Kind.ToString().ToLowerInvariant(),
                            "polyline",
                            room,
                            [gap.From, gap.To],
                            Property("sill", gap.Sill),
                            Property("top", gap.Top)
                        )
                    )
                )
            ),
            .. scene
                .Items.GroupBy(item => item.Mount)
                .OrderBy(same => same.Key)
                .Select(same => Layer($"{same.Key.ToString().ToLowerInvariant()} items", same.Select(Rectangle))),
        ];
        return Block(
                0,
                ("type", Quote("map")),
                ("version", Quote("1.8")),
                ("orientation", Quote("orthogonal")),
                ("renderorder", Quote("right-down")),
                ("infinite", "false"),
                ("width", Number(Math.Ceiling(max.X - origin.X) + 1)),
                ("height", Number(Math.Ceiling(max.Z - origin.Z) + 1)),
                ("tilewidth", Number(Tile)),
                ("tileheight", Number(Tile)),
                ("nextlayerid", Number(layers + 1)),
                ("nextobjectid", Number(objects + 1)),
                ("tilesets", "[]"),
                (
                    "properties",
                    $"[{Property("metres-per-tile", 1)}, {Property("origin-x", origin.X)}, {Property("origin-z", origin.Z)}]"
                ),
                ("layers", Lines(1, all))
            ) + "\n";

        Vec2 Pixel(Vec2 point, string? room) => (point + offsets.GetValueOrDefault(room ?? "") - origin) * Tile;

        string Layer(string name, IEnumerable<string> things) =>
            Block(
                2,
                ("id", Number(++layers)),
                ("name", Quote(name)),
                ("type", Quote("objectgroup")),
                ("draworder", Quote("index")),
                ("opacity", "1"),
                ("visible", "true"),
                ("x", "0"),
                ("y", "0"),
                ("objects", Lines(3, things))
            );

        string Thing(
            string name,
            string type,
            Vec2 at,
            Vec2 size,
            double rotation,
            (string, string?) shape,
            string[] properties
        ) =>
            Map(
                ("id", Number(++objects)),
                ("name", Quote(name)),
                ("type", Quote(type)),
                ("x", Number(at.X)),
                ("y", Number(at.Z)),
                ("width", Number(size.X)),
                ("height", Number(size.Z)),
                ("rotation", Number(rotation)),
                ("visible", "true"),
                shape,
                ("properties", Some(properties, property => property))
            );

        string Shape(
            string name,
            string type,
            string kind,
            Room room,
            IReadOnlyList<Vec2> corners,
            params string[] properties
        ) =>
            Thing(
                name,
                type,
                Pixel(corners[0], room.Id),
                default,
                0,
                (
                    kind,
                    List(corners, corner =>
                        Map(
                            ("x", Number((corner - corners[0]).X * Tile)),
                            ("y", Number((corner - corners[0]).Z * Tile))
                        )
                    )
                ),
                properties
            );

        // Tiled turns a rectangle clockwise about its top-left corner. Unturned, an item's front is its lower edge.
        string Rectangle(Item item)
        {
            bool upright = item.Attitude.Rotate(new Vec3(0, 1, 0)).Y > 0.9;
            Vec3 size = upright ? item.Prop.Size * (item.Scale / item.Prop.Scale) : item.WorldBounds.Size;
            Vec2 corner = upright ? item.ToWorld(Bounds.Standing(item.Prop.Size).Min).Flat : item.WorldBounds.Min.Flat;
            return Thing(
                item.Id,
                item.Prop.Name,
                Pixel(corner, item.Room),
                size.Flat * Tile,
                upright ? Math.Round(-item.Attitude.Rotate(new Vec3(0, 0, 1)).Flat.Heading, 3) : 0,
                ("", null),
                [
                    Property("tags", string.Join(" ", item.Prop.TagWords)),
                    Property("elevation", Portable.Round(item.WorldBounds.Min.Y)),
                    .. item.Prop.Model is { } model ? [Property("model", model)] : Array.Empty<string>(),
                ]
            );
        }
    }

    static string Property(string name, string value) =>
        Map(("name", Quote(name)), ("type", Quote("string")), ("value", Quote(value)));

    static string Property(string name, double value) =>
        Map(("name", Quote(name)), ("type", Quote("float")), ("value", Number(value)));
}
