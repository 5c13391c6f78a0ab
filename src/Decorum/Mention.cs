namespace Decorum;

/// <summary>A name that a file gives under some key, to be checked once the kits and recipes are known.</summary>
internal readonly record struct Mention(string Key, string Word, Source At);
