using Decorum.Formats.Recipes;

namespace Decorum.Formats;

/// <summary>Reads recipes, fills and nets.</summary>
public static class RecipeFile
{
    /// <summary>
    /// The shipped recipes with those of some files or folders laid over them. A later name replaces an earlier one.
    /// </summary>
    /// <exception cref="DecorumException">A file cannot be read, or names something that no file has.</exception>
    public static RecipeBook Read(params string[] paths) => Read(FilesOf(paths).Select(Document.Read));

    /// <summary>
    /// As <see cref="Read(string[])"/>, for recipes that name a game's own relations, constraints or score terms.
    /// </summary>
    /// <exception cref="DecorumException">
    /// A file cannot be read, or names something that neither it nor the game has.
    /// </exception>
    public static RecipeBook ReadWith(RecipeExtensions extensions, params string[] paths) =>
        Read(FilesOf(paths).Select(Document.Read), extensions);

    /// <summary>The paths, with each folder replaced by the recipe files under it.</summary>
    internal static IEnumerable<string> FilesOf(IEnumerable<string> paths) => paths.SelectMany(FilesAt);

    /// <summary>The shipped recipes with those of some documents laid over them.</summary>
    internal static RecipeBook Read(IEnumerable<Node> documents, RecipeExtensions? extensions = null)
    {
        IEnumerable<Node> shipped = Content.In("recipes").Select(Content.Read);
        var definitions = new Definitions(extensions);
        foreach (Node document in shipped.Concat(documents))
            definitions.Add(document);
        return BookReader.Read(definitions);
    }

    static string[] FilesAt(string path)
    {
        if (!Directory.Exists(path))
            return [path];

        string[] files = Files.Under(path, ".yaml", ".yml", ".json", ".xml");
        if (files.Length == 0)
        {
            throw new DecorumException(
                new Source(path),
                "this folder has no .yaml, .json or .xml file. Name one that holds recipes."
            );
        }
        return files;
    }
}
