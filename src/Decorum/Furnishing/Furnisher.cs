using System.Collections.Concurrent;

namespace Decorum.Furnishing;

/// <summary>Furnishes plans from a kit by a book of recipes. Make one and keep it: it remembers its queries, and is thread-safe.</summary>
public sealed class Furnisher
{
    readonly Catalogue catalogue;
    readonly RecipeBook book;
    readonly FurnishOptions options;
    readonly ConcurrentBag<Workshop> idle = [];

    /// <summary>A furnisher with the given options, or the usual ones.</summary>
    /// <exception cref="DecorumException">An option is out of range, or a prop names a fill that the book lacks.</exception>
    public Furnisher(Kit kit, RecipeBook recipes, FurnishOptions? options = null)
    {
        (book, this.options) = (recipes, options ?? new FurnishOptions());
        this.options.Check();
        catalogue = new Catalogue(kit, book.Styles);
        if (
            kit.Props.FirstOrDefault(prop => prop.Fill is not (null or "none") && !book.Fills.ContainsKey(prop.Fill)) is
            { } lost
        )
            throw new DecorumException(
                $"kit \"{lost.KitName}\": prop \"{lost.Name}\" names the fill \"{lost.Fill}\", which no recipe file has.{Spelling.DidYouMean(lost.Fill!, book.Fills.Keys)}"
            );
    }

    /// <summary>One with other options, which shares the answers to this one's queries.</summary>
    internal Furnisher(Furnisher like, FurnishOptions options)
    {
        options.Check();
        (catalogue, book, this.options) = (like.catalogue, like.book, options);
    }

    /// <summary>The furnished scene, which is the same whenever the plan, the seed, the kit, the recipes and the options are.</summary>
    /// <exception cref="DecorumException">The plan is not valid, or a room has no known purpose.</exception>
    public Scene Furnish(Plan plan, long seed = 0)
    {
        Room[] rooms = Resolve(plan, seed);
        var results = new (SceneRoom Room, Item[] Items)[rooms.Length];
        if (options.Threads == 1 || rooms.Length == 1)
        {
            for (int i = 0; i < rooms.Length; i++)
                results[i] = Furnish(rooms[i], seed);
        }
        else
        {
            var errors = new DecorumException?[rooms.Length];
            Parallel.For(0, rooms.Length, new ParallelOptions { MaxDegreeOfParallelism = options.Threads }, i =>
            {
                try
                {
                    results[i] = Furnish(rooms[i], seed);
                }
                catch (DecorumException error)
                {
                    errors[i] = error;
                }
            });
            if (errors.FirstOrDefault(error => error is not null) is { } first)
                throw first;
        }
        return new Scene(
            seed,
            [.. results.Select(result => result.Room)],
            results.Length == 1 ? results[0].Items : [.. results.SelectMany(result => result.Items)]
        )
        {
            CharacterRadius = options.CharacterRadius,
            WallThickness = plan.WallThickness,
        };
    }

    /// <summary>A builder for each room of a plan, which does a decision at a time what <see cref="Furnish(Plan, long)"/> does at once.</summary>
    /// <exception cref="DecorumException">The plan is not valid, or a room has no known purpose.</exception>
    public IReadOnlyList<RoomBuilder> Begin(Plan plan, long seed = 0) =>
        [.. Resolve(plan, seed).Select(room => Begin(room, seed))];

    internal Catalogue Catalogue => catalogue;

    internal RecipeBook Book => book;

    internal Room[] Resolve(Plan plan, long seed) =>
        Purposes.Settle(PlanResolver.Resolve(plan), plan.WallThickness, book, options.Purpose, Draws.Seeded(seed));

    /// <summary>Starts on one resolved room.</summary>
    internal RoomBuilder Begin(Room room, long seed)
    {
        room = room with { Clutter = room.Clutter ?? options.Clutter, Disorder = room.Disorder ?? options.Disorder };
        if (!(room.Clutter is >= 0 and <= 1 && room.Disorder is >= 0 and <= 1))
            throw room.Error("clutter and disorder must be from 0 to 1.");
        Draws draws = Draws.Seeded(room.Seed ?? seed).For(room.Id).For(room.Salt);
        return new RoomBuilder(
            room,
            room.Variant == 0 ? draws : draws.For("variant").For(room.Variant),
            () => idle.TryTake(out Workshop? rested) ? rested : new Workshop(catalogue, book, options),
            idle.Add
        );
    }

    (SceneRoom Room, Item[] Items) Furnish(Room room, long seed)
    {
        RoomBuilder builder = Begin(room, seed);
        while (builder.Step()) { }
        return builder.Finished!.Value;
    }
}
