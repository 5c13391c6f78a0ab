namespace Decorum.Worlds;

/// <summary>
/// An outdoor world that can be edited. Edits take effect at the next <see cref="Update"/>, which redoes only what
/// depends on them.
/// </summary>
public sealed class World
{
    /// <summary>The side of a cell of the board's spatial index, in tiles, so that most queries touch few.</summary>
    const int TilesPerIndexCell = 4;

    readonly Planter planter;
    readonly PlantEditor plantEditor;
    readonly Furnisher furnisher;
    readonly RecipeBook recipes;

    /// <summary>Builds a world, the same for the same design, kit, recipes and seed.</summary>
    /// <exception cref="DecorumException">The design cannot be built.</exception>
    public World(WorldDesign design, Kit kit, RecipeBook recipes, long seed = 0, WorldOptions? options = null)
    {
        options ??= new WorldOptions();
        Design = design;
        Seed = seed;
        this.recipes = recipes;
        furnisher = new Furnisher(kit, recipes);

        Draws draws = Draws.Seeded(seed);
        var scatter = new Scatter(design, draws);
        Kit[] plantKits = design.GrowTrees ? [GrownTrees(design, draws), kit] : [kit];
        planter = new Planter(design, scatter, plantKits);
        plantEditor = new PlantEditor(design, scatter, planter);

        List<Module> shipped = ShippedModules(scatter, draws, furnish: options.Furnish || design.Furnish);
        Board = new Board(WithOwn(shipped, options.Modules), options.Threads, TilesPerIndexCell * design.TileSize);
        Array.ForEach(design.Places, Put);
        Array.ForEach(design.TerrainEdits, Put);
        Array.ForEach(design.Clearings, Put);
        Array.ForEach(design.HandEdits, Put);
        if (!options.Lazy)
        {
            foreach (Tile tile in Tiles)
                Load(tile);
        }
        Update();
    }

    /// <summary>What it was built from.</summary>
    public WorldDesign Design { get; }

    /// <summary>Its seed.</summary>
    public long Seed { get; }

    /// <summary>
    /// Holds each <see cref="Road"/>, <see cref="House"/>, <see cref="Ground"/> and <see cref="Planting"/>. Take an
    /// edit back with its <c>Remove</c>.
    /// </summary>
    public Board Board { get; }

    /// <summary>Every tile, loaded or not, a row at a time.</summary>
    public IEnumerable<Tile> Tiles
    {
        get
        {
            int columns = Portable.Ceiling(Design.Size.X / Design.TileSize);
            int rows = Portable.Ceiling(Design.Size.Z / Design.TileSize);
            for (int z = 0; z < rows; z++)
            {
                for (int x = 0; x < columns; x++)
                    yield return new Tile(x, z);
            }
        }
    }

    /// <summary>What could not be done, such as an edit that has lost its target.</summary>
    public IReadOnlyList<string> Problems =>
        [.. planter.UnansweredQueries(), .. Board.All<Problem>().Select(problem => problem.Message)];

    /// <summary>Adds a place, or moves the one of its id.</summary>
    public void Put(Place place)
    {
        if (place.Houses is < 0 or > Limits.Count || !Design.Area.Holds(place.At))
        {
            throw new DecorumException(
                $"place \"{place.Id}\" must lie between [0, 0] and {Design.Size}, "
                    + Invariant($"and have 0 to {Limits.Count} houses.")
            );
        }
        Board.Put(place.Id, place);
    }

    /// <summary>Adds or replaces a change to the ground.</summary>
    public void Put(TerrainEdit edit)
    {
        // One sum tests all its numbers, and fails if any is infinite or not a number.
        double magnitude = Math.Abs(edit.Amount) + edit.Area.Min.Length + edit.Area.Max.Length;
        bool isValid = edit.Radius > 0 && edit.Rough is >= 0 and <= 1 && magnitude < Limits.Coordinate;
        if (!isValid)
        {
            throw new DecorumException(
                $"terrain edit \"{edit.Id}\" needs a radius above 0, a roughness from 0 to 1, "
                    + "and numbers within the size of a world."
            );
        }
        Board.Put(edit.Id, edit);
    }

    /// <summary>Adds or replaces a clearing.</summary>
    public void Put(Clearing clearing) => Board.Put(clearing.Id, clearing);

    /// <summary>Adds a hand edit, in place of any other to its target.</summary>
    public void Put(HandEdit edit) => Board.Put(edit.Id, edit);

    /// <summary>Keeps a plant, a rock or a house as it is now, whatever changes around it.</summary>
    /// <exception cref="DecorumException">Nothing that is loaded has this id.</exception>
    public void Pin(string id)
    {
        if (Board.Find<House>(id) is { } house)
        {
            Put(new HandEdit(id, Handling.Pin, house.At) { Facing = house.Facing });
            return;
        }
        Plant plant = FindPlant(id) ?? throw new DecorumException($"no plant, rock or house has the id \"{id}\".");
        var pin = new HandEdit(id, Handling.Pin, plant.Foot.Flat)
        {
            Prop = plant.Body.Prop.FullName,
            Facing = plant.Facing,
            Scale = plant.Scale,
        };
        Put(pin);
    }

