namespace Decorum.Formats.Importing;

/// <summary>What an import did.</summary>
/// <param name="Kit">The kit as it now stands.</param>
/// <param name="Added">How many props are new.</param>
/// <param name="Problems">Each model that could not be read, and each entry that no longer loads.</param>
internal sealed record KitImport(Kit Kit, int Added, IReadOnlyList<string> Problems)
{
    /// <summary>The path of the contact sheet that an import writes beside a kit file.</summary>
    public static string SheetFor(string kitFile) => Path.ChangeExtension(kitFile, ".svg");

    /// <summary>
    /// Writes a kit file for a folder of models. If the file exists, its text is kept and only new models are added.
    /// </summary>
    public static KitImport Run(string folder, string kitFile) => new KitImporter(folder, kitFile).Run();
}
