namespace Decorum.Formats.Levels;

using Tiles = List<(GridCell Cell, int Id)>;

/// <summary>
/// Decides what the tiles of one storey of a Tiled map are: by what the user has named, then by usual names, and last
/// by a guess, which is warned of.
/// </summary>
internal sealed class TileRoles
{
    /// <summary>In all layers. It bounds the memory that a small packed file can ask for.</summary>
    const int MostTiles = 8_000_000;

    const string NameLayers =
        "list layers in the map's property \"floor-layers\", \"wall-layers\" or \"ignore-layers\"";
    const string NameTiles = "list tiles in the map's property \"wall-tiles\" or \"floor-tiles\"";

    readonly TiledMap map;
    readonly TileLooks looks;
    readonly (MapRole Role, Interval Ids)[] listedTiles;
    readonly List<Patch> patches = [];

    /// <summary>The tiles of each layer that nothing names, the lowest layer first.</summary>
    readonly List<(TiledLayer Layer, Tiles Tiles)> unknown = [];

    /// <summary>The floor is a guess, or is named so vaguely that it may hold the walls too.</summary>
    (TiledLayer Layer, Tiles Tiles)? mixed;

    /// <summary>The tiles of floor in the layer that has the most. Carpets and paths on it hold no walls.</summary>
    int mostFloor;

    public TileRoles(TiledMap map, TiledLayer[] layers, bool hasWallObjects)
    {
        this.map = map;
        looks = new TileLooks(map.Tiles);
        listedTiles = [.. map.Listed("tiles").Select(listed => (listed.Role, listed.Item.Range(1, int.MaxValue)))];

        int count = 0;
        foreach (TiledLayer layer in layers.Where(layer => layer.GivenRole != MapRole.Ignore))
        {
            Tiles tiles = [.. new TileLayer(layer.Node).Cells().Take(MostTiles - count + 1)];
            count += tiles.Count;
            if (count > MostTiles)
                throw layer.Node.Error(Invariant($"this map has over {MostTiles} tiles. Split it."));
            Sort(layer, tiles);
        }

        GuessFloor();
        if (!hasWallObjects && !Has(MapRole.Wall))
            GuessWalls();
        OpenCrossings(hasCollisions: hasWallObjects || patches.Exists(patch => patch.Layer.IsUnseen));
        WarnOfUnknown();
    }

    public IEnumerable<Patch> Patches => patches;

    static HashSet<GridCell> CellsOf(Tiles tiles) => [.. tiles.Select(tile => tile.Cell)];

    bool Has(MapRole role) => patches.Exists(patch => patch.Role == role);

    HashSet<GridCell> CellsOf(MapRole role) =>
        [.. patches.Where(patch => patch.Role == role).SelectMany(patch => patch.Cells)];

    void Add(TiledLayer layer, MapRole role, IEnumerable<GridCell> cells)
    {
        var patch = new Patch(layer, role, [.. cells]);
        patches.Add(patch);

        // Water and furniture are on a floor, even where one layer holds them all.
        if (role is MapRole.Water or MapRole.KeepClear && layer.Role != role)
            patches.Add(patch with { Role = MapRole.Floor });
    }

    void Sort(TiledLayer layer, Tiles tiles)
    {
        Dictionary<int, MapRole?> roles = tiles.Select(tile => tile.Id).Distinct().ToDictionary(id => id, RoleHere);
        foreach (var alike in tiles.GroupBy(tile => roles[tile.Id]))
        {
            if (alike.Key is { } role)
                Add(layer, role, alike.Select(tile => tile.Cell));
            else
                unknown.Add((layer, [.. alike]));
        }

        bool fillsMap = tiles.Count == map.Node["width"]?.Number * map.Node["height"]?.Number;
        Tiles floor = tiles.FindAll(tile => roles[tile.Id] == MapRole.Floor);
        bool isSure = layer.GivenRole is not null || (MapWords.Has("only-floor", layer.Name) && !fillsMap);
        if (floor.Count > mostFloor)
        {
            mostFloor = floor.Count;
            mixed = isSure ? null : (layer, floor);
        }

        MapRole? RoleHere(int id) => RoleOf(layer, id);
    }

    MapRole? RoleOf(TiledLayer layer, int id)
    {
        IEnumerable<MapRole?> listed = listedTiles
            .Where(tiles => tiles.Ids.Min <= id && id <= tiles.Ids.Max)
            .Select(tiles => (MapRole?)tiles.Role);
        if ((listed.FirstOrDefault() ?? map.Tiles.GivenRole(id)) is { } given)
            return given;

        // Doors are painted among walls, and walls that collide among floor.
        MapRole? own = map.Tiles.UsualRole(id);
        if (MapWords.KindOf(own) is not null && layer.Role != MapRole.Ignore)
            return own;
        bool goesByLooks = own is null && layer.GivenRole is null && !layer.IsUnseen;
        if (goesByLooks && layer.Role is null or MapRole.Floor && looks.IsVoid(id))
            return MapRole.Ignore;
        if (layer.Role is null or MapRole.Floor or MapRole.KeepClear)
            return own ?? layer.Role ?? map.Tiles.TilesetRole(id);
        bool isTrim = goesByLooks && layer.Role == MapRole.Wall && looks.IsTrim(id);
        return isTrim ? MapRole.Ignore : layer.Role;
    }

