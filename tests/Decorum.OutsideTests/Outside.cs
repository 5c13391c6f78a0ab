using System.Diagnostics;

namespace Decorum.OutsideTests;

/// <summary>A temporary folder, and the programs that are run in it.</summary>
public abstract class Outside : IDisposable
{
    protected static string Repository { get; } =
        Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "../../../.."));

    /// <summary>DECORUM_TOOL may name the tool as it is packed, which is compiled ahead and so starts sooner.</summary>
    protected static string Tool =>
        Environment.GetEnvironmentVariable("DECORUM_TOOL") ?? Path.Combine(AppContext.BaseDirectory, "decorum.dll");

    protected string Work { get; } = Directory.CreateTempSubdirectory("decorum-").FullName;

    protected static string Shared(string path) => Path.GetFullPath(Path.Combine(Repository, "../shared", path));

    protected static string Pack(string name) => $"--kit={name}={Shared($"kits/{name}")}";

    protected static string Example(string name) => Path.Combine(Repository, "examples", name);

    protected static void CopyExamples(string folder)
    {
        string copy = Directory.CreateDirectory(Path.Combine(folder, "examples")).FullName;
        foreach (string file in Directory.GetFiles(Example("")))
            File.Copy(file, Path.Combine(copy, Path.GetFileName(file)));
    }

    public void Dispose()
    {
        Directory.Delete(Work, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string In(string name) => Path.Combine(Work, name);

    protected string Decorum(params string[] args) => Run("dotnet", [Tool, .. args]);

    /// <summary>The program's output. It must exit with 0.</summary>
    protected string Run(string program, params string[] args)
    {
        var (code, output, error) = Try(program, args);
        Assert.True(code == 0, $"{program} exited with {code}:\n{output}\n{error}");
        return output;
    }

    protected (int Code, string Out, string Error) Try(string program, params string[] args)
    {
        var start = new ProcessStartInfo(program, args)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Work,
        };
        start.Environment["QT_QPA_PLATFORM"] = "offscreen";
        // A build node that stayed alive would hold the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["NODE_PATH"] = Path.Combine(Repository, "artifacts/node/node_modules");
        using Process process = Process.Start(start);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.WaitForExit();
        return (process.ExitCode, output.Result, error.Result);
    }

    /// <summary>
    /// Furnishes plans, and returns the figures of the referee, which must find no fault. Nor may "decorum check".
    /// </summary>
    protected JsonNode Refereed(params string[] args)
    {
        Decorum(["furnish", .. args, "--format", "json,glb", "--out", "out"]);
        Decorum(["check", .. Directory.GetFiles(In("out"), "scene.json", SearchOption.AllDirectories)]);
        JsonNode figures = JsonNode.Parse(Run(Shared("referee/referee"), "out").Trim().Split('\n')[^1]);
        Assert.Empty(figures["faults"].AsObject());
        Assert.InRange((double)figures["roomsUnmet"] / (double)figures["rooms"], 0, 0.02);
        Assert.InRange((double)figures["reached"], 0.98, 1);
        TestContext.Current.SendDiagnosticMessage(
            $"{TestContext.Current.Test.TestDisplayName}: {figures.ToJsonString()}"
        );
        return figures;
    }

    protected Scene[] Scenes() =>
        [.. Directory.GetFiles(In("out"), "scene.json", SearchOption.AllDirectories).Select(SceneFile.Read)];

    /// <summary>Khronos's validator must find no error.</summary>
    protected void AssertValid(params string[] files)
    {
        string report = Run(
            "node",
            [
                "-e",
                """
                (async () => { for (const file of process.argv.slice(1)) {
                  const bytes = new Uint8Array(require('fs').readFileSync(file));
                  const { issues } = await require('gltf-validator').validateBytes(bytes);
                  const errors = issues.messages.filter(message => message.severity == 0);
                  console.log(issues.numErrors ? file + JSON.stringify(errors) : 'valid');
                } })()
                """,
                .. files,
            ]
        );
        Assert.Equal(files.Select(_ => "valid"), report.Trim().Split('\n'));
    }
}
