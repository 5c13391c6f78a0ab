using System.Reflection;

namespace Decorum.Studio;

/// <summary>The files inside this assembly: the page, the examples and the rigs for nets.</summary>
internal static class Embedded
{
    static Assembly Assembly => typeof(Embedded).Assembly;

    /// <summary>The bytes of a file, or null if there is none.</summary>
    public static byte[]? Find(string name)
    {
        using Stream? stream = Assembly.GetManifestResourceStream(name);
        return stream is null ? null : new BinaryReader(stream).ReadBytes((int)stream.Length);
    }

    /// <summary>The files of a folder, by their names.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> In(string folder)
    {
        string prefix = folder + "/";
        foreach (string name in Assembly.GetManifestResourceNames())
        {
            if (name.StartsWith(prefix, StringComparison.Ordinal))
                yield return (name[prefix.Length..], Find(name)!);
        }
    }
}
