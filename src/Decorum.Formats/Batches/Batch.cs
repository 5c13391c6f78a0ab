using System.Collections.Concurrent;
using Decorum.Formats.Levels;

namespace Decorum.Formats.Batches;

/// <summary>
/// Furnishes the plans of some files on all cores and writes their scenes. A bad plan does not stop the rest.
/// </summary>
/// <param name="paths">Files of one plan or of many.</param>
/// <param name="folder">Where a lone plan is written. Several get a folder each inside it.</param>
/// <param name="formats">Some of <see cref="SceneFile.Formats"/>.</param>
internal sealed class Batch(IReadOnlyList<string> paths, string folder, string[] formats)
{
    /// <summary>For the files of a lone plan: one thread draws the picture while another writes the rest.</summary>
    const int LonePlanWriters = 2;

    readonly object reporting = new();

    public Shard Shard { get; init; } = Shard.Whole;

    public DoneMarkers DoneMarkers { get; init; } = new("", resume: false);

    /// <summary>What the user has typed, which goes before each plan's own settings.</summary>
    public PlanSettings Given { get; init; } = PlanSettings.None;

    /// <summary>Those of the plans that are meshes, if the user has given any.</summary>
    public MeshUnits? Units { get; init; }

    /// <summary>Style words to add to those of every plan.</summary>
    public IReadOnlyList<string> Style { get; init; } = [];

    /// <summary>Where the models are in a Godot project, each as "res://DIR" or "KIT=res://DIR".</summary>
    public IReadOnlyList<string> GodotRoots { get; init; } = [];

    /// <summary>Whether the drawing of a plan shows its claims and walkways.</summary>
    public bool Debug { get; init; }

    /// <summary>Reports each plan as it ends, one at a time.</summary>
    public void Run(Kit kit, RecipeBook book, FurnishOptions options, Action<PlanOutcome> report)
    {
        CheckSettings(book, options);

        // The threads share out the rooms of a lone plan, and otherwise the plans.
        bool isLonePlan = PlanQueue.Of(paths, Units).Take(2).Count() == 1;
        if (Given.Keep is not null && !isLonePlan)
        {
            throw new DecorumException(
                "--keep is for one plan. Give each of several its own scene, as \"keep\" under \"furnish\" in its file."
            );
        }
        var furnishers = new PlanFurnishers(kit, book, isLonePlan ? options : options with { Threads = 1 }, Given);
        ForEachInParallel(Shard.Take(PlanQueue.Of(paths, Units)), options.Threads, job =>
        {
            PlanOutcome outcome = TryFurnish(job, furnishers, isLonePlan);
            lock (reporting)
                report(outcome);
        });
    }

    /// <summary>Finds the mistakes that would otherwise be reported once for every plan.</summary>
    void CheckSettings(RecipeBook book, FurnishOptions options)
    {
        if (GodotRoots.FirstOrDefault(root => !root.Contains("res://")) is { } badRoot)
        {
            throw new DecorumException(
                $"--godot-root {badRoot} is no path in a Godot project. Write it as res://props, or as KIT=res://props."
            );
        }
        options.Check();
        // With no rooms, this only checks that the purpose is known.
        Purposes.Settle([], book, options.Purpose, default);
    }

    PlanOutcome TryFurnish(PlanJob job, PlanFurnishers furnishers, bool isLonePlan)
    {
        List<string> warnings = [];
        try
        {
            PlanSource source = job.Open();
            PlanSettings settings = Given.Over(PlanSettings.Read(source.Document));
            Furnisher furnisher = furnishers.For(settings);
            var plan = new Lazy<Plan>(() =>
            {
                Plan read = PlanFurnishers.Read(source, settings, furnisher.Catalogue.Kit);
                warnings.AddRange(PlanFile.WarningsOf(read, job.Path));
                return read;
            });
            PlanOutcome outcome = isLonePlan
                ? Furnish(job.Name, plan.Value, furnisher, settings, folder, LonePlanWriters)
                : FurnishUnlessDone(job.Name, source, plan, furnisher, settings);
            IEnumerable<Mention> styles = source.Document is { } root
                ? Mentioned.In(root, "style")
                : StylesOf(plan.Value);
            return outcome with
            {
                Styles = [.. styles],
                Furnisher = furnisher,
                Warnings = [.. warnings, .. outcome.Warnings],
            };
        }
        catch (Exception error) when (DecorumException.Root(error) is DecorumException known)
        {
            bool namesItsFile = known.Message.StartsWith(job.Path, StringComparison.Ordinal);
            string message = namesItsFile ? known.Message : $"{job.Path}: {known.Message}";
            return new PlanOutcome(job.Name, Scene: null, message, UnmetRooms: 0) { Warnings = warnings };
        }
    }

    /// <summary>Furnishes one of several plans into a folder of its own, which a resumed run may find done.</summary>
    PlanOutcome FurnishUnlessDone(
        string name,
        PlanSource source,
        Lazy<Plan> plan,
        Furnisher furnisher,
        PlanSettings settings
    )
    {
        string ownFolder = Path.Combine(folder, name);
        IEnumerable<string> files = formats.Select(SceneFile.NameOf);
        PlanOutcome? fresh = null;
        string subject = source.Document?.Flattened() ?? FingerprintOfMesh(plan.Value);
        subject += PlanFurnishers.FingerprintOf(settings, Given);
        // The marker remembers the unmet rooms, so that a run that skips the plan still counts them.
        var marker = DoneMarkers.Once(ownFolder, subject, files, () =>
        {
            fresh = Furnish(name, plan.Value, furnisher, settings, ownFolder, writers: 1);
            return fresh.UnmetRooms;
        });
        return fresh ?? new PlanOutcome(name, Scene: null, Error: null, marker.Remembered);
    }

    PlanOutcome Furnish(
        string name,
        Plan plan,
        Furnisher furnisher,
        PlanSettings settings,
        string outFolder,
        int writers
    )
    {
        Scene scene = PlanFurnishers.Furnish(furnisher, plan with { Style = [.. plan.Style, .. Style] }, settings);

        // The picture takes longest, so it starts first.
        IEnumerable<string> pictureFirst = formats.OrderBy(format => format != "png");
        List<string> warnings = [];
        ForEachInParallel(pictureFirst, writers, format =>
            SceneFile.Write(scene, outFolder, format, GodotRoots, Debug, warnings.Add)
        );

        // What the level as a whole lacks is lacking in one room at least.
        int unmetRooms = Math.Max(scene.Rooms.Count(room => room.Unmet.Count > 0), Math.Sign(scene.Unmet.Count));
        return new PlanOutcome(name, scene, Error: null, unmetRooms) { Warnings = warnings, Kept = settings.Keep };
    }

    /// <summary>The style words of a mesh's marks.</summary>
    static IEnumerable<Mention> StylesOf(Plan plan) =>
        plan
            .Rooms.SelectMany(room => room.Style)
            .Distinct()
            .Select(word => new Mention("style", word, new Source(plan.Origin?.File)));

    /// <summary>The plan stands for the mesh's buffers too, which may be files of their own.</summary>
    static string FingerprintOfMesh(Plan plan) =>
        DoneMarkers.Hash(Files.ReadBytes(plan.Origin!.File)) + PlanWriter.Write(plan, asJson: true);

    /// <summary>A thread takes one item at a time, so items start in order and none is read ahead.</summary>
    static void ForEachInParallel<T>(IEnumerable<T> items, int threads, Action<T> action)
    {
        Partitioner<T> oneAtATime = Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(oneAtATime, new ParallelOptions { MaxDegreeOfParallelism = threads }, action);
    }
}
