namespace Decorum.Formats.Documents;

/// <summary>Finds the files that a model names, such as its buffers, its materials and its textures.</summary>
internal static class SideFiles
{
    /// <summary>A pack made on Windows may spell a name in another case than its file has.</summary>
    public static string? Find(string model, string name) => Files.Guard(model, "read", () =>
        {
            string path = Files.Beside(model, name);
            string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
            if (File.Exists(path))
                return path;
            if (!Directory.Exists(folder))
                return null;

            string file = Path.GetFileName(path);
            return Directory
                .EnumerateFiles(folder)
                .FirstOrDefault(other => Path.GetFileName(other).Equals(file, StringComparison.OrdinalIgnoreCase));
        });

    /// <summary>Whether a file is only what Git LFS leaves in place of one that it has not fetched.</summary>
    public static bool IsLfsPointer(byte[] bytes) => bytes.AsSpan().StartsWith("version https://git-lfs"u8);

    /// <summary>The bytes of one that a picture can do without; null if they cannot be had.</summary>
    public static byte[]? TryRead(string model, string name)
    {
        try
        {
            // Exporters often write a path of the artist's machine for a file that is beside the model.
            string? path = Find(model, name) ?? Find(model, name.Split('/', '\\')[^1]);
            return path is null ? null : Files.ReadBytes(path);
        }
        catch (DecorumException)
        {
            return null;
        }
    }
}
