namespace Decorum.OutsideTests;

/// <summary>
/// How much of an unedited pack the shipped recipes and biomes use. docs/recipes.md states the method.
/// </summary>
public class PackUseTests : Outside
{
    const int Places = 100;
    const double LeastShare = 0.75;

    /// <summary>The golden ratio, whose multiples spread evenly and never repeat.</summary>
    const double Spread = 0.618;

    [Theory]
    [InlineData("kenney-furniture", "bedroom living-room kitchen bathroom dining-room study hallway")]
    [InlineData("kenney-food", "kitchen dining-room kitchen living-room tavern storeroom")]
    [InlineData("kaykit-restaurant", "kitchen dining-room kitchen tavern storeroom")]
    [InlineData("kaykit-dungeon", "tavern barracks storeroom library treasury crypt smithy throne-room cell corridor")]
    [InlineData("kaykit-halloween", "crypt cell crypt throne-room forest marsh")]
    [InlineData("kenney-nature", "forest desert arctic marsh farmland campsite park barracks crypt")]
    public void Most_of_an_unedited_pack_is_placed(string pack, string purposesAndBiomes)
    {
        Decorum("kit", "import", Shared($"kits/{pack}"), "--out", "kit.yaml");
        Kit imported = KitFile.Read(In("kit.yaml"));
        // Food needs tables, which its pack has not.
        Kit kit = pack == "kenney-food" ? Kit.Combine(imported, Starter.Kit) : imported;
        var furnisher = new Furnisher(kit, Starter.Recipes);
        string[] suitable = purposesAndBiomes.Split(' ');

        HashSet<string> placed = [];
        for (int seed = 0; seed < Places; seed++)
        {
            string name = suitable[seed % suitable.Length];
            bool isRoom = Starter.Recipes.Purposes.Contains(name);
            Scene scene = isRoom ? furnisher.Furnish(RoomFor(name, seed), seed) : Grow(name, kit, seed);
            if (isRoom)
                Assert.Empty(Validity.Check(scene));
            placed.UnionWith(scene.Items.Select(item => item.Prop.ToString()));
        }

        string[] forms =
        [
            .. imported
                .Props.SelectMany(prop => prop.Variations.Prepend(prop))
                .Where(form => !form.Tags.Any(tag => tag.Split('.')[0] == "structure"))
                .Select(form => form.ToString()),
        ];
        string[] unused = [.. forms.Except(placed)];
        double share = 1 - unused.Length / (double)forms.Length;
        string figures = $"{pack}: {share:P0} of {forms.Length} placed. Unused: {string.Join(" ", unused)}";
        TestContext.Current.SendDiagnosticMessage(figures);
        Assert.True(share >= LeastShare, figures);
    }

    /// <summary>A rectangle with a door and a window, of a size that suits its recipe. One in ten is a ruin.</summary>
    static Plan RoomFor(string purpose, int seed)
    {
        var (least, most) = purpose switch
        {
            "bathroom" or "hallway" or "corridor" or "cell" => (6, 18),
            "tavern" or "throne-room" or "barracks" or "library" or "crypt" => (30, 90),
            _ => (14, 45),
        };
        double area = least + (most - least) * (seed * Spread % 1);
        double depth = Math.Sqrt(area * 0.75);
        double width = area / depth;
        var room = new Room("room", purpose, [new(0, 0), new(width, 0), new(width, depth), new(0, depth)])
        {
            Height = 3,
            Style = seed / 10 == seed % 10 ? ["ruined"] : [],
            Openings =
            [
                new Opening(OpeningKind.Door, new(0, 0.3), new(0, 1.2)),
                new Opening(OpeningKind.Window, new(width, 0.5), new(width, 1.5)),
            ],
        };
        return new Plan([room]);
    }

    /// <summary>A hectare of nearly level ground, which stands for a room.</summary>
    Scene Grow(string biome, Kit kit, int seed)
    {
        File.WriteAllText(In("world.yaml"), $"size: [100, 100]\nterrain: {{heights: 0..2}}\nbiomes: {{{biome}: {{}}}}");
        var world = new World(WorldFile.Read(In("world.yaml")), kit, Starter.Recipes, seed);
        foreach (Tile tile in world.Tiles)
            world.Load(tile);
        world.Update();
        return world.ToScene();
    }
}
