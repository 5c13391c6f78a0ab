namespace Decorum.Documents;

/// <summary>A key of a map, with its value and the place where the key was written.</summary>
internal readonly record struct Entry(string Key, Node Value, Source At);
