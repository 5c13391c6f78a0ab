namespace Decorum.Cli;

/// <summary>Words a count for a message.</summary>
internal static class Plural
{
    /// <summary>As in "1 room" and "2 rooms".</summary>
    public static string Count(int number, string noun) => Invariant($"{number} {noun}{(number == 1 ? "" : "s")}");
}
