using System.Text.RegularExpressions;

namespace Decorum.Studio.Disk;

/// <summary>Tells what a file is without parsing it, so that one with a mistake in it is still listed.</summary>
internal static partial class FileKinds
{
    /// <summary>How many characters are looked at, so that a huge file does not hold up the list.</summary>
    const int HeadLength = 200_000;

    /// <summary>One of plan, recipes, kit, world, level and scene, or null.</summary>
    public static string? Of(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".tmx" or ".tmj" or ".uvtt" or ".dd2vtt" or ".df2vtt" or ".ldtk" => "plan",
            ".geojson" or ".map" => "level",
            ".xml" => Head(path).Contains("<net", StringComparison.Ordinal) ? "recipes" : null,
            ".yaml" or ".yml" or ".json" => OfText(Head(path)),
            _ => null,
        };

    /// <summary>
    /// The kind of a file that the user has named. Only then is a mesh a level, since most are props, and only then is
    /// a file of any other name read to see if it is a map.
    /// </summary>
    public static string? OfNamed(string path) => Of(path) ?? (IsMeshOrMap(path) ? "plan" : null);

    static bool IsMeshOrMap(string path)
    {
        try
        {
            return PlanFile.Single(path, units: null).Document is not { } root || (root.IsMap && !PlanFile.IsOwn(root));
        }
        catch (DecorumException)
        {
            return false;
        }
    }

    static string? OfText(string text)
    {
        Match declared = DeclaredFormat().Match(text);
        if (!declared.Success)
            return GuessFromKeys(text);
        string kind = declared.Groups[1].Value.ToLowerInvariant();
        return kind is "plan" or "recipes" or "kit" or "world" or "scene" ? kind : null;
    }

    /// <summary>The order matters, since kinds share keys: the houses of a world have "rooms", as a plan has.</summary>
    static string? GuessFromKeys(string text)
    {
        HashSet<string> keys = [.. Keys().Matches(text).Select(key => key.Groups[1].Value.ToLowerInvariant())];
        if (keys.Overlaps(["terrain", "sculpt", "biomes"]))
            return "world";
        if (keys.Overlaps(["place", "decorate", "fills", "nets"]))
            return "recipes";
        if (keys.Contains("props"))
            return "kit";
        if (keys.Overlaps(["rooms", "rects", "floorpolygon", "wall0"]))
            return "plan";
        if (keys.IsSupersetOf(["size", "places"]))
            return "world";
        return null;
    }

    /// <summary>The start of a file, or nothing if it cannot be read.</summary>
    static string Head(string path)
    {
        try
        {
            using var reader = new StreamReader(path);
            char[] head = new char[HeadLength];
            int length = reader.ReadBlock(head);
            // UTF-16 without a byte order mark reads as letters with nulls between them.
            return new string(head, 0, length).Replace("\0", "");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    [GeneratedRegex("""format["']?\s*:\s*["']?decorum-(\w+)""", RegexOptions.IgnoreCase)]
    private static partial Regex DeclaredFormat();

    [GeneratedRegex("""\b(\w{4,12})["']?:""")]
    private static partial Regex Keys();
}
