namespace Decorum.Studio;

/// <summary>The files inside this assembly: the page, the examples and the rigs for nets.</summary>
internal static class Embedded
{
    public static byte[]? Find(string name)
    {
        using Stream? stream = typeof(Embedded).Assembly.GetManifestResourceStream(name);
        return stream is null ? null : new BinaryReader(stream).ReadBytes((int)stream.Length);
    }

    /// <summary>The files of a folder, by their names.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> In(string folder) =>
        typeof(Embedded)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(folder + "/", StringComparison.Ordinal))
            .Select(name => (name[(folder.Length + 1)..], Find(name)!));
}
