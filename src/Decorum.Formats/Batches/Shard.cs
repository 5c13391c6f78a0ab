namespace Decorum.Formats.Batches;

/// <summary>One of several equal shares of a job. Together they make what a single run makes.</summary>
/// <param name="Index">Which share, from 0.</param>
/// <param name="Count">How many shares there are.</param>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Whole => new(0, 1);

    public bool IsFirst => Index == 0;

    /// <summary>From "I/N", with I from 1. Null is the whole job.</summary>
    public static Shard Parse(string? text)
    {
        if (text is null)
            return Whole;

        string[] parts = text.Split('/');
        if (parts.Length == 2 && int.TryParse(parts[0], out int number) && int.TryParse(parts[1], out int count))
        {
            if (number >= 1 && number <= count)
                return new Shard(number - 1, count);
        }
        throw new DecorumException(
            $"--shard {text} is not I/N with I from 1 to N. For the first of four shards, write --shard 1/4."
        );
    }

    /// <summary>This shard's share, when the items are dealt round like cards.</summary>
    public IEnumerable<T> Take<T>(IEnumerable<T> all)
    {
        // A lambda cannot capture the "this" of a struct.
        Shard shard = this;
        return all.Where((_, position) => position % shard.Count == shard.Index);
    }
}
