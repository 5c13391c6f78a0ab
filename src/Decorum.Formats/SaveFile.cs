namespace Decorum.Formats;

/// <summary>Keeps a save in a file.</summary>
public static class SaveFile
{
    /// <summary>The save in a file.</summary>
    /// <exception cref="DecorumException">The file cannot be read, or is damaged.</exception>
    public static SaveGame Read(string path)
    {
        var bytes = new MemoryStream(Files.ReadBytes(path));
        try
        {
            return SaveGame.Read(bytes);
        }
        catch (DecorumException error)
        {
            // A save is read from a stream, so its errors do not name the file.
            throw new DecorumException(new Source(path), error.Message);
        }
    }

    /// <summary>Whenever the process or the machine stops, the file holds the old save or the new one, whole.</summary>
    /// <exception cref="DecorumException">The file cannot be written.</exception>
    public static void Write(SaveGame save, string path)
    {
        var bytes = new MemoryStream();
        save.Write(bytes);
        Files.Write(path, bytes.ToArray(), precious: true);
    }
}
