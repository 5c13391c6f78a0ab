using Decorum.Formats.Batches;
using Decorum.Formats.Gltf;
using Decorum.Formats.SceneJson;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Landscapes;

/// <summary>Writes a world. One that is too large for a file is written in square pieces, with an index.</summary>
internal sealed class WorldExport(World world, string folder, string[] formats)
{
    const int MostItems = 150_000,
        MostTiles = 1_024;
    readonly Scenery scenery = new(world);

    public static string[] Formats { get; } = ["json", "glb", "png", "dot"];

    public static string[] Usual { get; } = ["json", "glb", "png"];

    /// <summary>Which of the pieces to write. The first shard also writes the index and the pictures.</summary>
    public Shard Shard { get; init; } = Shard.Whole;

    public DoneMarkers? DoneMarkers { get; init; }

    /// <param name="progress">Is told how many pieces are done, of how many.</param>
    public void Write(Action<int, int>? progress = null)
    {
        string[] files = [.. formats.Where(format => format is "json" or "glb").Select(SceneFile.NameOf)];
        (string Folder, Rect? Area)[] pieces = files.Length > 0 ? Pieces() : [],
            mine = [.. Shard.Take(pieces)];
        for (int i = 0; i < mine.Length; i++)
        {
            var (name, area) = mine[i];
            _ =
                area is null || DoneMarkers is null
                    ? WritePiece(name, area)
                    : DoneMarkers
                        .Once(Path.Combine(folder, name), name, files, () => WritePiece(name, area))
                        .Remembered;
            progress?.Invoke(i + 1, mine.Length);
        }
        if (Shard.IsFirst)
            WriteOverview(pieces);
    }

    int WritePiece(string name, Rect? area)
    {
        Scene scene = world.ToScene(area);
        if (formats.Contains("json"))
            Files.Write(Path.Combine(folder, name, "scene.json"), SceneWriter.Write(scene, Facts(area, null)));
        if (formats.Contains("glb"))
            Files.Write(Path.Combine(folder, name, "scene.glb"), GlbWriter.Write(scene, Meshes(area), Scenery.Plaster));
        return scene.Items.Count;
    }

    void WriteOverview((string Folder, Rect? Area)[] pieces)
    {
        if (pieces is [{ Area: not null }, ..] && formats.Contains("json"))
            Files.Write(
                Path.Combine(folder, "scene.json"),
                SceneWriter.Write(
                    new Scene(world.Seed, [], []),
                    Facts(
                        null,
                        Lines(
                            2,
                            pieces.Select(piece =>
                                Map(
                                    ("folder", Quote(piece.Folder)),
                                    ("min", Point(piece.Area!.Value.Min)),
                                    ("max", Point(piece.Area!.Value.Max))
                                )
                            )
                        )
                    )
                )
            );
        if (formats.Contains("dot"))
            Files.Write(Path.Combine(folder, "modules.dot"), world.Board.ToDot());
        if (!formats.Contains("png"))
            return;
        var pictures = new WorldPictures(world, scenery);
        Files.Write(Path.Combine(folder, "map.png"), pictures.Map());
        Files.Write(Path.Combine(folder, "view.png"), pictures.Overview());
        if (world.Board.All<Place>().OrderByDescending(place => place.Houses).FirstOrDefault() is { } largest)
            Files.Write(Path.Combine(folder, "close.png"), pictures.Near(Rect.Around(largest.At, 130)));
    }

    (string, Rect?)[] Pieces()
    {
        int tiles = world.Board.All<Ground>().Count,
            items = world.Board.All<Planting>().Sum(planting => planting.Count);
        if (tiles <= MostTiles && items <= MostItems)
            return [("", null)];
        int side = Math.Clamp((int)Math.Sqrt(MostItems / 4.0 * tiles / Math.Max(1, items)), 1, 16);
        return
        [
            .. world
                .Tiles.Where(tile => tile.X % side == 0 && tile.Z % side == 0)
                .Select(tile =>
                    (
                        Invariant($"pieces/{tile.X / side}_{tile.Z / side}"),
                        (Rect?)
                            new Rect(
                                new Vec2(tile.X, tile.Z) * world.Design.TileSize,
                                new Vec2(tile.X + side, tile.Z + side) * world.Design.TileSize
                            )
                    )
                ),
        ];
    }

    IEnumerable<(string, Vec2, MeshPart[])> Meshes(Rect? piece)
    {
        var area = new Rect(piece?.Min ?? default, Vec2.Min(piece?.Max ?? world.Design.Size, world.Design.Size));
        foreach (Ground ground in world.GroundsIn(piece))
            yield return (
                $"terrain:{ground.Tile.Id}",
                ground.Area.Min,
                [
                    scenery.Terrain(
                        ground.Area with
                        {
                            Max = Vec2.Min(ground.Area.Max, area.Max),
                        },
                        world.Design.Cell,
                        ground.Area.Min
                    ),
                ]
            );
        foreach (
            MeshPart part in new[] { scenery.Sea(area, area.Min), scenery.Roads(area, area.Min) }.Where(part =>
                part.Corners.Length > 0
            )
        )
            yield return (part.Paint.Name, area.Min, [part]);
        foreach (House house in world.HousesIn(piece))
            yield return (
                $"{house.Id}:outside",
                house.At,
                Scenery.Outside(house, world.Board.Find<Blueprint>(house.Id)!.Plan.Rooms[0].Height)
            );
    }

    string Facts(Rect? area, string? pieces) =>
        Block(
            1,
            ("size", Point(world.Design.Size)),
            ("water", double.IsInfinity(world.Design.Water) ? "null" : Number(world.Design.Water)),
            (
                "places",
                Lines(
                    2,
                    world.Board.All<Place>().Select(place => Map(("id", Quote(place.Id)), ("at", Point(place.At))))
                )
            ),
            (
                "roads",
                Lines(
                    2,
                    (area is { } within ? world.Board.Within<Road>(within) : world.Board.All<Road>()).Select(road =>
                        Map(("id", Quote(road.Id)), ("width", Number(road.Width)), ("points", List(road.Points, Point)))
                    )
                )
            ),
            (
                "houses",
                Lines(
                    2,
                    world
                        .HousesIn(area)
                        .Select(house =>
                            Map(
                                ("id", Quote(house.Id)),
                                ("at", Point(house.At)),
                                ("floor", Number(house.Floor)),
                                ("facing", Number(house.Facing)),
                                ("size", Point(house.Size))
                            )
                        )
                )
            ),
            ("problems", Lines(2, world.Problems.Select(Quote))),
            ("pieces", pieces)
        );
}
