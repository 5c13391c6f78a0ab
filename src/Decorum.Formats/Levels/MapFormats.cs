namespace Decorum.Formats.Levels;

/// <summary>Tells the maps of other programs apart by their content.</summary>
internal static class MapFormats
{
    /// <summary>A file that holds one plan or map, in any format that is text.</summary>
    public static Node Load(string path)
    {
        string text = TextFiles.Read(path);
        return AsciiPlan.Parse(text, path) ?? Document.Parse(text, path);
    }

    /// <summary>The reader of another program's format, known by its own keys; null if there is none.</summary>
    public static Func<Node, Plan>? ReaderOf(Node root)
    {
        if (root.Has("line_of_sight") || root.Has("portals"))
            return UniversalVttPlan.Read;
        if (root.Has(AsciiPlan.RowsKey))
            return AsciiPlan.Read;
        if (root.Has("layerInstances") || (root.Has("defs") && root.Has("levels")))
            return LdtkPlan.Read;
        if (root.Has("rects"))
            return WatabouPlan.Read;
        if (root.Has("map") || root.Has("tilewidth"))
            return TiledPlan.Read;
        if (root.Has("rooms") && root.All("rooms").Any(room => room.Has("floorPolygon")))
            return ProcThorPlan.Read;
        return null;
    }
}
