namespace Decorum.Formats.Documents;

/// <summary>
/// Stands between the formats and the disk, for an editor that has unsaved files and must keep to its project.
/// </summary>
internal interface IFileGate
{
    /// <summary>The path itself, if it may be read.</summary>
    /// <exception cref="DecorumException">It may not.</exception>
    string Admit(string path);

    /// <summary>What to read in place of a file, if anything.</summary>
    byte[]? Draft(string path);

    /// <summary>Whether it has taken what was to be written, so that nothing goes to the disk.</summary>
    bool TakeWrite(string path, byte[] bytes);
}
