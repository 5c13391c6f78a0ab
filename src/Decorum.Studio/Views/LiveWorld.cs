using Decorum.Formats.Landscapes;

namespace Decorum.Studio.Views;

/// <summary>A world that follows its file. When only its edits change, it is updated and not built anew.</summary>
internal sealed class LiveWorld(Workbench bench)
{
    /// <summary>The page holds and draws every tile at once.</summary>
    const int MaxTiles = 4_096;

    /// <summary>The keys of a world's file that a built world can be updated for.</summary>
    static readonly string[] EditKeys = ["places", "sculpt", "clearings", "edits"];

    BuiltWorld? current;

    /// <summary>Changes whenever the world does.</summary>
    public string Version { get; private set; } = "";

    /// <summary>Brings the world into line with a request's file, seed, kits and recipes.</summary>
    public WorldUpdate Follow(ViewRequest request)
    {
        Node root = Document.Read(request.File);
        WorldDesign design = WorldReader.Read(root, request.File);
        RequireShowable(design, root);
        string basis = StampOfBasis(request, root);

        // An update that fails halfway must not be built on, so the world is forgotten until this one has ended.
        BuiltWorld? last = current;
        string lastVersion = Version;
        current = null;
        Version = Guid.NewGuid().ToString();

        if (last is null || last.Basis != basis)
        {
            current = new BuiltWorld(basis, Build(design, request), design);
            return new WorldUpdate(current.World, design, Changes: null);
        }

        IReadOnlyList<Change> changes = ApplyEdits(last.World, last.Design, design);
        current = last with { Design = design };
        if (changes.Count == 0)
            Version = lastVersion;
        return new WorldUpdate(last.World, design, changes);
    }

    static void RequireShowable(WorldDesign design, Node root)
    {
        double tiles = Math.Ceiling(design.Size.X / design.TileSize) * Math.Ceiling(design.Size.Z / design.TileSize);
        if (tiles > MaxTiles)
        {
            string limit = Invariant($"Studio shows worlds of up to {MaxTiles} tiles.");
            throw root.Need("size").Error($"{limit} Make \"cell\" larger, or use \"decorum world\".");
        }
    }

    /// <summary>Stands for all that a world is made from, apart from its edits.</summary>
    static string StampOfBasis(ViewRequest request, Node root)
    {
        IEnumerable<Node?> masks = root.All("paint").Select(paint => paint["mask"]);
        IEnumerable<Node> pictures = masks.Append(root["terrain"]?["map"]).OfType<Node>();

        string content = Workbench.StampOfContent(request);
        string settings = ContentOf(root.Without(EditKeys));
        var pictureStamps = pictures.Select(file => Workbench.StampOfFile(Files.Beside(request.File, file.Text)));
        return (request.File, request.Seed, content, settings, string.Concat(pictureStamps)).ToString();
    }

    /// <summary>Everything that a node says, whatever its place in the file.</summary>
    static string ContentOf(Node node)
    {
        if (node.IsMap)
            return JsonText.Map([.. node.Entries.Select(entry => (entry.Key, (string?)ContentOf(entry.Value)))]);
        if (node.IsList)
            return JsonText.List(node.Items, ContentOf);
        return node.IsNull ? "" : node.Text;
    }

    World Build(WorldDesign design, ViewRequest request)
    {
        var options = new WorldOptions { Threads = Environment.ProcessorCount };
        return new World(design, bench.Kit(request.Kits), bench.Book(request), request.Seed, options);
    }

    static IReadOnlyList<Change> ApplyEdits(World world, WorldDesign before, WorldDesign after)
    {
        Replace(world, before.Places, after.Places, place => place.Id, world.Put);
        Replace(world, before.TerrainEdits, after.TerrainEdits, edit => edit.Id, world.Put);
        Replace(world, before.Clearings, after.Clearings, clearing => clearing.Id, world.Put);
        Replace(world, before.HandEdits, after.HandEdits, edit => edit.Id, world.Put);
        return world.Update();
    }

    /// <summary>Takes off the board the edits of one kind that are gone, and puts the rest on it.</summary>
    static void Replace<T>(World world, T[] before, T[] after, Func<T, string> idOf, Action<T> put)
        where T : class
    {
        foreach (string gone in before.Select(idOf).Except(after.Select(idOf)))
            world.Board.Remove<T>(gone);
        foreach (T edit in after)
            put(edit);
    }

    /// <param name="Basis">See <see cref="StampOfBasis"/>.</param>
    /// <param name="World">What was built on it.</param>
    /// <param name="Design">With the edits that the world now has.</param>
    sealed record BuiltWorld(string Basis, World World, WorldDesign Design);
}

/// <summary>A world that is up to date.</summary>
/// <param name="World">The world.</param>
/// <param name="Design">What its file now says.</param>
/// <param name="Changes">What its edits changed, or null if it was built anew.</param>
internal sealed record WorldUpdate(World World, WorldDesign Design, IReadOnlyList<Change>? Changes);
