namespace Decorum.Formats.Recipes;

/// <summary>Reads fills.</summary>
internal sealed class FillReader(Definitions definitions)
{
    const int MostChoices = 31,
        MostLayers = 100_000;
    readonly List<string> open = [];
    int read;

    public Fill Read(string name, Node layers) => new(name, Within(name, layers, () => Layers(layers)), layers.Source);

    List<Layer> Within(string fill, Node at, Func<List<Layer>> reading)
    {
        if (open.Contains(fill) || open.Count > Limits.Nesting)
            throw at.Error(
                $"the fill \"{fill}\" contains itself ({string.Join(" > ", open.Append(fill))}). Break the loop."
            );
        open.Add(fill);
        List<Layer> layers = reading();
        open.RemoveAt(open.Count - 1);
        return layers;
    }

    List<Layer> Layers(Node lines, Dictionary<string, int>? siblings = null)
    {
        siblings ??= [];
        return
        [
            .. lines.Items.Select(line =>
                Layer(
                    line.IsText ? new Node(line.Source, entries: [new Entry("what", line, line.Source)]) : line,
                    siblings
                )
            ),
        ];
    }

    Layer Layer(Node line, Dictionary<string, int> siblings)
    {
        string[] kinds = ["what", "net", "one-of", "fill"];
        line.Allow(
            Requests.Keys + " net one-of fill weight arrange density count chance align on required important matching"
        );
        if (kinds.Where(key => line[key] is not null).ToArray() is not [var kind])
            throw line.Error($"a layer of a fill needs exactly one of {Spelling.List(kinds)}.");
        if (++read > MostLayers)
            throw line.Error(Invariant($"written out, the fills have over {MostLayers} layers. Nest fewer."));
        string? net = kind == "net" ? definitions.Known("nets", line.Need("net")) : null;
        bool required = (line["required"] ?? line["important"])?.Flag
            ?? (net is not null && NetReader.Read(net, definitions).HasImportant);
        Want? want =
            kind == "what" ? Requests.Want(line.Need("what"), line, Requests.Bits(Mount.Surface), required) : null;
        var options = new Dictionary<string, int>();
        (double, IReadOnlyList<Layer> Layers)[] choices =
            kind == "fill"
                ?
                [
                    (
                        1,
                        Within(line.Need("fill").Word, line, () => Layers(definitions.Find("fills", line.Need("fill"))))
                    ),
                ]
                : [.. line.All("one-of").Select(option => (WeightOf(option), Layers(option, options)))];
        if (
            kind is "one-of" or "fill"
            && (choices.Length is 0 or > MostChoices || choices.Any(choice => choice.Layers.Count == 0))
        )
            throw line.Need(kind).Expected(Invariant($"1 to {MostChoices} choices, none of them empty"));
        return new Layer(Requests.Key(want?.ToString() ?? net ?? line["fill"]?.Word ?? "one-of", siblings), line.Source)
        {
            Want = want,
            Net = net,
            OneOf = choices,
            Arrange = line["arrange"]?.Choice<Arrangement>() ?? Arrangement.Scatter,
            Density = line["density"]?.Range(0, 1) ?? new Interval(0.15, 0.3),
            Count = line["count"]?.Counts(),
            Chance = line["chance"]?.Within(0, 1) ?? 1,
            Align = line["align"]?.Choice<Align>() ?? Align.Any,
            On = line["on"]?.Choice<Surfaces>() ?? Surfaces.All,
            Required = required,
            Matching = line["matching"]?.Flag ?? false,
            Change = Requests.Change(line),
        };
    }

    /// <summary>A choice of several layers has the weight of its first.</summary>
    static double WeightOf(Node option) =>
        option.Items is [{ IsMap: true } first, ..] ? first["weight"]?.Within(0.000001, 1_000_000) ?? 1 : 1;
}
