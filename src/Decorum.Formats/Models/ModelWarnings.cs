namespace Decorum.Formats.Models;

/// <summary>Words what the models of a pack lack. A pack that has lost its textures has lost them all.</summary>
internal static class ModelWarnings
{
    /// <summary>More missing textures than this make one line.</summary>
    const int MostTextureLines = 3;

    public static string[] Lines(IEnumerable<Remark> remarks)
    {
        Remark[] all = [.. remarks.Distinct().OrderBy(remark => remark.ToString(), StringComparer.Ordinal)];
        Remark[] textures = [.. all.Where(SideFiles.IsOfMissingTexture)];
        if (textures.Length <= MostTextureLines)
            return [.. all.Select(remark => remark.ToString())];

        int files = textures.Select(remark => remark.At.File).Distinct().Count();
        string where = files == 1 ? "that file" : Invariant($"{files} files");
        string summary = Invariant($"{textures[0]} In all, {textures.Length} textures are missing from {where}.");
        return [.. all.Except(textures).Select(remark => remark.ToString()), summary];
    }
}
