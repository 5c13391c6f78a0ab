namespace Decorum.Formats.Levels;

/// <summary>Tells whether a level's mesh is still the one that a plan was scanned from.</summary>
internal static class LevelChecksum
{
    /// <summary>Bytes of the hash that are kept. They guard against a slip, and not against malice.</summary>
    const int Length = 6;

    /// <summary>Line ends do not count, since version control may change those of a text file.</summary>
    public static string Of(string path)
    {
        byte[] bytes = Array.FindAll(Files.ReadBytes(path), value => value != '\r');
        return string.Concat(
            SaveGame.Checksum(bytes, bytes.Length).Take(Length).Select(value => Invariant($"{value:x2}"))
        );
    }

    /// <summary>A warning if the mesh has changed. One that is missing is reported by whatever needs it.</summary>
    public static string[] Warnings(Origin? origin, Source at)
    {
        if (origin?.Checksum is not { } scanned || !File.Exists(origin.File))
            return [];
        if (string.Equals(scanned, Of(origin.File), StringComparison.OrdinalIgnoreCase))
            return [];
        string message =
            $"{Path.GetFileName(origin.File)} has changed since this plan was scanned, so items may pass through it. "
            + "Scan it again, or remove \"checksum\" if the plan still fits.";
        return [new Remark(at, message).ToString()];
    }
}
