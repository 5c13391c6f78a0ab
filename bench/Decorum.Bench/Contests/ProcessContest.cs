namespace Decorum.Bench;

/// <summary>The whole process of the tool, packed and installed as a user has it.</summary>
internal static class ProcessContest
{
    public static void Run(Contest contest)
    {
        Console.WriteLine("decorum furnish of one house, installed, whole process");
        string tool = Install(contest);
        string[] houses = Directory.GetFiles(contest.Shared("plans/procthor-houses"));
        foreach (string house in houses.Order(StringComparer.Ordinal))
            Furnish(contest, tool, house);
    }

    /// <summary>Returns the path of the command.</summary>
    static string Install(Contest contest)
    {
        string feed = contest.Scratch("feed");
        string folder = contest.Scratch("tool");
        Contest.Start("dotnet", "pack", "src/Decorum.Cli", "-o", feed);
        Contest.Start("dotnet", "tool", "install", "Decorum.Cli", "--source", feed, "--tool-path", folder);
        return Path.Combine(folder, "decorum");
    }

    static void Furnish(Contest contest, string tool, string house)
    {
        string name = Path.GetFileName(house);
        string output = contest.Scratch(name);
        string[] command = ["furnish", house, "--out", output];
        double[] times = Clock.InTurns(
            9,
            () => Contest.Start(tool, command),
            () => Contest.Start(tool, [.. command, "--format", "json"])
        );
        Scene scene = SceneFile.Read(Path.Combine(output, "scene.json"));
        contest.SameWork(
            Directory.GetFiles(output).Length == 4 && Validity.Check(scene).Count == 0,
            $"{scene.Rooms.Count} valid rooms with {scene.Items.Count} items; "
                + $"scene.json alone takes {times[1] / 1000:0.00} s"
        );
        Contest.AtMost($"{name}, all four files", times[0] / 1000, target: 0.5, "s");
    }
}
