using System.Collections.Concurrent;

namespace Decorum.Formats.Batches;

/// <summary>What came of one plan of a batch: a scene, an error, or neither when an earlier run had finished it.</summary>
/// <param name="Name">Of its folder.</param>
/// <param name="Scene">What was made.</param>
/// <param name="Error">Why nothing was.</param>
/// <param name="Unmet">How many of its rooms have an unmet requirement.</param>
internal sealed record Furnished(string Name, Scene? Scene, string? Error, int Unmet)
{
    /// <summary>The style words of its plan.</summary>
    public IEnumerable<Mention> Styles { get; init; } = [];
}

/// <summary>Furnishes the plans of some files on all cores and writes their scenes. A bad plan does not stop the rest.</summary>
internal sealed class Batch(IReadOnlyList<string> paths, string folder, string[] formats)
{
    public Shard Shard { get; init; } = Shard.Whole;

    public DoneMarkers DoneMarkers { get; init; } = new("", resume: false);

    public long Seed { get; init; }

    public IReadOnlyList<string> Style { get; init; } = [];

    public IReadOnlyList<string> GodotRoots { get; init; } = [];

    public bool Debug { get; init; }

    /// <summary>Reports each plan as it ends, one at a time.</summary>
    public void Run(Kit kit, RecipeBook book, FurnishOptions options, Action<Furnished> report)
    {
        if (GodotRoots.FirstOrDefault(root => !root.Contains("res://")) is { } bad)
            throw new DecorumException(
                $"--godot-root {bad} is no path in a Godot project. Write it as res://props, or as KIT=res://props."
            );
        options.Check();
        Purposes.Settle([], 0, book, options.Purpose, default);
        bool alone = PlanQueue.Of(paths).Take(2).Count() == 1;
        var furnisher = new Furnisher(kit, book, alone ? options : options with { Threads = 1 });
        var jobs = Partitioner.Create(Shard.Take(PlanQueue.Of(paths)), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(jobs, new ParallelOptions { MaxDegreeOfParallelism = options.Threads }, job =>
        {
            Furnished result = Furnish(job, furnisher, alone);
            lock (formats)
                report(result);
        });
    }

    Furnished Furnish(PlanJob job, Furnisher furnisher, bool alone)
    {
        try
        {
            Node document = job.Read();
            Scene? scene = null;
            string into = alone ? folder : Path.Combine(folder, job.Name);
            int unmet = alone
                ? Make()
                : DoneMarkers.Once(into, document.Flattened(), formats.Select(SceneFile.NameOf), Make).Remembered;
            return new Furnished(job.Name, scene, null, unmet) { Styles = [.. Mentioned.In(document, "style")] };

            int Make()
            {
                Plan plan = PlanFile.From(document);
                scene = furnisher.Furnish(plan with { Style = [.. plan.Style, .. Style] }, Seed);
                // The picture takes longest, so it starts first.
                Parallel.ForEach(
                    Partitioner.Create(
                        formats.OrderBy(format => format != "png"),
                        EnumerablePartitionerOptions.NoBuffering
                    ),
                    new ParallelOptions { MaxDegreeOfParallelism = alone ? 2 : 1 },
                    format => SceneFile.Write(scene, into, format, GodotRoots, Debug)
                );
                return scene.Rooms.Count(room => room.Unmet.Count > 0);
            }
        }
        catch (Exception error) when (DecorumException.Root(error) is DecorumException known)
        {
            return new Furnished(
                job.Name,
                null,
                known.Message.StartsWith(job.Path, StringComparison.Ordinal)
                    ? known.Message
                    : $"{job.Path}: {known.Message}",
                0
            );
        }
    }
}
