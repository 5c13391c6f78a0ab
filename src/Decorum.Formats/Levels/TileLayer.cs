using System.IO.Compression;

namespace Decorum.Formats.Levels;

/// <summary>Decodes the tiles of a layer of a Tiled map.</summary>
internal sealed class TileLayer(Node layer)
{
    /// <summary>In a layer or a chunk. It bounds the memory that a small packed file can ask for.</summary>
    const int MostTiles = 4_000_000;

    const int BytesPerTile = 4;

    /// <summary>With these bytes skipped, zlib is plain deflate, which every runtime reads.</summary>
    const int ZlibHeaderBytes = 2;

    /// <summary>The element that names the encoding and holds any chunks. In JSON that is the layer itself.</summary>
    Node Container => layer.All("data") is [{ IsMap: true } data] ? data : layer;

    /// <summary>The cells that hold a tile, each with the tile's global id.</summary>
    public IEnumerable<(GridCell Cell, int Id)> Cells()
    {
        // An infinite map is saved in chunks, each with its own place and size.
        Node container = Container;
        if (container.Has("chunk") || container.Has("chunks"))
            return container.All("chunk").Concat(container.All("chunks")).SelectMany(CellsOfChunk);
        return CellsOf(container, sized: layer, corner: default);
    }

    static IEnumerable<Node> SplitAtCommas(Node text) =>
        text.Text.TrimEnd().TrimEnd(',').Split(',').Select(number => new Node(text.Source, number.Trim()));

    IEnumerable<(GridCell Cell, int Id)> CellsOfChunk(Node chunk)
    {
        int x = chunk.Need("x").Whole(-TiledMap.LargestSize, TiledMap.LargestSize);
        int z = chunk.Need("y").Whole(-TiledMap.LargestSize, TiledMap.LargestSize);
        return CellsOf(chunk, sized: chunk, new GridCell(x, z));
    }

    /// <param name="block">Holds the tiles, a row at a time.</param>
    /// <param name="sized">Gives their width and height.</param>
    /// <param name="corner">Where the first is.</param>
    IEnumerable<(GridCell Cell, int Id)> CellsOf(Node block, Node sized, GridCell corner)
    {
        int width = sized.Need("width").Whole(1, TiledMap.LargestSize);
        int height = sized.Need("height").Whole(1, TiledMap.LargestSize);
        if ((long)width * height > MostTiles)
            throw sized.Error(Invariant($"this layer has over {MostTiles} tiles. Split the map."));

        int[] ids = ReadTiles(block, expected: width * height);
        if (ids.Length != width * height && ids.Length > 0)
        {
            throw block.Error(
                Invariant($"this layer is {width} by {height} and holds {ids.Length} tiles. ")
                    + "Save the map again in Tiled."
            );
        }
        for (int i = 0; i < ids.Length; i++)
        {
            if (ids[i] != 0)
                yield return (corner + new GridCell(i % width, i / width), ids[i]);
        }
    }

    /// <summary>The id of each cell's tile. That of an empty one is 0.</summary>
    int[] ReadTiles(Node block, int expected)
    {
        // The oldest XML has an element for each tile.
        if ((block["#text"] ?? block["data"]) is not { } data)
            return [.. block.All("tile").Select(tile => TiledTiles.IdOf(tile["gid"]))];
        if (Container["encoding"]?.Word == "base64")
            return ReadPackedTiles(data, expected);

        IEnumerable<Node> ids = data.IsList ? data.Items : SplitAtCommas(data);
        return [.. ids.Select(TiledTiles.IdOf)];
    }

    int[] ReadPackedTiles(Node data, int expected)
    {
        // One tile too many shows that the data is too long, without unpacking the rest.
        byte[] bytes = Unpack(data, mostBytes: BytesPerTile * (expected + 1));
        if (bytes.Length > BytesPerTile * expected)
        {
            throw data.Error(
                Invariant($"this layer unpacks to more than its {expected} tiles. Save the map again in Tiled.")
            );
        }
        int[] ids = new int[bytes.Length / BytesPerTile];
        for (int i = 0; i < ids.Length; i++)
            ids[i] = TiledTiles.WithoutFlips(BitConverter.ToUInt32(bytes, BytesPerTile * i));
        return ids;
    }

    byte[] Unpack(Node data, int mostBytes)
    {
        try
        {
            using Stream stream = Decompress(Convert.FromBase64String(data.Text));
            return new BinaryReader(stream).ReadBytes(mostBytes);
        }
        catch (Exception error)
            when (error is FormatException or InvalidDataException or IOException or ZstdSharp.ZstdException)
        {
            throw data.Error("this layer's data is damaged. Save the map again in Tiled.");
        }
    }

    Stream Decompress(byte[] packed) =>
        Container["compression"]?.Word switch
        {
            null or "" => new MemoryStream(packed),
            "gzip" => new GZipStream(new MemoryStream(packed), CompressionMode.Decompress),
            "zlib" => new DeflateStream(
                new MemoryStream([.. packed.Skip(ZlibHeaderBytes)]),
                CompressionMode.Decompress
            ),
            "zstd" => new ZstdSharp.DecompressionStream(new MemoryStream(packed)),
            _ => throw Container.Need("compression").Expected("gzip, zlib or zstd"),
        };
}
