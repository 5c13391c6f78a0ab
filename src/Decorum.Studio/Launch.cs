using Decorum.Formats.Levels;
using Decorum.Formats.Projects;

namespace Decorum.Studio;

/// <summary>Opens Studio on a file, on a folder or on the examples.</summary>
internal static class Launch
{
    /// <summary>
    /// Makes the project's folder the current one, so that messages and scenes name files as the command line would
    /// there.
    /// </summary>
    /// <param name="path">The file or folder, or null.</param>
    /// <param name="kits">As --kit names them.</param>
    /// <param name="recipes">Files and folders of recipes, besides those of the project.</param>
    /// <param name="units">Those of a mesh, if any were given.</param>
    /// <returns>The routes, and the project's folder.</returns>
    public static (Routes Routes, string Folder) Open(
        string? path,
        IReadOnlyList<string> kits,
        IReadOnlyList<string> recipes,
        MeshUnits? units = null
    )
    {
        RequirePage();
        if (path is not null)
            RequireOpenable(path);

        string target = Path.GetFullPath(path ?? Path.Combine(CopyExamples(), "flat.yaml"));
        string folder = Directory.Exists(target) ? target : Path.GetDirectoryName(target)!;
        string? firstFile = File.Exists(target) ? Path.GetFileName(target) : null;

        // The command line's paths are restated from the project's folder while they still mean what they did.
        string[] kitNames = [.. kits.Select(kit => KitNameFrom(folder, kit))];
        PlanSettings stated = SettingsOf(target);
        string[] statedKits = [.. stated.Kits.Where(kit => Path.Exists(kit.Split('=', 2)[^1]))];
        IEnumerable<string> givenFiles = kits.Concat(statedKits)
            .Where(File.Exists)
            .Concat(RecipeFile.FilesOf(recipes.Concat(stated.Recipes.Where(Path.Exists))));
        string[] files = [.. givenFiles.Select(file => Files.Relative(folder, file))];
        string[] packs =
        [
            .. kitNames.Concat(statedKits.Select(kit => KitNameFrom(folder, kit))).Except(files).Except(["starter"]),
        ];
        Directory.SetCurrentDirectory(folder);

        IEnumerable<string> modelFolders = packs.Select(pack => pack.Split('=', 2)[1]);
        var project = new Project(firstFile is null ? files : [firstFile, .. files], modelFolders);
        var routes = new Routes(project, firstFile, StartingKits(kitNames, firstFile), packs, units);
        return (routes, folder);
    }

    /// <summary>
    /// What the named plan is furnished with counts as named too. Its mistakes are for the page to show.
    /// </summary>
    static PlanSettings SettingsOf(string file)
    {
        try
        {
            bool isPlan = File.Exists(file) && FileIndex.IsEditable(file) && FileKinds.Of(file) == "plan";
            return isPlan ? PlanSettings.Read(Document.Read(file)) : PlanSettings.None;
        }
        catch (DecorumException)
        {
            return PlanSettings.None;
        }
    }

    static void RequirePage()
    {
        if (Embedded.Find("page/index.html") is not null)
            return;
        throw new DecorumException(
            "this build has no Studio, because Node was not to be had when it was made. "
                + "Install Node 20 or later and build again, or install the decorum tool, which needs none."
        );
    }

    static void RequireOpenable(string path)
    {
        if (!Path.Exists(path))
        {
            throw new DecorumException(
                new Source(path),
                "there is no such file or folder. Check the path, or start a project with \"decorum init\"."
            );
        }
        if (File.Exists(path) && FileKinds.OfNamed(path) is null or "scene")
        {
            throw PlanSource.Foreign(path)
                ?? new DecorumException(
                    new Source(path),
                    "this is not a plan, a kit, a file of recipes, a world or a level. Name one of those, or a folder."
                );
        }
    }

    /// <summary>What a --kit is called from the project's folder: a file, PACK=MODELS-DIR or "starter".</summary>
    static string KitNameFrom(string folder, string kit)
    {
        if (File.Exists(kit))
            return Files.Relative(folder, kit);

        // Opened only so that a mistake in it is reported on the command line.
        KitFile.Open([kit]);
        return kit.Split('=', 2) is [string pack, string models]
            ? $"{pack}={Files.Relative(folder, models)}"
            : "starter";
    }

    /// <summary>Those that were named, or else the starter kit and the kit that Studio was opened on.</summary>
    static string[] StartingKits(string[] named, string? firstFile)
    {
        if (named.Length > 0)
            return named;
        if (firstFile is not null && FileKinds.Of(firstFile) == "kit")
            return ["starter", firstFile];
        return ["starter"];
    }

    /// <summary>Completes a copy of the examples among the user's own data, where changes to them last.</summary>
    /// <returns>Its folder.</returns>
    static string CopyExamples()
    {
        string userData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.Create
        );
        string folder = Path.Combine(userData, "Decorum", "examples");
        NewProject.Complete(folder, [.. Embedded.In("examples"), .. NewProject.Contents()]);
        return folder;
    }
}
