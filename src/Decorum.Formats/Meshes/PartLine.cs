namespace Decorum.Formats.Meshes;

/// <summary>
/// One line of a prop's parts, such as <c>box wood .06 .7 .06 at .7 0 .4 mirror xz</c>: a shape, a colour, a size and
/// options. <see cref="PartShape"/> builds its shape, and <see cref="PartCopies"/> puts copies of that in place.
/// </summary>
internal sealed class PartLine
{
    // These keep a mistyped number from making a huge mesh.
    const int MostCopies = 400;
    const int MostSides = 64;
    const double LargestNumber = 1000;

    const int FewestSides = 3;

    /// <summary>A shape, a colour and three numbers.</summary>
    const int FewestWords = 5;

    static readonly string[] ShapeNames = ["box", "cyl", "ball", "lathe"];

    /// <summary>Each option, with the fewest and the most numbers that follow it.</summary>
    static readonly Dictionary<string, (int Least, int Most)> KnownOptions = new()
    {
        ["at"] = (3, 3),
        ["round"] = (1, 1),
        ["taper"] = (1, 2),
        ["hollow"] = (1, 1),
        ["case"] = (1, 1),
        ["profile"] = (4, 200),
        ["sides"] = (1, 1),
        ["tilt"] = (1, 1),
        ["turn"] = (1, 1),
        ["roll"] = (1, 1),
        ["repeat"] = (4, 4),
        ["spin"] = (1, 1),
        ["vary"] = (1, 1),
        ["top"] = (0, 0),
        ["along-x"] = (0, 0),
        ["along-z"] = (0, 0),
        ["mirror-x"] = (0, 0),
        ["mirror-z"] = (0, 0),
        ["mirror-xz"] = (0, 0),
    };

    readonly Dictionary<string, double[]> options = [];
    readonly Source source;

    PartLine(string line, Source source)
    {
        this.source = source;
        Queue<string> words = SplitWords(line);
        if (words.Count < FewestWords || !ShapeNames.Contains(words.Peek()))
        {
            throw Error(
                $"a part starts with a shape ({Spelling.List(ShapeNames)}), a colour, "
                    + "and its width, height and depth, as in \"box wood 1 0.5 0.4\"."
            );
        }

        Shape = words.Dequeue();
        Colours = words.Dequeue().Split('/');
        Size = TakeSize(words);
        while (words.Count > 0)
            TakeOption(words);
        CheckCounts();
    }

    /// <summary>"box", "cyl", "ball" or "lathe".</summary>
    public string Shape { get; }

    /// <summary>The names of the colours through which its copies cycle.</summary>
    public string[] Colours { get; }

    public Vec3 Size { get; }

    /// <summary>The solids of a block of lines, or of a list of them.</summary>
    public static List<Solid> Read(Node parts)
    {
        var solids = new List<Solid>();
        foreach (Node block in parts.Items)
        {
            string[] lines = block.Text.Split('\n');
            for (int i = 0; i < lines.Length; i++)
            {
                // A block of several lines starts on the line after its key.
                Source at = block.Source;
                if (lines.Length > 1)
                    at = at with { Line = at.Line + 1 + i, Column = 1 };

                AddSolids(lines[i], at, solids);
                if (solids.Count > Limits.Count)
                    throw block.Error(Invariant($"a prop has at most {Limits.Count} parts. Make it a model file."));
            }
        }
        return solids;
    }

    public bool Has(string option) => options.ContainsKey(option);

    /// <summary>The numbers after an option; null if it is not given.</summary>
    public double[]? Numbers(string option) => options.GetValueOrDefault(option);

    /// <summary>The first number after an option.</summary>
    public double Number(string option, double otherwise = 0) => Numbers(option)?[0] ?? otherwise;

    public DecorumException Error(string message) => new(source, message);

    /// <summary>Semicolons divide the parts of one line of the file.</summary>
    static void AddSolids(string line, Source at, List<Solid> solids)
    {
        foreach (string text in line.Split(';'))
        {
            string trimmed = text.Trim();
            if (trimmed == "" || trimmed.StartsWith('#'))
                continue;
            var part = new PartLine(text, at);
            solids.AddRange(PartCopies.Place(part, PartShape.Build(part)));
        }
    }

    /// <summary>"mirror x" and "along x" each count as one word.</summary>
    static Queue<string> SplitWords(string line)
    {
        string joined = line.ToLowerInvariant().Replace("mirror ", "mirror-").Replace("along ", "along-");
        return new Queue<string>(joined.Split([' ', ',', '\t'], StringSplitOptions.RemoveEmptyEntries));
    }

    Vec3 TakeSize(Queue<string> words)
    {
        double[] size = TakeNumbers(words);
        if (size is not [> 0, > 0, > 0])
            throw Error("a part needs a width, a height and a depth, each above 0.");
        return new Vec3(size[0], size[1], size[2]);
    }

    void TakeOption(Queue<string> words)
    {
        string option = words.Dequeue();
        if (!KnownOptions.TryGetValue(option, out var takes))
        {
            string hint = Spelling.DidYouMean(option, KnownOptions.Keys);
            throw Error(
                $"a part has no option \"{option}\".{hint} The options are {Spelling.List(KnownOptions.Keys)}."
            );
        }

        double[] numbers = TakeNumbers(words);
        if (numbers.Length < takes.Least || numbers.Length > takes.Most)
            throw Error(Invariant($"\"{option}\" takes {takes.Least} numbers, and has {numbers.Length}."));
        options[option] = numbers;
    }

    /// <summary>Takes words for as long as they are numbers.</summary>
    double[] TakeNumbers(Queue<string> words)
    {
        var numbers = new List<double>();
        while (words.Count > 0 && Node.ParseNumber(words.Peek()) is { } number)
        {
            if (Math.Abs(number) > LargestNumber)
                throw Error("a part's numbers are between -1000 and 1000.");
            numbers.Add(number);
            words.Dequeue();
        }
        return [.. numbers];
    }

    void CheckCounts()
    {
        double repeats = Number("repeat", 1);
        double spins = Number("spin", 1);
        bool badCopies = repeats < 1 || spins < 1 || repeats * spins > MostCopies;
        bool badSides = Number("sides", FewestSides) is < FewestSides or > MostSides;
        if (badCopies || badSides)
            throw Error(Invariant($"a part has {FewestSides} to {MostSides} sides, and 1 to {MostCopies} copies."));
    }
}
