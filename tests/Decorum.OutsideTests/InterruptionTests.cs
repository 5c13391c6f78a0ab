using System.Diagnostics;

namespace Decorum.OutsideTests;

public class InterruptionTests : Outside
{
    string[] Written =>
        Directory.Exists(In("out")) ? Directory.GetFiles(In("out"), "*", SearchOption.AllDirectories) : [];

    [Fact]
    public void Ctrl_C_leaves_only_whole_files_and_the_batch_resumes()
    {
        File.WriteAllLines(
            In("p.jsonl"),
            Enumerable
                .Range(0, 400)
                .Select(i => Invariant($$"""{"rooms": [{"purpose": "study", "size": [{{4 + i / 200.0}}, 4]}]}"""))
        );
        string[] command = ["furnish", In("p.jsonl"), "--format", "json,glb", "--resume", "--out", In("out")];
        for (int round = 1; round <= 6; round++)
        {
            // A background job inherits an ignored SIGINT, which env puts back.
            using Process process = Process.Start(
                new ProcessStartInfo("env", ["--default-signal=INT", "dotnet", Tool, .. command])
                {
                    RedirectStandardError = true,
                }
            );
            Assert.True(
                SpinWait.SpinUntil(
                    () => File.Exists(In(Invariant($"out/p-{30 * round:0000}/scene.json"))),
                    TimeSpan.FromMinutes(1)
                )
            );
            Run("bash", "-c", Invariant($"kill -INT {process.Id}"));
            Assert.DoesNotContain("Exception", process.StandardError.ReadToEnd());
            process.WaitForExit();
            Assert.Equal(130, process.ExitCode);
            Assert.All(Written, file =>
                Assert.Contains(Path.GetFileName(file), (string[])["scene.json", "scene.glb", ".done"])
            );
        }
        Assert.Contains("plans done before", Decorum(command));
        Assert.Equal(400, Scenes().Length);
        Assert.All(
            Written.Where(file => file.EndsWith(".glb", StringComparison.Ordinal)).Select(File.ReadAllBytes),
            glb => Assert.Equal(glb.Length, BitConverter.ToInt32(glb, 8))
        );
    }

    [Fact]
    public void A_disk_that_takes_no_more_leaves_the_files_of_the_run_before()
    {
        string[] command = ["furnish", Example("flat.yaml"), "--format", "json,glb", "--out", "out"];
        Decorum(command);
        byte[][] before = [.. Written.Order().Select(File.ReadAllBytes)];
        // The runtime maps its code through a file, which the cap would refuse too.
        var (code, _, error) = Try(
            "bash",
            [
                "-c",
                "trap '' XFSZ; ulimit -f 20; DOTNET_EnableWriteXorExecute=0 exec \"$@\"",
                "-",
                "dotnet",
                Tool,
                .. command,
                "--seed",
                "2",
            ]
        );
        Assert.Equal(2, code);
        Assert.Matches(@"scene\.\w+: it cannot be written .* space on the disk", error);
        Assert.Equal(before, Written.Order().Select(File.ReadAllBytes));
    }
}
