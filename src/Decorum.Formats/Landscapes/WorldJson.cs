using Decorum.Formats.SceneJson;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Landscapes;

/// <summary>Writes a world's scene.json, which tells under "world" of all that is not a room or an item.</summary>
internal static class WorldJson
{
    /// <summary>The scene of an area, or with null of the whole world.</summary>
    public static string Write(World world, Scene scene, Rect? area) =>
        SceneWriter.Write(scene, WorldBlock(world, area, pieces: null));

    /// <summary>An empty scene that lists the pieces of a world.</summary>
    public static string WriteIndex(World world, WorldPiece[] pieces) =>
        SceneWriter.Write(new Scene(world.Seed, [], []), WorldBlock(world, area: null, pieces));

    static string WorldBlock(World world, Rect? area, WorldPiece[]? pieces)
    {
        WorldDesign design = world.Design;
        IEnumerable<Road> roads = area is { } within ? world.Board.Within<Road>(within) : world.Board.All<Road>();
        return Block(
            depth: 1,
            ("size", Point(design.Size)),
            ("water", double.IsInfinity(design.Water) ? "null" : Number(design.Water)),
            ("places", Records(world.Board.All<Place>(), PlaceJson)),
            ("roads", Records(roads, RoadJson)),
            ("houses", Records(world.HousesIn(area), HouseJson)),
            ("problems", Records(world.Problems, Quote)),
            ("pieces", pieces is null ? null : Records(pieces, PieceJson))
        );
    }

    static string Records<T>(IEnumerable<T> records, Func<T, string> write) => Lines(depth: 2, records.Select(write));

    static string PlaceJson(Place place) => Map(("id", Quote(place.Id)), ("at", Point(place.At)));

    static string RoadJson(Road road) =>
        Map(("id", Quote(road.Id)), ("width", Number(road.Width)), ("points", List(road.Points, Point)));

    static string HouseJson(House house) =>
        Map(
            ("id", Quote(house.Id)),
            ("at", Point(house.At)),
            ("floor", Number(house.Floor)),
            ("facing", Number(house.Facing)),
            ("size", Point(house.Size))
        );

    static string PieceJson(WorldPiece piece) =>
        Map(("folder", Quote(piece.Folder)), ("min", Point(piece.Area.Min)), ("max", Point(piece.Area.Max)));
}
