namespace Decorum.Formats;

/// <summary>The content that ships with Decorum. Each part is read when it is first asked for.</summary>
public static class Starter
{
    const string KitName = "starter";

    static readonly Lazy<Kit> LazyKit = new(ReadKit);
    static readonly Lazy<RecipeBook> LazyRecipes = new(() => RecipeFile.Read());

    /// <summary>Home and fantasy props at true size, built from primitives.</summary>
    public static Kit Kit => LazyKit.Value;

    /// <summary>Recipes for homes and dungeons, with their fills and nets.</summary>
    public static RecipeBook Recipes => LazyRecipes.Value;

    static Kit ReadKit() => new(KitName, Content.In("starter").SelectMany(ReadProps), Palette.ShippedFinishes);

    static Prop[] ReadProps(string path)
    {
        var noModels = new ModelFolder("", new MeasurementFile());
        return new KitReader(Content.Read(path), noModels).Props(KitName);
    }
}
