using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Decorum.OutsideTests;

public class RuntimeTests : Outside
{
    static string Built(string path) => Path.Combine(Repository, "artifacts", path);

    static string Probe => Built("bin/Decorum.Probe/release_net10.0/Decorum.Probe.dll");

    [Theory]
    [InlineData("mono", "bin/Decorum.Probe/release_netstandard2.1/Decorum.Probe.dll")]
    [InlineData("env", "native/Decorum.Probe")]
    public void Other_runtimes_make_the_same_rooms_worlds_loot_and_saves(string launcher, string program)
    {
        Run("dotnet", Probe, Example(""), "dotnet");
        Run(launcher, Built(program), Example(""), "other");
        string[] files = [.. Directory.GetFiles(In("dotnet")).Select(Path.GetFileName)];
        Assert.Equal(23, files.Length);
        Assert.All(files, file =>
            Assert.Equal(
                File.ReadAllText(In($"dotnet/{file}"), System.Text.Encoding.Latin1),
                File.ReadAllText(In($"other/{file}"), System.Text.Encoding.Latin1)
            )
        );
    }

    // Mono 6.8 declares that indexer differently, and fails only when a call of it is reached.
    [Fact]
    public void The_build_for_Mono_never_indexes_a_ReadOnlySpan()
    {
        string code = Run("ikdasm", Built("bin/Decorum.Probe/release_netstandard2.1/Decorum.Core.dll"));
        Assert.Equal(
            ["Span"],
            Regex.Matches(code, @"System\.(\w*Span)`1<.*>::get_Item").Select(call => call.Groups[1].Value).Distinct()
        );
    }

    [Fact]
    public void Neither_vector_instructions_nor_the_locale_change_a_byte()
    {
        string[][] commands =
        [
            [
                "furnish",
                Example("flat.yaml"),
                Example("keep.tmx"),
                "--purpose",
                "dungeon",
                "--disorder",
                "0.7",
                "--format",
                "json,glb",
            ],
            ["loot", Example("ruin.geojson"), "--from", "3,20", "--to", "57,20"],
            [
                "world",
                Path.Combine(Repository, "tests/Decorum.Tests/Fixtures/version-1/world.yaml"),
                "--format",
                "json",
            ],
        ];
        foreach (string[] command in commands)
        {
            Decorum([.. command, "--out", "usual"]);
            Run(
                "env",
                ["DOTNET_EnableHWIntrinsic=0", "LC_ALL=tr_TR.UTF-8", "dotnet", Tool, .. command, "--out", "portable"]
            );
        }
        Assert.InRange(Directory.GetFiles(In("usual"), "*", SearchOption.AllDirectories).Length, 7, 20);
        Run("diff", "--recursive", "--brief", "usual", "portable");
    }

    [Fact]
    public void Killing_the_process_during_a_save_never_loses_the_one_before()
    {
        var random = new Random(1);
        int midway = 0;
        for (int kill = 0; kill < 100; kill++)
        {
            // The native build, since it starts in a tenth of the time.
            using Process process = Process.Start(
                new ProcessStartInfo(Built("native/Decorum.Probe"), ["save-for-ever", In("game.save")])
                {
                    RedirectStandardOutput = true,
                }
            );
            string announced = process.StandardOutput.ReadLine();
            SpinWait.SpinUntil(() => File.Exists(In("game.save.tmp")), 5000);
            Thread.SpinWait(random.Next(30_000));
            process.Kill();
            announced = (announced + "\n" + process.StandardOutput.ReadToEnd()).Trim().Split('\n')[^1];
            process.WaitForExit();
            midway += File.Exists(In("game.save.tmp")) ? 1 : 0;
            Assert.InRange(SaveFile.Read(In("game.save")).Time - int.Parse(announced, null), 0, 1);
        }
        Assert.InRange(midway, 20, 100);
    }

    [Fact]
    public void The_city_walk_finds_things_as_it_left_them()
    {
        string[] runs =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(_ => Run("dotnet", Built("bin/CityWalk/release/CityWalk.dll"), "city.save")),
        ];
        Assert.Equal([0, 3, 6], runs.Select(output => output.Split("as it was left").Length - 1));
    }
}
