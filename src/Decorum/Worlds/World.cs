namespace Decorum.Worlds;

/// <summary>Settings for a <see cref="World"/>.</summary>
public sealed record WorldOptions
{
    /// <summary>How many tiles, roads or houses are made at once. It changes no result.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Furnishes the houses as they are made, whatever the design says.</summary>
    public bool Furnish { get; init; }

    /// <summary>Makes no tile until it is loaded. Roads and houses are always made.</summary>
    public bool Lazy { get; init; }

    /// <summary>The game's own modules. One with the name of a shipped module takes its place.</summary>
    public IReadOnlyList<Module> Modules { get; init; } = [];
}

/// <summary>An outdoor world that can be edited. Edits take effect at the next <see cref="Update"/>, which redoes only what depends on them.</summary>
public sealed class World
{
    readonly Plants plants;
    readonly HandEdits handEdits;
    readonly Furnisher furnisher;
    readonly RecipeBook recipes;

    /// <summary>Builds a world, the same for the same design, kit, recipes and seed.</summary>
    /// <exception cref="DecorumException">The design cannot be built.</exception>
    public World(WorldDesign design, Kit kit, RecipeBook recipes, long seed = 0, WorldOptions? options = null)
    {
        options ??= new WorldOptions();
        Draws draws = Draws.Seeded(seed);
        var scatter = new Scatter(design, draws);
        (Design, Seed, this.recipes, furnisher) = (design, seed, recipes, new Furnisher(kit, recipes));
        plants = design.GrowTrees
            ? new Plants(design, scatter, new Kit("grown", design.Species.Select(species => species.Grow(draws))), kit)
            : new Plants(design, scatter, kit);
        handEdits = new HandEdits(design, scatter, plants);
        Module[] shipped =
        [
            .. new Roads(design, draws).Modules,
            .. new Villages(design, draws).Modules,
            new Grounds(design, draws).Module,
            scatter.Module,
            plants.Module(design.GrowTrees ? "grown plants" : "kit plants"),
            .. handEdits.Modules,
            .. options.Furnish || design.Furnish
                ? [Module.Converter<Blueprint, Scene>("furnishing", (house, _) => furnisher.Furnish(house.Plan, seed))]
                : Array.Empty<Module>(),
        ];
        Board = new Board(
            shipped
                .Select(module => options.Modules.FirstOrDefault(own => own.Name == module.Name) ?? module)
                .Union(options.Modules),
            options.Threads,
            4 * design.TileSize
        );
        Array.ForEach(design.Places, Put);
        Array.ForEach(design.TerrainEdits, Put);
        Array.ForEach(design.Clearings, Put);
        Array.ForEach(design.HandEdits, Put);
        foreach (Tile tile in options.Lazy ? [] : Tiles)
            Load(tile);
        Update();
    }

    /// <summary>What it was built from.</summary>
    public WorldDesign Design { get; }

    /// <summary>Its seed.</summary>
    public long Seed { get; }

    /// <summary>Holds each <see cref="Road"/>, <see cref="House"/>, <see cref="Ground"/> and <see cref="Planting"/>. Take an edit back with its <c>Remove</c>.</summary>
    public Board Board { get; }

    /// <summary>Every tile, loaded or not, a row at a time.</summary>
    public IEnumerable<Tile> Tiles =>
        Enumerable
            .Range(0, Portable.Ceiling(Design.Size.Z / Design.TileSize))
            .SelectMany(z =>
                Enumerable.Range(0, Portable.Ceiling(Design.Size.X / Design.TileSize)).Select(x => new Tile(x, z))
            );

    /// <summary>What could not be done, such as an edit that has lost its target.</summary>
    public IReadOnlyList<string> Problems =>
        [.. plants.Unanswered, .. Board.All<Problem>().Select(problem => problem.Message)];

    /// <summary>Adds a place, or moves the one of its id.</summary>
    public void Put(Place place) =>
        Board.Put(
            place.Id,
            place.Houses is >= 0 and <= Limits.Count && new Rect(default, Design.Size).Holds(place.At)
                ? place
                : throw new DecorumException(
                    Invariant(
                        $"place \"{place.Id}\" must lie between [0, 0] and {Design.Size}, and have 0 to {Limits.Count} houses."
                    )
                )
        );

