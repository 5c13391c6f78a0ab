namespace Decorum.Formats.Exports;

/// <summary>Joins lines that meet end to end. A tabletop lets light through the joints of separate ones.</summary>
internal static class JoinedLines
{
    /// <summary>Each goes on until no other line ends where it does. A loop ends with its first point again.</summary>
    public static List<List<Vec2>> Of(IEnumerable<IReadOnlyList<Vec2>> lines)
    {
        IReadOnlyList<Vec2>[] all = [.. lines.Where(line => line.Count > 1)];
        ILookup<Vec2, int> endingAt = Enumerable
            .Range(0, all.Length)
            .SelectMany(index => new[] { (At: all[index][0], Index: index), (At: all[index][^1], Index: index) })
            .ToLookup(end => end.At.Rounded, end => end.Index);

        HashSet<int> used = [];
        List<List<Vec2>> joined = [];
        for (int index = 0; index < all.Length; index++)
        {
            if (!used.Add(index))
                continue;

            // It grows at its end, and then at its start.
            List<Vec2> chain = [.. all[index]];
            Extend(chain);
            chain.Reverse();
            Extend(chain);
            chain.Reverse();
            joined.Add(chain);
        }
        return joined;

        void Extend(List<Vec2> chain)
        {
            while (endingAt[chain[^1].Rounded].Where(other => !used.Contains(other)).ToArray() is [int next, ..])
            {
                used.Add(next);
                bool runsOn = all[next][0].Rounded == chain[^1].Rounded;
                chain.AddRange((runsOn ? all[next] : all[next].Reverse()).Skip(1));
            }
        }
    }
}