    /// <summary>Has a tile's ground and plants made.</summary>
    public void Load(Tile tile) => Board.Put(tile.Id, tile);

    /// <summary>Lets them go.</summary>
    public void Unload(Tile tile) => Board.Remove<Tile>(tile.Id);

    /// <summary>Brings the world up to date, and returns what that changed.</summary>
    public IReadOnlyList<Change> Update() => Board.Settle();

    /// <summary>The ground at a point, or null if its tile is not loaded.</summary>
    public Ground? GroundAt(Vec2 point) => Board.Find<Ground>(Design.TileAt(point).Id);

    /// <summary>The rooms of a house in the world, furnished now if they are not yet.</summary>
    public Scene Furnish(House house)
    {
        Scene inside = Board.Find<Scene>(house.Id) ?? furnisher.Furnish(PlanOf(house), Seed);
        return house.Place(inside);
    }

    /// <summary>The houses and the loaded plants whose middles are in an area, or all of them, as one scene.</summary>
    public Scene ToScene(Rect? area = null)
    {
        Scene[] houses = [.. HousesIn(area).Select(Interior)];
        IEnumerable<SceneRoom> rooms = houses.SelectMany(house => house.Rooms);
        IEnumerable<Item> furniture = houses.SelectMany(house => house.Items);
        IEnumerable<Item> plants = GroundsIn(area).SelectMany(PlantsOn);
        return new Scene(Seed, [.. rooms], [.. furniture, .. plants]);
    }

    /// <summary>A prop that the world can scatter, which may be a grown tree.</summary>
    internal Prop? FindProp(string name) => planter.Find(name)?.Prop;

    /// <summary>A house's plan, around its own middle.</summary>
    internal Plan PlanOf(House house) => Board.Find<Blueprint>(house.Id)!.Plan;

    internal IEnumerable<Item> PlantsOn(Ground ground) => Board.Find<Planting>(ground.Tile.Id)?.Items ?? [];

    /// <summary>By their middles. The far edges are left out, so that two areas side by side share no house.</summary>
    internal IEnumerable<House> HousesIn(Rect? area)
    {
        IReadOnlyList<House> all = Board.All<House>();
        if (area is not { } within)
            return all;
        return all.Where(house => within.Holds(house.At) && house.At.X < within.Max.X && house.At.Z < within.Max.Z);
    }

    /// <summary>The area is shrunk by a cell, to leave out the tiles that only touch it.</summary>
    internal IEnumerable<Ground> GroundsIn(Rect? area) =>
        area is { } within ? Board.Within<Ground>(within.Grown(-Design.Cell)) : Board.All<Ground>();

    /// <summary>The rooms of a house in the world, which are bare if it is not furnished.</summary>
    internal Scene Interior(House house) => house.Place(Board.Find<Scene>(house.Id) ?? BareRooms(PlanOf(house)));

    static Kit GrownTrees(WorldDesign design, Draws draws) =>
        new("grown", design.Species.Select(species => species.Grow(draws)));

    /// <summary>A game's module takes the place of the shipped one of its name. Its others come last.</summary>
    static IEnumerable<Module> WithOwn(List<Module> shipped, IReadOnlyList<Module> own) =>
        shipped.Select(module => own.FirstOrDefault(other => other.Name == module.Name) ?? module).Union(own);

    List<Module> ShippedModules(Scatter scatter, Draws draws, bool furnish)
    {
        List<Module> modules =
        [
            .. new RoadPlanner(Design, draws).Modules,
            .. new RoadBuilder(Design, draws).Modules,
            .. new VillageBuilder(Design, draws).Modules,
            new GroundBuilder(Design, draws).Module,
            scatter.Module,
            planter.ModuleNamed(Design.GrowTrees ? "grown plants" : "kit plants"),
            .. plantEditor.Modules,
        ];
        if (furnish)
            modules.Add(Module.Converter<Blueprint, Scene>("furnishing", FurnishBlueprint));
        return modules;

        Scene FurnishBlueprint(Blueprint house, Work work) => furnisher.Furnish(house.Plan, Seed);
    }

    /// <summary>As a hand edit has placed it, or else as it grows in a loaded tile.</summary>
    Plant? FindPlant(string id)
    {
        if (Board.Find<Transplant>(id) is { } transplant)
            return transplant.Plant;
        if (plantEditor.HomeOf(id) is not { } home || Board.Find<Planting>(home.Id) is not { } planting)
            return null;
        int index = Array.FindIndex(planting.Plants.Items, plant => plant.Id == id);
        return index < 0 ? null : planting.Plants[index];
    }

    Scene BareRooms(Plan plan)
    {
        Room[] rooms = Purposes.Settle(PlanResolver.Resolve(plan), recipes, null, default);
        return new Scene(Seed, [.. rooms.Select(room => new SceneRoom(room))], []);
    }
}
