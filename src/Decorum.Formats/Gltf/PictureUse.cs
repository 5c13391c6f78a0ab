namespace Decorum.Formats.Gltf;

/// <summary>How much the pictures of a glTF file matter to its reader.</summary>
internal enum PictureUse
{
    /// <summary>They are not read, and each is one white pixel.</summary>
    None,

    /// <summary>One that is missing or broken is white.</summary>
    Wanted,

    /// <summary>One that is missing or broken is an error.</summary>
    Needed,
}
