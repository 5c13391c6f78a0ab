using Decorum.Formats.Landscapes;

namespace Decorum.Studio.Views;

/// <summary>A world that follows its file. When only its edits have changed, it is updated, and only what that touched is sent.</summary>
internal sealed class WorldView(Workbench bench, MeshStore store)
{
    const int MostTiles = 4_096,
        MostCells = 250_000;

    readonly List<Prop> species = [];
    (string Basis, World World, WorldDesign Design)? built;
    string version = "";

    public object Show(ViewRequest ask)
    {
        bool known = ask.Version == version;
        var clock = System.Diagnostics.Stopwatch.StartNew();
        IReadOnlyList<Change>? changes = Follow(ask);
        double taken = clock.Elapsed.TotalMilliseconds;
        var (_, world, design) = built!.Value;
        HashSet<string>? touched =
            changes is null || !known
                ? null
                :
                [
                    .. changes
                        .Where(change => (change.After ?? change.Before) is Ground or Planting)
                        .Select(change => change.Id),
                ];
        var scenery = new Scenery(world);
        int cells = Ground.Cells;
        while (cells > 4 && world.Tiles.Count() * cells * cells > MostCells)
            cells /= 2;
        object[] tiles =
        [
            .. world
                .Board.All<Ground>()
                .Where(ground => touched?.Contains(ground.Tile.Id) != false)
                .Select(ground => Describe(ground, world, scenery, cells)),
        ];
        return new
        {
            Version = version,
            Whole = touched is null,
            Milliseconds = taken,
            design.Size,
            design.TileSize,
            Cells = cells,
            Water = double.IsInfinity(design.Water) ? (double?)null : design.Water,
            Tiles = tiles,
            Species = species.Select(prop => new
            {
                Mesh = store.Key(prop),
                Colour = Scenery.PaintOf(prop).Colour.ToString(),
                prop.Size,
                prop.Scale,
                prop.Front,
                prop.Pivot,
            }),
            Roads = world
                .Board.All<Road>()
                .Select(road => new
                {
                    road.Id,
                    road.Width,
                    road.Points,
                    Changed = Changed(road),
                }),
            Houses = world
                .Board.All<House>()
                .Select(house => new
                {
                    house.Id,
                    house.At,
                    Changed = Changed(house),
                    Parts = touched is null || Changed(house) ? store.Parts(scenery.Building(house)) : null,
                }),
            Places = world
                .Board.All<Place>()
                .Select(place => new
                {
                    place.Id,
                    place.Houses,
                    At = place.At.AtHeight(scenery.At(place.At).Height),
                }),
            world.Problems,
        };

        bool Changed(object thing) =>
            touched is not null && changes!.Any(change => ReferenceEquals(change.After, thing));
    }

    public World Build(ViewRequest ask)
    {
        Follow(ask);
        return built!.Value.World;
    }

    /// <summary>Everything that a node says, whatever its place in the file.</summary>
    static string Gist(Node node) =>
        node.IsMap ? JsonText.Map([.. node.Entries.Select(entry => (entry.Key, (string?)Gist(entry.Value)))])
        : node.IsList ? JsonText.List(node.Items, Gist)
        : node.IsNull ? ""
        : node.Text;

    static void Replace<T>(World world, T[] old, T[] now, Func<T, string> id, Action<T> put)
        where T : class
    {
        foreach (string gone in old.Select(id).Except(now.Select(id)))
            world.Board.Remove<T>(gone);
        Array.ForEach(now, put);
    }

    /// <summary>What the edits changed, or null if the world was built anew.</summary>
    IReadOnlyList<Change>? Follow(ViewRequest ask)
    {
        Node root = Document.Read(ask.File);
        WorldDesign design = WorldReader.Read(root, ask.File);
        if (Math.Ceiling(design.Size.X / design.TileSize) * Math.Ceiling(design.Size.Z / design.TileSize) > MostTiles)
            throw root.Need("size")
                .Error(
                    Invariant(
                        $"Studio shows worlds of up to {MostTiles} tiles. Make \"cell\" larger, or use \"decorum world\"."
                    )
                );
        IEnumerable<string> pictures = root.All("paint")
            .Select(paint => paint["mask"])
            .Append(root["terrain"]?["map"])
            .OfType<Node>()
            .Select(file => Workbench.Stamp(Files.Beside(ask.File, file.Text)));
        string basis = (
            ask.File,
            ask.Seed,
            bench.Stamp(ask),
            Gist(root.Without("places", "sculpt", "clearings", "edits")),
            string.Concat(pictures)
        ).ToString();
        // An update that fails halfway must not be built on.
        (var last, string shown, built, version) = (built, version, null, Guid.NewGuid().ToString());
        if (last is not var (same, world, old) || same != basis)
        {
            species.Clear();
            built = (
                basis,
                new World(
                    design,
                    bench.Kit(ask.Kits),
                    bench.Book(ask),
                    ask.Seed,
                    new WorldOptions { Threads = Environment.ProcessorCount }
                ),
                design
            );
            return null;
        }
        Replace(world, old.Places, design.Places, place => place.Id, world.Put);
        Replace(world, old.TerrainEdits, design.TerrainEdits, edit => edit.Id, world.Put);
        Replace(world, old.Clearings, design.Clearings, clearing => clearing.Id, world.Put);
        Replace(world, old.HandEdits, design.HandEdits, edit => edit.Id, world.Put);
        IReadOnlyList<Change> changes = world.Update();
        (built, version) = ((basis, world, design), changes.Count == 0 ? shown : version);
        return changes;
    }

    object Describe(Ground ground, World world, Scenery scenery, int cells)
    {
        double step = world.Design.TileSize / cells;
        var samples = Enumerable
            .Range(0, (cells + 1) * (cells + 1))
            .Select(i =>
                Vec2.Min(world.Design.Size, ground.Area.Min + new Vec2(i % (cells + 1), i / (cells + 1)) * step)
            )
            .Select(point => (Height: ground.HeightAt(point), Rise: scenery.Rise(point, step), Point: point))
            .ToArray();
        return new
        {
            ground.Tile.Id,
            At = ground.Area.Min,
            Heights = Wire.Floats(samples.Select(sample => sample.Height)),
            Normals = Wire.Floats(Array.ConvertAll(samples, sample => (-sample.Rise).AtHeight(1).Unit)),
            Colours = Wire.Floats(
                Array.ConvertAll(samples, sample => scenery.ColourAt(sample.Point, sample.Rise).Linear)
            ),
            Plants = Wire.Floats(
                (world.Board.Find<Planting>(ground.Tile.Id)?.Plants.Items ?? []).SelectMany(plant =>
                    new[]
                    {
                        plant.Foot.X,
                        plant.Foot.Y,
                        plant.Foot.Z,
                        plant.Facing,
                        plant.Scale,
                        Number(plant.Body.Prop),
                    }
                )
            ),
        };
    }

    int Number(Prop prop)
    {
        if (!species.Exists(known => ReferenceEquals(known, prop)))
            species.Add(prop);
        return species.FindIndex(known => ReferenceEquals(known, prop));
    }
}
