using System.Text.Json.Nodes;

namespace Decorum.Bench;

/// <summary>One run of the comparisons: where its inputs are, how it starts the peers, and what it prints.</summary>
internal sealed class Contest(string shared) : IDisposable
{
    const string SeeDocs = "docs/performance.md lists what the peers need.";

    readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("decorum-");

    public static string Repository { get; } = Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "../../../.."));

    /// <summary>Both sides did the same work in every comparison so far.</summary>
    public bool Fair { get; private set; } = true;

    public Plan[] Rooms => field ??= [.. PlanFile.ReadAll(Shared("plans/procthor-rooms.jsonl.gz"))];

    public static string Peer(string file) => Path.Combine(Repository, "bench/peers", file);

    public static void AtLeast(string what, double value, double target, string unit = "times") =>
        Print(what, value, unit, $"at least {target}", value >= target);

    public static void AtMost(string what, double value, double target, string unit = "times") =>
        Print(what, value, unit, $"at most {target}", value <= target);

    /// <summary>The output of a program, which must succeed.</summary>
    public static string Start(string program, params string[] args)
    {
        var start = new ProcessStartInfo(program, args)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Repository,
        };
        try
        {
            using Process process = Process.Start(start)!;
            // Both are read at once, or a full pipe would stop the program.
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode != 0)
                throw new DecorumException($"{program} failed. {SeeDocs}\n{output}{errors.Result}");
            return output;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            throw new DecorumException($"{program} is not installed. {SeeDocs}");
        }
    }

    /// <summary>A peer's list of [x, z] pairs.</summary>
    public static Vec2[] Points(JsonNode list) =>
        [.. list.AsArray().Select(point => new Vec2((double)point![0]!, (double)point[1]!))];

    public string Shared(string path) => Path.GetFullPath(Path.Combine(shared, path));

    public string Scratch(string name) => Path.Combine(scratch.FullName, name);

    public void SameWork(bool holds, string evidence)
    {
        Fair &= holds;
        Console.WriteLine($"  {(holds ? "same work" : "NOT THE SAME WORK")}: {evidence}");
    }

    public void Dispose() => scratch.Delete(recursive: true);

    static void Print(string what, double value, string unit, string target, bool met) =>
        Console.WriteLine($"  {what}: {value:0.##} {unit} (target {target}: {(met ? "met" : "MISSED")})");
}
