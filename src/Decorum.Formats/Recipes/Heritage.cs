namespace Decorum.Formats.Recipes;

/// <summary>The keys that a line hands down to the lines inside it.</summary>
internal sealed record Heritage(Line From, HashSet<string> Keys)
{
    const string OfAnyItem = "by stand-ins width height matching must";
    const string OfUnits = OfAnyItem + " prefer with fill clear hang deviation properties";
    const string OfEdges = " fill jitter shift turn most unique";
    const string OfParts =
        OfUnits + " required important at anchor jitter align facing gap shift turn spacing flush sight length corner";

    static readonly HashSet<string> ToUnits = Set(OfUnits);
    static readonly HashSet<string> ToNeededUnits = Set(OfUnits + " required important");
    static readonly HashSet<string> ToParts = Set(OfParts);
    static readonly HashSet<string> ToChoices = Set(OfParts + " name");
    static readonly HashSet<string> ToEdges = Set(OfAnyItem + OfEdges);
    static readonly HashSet<string> ToLayers = Set(OfAnyItem + " required important arrange density count align on");

    /// <summary>In a layer, "fill" says what kind of layer it is, and is not for the things that a net makes.</summary>
    static readonly HashSet<string> ToEdgesOfLayer = Set(OfAnyItem + " most unique");

    public static Heritage OfRun(Line run) => new(run, ToUnits);

    /// <summary>A required run none of whose units says that it is required needs them all.</summary>
    public static Heritage OfWholeRun(Line run) => new(run, ToNeededUnits);

    public static Heritage OfPlace(Line place) => new(place, ToParts);

    public static Heritage OfChoice(Line choice) => new(choice, ToChoices);

    public static Heritage OfNetRule(Line rule) => new(rule, ToEdges);

    public static Heritage OfLayer(Line layer) => new(layer, ToLayers);

    public static Heritage OfNetLayer(Line layer) => new(layer, ToEdgesOfLayer);

    static HashSet<string> Set(string keys) => [.. keys.Split(' ')];
}
