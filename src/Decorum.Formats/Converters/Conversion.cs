using System.Security.Cryptography;
using System.Text;

namespace Decorum.Formats.Converters;

/// <summary>
/// A model that another program has to make a .glb of. The result is kept in the user's cache, under a hash of the
/// model, and nothing is written beside the model.
/// </summary>
/// <param name="Model">The file that messages name.</param>
/// <param name="Content">What is to be converted.</param>
/// <param name="Converters">Those that can, from the one that is preferred.</param>
internal sealed record Conversion(string Model, byte[] Content, Converter[] Converters)
{
    const string CacheVariable = "DECORUM_CACHE";

    /// <summary>Why it needs converting, such as "it is compressed with Draco".</summary>
    public required string Need { get; init; }

    /// <summary>A command by which the user can do it.</summary>
    public required string ByHand { get; init; }

    /// <summary>If the content is not the model's own file, the name of a file to give it.</summary>
    public string? ContentName { get; init; }

    static string CacheFolder
    {
        get
        {
            if (Environment.GetEnvironmentVariable(CacheVariable) is { Length: > 0 } chosen)
                return Path.GetFullPath(chosen);
            string own = Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            );
            return Path.Combine(own == "" ? Path.GetTempPath() : own, "decorum", "converted");
        }
    }

    /// <summary>The .glb, and the program that made it.</summary>
    /// <exception cref="DecorumException">The user has none of the programs, or each of them failed.</exception>
    public (byte[] Glb, Converter By) Run() => Files.Guard(CacheFolder, "written", FetchOrConvert);

    // These do not go through Files, whose gate keeps an editor to its project, and the cache is outside that.
    (byte[] Glb, Converter By) FetchOrConvert()
    {
        string key = Key();
        if (Array.Find(Converters, converter => File.Exists(CachedBy(converter))) is { } earlier)
            return (File.ReadAllBytes(CachedBy(earlier)), earlier);

        List<string> failures = [];
        foreach (Converter converter in Converters)
        {
            if (converter.Locate() is not { } program)
                continue;
            if (Convert(converter, program, CachedBy(converter)) is not { } failure)
                return (File.ReadAllBytes(CachedBy(converter)), converter);
            failures.Add($"{converter.Name} could not convert it ({failure})");
        }
        throw new DecorumException(new Source(Model), Explain(failures));

        string CachedBy(Converter converter) => Path.Combine(CacheFolder, $"{key}-{converter.Command}.glb");
    }

    /// <summary>A model's own file takes its textures from where it is, so its path counts too.</summary>
    string Key()
    {
        byte[] place = Encoding.UTF8.GetBytes(ContentName ?? Path.GetFullPath(Model));
        using var sha = SHA256.Create();
        return BitConverter.ToString(sha.ComputeHash([.. place, .. Content])).Replace("-", "");
    }

    /// <summary>Works in a folder of its own, so that the cache only ever has whole files.</summary>
    string? Convert(Converter converter, string program, string cached)
    {
        string work = Directory.CreateDirectory(Path.Combine(CacheFolder, $".{Guid.NewGuid():N}")).FullName;
        try
        {
            string input = ContentName is null ? Path.GetFullPath(Model) : Path.Combine(work, ContentName);
            if (ContentName is not null)
                File.WriteAllBytes(input, Content);
            string output = Path.Combine(work, "converted.glb");
            string? failure = converter.Run(program, input, output);
            if (failure is null)
                Files.MoveIntoPlace(output, cached);
            return failure;
        }
        finally
        {
            Directory.Delete(work, recursive: true);
        }
    }

    string Explain(List<string> failures)
    {
        if (failures.Count > 0)
            return $"{Need}, and {string.Join(", and ", failures)}. Export it again as plain glTF, or run: {ByHand}";
        string names = string.Join(" or ", Converters.Select(converter => converter.Name));
        return $"{Need}, which takes {names}. Install that and put it on the PATH, or run: {ByHand}";
    }
}
