using Decorum.Formats.Batches;
using Decorum.Formats.Gltf;

namespace Decorum.Formats.Landscapes;

/// <summary>Writes a world. One that is too large for a file is written in square pieces, with an index.</summary>
internal sealed class WorldExport(World world, string folder, string[] formats)
{
    /// <summary>The metres to each side of a village that its picture shows, which holds a large one.</summary>
    const double CloseUpReach = 130;

    readonly Scenery scenery = new(world);

    public static string[] Formats { get; } = ["json", "glb", "png", "dot"];

    public static string[] Usual { get; } = ["json", "glb", "png"];

    /// <summary>Which of the pieces to write. The first shard also writes the index and the pictures.</summary>
    public Shard Shard { get; init; } = Shard.Whole;

    /// <summary>With these, a piece that an earlier run finished can be skipped.</summary>
    public DoneMarkers? DoneMarkers { get; init; }

    /// <summary>The files that are written for each piece, or once for a small world.</summary>
    string[] SceneFiles => [.. formats.Where(format => format is "json" or "glb").Select(SceneFile.NameOf)];

    /// <param name="progress">Is told how many pieces are done, of how many.</param>
    public void Write(Action<int, int>? progress = null)
    {
        if (SceneFiles.Length > 0)
            WriteScenes(progress);
        if (!Shard.IsFirst)
            return;
        if (formats.Contains("dot"))
            Files.Write(Path.Combine(folder, "modules.dot"), world.Board.ToDot());
        if (formats.Contains("png"))
            WritePictures();
    }

    void WriteScenes(Action<int, int>? progress)
    {
        WorldPiece[] pieces = WorldPiece.Split(world);
        if (pieces.Length > 0)
        {
            WritePieces(pieces, progress);
        }
        else if (Shard.IsFirst)
        {
            WriteScene(folder, area: null);
            progress?.Invoke(1, 1);
        }
    }

    void WritePieces(WorldPiece[] pieces, Action<int, int>? progress)
    {
        WorldPiece[] own = [.. Shard.Take(pieces)];
        for (int i = 0; i < own.Length; i++)
        {
            WritePiece(own[i]);
            progress?.Invoke(i + 1, own.Length);
        }
        if (Shard.IsFirst && formats.Contains("json"))
            Files.Write(Path.Combine(folder, "scene.json"), WorldJson.WriteIndex(world, pieces));
    }

    void WritePiece(WorldPiece piece)
    {
        string pieceFolder = Path.Combine(folder, piece.Folder);
        if (DoneMarkers is null)
            WriteScene(pieceFolder, piece.Area);
        else
            DoneMarkers.Once(pieceFolder, piece.Folder, SceneFiles, () => WriteScene(pieceFolder, piece.Area));
    }

    /// <summary>Writes an area, or with null the whole world, and returns how many items it has.</summary>
    int WriteScene(string sceneFolder, Rect? area)
    {
        Scene scene = world.ToScene(area);
        if (formats.Contains("json"))
            Files.Write(Path.Combine(sceneFolder, "scene.json"), WorldJson.Write(world, scene, area));
        if (formats.Contains("glb"))
            Files.Write(
                Path.Combine(sceneFolder, "scene.glb"),
                GlbWriter.Write(scene, Meshes(area), HouseMeshes.Plaster)
            );
        return scene.Items.Count;
    }

    /// <summary>
    /// All that is not an item or a room. Each has an origin near it, since glTF's floats are coarse far out.
    /// </summary>
    IEnumerable<(string Name, Vec2 Origin, MeshPart[] Parts)> Meshes(Rect? piece)
    {
        WorldDesign design = world.Design;
        var land = new LandMeshes(world, scenery);
        Rect area = piece ?? design.Area;
        area = area with { Max = Vec2.Min(area.Max, design.Size) };

        foreach (Ground ground in world.GroundsIn(piece))
        {
            Rect tile = ground.Area with { Max = Vec2.Min(ground.Area.Max, area.Max) };
            yield return ($"terrain:{ground.Tile.Id}", tile.Min, [land.Terrain(tile, design.Cell, tile.Min)]);
        }

        MeshPart[] overlays = [land.Sea(area, area.Min), land.Roads(area, area.Min)];
        foreach (MeshPart part in overlays.Where(part => part.Corners.Length > 0))
            yield return (part.Paint.Name, area.Min, [part]);

        foreach (House house in world.HousesIn(piece))
        {
            double wallHeight = world.Board.Find<Blueprint>(house.Id)!.Plan.Rooms[0].Height;
            yield return ($"{house.Id}:outside", house.At, HouseMeshes.Outside(house, wallHeight));
        }
    }

    void WritePictures()
    {
        Files.Write(Path.Combine(folder, "map.png"), WorldMap.Png(world, scenery));
        var pictures = new WorldPictures(world, scenery);
        Files.Write(Path.Combine(folder, "view.png"), pictures.Overview());

        Place? largest = world.Board.All<Place>().OrderByDescending(place => place.Houses).FirstOrDefault();
        if (largest is not null)
            Files.Write(Path.Combine(folder, "close.png"), pictures.CloseUp(Rect.Around(largest.At, CloseUpReach)));
    }
}
