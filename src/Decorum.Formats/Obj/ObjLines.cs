using System.Globalization;
using System.Text;

namespace Decorum.Formats.Obj;

/// <summary>Steps through the statements of an OBJ or MTL file, and through the words of each.</summary>
internal sealed class ObjLines(string path)
{
    /// <summary>How much of a word a message quotes.</summary>
    const int LongestQuote = 40;

    string text = "";
    int line;
    int wordStart;
    int wordEnd;

    /// <summary>Where the word that was last read is.</summary>
    public Source Source => new(path, line, wordStart + 1);

    /// <summary>The word that was last read.</summary>
    public ReadOnlySpan<char> Word => text.AsSpan(wordStart, wordEnd - wordStart);

    /// <summary>That word, if it is a number.</summary>
    public double? WordAsNumber =>
        double.TryParse(Word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : null;

    /// <summary>The first word of each statement. A line that ends in a backslash goes on in the next.</summary>
    public IEnumerable<string> Keywords()
    {
        var joined = new StringBuilder();
        int number = 0;
        // Exporters write names in the code page of the artist's machine.
        foreach (string written in TextFiles.Lines(path, forgiving: true).Append(""))
        {
            number++;
            if (joined.Length == 0)
                line = number;
            string trimmed = written.TrimEnd();
            if (trimmed.EndsWith('\\') && !trimmed.StartsWith('#'))
            {
                joined.Append(trimmed, 0, trimmed.Length - 1).Append(' ');
                continue;
            }

            text = joined.Length == 0 ? trimmed : joined.Append(trimmed).ToString();
            joined.Clear();
            wordEnd = 0;
            if (NextWord())
                yield return Word.ToString().ToLowerInvariant();
        }
    }

    /// <summary>False at the end of the statement, or at a comment.</summary>
    public bool NextWord()
    {
        wordStart = wordEnd;
        while (wordStart < text.Length && text[wordStart] <= ' ')
            wordStart++;
        wordEnd = wordStart;
        if (wordStart == text.Length || text[wordStart] == '#')
            return false;
        while (wordEnd < text.Length && text[wordEnd] > ' ')
            wordEnd++;
        return true;
    }

    /// <summary>All that is left of the statement, as for a name, which may have spaces.</summary>
    public string Rest() => text[wordEnd..].Trim();

    public double Number() => NextNumber() ?? throw Expected("a number");

    /// <summary>Null if the statement has no more words.</summary>
    public double? NextNumber()
    {
        if (!NextWord())
            return null;
        if (WordAsNumber is { } number)
            return number;
        throw Expected(Word.IndexOf(',') >= 0 ? "a number with a decimal point" : "a number");
    }

    public DecorumException Expected(string what)
    {
        string word = JsonText.Printable(Word[..Math.Min(Word.Length, LongestQuote)].ToString(), controls: false);
        string found = word == "" ? "the end of the line" : $"\"{word}\"";
        return new DecorumException(Source, $"expected {what}, and found {found}. Export the file again.");
    }
}
