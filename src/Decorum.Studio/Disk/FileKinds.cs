using System.Text.RegularExpressions;

namespace Decorum.Studio.Disk;

/// <summary>Tells what a file of a project is from a glance, so that one with a mistake in it is still listed.</summary>
internal static partial class FileKinds
{
    /// <summary>One of plan, recipes, kit, world and level, or null.</summary>
    public static string? Of(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".tmx" or ".tmj" or ".uvtt" or ".dd2vtt" or ".df2vtt" => "plan",
            ".geojson" or ".map" => "level",
            ".xml" => Head(path).Contains("<net", StringComparison.Ordinal) ? "recipes" : null,
            ".yaml" or ".yml" or ".json" => OfText(Head(path)),
            _ => null,
        };

    static string? OfText(string text)
    {
        if (Format().Match(text) is { Success: true } named)
            return named.Groups[1].Value.ToLowerInvariant() is ("plan" or "recipes" or "kit" or "world") and var kind
                ? kind
                : null;
        HashSet<string> keys = [.. Keys().Matches(text).Select(key => key.Groups[1].Value.ToLowerInvariant())];
        return keys.Overlaps(["terrain", "sculpt", "biomes"]) ? "world"
            : keys.Overlaps(["place", "decorate", "fills", "nets"]) ? "recipes"
            : keys.Contains("props") ? "kit"
            : keys.Overlaps(["rooms", "rects", "floorpolygon", "wall0"]) ? "plan"
            : keys.IsSupersetOf(["size", "places"]) ? "world"
            : null;
    }

    static string Head(string path)
    {
        try
        {
            using var reader = new StreamReader(path);
            char[] head = new char[200_000];
            return new string(head, 0, reader.ReadBlock(head)).Replace("\0", "");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    [GeneratedRegex("""format["']?\s*:\s*["']?decorum-(\w+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Format();

    [GeneratedRegex("""\b(\w{4,12})["']?:""")]
    private static partial Regex Keys();
}
