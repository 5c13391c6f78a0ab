using Decorum.Formats.Projects;

namespace Decorum.Studio;

/// <summary>Opens Studio on a file, on a folder or on the examples.</summary>
internal static class Launch
{
    /// <summary>Makes the project's folder the current one, so that messages and scenes name files as the command line would there.</summary>
    /// <param name="path">The file or folder, or null.</param>
    /// <param name="kits">As --kit names them.</param>
    /// <param name="recipes">Files and folders of recipes, besides those of the project.</param>
    /// <returns>The routes, and the project's folder.</returns>
    public static (Routes Routes, string Folder) Open(
        string? path,
        IReadOnlyList<string> kits,
        IReadOnlyList<string> recipes
    )
    {
        if (Embedded.Find("page/index.html") is null)
            throw new DecorumException(
                "this build has no Studio, because Node was not to be had when it was made. Install Node 20 or later and build again, or install the decorum tool, which needs none."
            );
        if (path is not null && !Path.Exists(path))
            throw new DecorumException(
                new Source(path),
                "there is no such file or folder. Check the path, or start a project with \"decorum init\"."
            );
        if (File.Exists(path) && FileKinds.Of(path) is null)
            throw new DecorumException(
                new Source(path),
                "this is not a plan, a kit, a file of recipes, a world or a level. Name one of those, or a folder."
            );
        string target = Path.GetFullPath(path ?? Path.Combine(Examples(), "flat.yaml")),
            folder = Directory.Exists(target) ? target : Path.GetDirectoryName(target)!;
        string[] named = [.. kits.Select(kit => File.Exists(kit) ? Files.Relative(folder, kit) : Pack(kit))];
        string[] files =

            [
                .. kits.Where(File.Exists)
                    .Concat(RecipeFile.FilesOf(recipes))
                    .Select(file => Files.Relative(folder, file)),
            ],
            packs = [.. named.Except(files).Except(["starter"])];
        string? first = File.Exists(target) ? Path.GetFileName(target) : null;
        Directory.SetCurrentDirectory(folder);
        var project = new Project(
            first is null ? files : [first, .. files],
            packs.Select(pack => pack.Split('=', 2)[1])
        );
        return (
            new Routes(
                project,
                first,
                named.Length > 0 ? named
                    : first is not null && FileKinds.Of(first) == "kit" ? ["starter", first]
                    : ["starter"],
                packs
            ),
            folder
        );
    }

    static string Pack(string kit)
    {
        KitFile.Open([kit]);
        return kit.Split('=', 2) is [var name, var models] ? $"{name}={Path.GetFullPath(models)}" : "starter";
    }

    /// <summary>A copy of the examples among the user's own data, where changes to them last.</summary>
    static string Examples()
    {
        string folder = Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.Create
            ),
            "Decorum",
            "examples"
        );
        NewProject.Complete(folder, [.. Embedded.In("examples"), .. NewProject.Contents()]);
        return folder;
    }
}
