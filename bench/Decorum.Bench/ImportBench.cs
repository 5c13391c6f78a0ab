using Decorum.Formats.Importing;

namespace Decorum.Bench;

/// <summary>Times a first import, with its contact sheet, in a process that has not warmed up.</summary>
internal static class ImportBench
{
    public static void Run(string models)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("decorum-");
        var clock = Stopwatch.StartNew();
        int props = KitImport.Run(models, Path.Combine(folder.FullName, "kit.yaml")).Kit.Props.Count;
        Console.WriteLine($"imported {props} models in {clock.Elapsed.TotalSeconds:0.0} s");
        folder.Delete(recursive: true);
    }
}
