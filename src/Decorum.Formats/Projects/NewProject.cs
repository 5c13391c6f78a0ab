namespace Decorum.Formats.Projects;

/// <summary>Starts a project: a plan, a recipe and a kit to edit, the kit's models, and the schemas that editors read.</summary>
internal static class NewProject
{
    /// <summary>The files, by their paths in the project.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Contents() =>
        [
            .. Content
                .In("project")
                .Select(path => (Path.GetFileName(path), System.Text.Encoding.UTF8.GetBytes(Content.Text(path)))),
            .. Content
                .In("schemas")
                .Select(path =>
                    ($"schemas/{Path.GetFileName(path)}", System.Text.Encoding.UTF8.GetBytes(Content.Text(path)))
                ),
            .. Content
                .Read("content/project/kit.yaml")
                .Need("props")
                .Entries.Select(prop => prop.Value["model"]?.Text)
                .OfType<string>()
                .Select(model =>
                    (
                        $"models/{model}",
                        KitFile.ToGlb(
                            Starter.Kit.Props.First(prop => prop.Name == Path.GetFileNameWithoutExtension(model))
                        )
                    )
                ),
        ];

    /// <summary>Writes the files that a folder lacks, and returns their paths in it.</summary>
    public static string[] Complete(string folder, IEnumerable<(string Path, byte[] Bytes)> files)
    {
        (string Path, byte[] Bytes)[] missing = [.. files.Where(file => !File.Exists(Path.Combine(folder, file.Path)))];
        foreach (var (path, bytes) in missing)
            Files.Write(Path.Combine(folder, path), bytes);
        return [.. missing.Select(file => file.Path)];
    }
}
