using System.Globalization;
using Decorum.Formats.Pictures;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Exports;

/// <summary>
/// Writes a Tiled map of object layers, at one tile a metre: rooms, openings, stairs, areas, notes, items by what holds
/// them up, and markers.
/// </summary>
internal sealed class TiledExport
{
    const int PixelsPerTile = 64;
    const int MarginTiles = 1;

    /// <summary>
    /// A game's own property of one of these names gets a prefix, since they mean something on a map.
    /// </summary>
    static readonly string[] OwnProperties = ["tags", "elevation", "model", "opens", "purpose"];

    readonly Scene scene;
    readonly Storeys storeys;

    /// <summary>The point of the plan at the top left of the map.</summary>
    readonly Vec2 origin;
    readonly Vec2 sizeInTiles;

    // Tiled numbers its layers and its objects from 1.
    int lastLayerId;
    int lastObjectId;

    TiledExport(Scene scene)
    {
        this.scene = scene;
        storeys = Storeys.AlongX(scene);
        var (min, max) = storeys.Extent();
        origin = new Vec2(Math.Floor(min.X) - MarginTiles, Math.Floor(min.Z) - MarginTiles);
        Vec2 reach = max - origin;
        sizeInTiles = new Vec2(Math.Ceiling(reach.X) + MarginTiles, Math.Ceiling(reach.Z) + MarginTiles);
    }

    public static string Write(Scene scene) => new TiledExport(scene).WriteMap();

    static string Property(string name, string value) =>
        Map(("name", Quote(name)), ("type", Quote("string")), ("value", Quote(value)));

    static string Property(string name, double value) =>
        Map(("name", Quote(name)), ("type", Quote("float")), ("value", Number(value)));

    /// <summary>
    /// A property of the type that suits its value. A list is one text, with spaces between its words.
    /// </summary>
    static string TypedProperty(string name, object value)
    {
        string json = value is string[] words ? Quote(string.Join(" ", words)) : Properties.Json(value);
        string type = json switch
        {
            ['"', ..] => "string",
            "true" or "false" => "bool",
            _ when int.TryParse(json, NumberStyles.Integer, CultureInfo.InvariantCulture, out _) => "int",
            _ => "float",
        };
        return Map(("name", Quote(name)), ("type", Quote(type)), ("value", json));
    }

    /// <summary>The object itself has a way's id, kind and size, and its rooms are plain to see.</summary>
    static IEnumerable<string> WayProperties(GameData way) =>
        way
            .Fields.Where(field => field.Name is "tags" or "lock" or "keys" or "lower" or "upper")
            .Where(field => field.Value is not string[] { Length: 0 })
            .Select(field => TypedProperty(field.Name, field.Value));

    static IEnumerable<string> GameProperties(Item item)
    {
        foreach (var (name, value) in Properties.InOrder(item.Properties))
        {
            bool isTaken = OwnProperties.Contains(name, StringComparer.OrdinalIgnoreCase);
            yield return TypedProperty(isTaken ? $"properties.{name}" : name, value);
        }
    }

    string WriteMap()
    {
        // The layers come first, since the map says which ids they have left free.
        List<string> layers = WriteLayers();
        string[] properties =
        [
            Property("metres-per-tile", 1),
            Property("origin-x", origin.X),
            Property("origin-z", origin.Z),
        ];
        string json = Block(
            depth: 0,
            ("type", Quote("map")),
            ("version", Quote("1.8")),
            ("orientation", Quote("orthogonal")),
            ("renderorder", Quote("right-down")),
            ("infinite", "false"),
            ("width", Number(sizeInTiles.X)),
            ("height", Number(sizeInTiles.Z)),
            ("tilewidth", Number(PixelsPerTile)),
            ("tileheight", Number(PixelsPerTile)),
            ("nextlayerid", Number(lastLayerId + 1)),
            ("nextobjectid", Number(lastObjectId + 1)),
            ("tilesets", "[]"),
            ("properties", List(properties, property => property)),
            ("layers", Lines(depth: 1, layers))
        );
        return json + "\n";
    }

    List<string> WriteLayers()
    {
        Room[] rooms = [.. scene.Rooms.Select(room => room.Room)];
        List<string> layers =
        [
            WriteLayer("rooms", rooms.SelectMany(RoomObjects)),
            WriteLayer("openings", rooms.SelectMany(OpeningObjects)),
        ];
        AddLayer("areas", rooms.SelectMany(AreaObjects));
        AddLayer("stairs", storeys.Stairs().Select(shown => StairObject(shown.Stair, shown.Room)));

        ILookup<bool, Item> byMarker = scene.Items.ToLookup(item => item.Prop.IsMarker);
        foreach (var sameMount in byMarker[false].GroupBy(item => item.Mount).OrderBy(same => same.Key))
            AddLayer($"{sameMount.Key.ToString().ToLowerInvariant()} items", sameMount.Select(ItemObject));
        AddLayer("markers", byMarker[true].Select(ItemObject));
        AddLayer("notes", rooms.SelectMany(NoteObjects));
        return layers;

        void AddLayer(string name, IEnumerable<MapObject> objects)
        {
            MapObject[] all = [.. objects];
            if (all.Length > 0)
                layers.Add(WriteLayer(name, all));
        }
    }

    string WriteLayer(string name, IEnumerable<MapObject> objects)
    {
        lastLayerId++;
        return Block(
            depth: 2,
            ("id", Number(lastLayerId)),
            ("name", Quote(name)),
            ("type", Quote("objectgroup")),
            ("draworder", Quote("index")),
            ("opacity", "1"),
            ("visible", "true"),
            ("x", "0"),
            ("y", "0"),
            ("objects", Lines(depth: 3, objects.Select(WriteObject)))
        );
    }

