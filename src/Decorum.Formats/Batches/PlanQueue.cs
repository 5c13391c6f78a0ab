namespace Decorum.Formats.Batches;

/// <summary>A plan that is still to be read, with the name of its folder.</summary>
internal sealed record PlanJob(string Path, string Name, Func<Node> Read);

/// <summary>Lists the plans of some files as they are asked for, and gives each a name of its own.</summary>
internal static class PlanQueue
{
    public static IEnumerable<PlanJob> Of(IEnumerable<string> paths)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string path in paths.SelectMany(Matches))
        {
            string file = Path.GetFileName(path),
                stem = Path.GetFileNameWithoutExtension(
                        file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file[..^3] : file
                    )
                    .Trim('.', ' ');
            foreach (var (line, read) in Guarded(path))
            {
                string wanted = line > 0 ? Invariant($"{stem}-{line:0000}")
                    : stem == "" ? "plan"
                    : stem,
                    name = wanted;
                for (int nth = 2; !names.Add(name); nth++)
                    name = Invariant($"{wanted}-{nth}");
                yield return new PlanJob(path, name, read);
            }
        }
    }

    /// <summary>Windows shells leave a pattern such as plans/*.json to the program.</summary>
    static IEnumerable<string> Matches(string path) =>
        Path.GetFileName(path).Contains('*')
        && (Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".") is var within
        && Directory.Exists(within)
            ? Directory
                .GetFiles(within, Path.GetFileName(path))
                .OrderBy(file => file, StringComparer.Ordinal)
                .DefaultIfEmpty(path)
            : [path];

    /// <summary>A file that cannot be opened, or that breaks off, ends in a plan that fails.</summary>
    static IEnumerable<(int Line, Func<Node> Read)> Guarded(string path)
    {
        IEnumerator<(int, Func<Node>)>? entries = null;
        for (DecorumException? broken = null; broken is null; )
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
}
