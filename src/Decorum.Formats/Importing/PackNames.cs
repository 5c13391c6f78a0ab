using System.Collections.Concurrent;

namespace Decorum.Formats.Importing;

/// <summary>Where the names of a pack put the word for the thing itself.</summary>
internal enum WordOrder
{
    /// <summary>Before the first underscore, as in a catalogue: "bottle_bleach".</summary>
    HeadFirst,

    /// <summary>At the end, as in speech: "bleach_bottle".</summary>
    HeadLast,
}

/// <summary>Reads the names of a pack's models, each in the word order that those of its folder keep to.</summary>
/// <param name="models">The paths of all of them.</param>
internal sealed class PackNames(IReadOnlyList<string> models)
{
    /// <summary>
    /// Catalogue order is the more usual, so the other needs this many times as many names, and a few.
    /// </summary>
    const int Majority = 2;
    const int FewestNames = 4;

    readonly ILookup<string, string> byFolder = models.ToLookup(FolderOf);
    readonly ConcurrentDictionary<string, Lazy<WordOrder>> orders = new();
    readonly ConcurrentDictionary<string, NameGuess> guesses = new();

    public NameGuess this[string model] => guesses.GetOrAdd(model, Read);

    /// <summary>
    /// What to call its prop: as its file, unless that has a name such as "scene", and its folder a better.
    /// </summary>
    public static string PropName(string model)
    {
        string stem = ModelReader.Stem(model);
        bool isBlank = stem.All(char.IsLetter) && Lexicon.Shipped.IsPrefix(stem.ToLowerInvariant());
        return isBlank && HolderOf(model) is { Length: > 0 } holder ? holder : stem;
    }

    /// <summary>The nearest folder, or file of many models, whose name is not merely "source" or "glTF".</summary>
    static string HolderOf(string model)
    {
        IEnumerable<string> nearestFirst = Enumerable
            .Reverse(FolderOf(model).Split('/', '\\'))
            .Select(ModelReader.Stem);
        return nearestFirst.FirstOrDefault(name => !Lexicon.Shipped.IsPrefix(name.ToLowerInvariant())) ?? "";
    }

    /// <summary>The folder of a file, or the file of a node.</summary>
    static string FolderOf(string model)
    {
        var (file, node) = ModelReader.Split(model);
        return node is null ? Path.GetDirectoryName(file) ?? "" : file;
    }

    NameGuess Read(string model)
    {
        string folder = FolderOf(model);
        WordOrder order = orders.GetOrAdd(folder, new Lazy<WordOrder>(() => OrderIn(folder))).Value;
        // The folder may tell what the name does not, as in "chairs/01.glb".
        return NameGuess.Of(ModelReader.Stem(model), order).OrElse(HolderOf(model));
    }

    WordOrder OrderIn(string folder)
    {
        WordOrder?[] shown = [.. byFolder[folder].Select(model => NameGuess.Of(ModelReader.Stem(model)).OrderShown)];
        int last = shown.Count(order => order == WordOrder.HeadLast);
        int first = shown.Count(order => order == WordOrder.HeadFirst);
        return last >= FewestNames && last > Majority * first ? WordOrder.HeadLast : WordOrder.HeadFirst;
    }
}
