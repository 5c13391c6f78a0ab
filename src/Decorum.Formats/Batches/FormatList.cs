namespace Decorum.Formats.Batches;

/// <summary>Reads what --format is given.</summary>
internal static class FormatList
{
    /// <summary>The formats of a list, each of which must be known.</summary>
    public static string[] Parse(string list, string[] known)
    {
        string[] names = list.ToLowerInvariant().Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        // An empty list is refused as the format "", whose message lists those that there are.
        string[] formats = [.. names.DefaultIfEmpty("").Select(ResolveAlias).Distinct()];
        foreach (string format in formats)
        {
            if (known.Contains(format))
                continue;
            string suggestion = Spelling.DidYouMean(format, known);
            throw new DecorumException(
                $"there is no format \"{format}\".{suggestion} The formats are {string.Join(", ", known)}."
            );
        }
        return formats;
    }

    static string ResolveAlias(string name) =>
        name switch
        {
            "godot" => "tscn",
            "tiled" => "tmj",
            "dd2vtt" => "uvtt",
            _ => name,
        };
}
