using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace Decorum.Furnishing;

/// <summary>
/// Furnishes plans from a kit by a book of recipes. Make one and keep it: it remembers its queries, and is thread-safe.
/// </summary>
public sealed partial class Furnisher
{
    readonly FurnishOptions options;
    readonly ConcurrentBag<RoomWorkspace> idle = [];

    /// <summary>For plans whose character is not of the height that the recipes assume.</summary>
    readonly ConcurrentDictionary<Clearances, Catalogue> otherCatalogues = new();

    /// <summary>A furnisher with the given options, or the usual ones.</summary>
    /// <exception cref="DecorumException">
    /// An option is out of range, or a prop names a fill that the book lacks.
    /// </exception>
    public Furnisher(Kit kit, RecipeBook recipes, FurnishOptions? options = null)
    {
        this.options = options ?? new FurnishOptions();
        this.options.Check();
        Book = recipes;
        Catalogue = new Catalogue(kit, recipes.Styles, recipes.Clearances);
        CheckFills(kit, recipes);
    }

    /// <summary>One with other options, which shares the answers to this one's queries.</summary>
    internal Furnisher(Furnisher like, FurnishOptions options)
    {
        options.Check();
        this.options = options;
        Book = like.Book;
        Catalogue = like.Catalogue;
    }

    internal Catalogue Catalogue { get; }

    internal RecipeBook Book { get; }

    /// <summary>The furnished scene. It is the same whenever the plan, seed, kit, recipes and options are.</summary>
    /// <exception cref="DecorumException">The plan is not valid, or a room has no known purpose.</exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The overload needs all three, so no call is ambiguous.")]
    public Scene Furnish(Plan plan, long seed = 0)
    {
        var (rooms, unmet) = Settle(plan, seed);
        return SceneOf(plan, seed, FurnishAll(rooms, room => Finish(Begin(room, seed))), unmet);
    }

    Scene SceneOf(Plan plan, long seed, FurnishedRoom[] furnished, IReadOnlyList<Omission> unmet)
    {
        Item[] items = furnished.Length == 1 ? furnished[0].Items : [.. furnished.SelectMany(room => room.Items)];
        return new Scene(seed, [.. furnished.Select(room => room.Room)], items)
        {
            CharacterRadius = plan.CharacterRadius ?? options.CharacterRadius,
            CharacterHeight = plan.CharacterHeight ?? Book.Clearances.Headroom,
            Stairs = Stairs.Resolve(plan),
            Unmet = unmet,
            WallThickness = plan.WallThickness,
            IsBuilt = plan.IsBuilt,
            Origin = plan.Origin,
        };
    }

    /// <summary>
    /// A builder for each room of a plan, which does a decision at a time what <see cref="Furnish(Plan, long)"/> does
    /// at once.
    /// </summary>
    /// <exception cref="DecorumException">The plan is not valid, or a room has no known purpose.</exception>
    public IReadOnlyList<RoomBuilder> Begin(Plan plan, long seed = 0) =>
        [.. Resolve(plan, seed).Select(room => Begin(room, seed))];

    /// <summary>The rooms of a plan, with their final outlines, their purposes and their briefs.</summary>
    internal Room[] Resolve(Plan plan, long seed) => Settle(plan, seed).Rooms;

    /// <summary>The kit, as it is to a character with some clearances.</summary>
    internal Catalogue CatalogueFor(Clearances clearances)
    {
        if (clearances == Catalogue.Clearances)
            return Catalogue;
        return otherCatalogues.GetOrAdd(clearances, _ => new Catalogue(Catalogue.Kit, Book.Styles, clearances));
    }

    /// <summary>Starts on one resolved room.</summary>
    internal RoomBuilder Begin(Room room, long seed) => Begin(room, seed, earlier: null, isOwnSeedHeeded: true);

    RoomBuilder Begin(Room room, long seed, EarlierRoom? earlier, bool isOwnSeedHeeded)
    {
        room = room with { Clutter = room.Clutter ?? options.Clutter, Disorder = room.Disorder ?? options.Disorder };
        if (!(room.Clutter is >= 0 and <= 1 && room.Disorder is >= 0 and <= 1))
            throw room.Error("clutter and disorder must be from 0 to 1.");

        Room model = room.Model ?? room;
        Draws draws = Draws.Seeded(isOwnSeedHeeded ? room.Seed ?? seed : seed).For(model.Id).For(model.Salt);
        if (room.Variant != 0)
            draws = draws.For("variant").For(room.Variant);
        return new RoomBuilder(this, room, draws, earlier);
    }

    /// <summary>Working memory for one room at a time, until it is given back.</summary>
    internal RoomWorkspace Borrow() =>
        idle.TryTake(out RoomWorkspace? workspace) ? workspace : new RoomWorkspace(this, options);

    internal void GiveBack(RoomWorkspace workspace) => idle.Add(workspace);

    static void CheckFills(Kit kit, RecipeBook book)
    {
        foreach (Prop prop in kit.Props)
        {
            if (prop.Fill is null or "none" || book.Fills.ContainsKey(prop.Fill))
                continue;
            string fault = $"prop \"{prop.Name}\" names the fill \"{prop.Fill}\", which no recipe file has.";
            string hint = Spelling.DidYouMean(prop.Fill, book.Fills.Keys);
            throw new DecorumException($"kit \"{prop.KitName}\": {fault}{hint}");
        }
    }

    (Room[] Rooms, IReadOnlyList<Omission> Unmet) Settle(Plan plan, long seed, EarlierScene? earlier = null)
    {
        FurnishOptions.CheckCharacter(plan);
        Clearances clearances = Book.Clearances with { Headroom = plan.CharacterHeight ?? Book.Clearances.Headroom };
        return LevelPass.Run(plan, Book, CatalogueFor(clearances), options.Purpose, seed, earlier);
    }

    internal static FurnishedRoom Finish(RoomBuilder builder)
    {
        while (builder.Step()) { }
        return builder.Finished!.Value;
    }

    FurnishedRoom[] FurnishAll(Room[] rooms, Converter<Room, FurnishedRoom> furnish)
    {
        if (options.Threads == 1 || rooms.Length == 1)
            return Array.ConvertAll(rooms, furnish);

        var furnished = new FurnishedRoom[rooms.Length];
        var errors = new DecorumException?[rooms.Length];
        Parallel.For(0, rooms.Length, new ParallelOptions { MaxDegreeOfParallelism = options.Threads }, FurnishOne);

        // The error of the first room is the one that a single thread would have met.
        if (Array.Find(errors, error => error is not null) is { } first)
            throw first;
        return furnished;

        void FurnishOne(int index)
        {
            try
            {
                furnished[index] = furnish(rooms[index]);
            }
            catch (DecorumException error)
            {
                errors[index] = error;
            }
        }
    }
}
