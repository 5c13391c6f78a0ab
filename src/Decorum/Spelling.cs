using System.Text;

namespace Decorum;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>A word may have one slip for about this many letters, and still be known.</summary>
    const int LettersPerEdit = 3;

    /// <summary>With more slips than this, even a long word is another word.</summary>
    const int MostEdits = 3;

    /// <summary>A sentence to follow an error, with its leading space, or nothing when no name is close.</summary>
    public static string DidYouMean(string typed, IEnumerable<string> known)
    {
        string? best = null;
        int allowed = Math.Clamp((typed.Length + 1) / LettersPerEdit, 1, MostEdits);
        foreach (string name in known.OrderBy(name => name, StringComparer.Ordinal))
        {
            // Each letter more or less is an edit, so these need no counting.
            if (Math.Abs(name.Length - typed.Length) > allowed)
                continue;
            int edits = Edits(typed.ToLowerInvariant(), name.ToLowerInvariant());
            if (edits > allowed)
                continue;

            // Only a closer name can take its place.
            best = name;
            allowed = edits - 1;
        }
        return best is null ? "" : $" Did you mean \"{best}\"?";
    }

    /// <summary>Whether one letter added, dropped, changed or swapped makes one word of the other.</summary>
    public static bool DifferByOneSlip(string a, string b) => Math.Abs(a.Length - b.Length) <= 1 && Edits(a, b) == 1;

    /// <summary>Names in order, with commas between.</summary>
    public static string List(IEnumerable<string> names) =>
        string.Join(", ", names.OrderBy(name => name, StringComparer.Ordinal));

    /// <summary>
    /// The one spelling of a keyword, tag or purpose: "Living Room", "LivingRoom" and "living_room" are "living-room".
    /// </summary>
    public static string Plain(string name)
    {
        if (name.All(IsPlain))
            return name;

        var plain = new StringBuilder();
        char previous = '-';
        foreach (char written in name.Trim())
        {
            bool startsWord = char.IsUpper(written) && char.IsLower(previous);
            if (startsWord)
                plain.Append('-');
            plain.Append(written is '_' or ' ' ? '-' : char.ToLowerInvariant(written));
            previous = written;
        }
        return plain.ToString();
    }

    static bool IsPlain(char c) => c is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '-' or '.';

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours that turn a into b.</summary>
    static int Edits(string a, string b)
    {
        // Entry [i, j] is the answer for the first i letters of a and the first j of b.
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
            edits[i, 0] = i;
        for (int j = 0; j <= b.Length; j++)
            edits[0, j] = j;

        for (int i = 1; i <= a.Length; i++)
        {
            for (int j = 1; j <= b.Length; j++)
            {
                int byInsertionOrDeletion = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
                int byChange = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(byInsertionOrDeletion, byChange);

                bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (swapped)
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
