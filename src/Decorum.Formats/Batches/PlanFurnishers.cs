using System.Collections.Concurrent;
using Decorum.Formats.Levels;
using Decorum.Formats.SceneJson;

namespace Decorum.Formats.Batches;

/// <summary>
/// Gives each plan of a batch the furnisher that its settings ask for. Plans that ask alike share one.
/// </summary>
/// <param name="kit">The one that the user has named, or the usual one.</param>
/// <param name="book">The same for recipes.</param>
/// <param name="options">The user's.</param>
/// <param name="given">What the user has typed.</param>
internal sealed class PlanFurnishers(Kit kit, RecipeBook book, FurnishOptions options, PlanSettings given)
{
    readonly Furnisher usual = new(kit, book, options);
    readonly ConcurrentDictionary<string, Lazy<Furnisher>> others = new();

    /// <summary>Furnishes a plan, or mends the scene that its settings keep.</summary>
    /// <exception cref="DecorumException">The plan is not valid, or that scene cannot be kept.</exception>
    public static Scene Furnish(Furnisher furnisher, Plan plan, PlanSettings settings)
    {
        if (settings.Keep is not { } path)
            return furnisher.Furnish(plan, settings.Seed ?? 0);

        Scene earlier = ReadKept(path, furnisher.Catalogue.Kit);
        try
        {
            return furnisher.Furnish(plan, settings.Seed ?? earlier.Seed, earlier);
        }
        catch (DecorumException error) when (error.Message.StartsWith(EarlierScene.Subject, StringComparison.Ordinal))
        {
            throw new DecorumException(new Source(path), error.Message);
        }
    }

    /// <summary>A plan. The rooms of a mesh take the ids of those that the kept scene has in their places.</summary>
    public static Plan Read(PlanSource source, PlanSettings settings, Kit kit)
    {
        if (!source.IsMesh || settings.Keep is not { } path)
            return source.Read();
        return source.Read(earlier: new Plan([.. ReadKept(path, kit).Rooms.Select(room => room.Room)]));
    }

    /// <summary>Reads a scene to keep. An item that was added to it by hand may be any prop of the kit.</summary>
    /// <exception cref="DecorumException">The file is missing, or is no sound scene.</exception>
    public static Scene ReadKept(string path, Kit kit)
    {
        try
        {
            return SceneReader.Read(Document.Read(path), kit);
        }
        catch (DecorumException error)
        {
            throw new DecorumException(
                $"{error.Message}\nThat scene cannot be kept, and nothing was written. "
                    + "Restore it, or start afresh with --no-keep."
            );
        }
    }

    /// <summary>Stands for the files that a plan's own settings name.</summary>
    public static string FingerprintOf(PlanSettings settings, PlanSettings given)
    {
        IEnumerable<string> named = settings.Kits.Concat(settings.Recipes).Except(given.Kits.Concat(given.Recipes));
        IEnumerable<string> files = named
            .SelectMany(path => Directory.Exists(path) ? Files.Under(path, ".yaml", ".yml", ".json", ".xml") : [path])
            .Append(settings.Keep ?? "")
            .Where(File.Exists);
        return string.Concat(files.Select(file => DoneMarkers.Hash(Files.ReadBytes(file))));
    }

    /// <param name="settings">What was typed, over a plan's own.</param>
    public Furnisher For(PlanSettings settings)
    {
        string key = KeyOf(settings);
        return key == KeyOf(given) ? usual : others.GetOrAdd(key, _ => new Lazy<Furnisher>(() => Make(settings))).Value;
    }

    static string KeyOf(PlanSettings settings) =>
        string.Join(
            "\n",
            [.. settings.Kits, "", .. settings.Recipes, "", settings.Purpose, Invariant($"{settings.Attempts}")]
        );

    Furnisher Make(PlanSettings settings) =>
        new(
            settings.Kits.SequenceEqual(given.Kits) ? kit : KitFile.Open(settings.Kits),
            settings.Recipes.SequenceEqual(given.Recipes) ? book : RecipeFile.Read(settings.Recipes),
            options with
            {
                Purpose = settings.Purpose,
                Attempts = settings.Attempts ?? options.Attempts,
            }
        );
}
