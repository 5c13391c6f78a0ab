namespace Decorum.Formats.Levels;

/// <summary>
/// Looks at the tiles of a Tiled map, since a layer does not hold only what it is named for. A tile whose picture
/// cannot be found is taken at its layer's word.
/// </summary>
internal sealed class TileLooks(TiledTiles tiles)
{
    /// <summary>A tile that covers less of its cell is a trim, such as a threshold.</summary>
    const double TrimShare = 0.15;

    /// <summary>Of 255. No channel of the void round a level is brighter.</summary>
    const int Dark = 40;

    /// <summary>Of 255.</summary>
    const int Opaque = 128;

    readonly Dictionary<Node, MapPicture?> sheets = [];

    /// <summary>Whether it draws something, but too little to be a wall. An unseen wall draws nothing at all.</summary>
    public bool IsTrim(int id)
    {
        Pixel[] pixels = PixelsOf(id);
        int shown = pixels.Count(pixel => pixel.Alpha >= Opaque);
        return shown > 0 && shown < TrimShare * pixels.Length;
    }

    /// <summary>Whether it is clear, or of one dark colour, as the void round a level is painted.</summary>
    public bool IsVoid(int id)
    {
        Pixel[] pixels = PixelsOf(id);
        if (pixels is not [var first, ..])
            return false;
        bool isDark = Math.Max(first.Red, Math.Max(first.Green, first.Blue)) < Dark;
        return pixels.All(pixel => pixel.Alpha == 0) || (isDark && pixels.All(pixel => pixel == first));
    }

    static int Whole(Node tileset, string key) => tileset[key]?.Whole(0, TiledMap.LargestSize) ?? 0;

    static MapPicture? ReadSheet(Node tileset)
    {
        // JSON has the path itself, and XML an element.
        Node? image = TiledNodes.Child(tileset, "image");
        if ((image is { IsMap: true } ? image["source"] : image) is not { } written)
            return null;
        string path = Files.Beside(written.Source.File ?? "", written.Text);
        return File.Exists(path) ? MapPicture.Decode(Files.ReadBytes(path)) : null;
    }

    /// <summary>None if its picture is missing.</summary>
    Pixel[] PixelsOf(int id)
    {
        if (tiles.TilesetOf(id) is not { } tileset)
            return [];
        if (!sheets.TryGetValue(tileset, out MapPicture? sheet))
            sheets[tileset] = sheet = ReadSheet(tileset);
        int width = Whole(tileset, "tilewidth");
        int height = Whole(tileset, "tileheight");
        if (sheet is null || width == 0)
            return [];

        int margin = Whole(tileset, "margin");
        int spacing = Whole(tileset, "spacing");
        int columns = Math.Max(1, (sheet.Width - margin + spacing) / (width + spacing));
        long index = tiles.IndexOf(id);
        long left = margin + index % columns * (width + spacing);
        long top = margin + index / columns * (height + spacing);
        if (left + width > sheet.Width || top + height > sheet.Height)
            return [];
        return
        [
            .. Enumerable.Range(0, width * height).Select(i => PixelAt((int)left + i % width, (int)top + i / width)),
        ];

        Pixel PixelAt(int x, int y)
        {
            Span<byte> channels = sheet.PixelAt(x, y);
            return new Pixel(channels[0], channels[1], channels[2], channels[3]);
        }
    }

    readonly record struct Pixel(byte Red, byte Green, byte Blue, byte Alpha);
}
