namespace Decorum.Formats.Models;

/// <summary>The props of a file that holds several, each as it is written after the file's name.</summary>
/// <param name="Props">None if the file is one prop.</param>
/// <param name="Copies">Nodes that only repeat one of them.</param>
internal sealed record PropNodes(string[] Props, (string Copy, string Original)[] Copies)
{
    public static PropNodes None { get; } = new([], []);
}
