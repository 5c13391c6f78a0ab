namespace Decorum;

/// <summary>The place in a file that a piece of data came from. Empty for data made in code.</summary>
internal readonly record struct Source(string? File, int Line = 0, int Column = 0)
{
    public override string ToString() => Line == 0 ? File ?? "" : Invariant($"{File}:{Line}:{Column}");
}
