using System.IO.Compression;
using Decorum.Formats.Batches;
using Decorum.Formats.Landscapes;

namespace Decorum.Studio.Views;

/// <summary>Runs the command line's writers, and hands what they wrote to the browser: one file as it is, and several as a zip.</summary>
internal sealed class Downloads(Workbench bench, LootView loot, WorldView world)
{
    public static Dictionary<string, string[]> Formats { get; } =
        new()
        {
            ["scene"] = SceneFile.Formats,
            ["loot"] = ["json", "svg"],
            ["world"] = WorldExport.Formats,
            ["net"] = ["dot"],
            ["kit"] = ["svg"],
        };

    public object Make(ViewRequest ask)
    {
        string format = FormatList.Parse(ask.Format, Formats.GetValueOrDefault(ask.Subject) ?? [])[0];
        Action write = ask.Subject switch
        {
            "scene" => () => SceneFile.Write(bench.Furnish(ask, PlanFile.Read(ask.File)), "", format, [], debug: false),
            "loot" => () => LootFile.Write(loot.Place(ask), ""),
            "world" => () => new WorldExport(world.Build(ask), "", [format]).Write(),
            "net" => () =>
                Files.Write("net.dot", Decorum.Formats.Recipes.NetGraph.Dot(bench.Book(ask).NetNamed(ask.Net))),
            _ => () =>
                Files.Write("sheet.svg", Decorum.Formats.Pictures.ContactSheet.Write(bench.Kit([ask.File]).Props)),
        };
        write();
        var files = ((ProjectFileGate)Files.Gate.Value!)
            .Written.Where(file => ask.Subject != "loot" || file.Key.EndsWith(format, StringComparison.Ordinal))
            .OrderBy(file => file.Key, StringComparer.Ordinal)
            .ToArray();
        return files is [var only]
            ? new { Name = only.Key, Bytes = only.Value }
            : new { Name = $"{ask.Subject}-{format}.zip", Bytes = Zip(files) };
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
