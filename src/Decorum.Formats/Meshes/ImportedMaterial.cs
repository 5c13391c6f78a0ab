using System.Text.Json;

namespace Decorum.Formats.Meshes;

/// <summary>
/// A material as a model's glTF file has it, so that an export can carry what Decorum knows nothing of.
/// </summary>
/// <param name="Json">The material itself.</param>
/// <param name="Textures">Those of its file.</param>
/// <param name="Samplers">Those of its file.</param>
/// <param name="Images">The bytes of each picture of its file.</param>
internal sealed record ImportedMaterial(
    string Json,
    JsonElement[] Textures,
    JsonElement[] Samplers,
    IReadOnlyList<Lazy<Texture>> Images
)
{
    /// <summary>A converter wrote it, and guessed whatever it has beyond glTF's own factors.</summary>
    public bool IsConverted { get; init; }
}