    string WriteObject(MapObject thing)
    {
        lastObjectId++;
        return Map(
            ("id", Number(lastObjectId)),
            ("name", Quote(thing.Name)),
            ("type", Quote(thing.Type)),
            ("x", Number(thing.At.X)),
            ("y", Number(thing.At.Z)),
            ("width", Number(thing.Size.X)),
            ("height", Number(thing.Size.Z)),
            ("rotation", Number(thing.Rotation)),
            ("visible", "true"),
            ("point", thing.IsPoint ? "true" : null),
            ("polygon", WritePoints(thing.Polygon)),
            ("polyline", WritePoints(thing.Polyline)),
            ("properties", Some(thing.Properties, property => property))
        );
    }

    /// <summary>Points of the plan, in pixels from the first of them.</summary>
    static string? WritePoints(IReadOnlyList<Vec2>? points)
    {
        if (points is null)
            return null;
        IEnumerable<Vec2> pixels = points.Select(point => (point - points[0]) * PixelsPerTile);
        return List(pixels, pixel => Map(("x", Number(pixel.X)), ("y", Number(pixel.Z))));
    }

    IEnumerable<MapObject> RoomObjects(Room room)
    {
        yield return new MapObject(room.Id, "room", ToPixel(room.Outline[0], room.Id))
        {
            Polygon = room.Outline,
            Properties = [Property("purpose", room.Purpose ?? ""), Property("height", room.Height)],
        };
        foreach (IReadOnlyList<Vec2> hole in room.Holes)
            yield return new MapObject("", "hole", ToPixel(hole[0], room.Id)) { Polygon = hole };
    }

    IEnumerable<MapObject> OpeningObjects(Room room)
    {
        foreach (Opening opening in room.Openings)
        {
            IEnumerable<string> identity = WayProperties(GameData.Of(opening, [room.Id]));
            yield return new MapObject(opening.Id ?? "", opening.KindWord, ToPixel(opening.From, room.Id))
            {
                Polyline = [opening.From, opening.To],
                Properties = [Property("sill", opening.Sill), Property("top", opening.Top), .. identity],
            };
        }
    }

    IEnumerable<MapObject> AreaObjects(Room room)
    {
        return [.. room.Water.Select(pool => Area("water", pool)), .. room.Reach.Select(area => Area("reach", area))];

        MapObject Area(string type, IReadOnlyList<Vec2> ring) =>
            new("", type, ToPixel(ring[0], room.Id)) { Polygon = ring };
    }

    /// <summary>Its first two corners are at its foot.</summary>
    MapObject StairObject(Stair stair, Room room) =>
        new(stair.Id ?? "", stair.Kind.ToString().ToLowerInvariant(), ToPixel(stair.Footprint[0], room.Id))
        {
            Polygon = stair.Footprint,
            Properties = [Property("rise", stair.Top - stair.Bottom), .. WayProperties(GameData.Of(stair))],
        };

    IEnumerable<MapObject> NoteObjects(Room room) =>
        room.Notes.Select(note => new MapObject("", "note", ToPixel(note.At, room.Id))
        {
            IsPoint = true,
            Properties = [Property("text", note.Text), Property("room", room.Id)],
        });

    /// <summary>An upright item is a turned rectangle, and one that has toppled is the rectangle round it.</summary>
    MapObject ItemObject(Item item)
    {
        if (!ItemPose.IsUpright(item))
            return ItemRectangle(item, item.WorldBounds.Min, item.WorldBounds.Size, rotation: 0);

        // Tiled turns a rectangle clockwise about its top-left corner. Unturned, an item's front is its lower edge.
        Vec3 backLeft = item.ToWorld(Bounds.Standing(item.Prop.Size).Min);
        Vec3 size = item.Prop.Size * (item.Scale / item.Prop.Scale);
        return ItemRectangle(item, backLeft, size, Math.Round(-ItemPose.Forward(item).Heading, 3));
    }

    MapObject ItemRectangle(Item item, Vec3 corner, Vec3 size, double rotation)
    {
        List<string> properties =
        [
            Property("tags", string.Join(" ", item.Prop.TagWords)),
            Property("elevation", Portable.Round(item.WorldBounds.Min.Y)),
        ];
        if (item.Prop.Model is { } model)
            properties.Add(Property("model", model));
        if (item.Opens is { } way)
            properties.Add(Property("opens", way));
        properties.AddRange(GameProperties(item));
        return new MapObject(item.Id, item.Prop.Name, ToPixel(corner.Flat, item.Room))
        {
            Size = size.Flat * PixelsPerTile,
            Rotation = rotation,
            Properties = properties,
        };
    }

    Vec2 ToPixel(Vec2 point, string? roomId) => (point + storeys.OffsetOf(roomId) - origin) * PixelsPerTile;

    /// <summary>An object of a layer, at a pixel of the map. It is a rectangle unless it has points.</summary>
    sealed record MapObject(string Name, string Type, Vec2 At)
    {
        /// <summary>In pixels.</summary>
        public Vec2 Size { get; init; }

        public bool IsPoint { get; init; }

        /// <summary>In degrees, clockwise.</summary>
        public double Rotation { get; init; }

        /// <summary>Points of the plan.</summary>
        public IReadOnlyList<Vec2>? Polygon { get; init; }

        /// <summary>Points of the plan.</summary>
        public IReadOnlyList<Vec2>? Polyline { get; init; }

        /// <summary>Each as JSON.</summary>
        public IReadOnlyList<string> Properties { get; init; } = [];
    }
}
