using Decorum.Formats.Levels;

namespace Decorum.Formats.Batches;

/// <summary>A plan that is still to be read, with the name of its folder.</summary>
internal sealed record PlanJob(string Path, string Name, Func<PlanSource> Open);

/// <summary>Lists the plans of some files as they are asked for, and gives each a name of its own.</summary>
internal static class PlanQueue
{
    public static IEnumerable<PlanJob> Of(IEnumerable<string> paths, MeshUnits? units)
    {
        // The names are those of folders, which some file systems tell apart without regard to case.
        var takenNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string path in paths.SelectMany(ExpandPattern))
        {
            string stem = StemOf(path);
            foreach (var (line, open) in PlansIn(path, units))
            {
                string name = TakeName(WantedName(stem, line), takenNames);
                yield return new PlanJob(path, name, open);
            }
        }
    }

    /// <summary>The file's name without its extensions: "rooms" for rooms.jsonl.gz.</summary>
    static string StemOf(string path)
    {
        string file = Path.GetFileName(path);
        if (file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
            file = file[..^".gz".Length];
        return Path.GetFileNameWithoutExtension(file).Trim('.', ' ');
    }

    /// <param name="stem">Of the plan's file.</param>
    /// <param name="line">In a file with a plan on each line, or 0 if the file is one plan.</param>
    static string WantedName(string stem, int line)
    {
        if (line > 0)
            return Invariant($"{stem}-{line:0000}");
        return stem == "" ? "plan" : stem;
    }

    /// <summary>Takes the name that is wanted or, if that is gone, the first free one with a number after it.</summary>
    static string TakeName(string wanted, HashSet<string> taken)
    {
        string name = wanted;
        for (int number = 2; taken.Contains(name); number++)
            name = Invariant($"{wanted}-{number}");
        taken.Add(name);
        return name;
    }

    /// <summary>Windows shells leave a pattern such as plans/*.json to the program.</summary>
    static string[] ExpandPattern(string path)
    {
        string pattern = Path.GetFileName(path);
        if (!pattern.Contains('*'))
            return [path];

        string folder = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        string[] matches = Directory.Exists(folder) ? Directory.GetFiles(folder, pattern) : [];
        Array.Sort(matches, StringComparer.Ordinal);
        // A pattern that matches nothing is kept, to be reported as a missing file.
        return matches.Length > 0 ? matches : [path];
    }

    /// <summary>A file that cannot be opened, or that breaks off, ends in a plan that fails.</summary>
    static IEnumerable<(int Line, Func<PlanSource> Open)> PlansIn(string path, MeshUnits? units)
    {
        // Stepped by hand, since a "yield" cannot stand in a "try" that has a "catch".
        IEnumerator<PlanSource>? entries = null;
        DecorumException? failure = null;
        while (true)
        {
            try
            {
                entries ??= PlanFile.Entries(path, units).GetEnumerator();
                if (!entries.MoveNext())
                    break;
            }
            catch (DecorumException error)
            {
                failure = error;
                break;
            }
            PlanSource source = entries.Current;
            yield return (source.Line, () => source);
        }

        if (failure is not null)
            yield return (0, () => throw failure);
        entries?.Dispose();
    }
}
