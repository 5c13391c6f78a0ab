namespace Decorum;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>A sentence to follow an error, with its leading space, or nothing when no name is close.</summary>
    public static string DidYouMean(string typed, IEnumerable<string> known)
    {
        string? best = null;
        int fewest = Math.Max(1, Math.Min(3, (typed.Length + 1) / 3)) + 1;
        foreach (string name in known.OrderBy(name => name, StringComparer.Ordinal))
        {
            if (Math.Abs(name.Length - typed.Length) >= fewest)
                continue;
            int edits = Edits(typed.ToLowerInvariant(), name.ToLowerInvariant());
            if (edits < fewest)
                (best, fewest) = (name, edits);
        }
        return best is null ? "" : $" Did you mean \"{best}\"?";
    }

    public static string List(IEnumerable<string> names) =>
        string.Join(", ", names.OrderBy(name => name, StringComparer.Ordinal));

    /// <summary>The one spelling of a keyword, tag or purpose: "Living Room", "LivingRoom" and "living_room" are "living-room".</summary>
    public static string Plain(string name)
    {
        if (name.All(c => c is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '-' or '.'))
            return name;
        var plain = new System.Text.StringBuilder();
        char last = '-';
        foreach (char c in name.Trim())
        {
            if (char.IsUpper(c) && char.IsLower(last))
                plain.Append('-');
            last = c is '_' or ' ' ? '-' : c;
            plain.Append(char.ToLowerInvariant(last));
        }
        return plain.ToString();
    }

    /// <summary>Insertions, deletions, changes and swaps of neighbours.</summary>
    static int Edits(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[a.Length, b.Length];
    }
}