    /// <summary>Adds or replaces a change to the ground.</summary>
    public void Put(TerrainEdit edit) =>
        Board.Put(
            edit.Id,
            edit is { Radius: > 0, Rough: >= 0 and <= 1 }
            && Math.Abs(edit.Amount) + edit.Area.Min.Length + edit.Area.Max.Length < Limits.Coordinate
                ? edit
                : throw new DecorumException(
                    $"terrain edit \"{edit.Id}\" needs a radius above 0, a roughness from 0 to 1, and numbers within the size of a world."
                )
        );

    /// <summary>Adds or replaces a clearing.</summary>
    public void Put(Clearing clearing) => Board.Put(clearing.Id, clearing);

    /// <summary>Adds a hand edit, in place of any other to its target.</summary>
    public void Put(HandEdit edit) => Board.Put(edit.Id, edit);

    /// <summary>Keeps a plant, a rock or a house as it is now, whatever changes around it.</summary>
    /// <exception cref="DecorumException">Nothing that is loaded has this id.</exception>
    public void Pin(string id) =>
        Put(
            Board.Find<House>(id) is { } house ? new HandEdit(id, Handling.Pin, house.At) { Facing = house.Facing }
            : (
                Board.Find<Transplant>(id)?.Plant
                ?? Board.Find<Planting>(handEdits.HomeOf(id)?.Id ?? "")?.Plants.FirstOrDefault(plant => plant.Id == id)
            )
                is { Body: not null } found
                ? new HandEdit(id, Handling.Pin, found.Foot.Flat)
                {
                    Prop = found.Body.Prop.FullName,
                    Facing = found.Facing,
                    Scale = found.Scale,
                }
            : throw new DecorumException($"no plant, rock or house has the id \"{id}\".")
        );

    /// <summary>Has a tile's ground and plants made.</summary>
    public void Load(Tile tile) => Board.Put(tile.Id, tile);

    /// <summary>Lets them go.</summary>
    public void Unload(Tile tile) => Board.Remove<Tile>(tile.Id);

    /// <summary>Brings the world up to date, and returns what that changed.</summary>
    public IReadOnlyList<Change> Update() => Board.Settle();

    /// <summary>The ground at a point, or null if its tile is not loaded.</summary>
    public Ground? GroundAt(Vec2 point) =>
        Vec2.Max(default, Vec2.Min(point, Design.Size - new Vec2(0.001, 0.001))) / Design.TileSize is var at
            ? Board.Find<Ground>(new Tile((int)at.X, (int)at.Z).Id)
            : null;

    /// <summary>The rooms of a house in the world, furnished now if they are not yet.</summary>
    public Scene Furnish(House house) =>
        house.Place(Board.Find<Scene>(house.Id) ?? furnisher.Furnish(Board.Find<Blueprint>(house.Id)!.Plan, Seed));

    /// <summary>The houses and the loaded plants whose middles are in an area, or all of them, as one scene.</summary>
    public Scene ToScene(Rect? area = null)
    {
        Scene[] houses = [.. HousesIn(area).Select(Interior)];
        return new Scene(
            Seed,
            [.. houses.SelectMany(house => house.Rooms)],
            [
                .. houses.SelectMany(house => house.Items),
                .. GroundsIn(area).SelectMany(ground => Board.Find<Planting>(ground.Tile.Id)?.Items ?? []),
            ]
        );
    }

    internal Prop? FindProp(string name) => plants.Find(name)?.Prop;

    internal IEnumerable<House> HousesIn(Rect? area) =>
        Board
            .All<House>()
            .Where(house =>
                area is not { } within
                || (within.Holds(house.At) && house.At.X < within.Max.X && house.At.Z < within.Max.Z)
            );

    internal IEnumerable<Ground> GroundsIn(Rect? area) =>
        area is { } within ? Board.Within<Ground>(within.Grown(-Design.Cell)) : Board.All<Ground>();

    /// <summary>A house that is not furnished has its bare rooms.</summary>
    internal Scene Interior(House house)
    {
        if (Board.Find<Scene>(house.Id) is { } furnished)
            return house.Place(furnished);
        Room[] rooms = Purposes.Settle(
            PlanResolver.Resolve(Board.Find<Blueprint>(house.Id)!.Plan),
            0,
            recipes,
            null,
            default
        );
        return house.Place(new Scene(Seed, [.. rooms.Select(room => new SceneRoom(room))], []));
    }
}
