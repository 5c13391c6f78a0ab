using Decorum.Formats.Importing;

namespace Decorum.Formats;

/// <summary>The content that ships with Decorum. Each part is read when it is first asked for.</summary>
public static class Starter
{
    static readonly Lazy<Kit> LazyKit = new(() =>
        new Kit(
            "starter",
            Content
                .In("starter")
                .SelectMany(path =>
                    new KitReader(Content.Read(path), new ModelFolder("", new MeasurementFile())).Props("starter")
                ),
            Palette.ShippedFinishes
        )
    );

    static readonly Lazy<RecipeBook> LazyRecipes = new(() => RecipeFile.Read());

    /// <summary>Home and fantasy props at true size, built from primitives.</summary>
    public static Kit Kit => LazyKit.Value;

    /// <summary>Recipes for homes and dungeons, with their fills and nets.</summary>
    public static RecipeBook Recipes => LazyRecipes.Value;
}
