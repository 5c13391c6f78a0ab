using System.Collections.Concurrent;

namespace Decorum.Formats.Batches;

/// <summary>What came of one plan of a batch: a scene, or an error.</summary>
internal sealed record Furnished(string Name, Scene? Scene, string? Error);

/// <summary>Furnishes the plans of some files on all cores and writes their scenes. A bad plan does not stop the rest.</summary>
internal sealed class Batch(IReadOnlyList<string> paths, string folder, string formatList, string? shardText)
{
    readonly string[] formats = Formats(formatList, SceneFile.Formats);
    readonly (int Index, int Of) shard = Shard(shardText);

    public long Seed { get; init; }

    public IReadOnlyList<string> Style { get; init; } = [];

    public IReadOnlyList<string> GodotRoots { get; init; } = [];

    public bool Debug { get; init; }

    /// <summary>Reports each plan as it ends, one at a time.</summary>
    public void Run(Kit kit, RecipeBook book, FurnishOptions options, Action<Furnished> report)
    {
        if (GodotRoots.FirstOrDefault(root => !root.Contains("res://")) is { } bad)
            throw new DecorumException($"--godot-root {bad} is no path in a Godot project. Write it as res://props, or as KIT=res://props.");
        options.Check();
        Purposes.Settle([], 0, book, options.Purpose, default);
        bool alone = Jobs().Take(2).Count() == 1;
        var furnisher = new Furnisher(kit, book, alone ? options : options with { Threads = 1 });
        var jobs = Partitioner.Create(Jobs().Where((_, i) => i % shard.Of == shard.Index), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(jobs, new ParallelOptions { MaxDegreeOfParallelism = options.Threads }, job =>
        {
            Furnished result = Furnish(job, furnisher, alone);
            lock (formats)
                report(result);
        });
    }

    /// <summary>The formats of a list, each of which must be known.</summary>
    public static string[] Formats(string list, string[] known) => [.. list.ToLowerInvariant().Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("")
        .Select(format => format switch { "godot" => "tscn", "tiled" => "tmj", "dd2vtt" => "uvtt", _ => format }).Distinct()
        .Select(format => known.Contains(format) ? format
            : throw new DecorumException($"there is no format \"{format}\".{Spelling.DidYouMean(format, known)} The formats are {string.Join(", ", known)}."))];

    static (int, int) Shard(string? text) => text is null ? (0, 1)
        : text.Split('/') is [var i, var n] && int.TryParse(i, out int index) && int.TryParse(n, out int of) && index >= 1 && index <= of ? (index - 1, of)
        : throw new DecorumException($"--shard {text} is not I/N with I from 1 to N. For the first of four shards, write --shard 1/4.");

    Furnished Furnish(Job job, Furnisher furnisher, bool alone)
    {
        try
        {
            Plan plan = job.Read();
            Scene scene = furnisher.Furnish(plan with { Style = [.. plan.Style, .. Style] }, Seed);
            // The picture takes longest, so it starts first.
            Parallel.ForEach(Partitioner.Create(formats.OrderBy(format => format != "png"), EnumerablePartitionerOptions.NoBuffering), new ParallelOptions { MaxDegreeOfParallelism = alone ? 2 : 1 },
                format => SceneFile.Write(scene, alone ? folder : Path.Combine(folder, job.Name), format, GodotRoots, Debug));
            return new Furnished(job.Name, scene, null);
        }
        catch (Exception error) when (error.GetBaseException() is DecorumException known)
        {
            return new Furnished(job.Name, null, known.Message.StartsWith(job.Path, StringComparison.Ordinal) ? known.Message : $"{job.Path}: {known.Message}");
        }
    }

    IEnumerable<Job> Jobs()
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string path in paths.SelectMany(Matches))
        {
            string file = Path.GetFileName(path), stem = Path.GetFileNameWithoutExtension(file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file[..^3] : file).Trim('.', ' ');
            foreach (var (line, read) in Guarded(path))
            {
                string wanted = line > 0 ? Invariant($"{stem}-{line:0000}") : stem == "" ? "plan" : stem, name = wanted;
                for (int nth = 2; !names.Add(name); nth++)
                    name = Invariant($"{wanted}-{nth}");
                yield return new Job(path, name, read);
            }
        }
    }

    /// <summary>Windows shells leave a pattern such as plans/*.json to the program.</summary>
    static IEnumerable<string> Matches(string path) => Path.GetFileName(path).Contains('*') && (Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".") is var within && Directory.Exists(within)
        ? Directory.GetFiles(within, Path.GetFileName(path)).OrderBy(file => file, StringComparer.Ordinal).DefaultIfEmpty(path) : [path];

    /// <summary>A file that cannot be opened, or that breaks off, ends in a plan that fails.</summary>
    static IEnumerable<(int Line, Func<Plan> Read)> Guarded(string path)
    {
        IEnumerator<(int, Func<Plan>)>? entries = null;
        for (DecorumException? broken = null; broken is null;)
        {
            try
            {
                if (!(entries ??= PlanFile.Entries(path).GetEnumerator()).MoveNext())
                    break;
            }
            catch (DecorumException error)
            {
                broken = error;
            }
            yield return broken is { } failure ? (0, () => throw failure) : entries!.Current;
        }
        entries?.Dispose();
    }

    sealed record Job(string Path, string Name, Func<Plan> Read);
}
