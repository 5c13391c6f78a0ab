namespace Decorum.Formats.Batches;

/// <summary>One of several equal shares of a job. Together they make what a single run makes.</summary>
internal readonly record struct Shard(int Index, int Of)
{
    public static Shard Whole => new(0, 1);

    public bool IsFirst => Index == 0;

    /// <summary>From "I/N", with I from 1. Null is the whole job.</summary>
    public static Shard Parse(string? text) =>
        text is null ? Whole
        : text.Split('/') is [var i, var n]
        && int.TryParse(i, out int index)
        && int.TryParse(n, out int of)
        && index >= 1
        && index <= of
            ? new Shard(index - 1, of)
        : throw new DecorumException(
            $"--shard {text} is not I/N with I from 1 to N. For the first of four shards, write --shard 1/4."
        );

    public IEnumerable<T> Take<T>(IEnumerable<T> all)
    {
        var (index, of) = this;
        return all.Where((_, i) => i % of == index);
    }
}
