namespace Decorum.Formats.Importing;

/// <summary>What an import did.</summary>
/// <param name="Kit">The kit as it now stands.</param>
/// <param name="Added">How many props are new.</param>
/// <param name="Problems">Each model that could not be read, and each entry that no longer loads.</param>
internal sealed record KitImport(Kit Kit, int Added, IReadOnlyList<string> Problems)
{
    /// <summary>What was decided for whole sets of models, such as their scale, and what was left out.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The guesses that need a look, the most pressing first.</summary>
    public IReadOnlyList<OpenGuess> Doubts { get; init; } = [];

    /// <summary>The path of the contact sheet that an import writes beside a kit file.</summary>
    public static string SheetFor(string kitFile) => Path.ChangeExtension(kitFile, ".svg");

    /// <summary>
    /// Writes a kit file for a folder of models. If the file exists, its text is kept and only new models are added.
    /// </summary>
    /// <param name="folder">Where the models are.</param>
    /// <param name="kitFile">What to write.</param>
    /// <param name="scale">Metres in a unit of the new models; null to have it guessed.</param>
    public static KitImport Run(string folder, string kitFile, double? scale = null) =>
        new KitImporter(folder, kitFile, scale).Run();
}
