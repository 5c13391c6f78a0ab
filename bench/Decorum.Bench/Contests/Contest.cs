namespace Decorum.Bench;

/// <summary>One run of the comparisons: where its inputs are, how it starts the peers, and what it prints.</summary>
internal sealed class Contest(string shared) : IDisposable
{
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
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo(program, args)
                {
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                    WorkingDirectory = Repository,
                }
            )!;
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? output
                : throw new DecorumException(
                    $"{program} failed. docs/performance.md lists what the peers need.\n{output}{errors.Result}"
                );
        }
        catch (System.ComponentModel.Win32Exception)
        {
            throw new DecorumException($"{program} is not installed. docs/performance.md lists what the peers need.");
        }
    }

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
