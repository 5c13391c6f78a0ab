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

    /// <summary>The bytes of a file, unless it is only what Git LFS leaves for one that it has not fetched.</summary>
    public static byte[] ReadFetched(string path)
    {
        byte[] bytes = Files.ReadBytes(path);
        if (!bytes.AsSpan().StartsWith("version https://git-lfs"u8))
            return bytes;
        throw new DecorumException(new Source(path), "it is a Git LFS pointer, not the data. Run \"git lfs pull\".");
    }

    /// <summary>The bytes of a model's own file, which must have some.</summary>
    public static byte[] ReadModel(string path) =>
        ReadFetched(path) is { Length: > 0 } bytes
            ? bytes
            : throw new DecorumException(new Source(path), "it is empty. Copy or export it again.");

    /// <summary>The warning for one that a model can do without.</summary>
    public static Remark Missing(string model, string what, string name)
    {
        string file = name.Split('/', '\\')[^1];
        return new(new Source(model), $"its {what} \"{name}\" is missing, so it is drawn plain. Put {file} beside it.");
    }

    public static bool IsOfMissingTexture(Remark remark) =>
        remark.Message.StartsWith("its texture \"", StringComparison.Ordinal);

    /// <summary>The bytes of one that a picture can do without; null if they cannot be had.</summary>
    public static byte[]? TryRead(string model, string name)
    {
        try
        {
            // Exporters often write a path of the artist's machine for a file that is beside the model.
            string? path = Find(model, name) ?? Find(model, name.Split('/', '\\')[^1]);
            return path is null ? null : ReadFetched(path);
        }
        catch (DecorumException)
        {
            return null;
        }
    }
}
