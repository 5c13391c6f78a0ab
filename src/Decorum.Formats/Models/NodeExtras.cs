namespace Decorum.Formats.Models;

/// <summary>The words by which a node's custom properties overrule its name and its shape.</summary>
internal static class NodeExtras
{
    /// <summary>The node and its children are no part of the level.</summary>
    public const string Ignore = "ignore";

    /// <summary>The node is a plain part of the level, whatever its name and its shape.</summary>
    public const string Solid = "solid";

    /// <summary>The node is a door's leaf.</summary>
    public const string Door = "door";

    public const string Key = "decorum";

    /// <summary>Whether a node's property "decorum" is one word.</summary>
    public static bool Says(ModelNode node, string word) =>
        TextOf(node.Extras, Key) is { } text && Spelling.Plain(text) == word;

    public static string? TextOf(Node? extras, string key) =>
        extras?[key] is { IsText: true } value && value.Text.Trim() is { Length: > 0 } text ? text : null;
}
