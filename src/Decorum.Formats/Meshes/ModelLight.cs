namespace Decorum.Formats.Meshes;

/// <summary>A light of KHR_lights_punctual within a model.</summary>
/// <param name="Json">As its file describes it.</param>
/// <param name="Frame">From its own frame, in which it shines along -Z, to the model's.</param>
internal sealed record ModelLight(string Json, Affine Frame);
