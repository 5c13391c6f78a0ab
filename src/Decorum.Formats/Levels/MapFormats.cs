namespace Decorum.Formats.Levels;

/// <summary>Tells the maps of other programs apart by their content.</summary>
internal static class MapFormats
{
    /// <summary>A file that holds one plan or map, in any format that is text.</summary>
    public static Node Load(string path) => Document.Read(path);

    /// <summary>The reader of another program's format, known by its own keys; null if there is none.</summary>
    public static Func<Node, Plan>? ReaderOf(Node root)
    {
        if (root.Has("line_of_sight") || root.Has("portals"))
            return UniversalVttPlan.Read;
        if (root.Has("rects"))
            return WatabouPlan.Read;
        if (root.Has("map") || root.Has("tilewidth"))
            return TiledPlan.Read;
        if (root.Has("rooms") && root.All("rooms").Any(room => room.Has("floorPolygon")))
            return ProcThorPlan.Read;
        return null;
    }
}
