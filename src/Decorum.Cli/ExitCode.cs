namespace Decorum.Cli;

/// <summary>What the process returns.</summary>
internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>The command ran, and found a fault or left a requirement unmet.</summary>
    public const int Unmet = 1;

    /// <summary>A file or the command line could not be used.</summary>
    public const int BadInput = 2;
}
