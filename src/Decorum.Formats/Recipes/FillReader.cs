namespace Decorum.Formats.Recipes;

/// <summary>Reads fills, with the fills that they include written out.</summary>
internal sealed class FillReader(Definitions definitions)
{
    const int MostLayers = 100_000;
    const string Keys = Requests.Keys + " net one-of fill weight arrange density count chance align on";

    static readonly string[] Kinds = ["what", "net", "one-of", "fill"];
    static readonly string NeedsKind = $"a layer of a fill needs exactly one of {Spelling.List(Kinds)}.";

    readonly List<string> openFills = [];
    int layersRead;

    public Fill Read(string name, Node layers) => new(name, ReadFill(name, layers, layers, null), layers.Source);

    /// <param name="name">The fill's name.</param>
    /// <param name="layers">Its layers.</param>
    /// <param name="askedAt">Where it is included.</param>
    /// <param name="heritage">The keys of the layer that includes it.</param>
    LayerList ReadFill(string name, Node layers, Node askedAt, Heritage? heritage)
    {
        if (openFills.Contains(name) || openFills.Count > Limits.Nesting)
        {
            string loop = string.Join(" > ", openFills.Append(name));
            throw askedAt.Error($"the fill \"{name}\" contains itself ({loop}). Break the loop.");
        }
        openFills.Add(name);
        LayerList list = ReadList(layers, heritage, siblings: [], isChoice: false);
        openFills.RemoveAt(openFills.Count - 1);
        return list;
    }

    LayerList ReadList(Node nodes, Heritage? heritage, Dictionary<string, int> siblings, bool isChoice)
    {
        Line[] lines =
        [
            .. nodes.Items.Select(node => new Line(
                Line.AsMap(node).Allow(Keys),
                definitions.Audit,
                KeyScopes.OfLayers,
                heritage
            )),
        ];
        // A choice of several layers has the weight of its first.
        Node? weight = lines.FirstOrDefault()?.TakeIf(isChoice, "weight");
        return new LayerList([.. lines.Select(line => ReadLayer(line, siblings))])
        {
            Weight = Requests.WeightByDepth(weight),
        };
    }

    Layer ReadLayer(Line line, Dictionary<string, int> siblings)
    {
        string kind = line.Kind(Kinds, NeedsKind);
        layersRead++;
        if (layersRead > MostLayers)
            throw line.Node.Error(Invariant($"written out, the fills have over {MostLayers} layers. Nest fewer."));

        Layer layer = kind switch
        {
            "what" => ReadProps(line, siblings),
            "net" => ReadNet(line, siblings),
            "one-of" => ReadOneOf(line, siblings),
            _ => ReadIncluded(line, siblings),
        };
        return layer with
        {
            Chance = Requests.Chance(line["chance"]),
            On = line["on"]?.Choice<SurfaceFilter>() ?? SurfaceFilter.All,
            Matching = line["matching"]?.Flag ?? false,
            Change = Requests.Change(line),
            // The edges of a net have each taken the limit for their own kind of thing.
            Quota = layer is NetLayer ? null : Requests.Quota(line, name: null, layer.Wants),
        };
    }

    PropLayer ReadProps(Line line, Dictionary<string, int> siblings)
    {
        bool required = Requests.Required(line) ?? false;
        Want want = Requests.Want(line["what"]!, line, MountSet.OnSurface, required, definitions.NearKinds);
        Arrangement arrangement = line["arrange"]?.Choice<Arrangement>() ?? Arrangement.Scatter;
        bool hasDensity = arrangement is not (Arrangement.Stack or Arrangement.Centrepiece);
        bool byDensity = hasDensity && line.Nearer("count", "density") == "density";

        // To require a key is not to ask for a surface strewn with keys.
        bool isOne = required && arrangement == Arrangement.Scatter && line.Nearer("count", "density") is null;
        return new PropLayer(Requests.Key(want.ToString(), siblings), line.Source, want)
        {
            Required = required,
            Arrange = arrangement,
            Density = line.TakeIf(byDensity, "density")?.Range(0, 1) ?? PropLayer.UsualDensity,
            Count = isOne ? new Interval(1, 1) : line.TakeIf(!byDensity, "count")?.Counts(),
            Align = line["align"]?.Choice<Align>() ?? Align.Any,
            Conditions = definitions.Conditions.Musts(line),
        };
    }

    NetLayer ReadNet(Line line, Dictionary<string, int> siblings)
    {
        string name = definitions.Known("nets", line["net"]!);
        Net net = NetReader.Read(name, definitions, Heritage.OfNetLayer(line));
        return new NetLayer(Requests.Key(name, siblings), line.Source, net)
        {
            Required = Requests.Required(line) ?? net.HasImportant,
        };
    }

    OneOfLayer ReadOneOf(Line line, Dictionary<string, int> siblings)
    {
        Node list = line["one-of"]!;
        var rivals = new Dictionary<string, int>();
        LayerList[] choices =
        [
            .. list.Items.Select(one => ReadList(one, Heritage.OfLayer(line), rivals, isChoice: true)),
        ];
        if (choices.Length is 0 or > OneOfLayer.MostChoices || choices.Any(choice => choice.IsEmpty))
            throw list.Expected(Invariant($"1 to {OneOfLayer.MostChoices} choices, none of them empty"));
        return new OneOfLayer(Requests.Key("one-of", siblings), line.Source, choices);
    }

    IncludedLayer ReadIncluded(Line line, Dictionary<string, int> siblings)
    {
        Node name = line["fill"]!;
        LayerList layers = ReadFill(name.Word, definitions.Find("fills", name), line.Node, Heritage.OfLayer(line));
        return new IncludedLayer(Requests.Key(name.Word, siblings), line.Source, layers);
    }
}
