namespace Decorum.Documents;

/// <summary>
/// Reads the little YAML that the vocabulary is written in, so that the core library needs no YAML parser. A line is a
/// key with a word, a [list] or a {map}, or a key alone, under which such lines are indented. It is for shipped content
/// only: the files that users write go through a whole parser.
/// </summary>
internal sealed class FlowYaml
{
    /// <summary>What a word may have besides letters and digits.</summary>
    const string WordSigns = "-+._/ ";

    readonly string file;
    readonly int lineNumber;
    readonly string line;
    int next;

    FlowYaml(string file, int lineNumber, string line)
    {
        this.file = file;
        this.lineNumber = lineNumber;
        this.line = line;
    }

    Source Here => new(file, lineNumber, next + 1);

    /// <summary>Nothing is left of the line but perhaps a comment.</summary>
    bool IsAtEnd => next == line.Length || line[next] == '#';

    /// <param name="text">The document.</param>
    /// <param name="file">What errors call it.</param>
    public static Node Parse(string text, string file)
    {
        var root = new List<Entry>();
        List<Entry>? section = null;
        string[] lines = text.Split('\n');
        for (int i = 0; i < lines.Length; i++)
            section = new FlowYaml(file, i + 1, lines[i].TrimEnd()).ReadLine(root, section);
        return new Node(new Source(file), entries: root);
    }

    /// <summary>Adds the line's entry to the root, or if it is indented to the section that is open.</summary>
    /// <returns>The section that is open after it.</returns>
    List<Entry>? ReadLine(List<Entry> root, List<Entry>? section)
    {
        SkipSpaces();
        if (IsAtEnd)
            return section;

        bool isIndented = next > 0;
        Source at = Here;
        string key = ReadKey();
        if (!isIndented && IsAtEnd)
        {
            var opened = new List<Entry>();
            root.Add(new Entry(key, new Node(at, entries: opened), at));
            return opened;
        }

        var entry = new Entry(key, ReadValue(), at);
        if (!IsAtEnd)
            throw Expected("the end of the line");
        if (!isIndented)
        {
            root.Add(entry);
            return null;
        }
        if (section is null)
            throw new DecorumException(at, "this line is indented, and is under no key. Remove its indent.");
        section.Add(entry);
        return section;
    }

    Node ReadValue()
    {
        Source at = Here;
        if (Takes('['))
            return new Node(at, items: ReadUntil(']', ReadValue));
        if (Takes('{'))
            return new Node(at, entries: ReadUntil('}', ReadEntry));
        return new Node(at, ReadWord());
    }

    Entry ReadEntry()
    {
        Source at = Here;
        return new Entry(ReadKey(), ReadValue(), at);
    }

    /// <summary>The members of a list or a map, with commas between them, and its closing bracket.</summary>
    List<T> ReadUntil<T>(char bracket, Func<T> readMember)
    {
        var members = new List<T>();
        while (!Takes(bracket))
        {
            if (members.Count > 0 && !Takes(','))
                throw Expected($"\",\" or \"{bracket}\"");
            members.Add(readMember());
        }
        return members;
    }

    string ReadKey()
    {
        string key = ReadWord();
        if (!Takes(':'))
            throw Expected("\":\"");
        return key;
    }

    string ReadWord()
    {
        int start = next;
        while (next < line.Length && (char.IsLetterOrDigit(line[next]) || WordSigns.Contains(line[next])))
            next++;
        if (next == start)
            throw Expected("a word or a number");
        return line[start..next].TrimEnd();
    }

    /// <summary>Steps over a sign and the spaces after it, if it comes next.</summary>
    bool Takes(char sign)
    {
        if (next == line.Length || line[next] != sign)
            return false;
        next++;
        SkipSpaces();
        return true;
    }

    void SkipSpaces()
    {
        while (next < line.Length && line[next] == ' ')
            next++;
    }

    DecorumException Expected(string what) =>
        new(Here, $"expected {what}. Write each entry on one line, without quotes.");
}
