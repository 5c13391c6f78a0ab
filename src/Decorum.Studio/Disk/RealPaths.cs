namespace Decorum.Studio.Disk;

/// <summary>Finds where paths really lead, so that a symbolic link is no way out of the project.</summary>
internal static class RealPaths
{
    /// <summary>A chain of more links than this is taken for a loop.</summary>
    const int MaxLinks = 32;

    /// <summary>The full path, with every link on the way followed.</summary>
    public static string Resolve(string path) => Resolve(path, linksFollowed: 0);

    /// <summary>Whether a path leads to a folder, or to something in it. The folder must be resolved already.</summary>
    public static bool IsWithin(string folder, string path)
    {
        string relative = Path.GetRelativePath(folder, Resolve(path));
        bool onOtherDrive = Path.IsPathRooted(relative);
        bool climbsOut = relative.Split('/', '\\')[0] == "..";
        return !onOtherDrive && !climbsOut;
    }

    static string Resolve(string path, int linksFollowed)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;

        string realParent = Resolve(parent, linksFollowed);
        string entry = Path.Combine(realParent, Path.GetFileName(full));
        if (new FileInfo(entry).LinkTarget is not { } target)
            return entry;
        if (linksFollowed >= MaxLinks)
            throw new DecorumException(new Source(entry), "its links go round in a loop. Mend them.");
        return Resolve(Path.Combine(realParent, target), linksFollowed + 1);
    }
}