    /// <summary>The fullest layer without a name is floor, if it has far more tiles than what is named so.</summary>
    void GuessFloor()
    {
        const int FarMore = 3;
        if (unknown.Count == 0)
            return;
        var fullest = unknown.OrderByDescending(one => one.Tiles.Count).First();
        if (map.Listed("layers").Any(listed => listed.Role == MapRole.Floor))
            return;
        if (listedTiles.Any(listed => listed.Role == MapRole.Floor))
        {
            // The user has listed the floor's tiles, so the other tiles beside them are not floor.
            unknown.RemoveAll(one => patches.Exists(patch => patch.Layer == one.Layer));
            return;
        }

        bool sharesLayerWithWalls = patches.Exists(patch => patch.Layer == fullest.Layer && patch.Role == MapRole.Wall);
        if (fullest.Tiles.Count <= FarMore * CellsOf(MapRole.Floor).Count && !sharesLayerWithWalls)
            return;

        // Where walls are named and a floor is not, a few tiles are things in the rooms.
        if (fullest.Tiles.Count * FarMore < CellsOf(MapRole.Wall).Count && !sharesLayerWithWalls)
            return;
        unknown.Remove(fullest);
        if (!Has(MapRole.Floor) && !Has(MapRole.Wall) && WallGuess.IsOutline(CellsOf(fullest.Tiles)))
        {
            TakeForWalls(fullest.Layer, fullest.Tiles);
            return;
        }
        Add(fullest.Layer, MapRole.Floor, CellsOf(fullest.Tiles));
        mixed = fullest;
        if (!sharesLayerWithWalls && map.TileLayers.Skip(1).Any())
            Warn(
                fullest.Layer,
                $"the layer \"{fullest.Layer.Name}\" was taken for the floor. If it is not, {NameLayers}."
            );
    }

    void TakeForWalls(TiledLayer layer, Tiles tiles)
    {
        Add(layer, MapRole.Wall, CellsOf(tiles));
        Warn(layer, $"the layer \"{layer.Name}\" was taken for walls. If it is not, {NameLayers}.");
    }

    void GuessWalls()
    {
        HashSet<GridCell> floor = CellsOf(MapRole.Floor);
        foreach (var one in unknown.Where(one => WallGuess.Surrounds(CellsOf(one.Tiles), floor)).ToArray())
        {
            unknown.Remove(one);
            TakeForWalls(one.Layer, one.Tiles);
        }
        if (Has(MapRole.Wall) || mixed is not var (layer, tiles) || listedTiles.Length > 0)
            return;

        int[] ids = WallGuess.WallIds(tiles);
        if (ids.Length > 0)
        {
            Add(layer, MapRole.Wall, tiles.Where(tile => ids.Contains(tile.Id)).Select(tile => tile.Cell));
            string listed = string.Join(", ", ids.Select(id => Invariant($"{id}")));
            Warn(layer, $"nothing names the walls, so tiles {listed} were taken for them. To be sure, {NameTiles}.");
        }
        else if (tiles.Exists(tile => tile.Id != tiles[0].Id))
        {
            Warn(
                layer,
                $"no walls were found, so all of \"{layer.Name}\" was taken for floor. If it is not, {NameTiles}."
            );
        }
    }

    /// <summary>
    /// Stairs and bridges are walked on. Where collisions say what stops a player, they also cross walls that are only
    /// drawn.
    /// </summary>
    void OpenCrossings(bool hasCollisions)
    {
        Patch[] crossings = [.. patches.Where(IsCrossing)];
        if (Has(MapRole.Floor))
            patches.AddRange(crossings.Select(patch => patch with { Role = MapRole.Floor }));

        HashSet<GridCell> crossed = [.. crossings.SelectMany(patch => patch.Cells)];
        for (int i = 0; hasCollisions && i < patches.Count; i++)
        {
            if (patches[i] is { Role: MapRole.Wall, Layer: { IsUnseen: false, GivenRole: null } } drawn)
                patches[i] = drawn with { Cells = [.. drawn.Cells.Where(cell => !crossed.Contains(cell))] };
        }

        static bool IsCrossing(Patch patch) =>
            patch.Role is MapRole.Floor or MapRole.KeepClear && MapWords.Has("crossings", patch.Layer.Name);
    }

    /// <summary>
    /// What lies on the floor and has no name may be a wall, a table or a stain. Nothing is put on it.
    /// </summary>
    void WarnOfUnknown()
    {
        const double MostCovered = 0.25;
        HashSet<GridCell> open = [.. CellsOf(MapRole.Floor).Except(CellsOf(MapRole.Wall))];
        var onFloor = unknown.Select(one => (one.Layer, Cells: CellsOf(one.Tiles).Where(open.Contains).ToArray()));
        var byIsSparse = onFloor
            .Where(one => one.Cells.Length > 0)
            .ToLookup(one => one.Cells.Length <= MostCovered * open.Count);
        foreach (var (layer, cells) in byIsSparse[true])
            patches.Add(new Patch(layer, MapRole.KeepClear, cells));

        WarnOf([.. byIsSparse[true].Select(one => one.Layer)], "are kept clear");
        WarnOf([.. byIsSparse[false].Select(one => one.Layer)], "were passed over");

        void WarnOf(TiledLayer[] layers, string fate)
        {
            string names = MapWords.Quoted(layers.Select(layer => layer.Name));
            if (layers.Length > 0)
                Warn(
                    layers[0],
                    $"the tiles of layers with unknown names {fate}: {names}. To say what they are, {NameLayers}."
                );
        }
    }

    void Warn(TiledLayer layer, string message) => map.Reading.Warn(message, layer.Node.Source);

    /// <summary>Cells of one layer that have one role.</summary>
    public sealed record Patch(TiledLayer Layer, MapRole Role, GridCell[] Cells);
}
