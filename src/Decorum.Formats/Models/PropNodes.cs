namespace Decorum.Formats.Models;

/// <summary>The props of a file that holds several, each as it is written after the file's name.</summary>
/// <param name="Props">None if the file is one prop.</param>
/// <param name="LeftOut">Nodes that only repeat one of them, or that they stand on.</param>
internal sealed record PropNodes(string[] Props, (string Node, string Reason)[] LeftOut)
{
    public static PropNodes None { get; } = new([], []);
}
