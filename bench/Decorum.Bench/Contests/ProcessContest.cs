namespace Decorum.Bench;

/// <summary>The whole process of the tool, packed and installed as a user has it.</summary>
internal static class ProcessContest
{
    public static void Run(Contest contest)
    {
        Console.WriteLine("decorum furnish of one house, installed, whole process");
        Contest.Start("dotnet", "pack", "src/Decorum.Cli", "-o", contest.Scratch("feed"));
        Contest.Start(
            "dotnet",
            "tool",
            "install",
            "Decorum.Cli",
            "--source",
            contest.Scratch("feed"),
            "--tool-path",
            contest.Scratch("tool")
        );
        foreach (
            string house in Directory.GetFiles(contest.Shared("plans/procthor-houses")).Order(StringComparer.Ordinal)
        )
        {
            string[] command = ["furnish", house, "--out", contest.Scratch(Path.GetFileName(house))];
            double[] times = Clock.InTurns(
                9,
                () => Contest.Start(contest.Scratch("tool/decorum"), command),
                () => Contest.Start(contest.Scratch("tool/decorum"), [.. command, "--format", "json"])
            );
            Scene scene = SceneFile.Read(Path.Combine(command[^1], "scene.json"));
            contest.SameWork(
                Directory.GetFiles(command[^1]).Length == 4 && Validity.Check(scene).Count == 0,
                $"{scene.Rooms.Count} valid rooms with {scene.Items.Count} items; scene.json alone takes {times[1] / 1000:0.00} s"
            );
            Contest.AtMost($"{Path.GetFileName(house)}, all four files", times[0] / 1000, 0.5, "s");
        }
    }
}
