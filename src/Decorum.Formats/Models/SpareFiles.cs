namespace Decorum.Formats.Models;

/// <summary>
/// Finds the files of a pack that only go with another: its collision mesh, a coarser level of detail, or the same
/// model in another format.
/// </summary>
internal static class SpareFiles
{
    /// <summary>The reason for each file that is spare, such as "the same model as glb/chair.glb".</summary>
    /// <param name="files">Paths from the pack's folder, those of the best format first.</param>
    /// <param name="hasHelpers">
    /// Whether a file holds a model with its own collision or coarse meshes, as "chair_with_collision.glb" would.
    /// </param>
    public static Dictionary<string, string> Among(string[] files, Func<string, bool> hasHelpers)
    {
        Dictionary<string, string> reasons = [];
        Named[] named = Array.ConvertAll(files, Named.Of);
        foreach (IGrouping<string, Named> family in named.GroupBy(file => file.Family))
        {
            Named[] drawn = [.. family.Where(file => !file.IsCollision)];
            // With nothing to go with, "usp" or "collider" is the name of a prop.
            if (drawn.Length == 0)
                continue;
            int finest = drawn.Min(file => file.Detail);
            IEnumerable<Named> namedSpare = family.Where(file => file.IsCollision || file.Detail > finest);
            foreach (Named file in namedSpare.Where(file => !hasHelpers(file.Path)))
                reasons[file.Path] = file.IsCollision ? "a collision mesh" : "a coarser level of detail";
        }

        IEnumerable<string> left = files.Where(file => !reasons.ContainsKey(file));
        foreach (IGrouping<string, string> namesakes in left.GroupBy(BareName).ToList())
        {
            string best = namesakes.First();
            foreach (string file in namesakes.Where(file => ModelReader.EndingOf(file) != ModelReader.EndingOf(best)))
                reasons[file] = $"the same model as {best}";
        }
        return reasons;
    }

    /// <summary>"Chair.fbx.glb" was made from "chair.fbx".</summary>
    static string BareName(string file) => ModelReader.Stem(ModelReader.Stem(file)).ToLowerInvariant();

    /// <summary>A file, and what its name or else its folder's says that it is.</summary>
    sealed record Named(string Path, string Family, bool IsCollision, int Detail)
    {
        public static Named Of(string path)
        {
            NodeName name = NodeName.Of(ModelReader.Stem(path));
            NodeName folder = NodeName.Of(System.IO.Path.GetDirectoryName(path) ?? "");
            int detail = name.DetailLevel ?? folder.DetailLevel ?? 0;
            bool isCollision = name.IsCollision || name.MayBeCollision || folder.IsCollision;
            return new Named(path, name.Subject, isCollision, detail);
        }
    }
}
