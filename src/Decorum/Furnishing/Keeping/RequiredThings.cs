using System.Collections.Concurrent;

namespace Decorum.Furnishing;

/// <summary>
/// Knows the small things that a companion or a fill of a book requires. A mend would put one of those back, so a scene
/// must be able to tell that it was deleted.
/// </summary>
internal sealed class RequiredThings(RecipeBook book)
{
    readonly ConcurrentDictionary<string, bool> byName = [];

    readonly Want[] wants =
    [
        .. book.Recipes.Values.SelectMany(recipe => recipe.AllRules).OfType<CompanionRule>().SelectMany(WantsOf),
        .. book.Fills.Values.SelectMany(fill => CertainLayers(fill.Layers)).SelectMany(layer => layer.Wants),
    ];

    /// <summary>The layers that lay something on every item, whatever the dice say.</summary>
    public static IEnumerable<Layer> CertainLayers(LayerList list)
    {
        foreach (Layer layer in list.Layers.Where(IsCertain))
        {
            foreach (Layer inner in layer is IncludedLayer included ? CertainLayers(included.Layers) : [layer])
                yield return inner;
        }
    }

    /// <summary>
    /// The record of a room's items by which hand edits are recognised. Other small things are too many.
    /// </summary>
    public MadeItem[] MadeOf(IEnumerable<Item> items) =>
        [
            .. items
                .Where(item => item.Mount != Mount.Surface || Includes(item.Prop))
                .Select(item => new MadeItem(item.Id, item.Prop.FullName, item.Parent, item.Position, item.Rotation)),
        ];

    static bool IsCertain(Layer layer)
    {
        bool alwaysComesUp = layer.Chance.At(0) >= 1 && layer.Chance.At(1) >= 1;
        bool hasIdleChoice = layer is OneOfLayer one && one.Choices.Any(choice => !CertainLayers(choice).Any());
        return layer.HasRequired && alwaysComesUp && !hasIdleChoice;
    }

    static IEnumerable<Want> WantsOf(CompanionRule rule) =>
        rule.Required && rule.At.Any(place => place is Where.On or Where.Anchor) ? [rule.Want] : [];

    bool Includes(Prop prop)
    {
        if (!byName.TryGetValue(prop.Name, out bool isRequired))
            byName[prop.Name] = isRequired = wants.Any(want => want.Matches(prop));
        return isRequired;
    }
}
