using Decorum.Formats.Recipes;

namespace Decorum.Formats;

/// <summary>Reads recipes, fills and nets.</summary>
public static class RecipeFile
{
    /// <summary>The shipped recipes with those of some files or folders laid over them. A later name replaces an earlier one.</summary>
    /// <exception cref="DecorumException">A file cannot be read, or names something that no file has.</exception>
    public static RecipeBook Read(params string[] paths) => Read(FilesOf(paths).Select(Document.Read));

    internal static IEnumerable<string> FilesOf(IEnumerable<string> paths) =>
        paths.SelectMany(path =>
            !Directory.Exists(path) ? [path]
            : Files.Under(path, ".yaml", ".yml", ".json", ".xml") is { Length: > 0 } files ? files
            : throw new DecorumException(
                new Source(path),
                "this folder has no .yaml, .json or .xml file. Name one that holds recipes."
            )
        );

    internal static RecipeBook Read(IEnumerable<Node> documents)
    {
        var definitions = new Definitions();
        foreach (Node document in Content.In("recipes").Select(Content.Read).Concat(documents))
            definitions.Add(document);
        return BookReader.Read(definitions);
    }
}
