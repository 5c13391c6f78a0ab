using System.IO.Compression;
using Decorum.Formats.Batches;
using Decorum.Formats.Landscapes;
using Decorum.Formats.Pictures;
using Decorum.Formats.Recipes;

namespace Decorum.Studio.Views;

/// <summary>
/// Runs the command line's writers, and hands what they wrote to the browser: one file as it is, and several as a zip.
/// </summary>
internal sealed class Downloads(Workbench bench, LootView loot, WorldView world)
{
    /// <summary>The formats that each subject can be had in.</summary>
    public static Dictionary<string, string[]> Formats { get; } =
        new()
        {
            ["scene"] = SceneFile.Formats,
            ["loot"] = ["json", "svg"],
            ["world"] = WorldExport.Formats,
            ["net"] = ["dot"],
            ["kit"] = ["svg"],
        };

    public object Make(ViewRequest request)
    {
        string[] offered = Formats.GetValueOrDefault(request.Subject) ?? [];
        string format = FormatList.Parse(request.Format, offered)[0];
        Write(request, format);

        IEnumerable<KeyValuePair<string, byte[]>> written = ProjectFileGate.Current.Written;
        // Loot is always written in both of its formats.
        if (request.Subject == "loot")
            written = written.Where(file => file.Key.EndsWith(format, StringComparison.Ordinal));
        var files = written.OrderBy(file => file.Key, StringComparer.Ordinal).ToArray();

        if (files.Length == 1)
            return new { Name = files[0].Key, Bytes = files[0].Value };
        return new { Name = $"{request.Subject}-{format}.zip", Bytes = Zip(files) };
    }

    /// <summary>Nothing reaches the disk: the request's gate takes the files.</summary>
    void Write(ViewRequest request, string format)
    {
        switch (request.Subject)
        {
            case "scene":
                Scene scene = new OpenPlan(bench, request).Furnish();
                SceneFile.Write(scene, "", format, [], debug: false);
                break;
            case "loot":
                LootFile.Write(loot.Place(request), "");
                break;
            case "world":
                new WorldExport(world.Build(request), "", [format]).Write();
                break;
            case "net":
                Net net = bench.Book(request).NetNamed(request.Net);
                Files.Write("net.dot", NetDot.Write(net));
                break;
            default:
                Kit kit = bench.Kit([request.File]);
                Files.Write("sheet.svg", ContactSheet.Write(kit.Props));
                break;
        }
    }

    static byte[] Zip(IEnumerable<KeyValuePair<string, byte[]>> files)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using Stream entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }
        return bytes.ToArray();
    }
}
