namespace Decorum.Formats.Batches;

/// <summary>Reads what --format is given.</summary>
internal static class FormatList
{
    /// <summary>The formats of a list, each of which must be known.</summary>
    public static string[] Parse(string list, string[] known) =>
        [
            .. list.ToLowerInvariant()
                .Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
                .DefaultIfEmpty("")
                .Select(format =>
                    format switch
                    {
                        "godot" => "tscn",
                        "tiled" => "tmj",
                        "dd2vtt" => "uvtt",
                        _ => format,
                    }
                )
                .Distinct()
                .Select(format =>
                    known.Contains(format)
                        ? format
                        : throw new DecorumException(
                            $"there is no format \"{format}\".{Spelling.DidYouMean(format, known)} The formats are {string.Join(", ", known)}."
                        )
                ),
        ];
}
