using System.Text;

namespace Decorum.Formats.Projects;

/// <summary>
/// Starts a project: a plan, a recipe and a kit to edit, the kit's models, and the schemas that editors read.
/// </summary>
internal static class NewProject
{
    /// <summary>The files, by their paths in the project.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Contents() =>
        [.. ShippedFiles("project", into: ""), .. ShippedFiles("schemas", into: "schemas/"), .. Models()];

    /// <summary>Writes the files that a folder lacks, and returns their paths in it.</summary>
    public static string[] Complete(string folder, IEnumerable<(string Path, byte[] Bytes)> files)
    {
        var missing = files.Where(file => !File.Exists(Path.Combine(folder, file.Path))).ToList();
        foreach (var (path, bytes) in missing)
            Files.Write(Path.Combine(folder, path), bytes);
        return [.. missing.Select(file => file.Path)];
    }

    static IEnumerable<(string Path, byte[] Bytes)> ShippedFiles(string contentFolder, string into)
    {
        foreach (string path in Content.In(contentFolder))
            yield return (into + Path.GetFileName(path), Encoding.UTF8.GetBytes(Content.Text(path)));
    }

    /// <summary>No models ship. Each that the project's kit names is made from the starter prop of that name.</summary>
    static IEnumerable<(string Path, byte[] Bytes)> Models()
    {
        Node kit = Content.Read("content/project/kit.yaml");
        foreach (Entry entry in kit.Need("props").Entries)
        {
            if (entry.Value["model"] is not { } model)
                continue;
            string name = Path.GetFileNameWithoutExtension(model.Text);
            Prop starterProp = Starter.Kit.Props.First(prop => prop.Name == name);
            yield return ($"models/{model.Text}", KitFile.ToGlb(starterProp));
        }
    }
}
