namespace Decorum.Formats.Levels;

/// <summary>The levels of an LDtk project, each with its place, and the names of its IntGrid values.</summary>
internal sealed class LdtkProject
{
    /// <summary>In pixels. It keeps sums of sizes and places from overflowing.</summary>
    public const int LargestSize = 100_000_000;

    /// <summary>LDtk's own, for a level that is read without its project.</summary>
    const int UsualGridSize = 16;

    /// <summary>In tiles, between levels or worlds that have no place of their own.</summary>
    const int Gap = 2;

    readonly Node? project;

    /// <param name="root">A project, or one level of a project that saves them separately.</param>
    /// <param name="reading">Takes the warnings.</param>
    public LdtkProject(Node root, MapReading reading)
    {
        bool isLevel = root.Has("layerInstances");
        project = isLevel ? ProjectOf(root, reading) : root;
        PixelsPerTile = project?["defaultGridSize"]?.Whole(1, LargestSize) ?? UsualGridSize;
        if (isLevel)
        {
            Levels.Add(new LdtkLevel(root, Corner: default));
            return;
        }

        IReadOnlyList<Node> worlds = root.All("worlds").Count > 0 ? root.All("worlds") : [root];
        foreach (Node world in worlds)
            AddWorld(world);
    }

    public int PixelsPerTile { get; }

    public List<LdtkLevel> Levels { get; } = [];

    /// <summary>The name of a value of an IntGrid layer, and then that of its group. Either may be missing.</summary>
    public IEnumerable<string> NamesOf(Node layer, int value)
    {
        Node? definition = Find(project?["defs"]?.All("layers"), "uid", layer["layerDefUid"]?.Text);
        IReadOnlyList<Node> values = definition?.All("intGridValues") ?? [];

        // Before version 0.8, values were known by their order.
        Node? named = Find(values, "value", Invariant($"{value}"));
        if (!values.Any(one => one.Has("value")))
            named = values.ElementAtOrDefault(value - 1);
        Node? group = Find(definition?.All("intGridValuesGroups"), "uid", named?["groupUid"]?.Text);
        return new[] { named?["identifier"]?.Text, group?["identifier"]?.Text }.OfType<string>();
    }

    static Node? Find(IEnumerable<Node>? nodes, string key, string? value) =>
        value is null ? null : nodes?.FirstOrDefault(node => node[key]?.Text == value);

    /// <summary>The folder of a project's levels has the project's name, and lies beside it.</summary>
    static Node? ProjectOf(Node level, MapReading reading)
    {
        string path = Path.GetDirectoryName(Path.GetFullPath(level.Source.File ?? ".")) + ".ldtk";
        if (File.Exists(path))
            return Document.Read(path);
        reading.Warn($"its project \"{Path.GetFileName(path)}\" was not found, so its IntGrid values have no names.");
        return null;
    }

    static Node WithLayers(Node level)
    {
        if (level["layerInstances"] is not null || level["externalRelPath"] is not { } path)
            return level;
        return Document.Read(Files.Beside(level.Source.File ?? "", path.Text));
    }

    /// <summary>The first world keeps its place, and each other one is set to the right of those before it.</summary>
    void AddWorld(Node world)
    {
        List<LdtkLevel> levels = LaidOut(world);
        if (levels.Count == 0)
            return;
        double shift = 0;
        if (Levels.Count > 0)
            shift = Levels.Max(level => level.Box.Max.X) + Gap * PixelsPerTile - levels.Min(level => level.Corner.X);
        Levels.AddRange(levels.Select(level => level with { Corner = level.Corner + new Vec2(shift, 0) }));
    }

    /// <summary>In a linear layout, levels have an order and no place.</summary>
    List<LdtkLevel> LaidOut(Node world)
    {
        string? layout = world["worldLayout"]?.Word;
        bool hasPlaces = layout is "free" or "grid-vania";
        Vec2 onward = layout == "linear-vertical" ? new Vec2(0, 1) : new Vec2(1, 0);

        List<LdtkLevel> levels = [];
        Vec2 next = default;
        foreach (Node listed in world.All("levels"))
        {
            Vec2 corner = hasPlaces ? LdtkLevel.Pixels(listed, "worldX", "worldY") : next;
            var level = new LdtkLevel(WithLayers(listed), corner);
            levels.Add(level);
            next += onward * ((level.Box.Max - corner).Dot(onward) + Gap * PixelsPerTile);
        }
        return levels;
    }
}
