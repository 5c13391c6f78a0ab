using System.Diagnostics;
using Decorum.Formats.Landscapes;

namespace Decorum.Studio.Views;

/// <summary>A world for the page to draw. If the page has the last version, only what changed since is sent.</summary>
internal sealed class WorldView(Workbench bench, MeshStore store)
{
    /// <summary>The most cells of ground in the whole world. A larger one is sent coarser.</summary>
    const int MaxCells = 250_000;

    const int MinCellsPerSide = 4;

    readonly LiveWorld live = new(bench);

    /// <summary>The props that plants refer to by number. Updates only add, so tiles once sent stay right.</summary>
    readonly List<Prop> species = [];

    public object Show(ViewRequest request)
    {
        bool pageIsCurrent = request.Version == live.Version;
        var clock = Stopwatch.StartNew();
        var (world, design, changes) = Follow(request);
        double milliseconds = clock.Elapsed.TotalMilliseconds;

        // Null when the page needs the whole world.
        IReadOnlyList<Change>? news = pageIsCurrent ? changes : null;
        var scenery = new Scenery(world);
        int cells = CellsPerSide(world);
        // The tiles come first, since describing them lists the species.
        object[] tiles = [.. GroundsToSend(world, news).Select(ground => DescribeTile(ground, world, scenery, cells))];
        return new
        {
            live.Version,
            Whole = news is null,
            Milliseconds = milliseconds,
            design.Size,
            design.TileSize,
            Cells = cells,
            Water = double.IsInfinity(design.Water) ? (double?)null : design.Water,
            Tiles = tiles,
            Species = species.Select(DescribeSpecies),
            Roads = world.Board.All<Road>().Select(road => DescribeRoad(road, news)),
            Houses = world.Board.All<House>().Select(house => DescribeHouse(house, scenery, news)),
            Places = world.Board.All<Place>().Select(place => DescribePlace(place, scenery)),
            world.Problems,
        };
    }

    /// <summary>The world of a request, to be exported.</summary>
    public World Build(ViewRequest request) => Follow(request).World;

    WorldUpdate Follow(ViewRequest request)
    {
        WorldUpdate update = live.Follow(request);
        if (update.Changes is null)
            species.Clear();
        return update;
    }

    /// <summary>How finely each tile is sent.</summary>
    static int CellsPerSide(World world)
    {
        int tiles = world.Tiles.Count();
        int cells = Ground.Cells;
        while (cells > MinCellsPerSide && tiles * cells * cells > MaxCells)
            cells /= 2;
        return cells;
    }

    static IEnumerable<Ground> GroundsToSend(World world, IReadOnlyList<Change>? news)
    {
        if (news is null)
            return world.Board.All<Ground>();

        // A tile's ground and its planting both have the tile's id.
        IEnumerable<Change> toTiles = news.Where(change => (change.After ?? change.Before) is Ground or Planting);
        HashSet<string> changedTiles = [.. toTiles.Select(change => change.Id)];
        return world.Board.All<Ground>().Where(ground => changedTiles.Contains(ground.Tile.Id));
    }

    static bool IsAmong(IReadOnlyList<Change>? news, object thing) =>
        news is not null && news.Any(change => ReferenceEquals(change.After, thing));

    object DescribeTile(Ground ground, World world, Scenery scenery, int cells)
    {
        double step = world.Design.TileSize / cells;
        Vec2[] points = GridPoints(ground.Area.Min, step, cells, world.Design.Size);

        double[] heights = new double[points.Length];
        var normals = new Vec3[points.Length];
        var colours = new Vec3[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            heights[i] = ground.HeightAt(points[i]);
            Vec2 rise = scenery.Rise(points[i], step);
            normals[i] = (-rise).AtHeight(1).Unit;
            colours[i] = scenery.ColourAt(points[i], rise).Linear;
        }

        Planting? planting = world.Board.Find<Planting>(ground.Tile.Id);
        return new
        {
            ground.Tile.Id,
            At = ground.Area.Min,
            Heights = Wire.Floats(heights),
            Normals = Wire.Floats(normals),
            Colours = Wire.Floats(colours),
            Plants = Wire.Floats((planting?.Plants.Items ?? []).SelectMany(NumbersOf)),
        };
    }

    /// <summary>The corners of a tile's cells, row by row. Those beyond the world are moved onto its edge.</summary>
    static Vec2[] GridPoints(Vec2 corner, double step, int cells, Vec2 worldSize)
    {
        int perRow = cells + 1;
        var points = new Vec2[perRow * perRow];
        for (int row = 0; row < perRow; row++)
        {
            for (int column = 0; column < perRow; column++)
                points[row * perRow + column] = Vec2.Min(worldSize, corner + new Vec2(column, row) * step);
        }
        return points;
    }

    double[] NumbersOf(Plant plant) =>
        [plant.Foot.X, plant.Foot.Y, plant.Foot.Z, plant.Facing, plant.Scale, SpeciesNumber(plant.Body.Prop)];

    int SpeciesNumber(Prop prop)
    {
        int number = species.FindIndex(known => ReferenceEquals(known, prop));
        if (number >= 0)
            return number;
        species.Add(prop);
        return species.Count - 1;
    }

    object DescribeSpecies(Prop prop) =>
        new
        {
            Mesh = store.Key(prop),
            Colour = Scenery.PaintOf(prop).Colour.ToString(),
            prop.Size,
            prop.Scale,
            Rotation = prop.FromModel,
            prop.Pivot,
        };

    static object DescribeRoad(Road road, IReadOnlyList<Change>? news) =>
        new
        {
            road.Id,
            road.Width,
            road.Points,
            Changed = IsAmong(news, road),
        };

    object DescribeHouse(House house, Scenery scenery, IReadOnlyList<Change>? news)
    {
        bool changed = IsAmong(news, house);
        bool pageLacksMesh = news is null || changed;
        return new
        {
            house.Id,
            house.At,
            Changed = changed,
            Parts = pageLacksMesh ? store.Parts(scenery.Building(house)) : null,
        };
    }

    static object DescribePlace(Place place, Scenery scenery) =>
        new
        {
            place.Id,
            place.Houses,
            At = place.At.AtHeight(scenery.At(place.At).Height),
        };
}
