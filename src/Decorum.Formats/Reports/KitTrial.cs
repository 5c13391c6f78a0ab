namespace Decorum.Formats.Reports;

/// <summary>How well a kit furnishes one kind of room.</summary>
internal enum Fitness
{
    Well,
    Poorly,
    NotAtAll,
}

/// <summary>What came of furnishing a few plain rooms of one purpose with a kit.</summary>
/// <param name="Purpose">The name of the recipe.</param>
/// <param name="Fitness">The verdict.</param>
/// <param name="Cause">Why it is no better, in a few words; empty if the kit does well.</param>
internal sealed record KitTrial(string Purpose, Fitness Fitness, string Cause)
{
    /// <summary>A room is bare if its furniture covers less than this share of what its recipe allows.</summary>
    const double LeastFullness = 0.35;

    /// <summary>A recipe that allows no more of the floor than this, as a corridor's, means it to be bare.</summary>
    const double MeantToBeBare = 0.1;

    /// <summary>A room is dull with fewer different props than one for so many square metres.</summary>
    const double AreaForEachProp = 4;

    /// <summary>However large a room is, this many different props are enough.</summary>
    const int EnoughProps = 10;

    // The rooms are a third longer than they are wide, and high enough for a stylised pack.
    const double Shape = 4.0 / 3;
    const double Height = 3;

    /// <summary>Where the areas of the rooms lie between the least and the most that suit a recipe.</summary>
    static readonly double[] AreaShares = [0.3, 0.45, 0.6];

    /// <summary>The areas of rooms whose recipe gives none, and the bounds of those that one does give.</summary>
    static readonly Interval UsualAreas = new(5, 80);

    public static KitTrial Run(Furnisher furnisher, Recipe recipe)
    {
        var areas = new Interval(UsualAreas.Clamp(recipe.Area.Min), UsualAreas.Clamp(recipe.Area.Max));
        Scene[] scenes =
        [
            .. AreaShares.Select((share, seed) => furnisher.Furnish(PlanOf(recipe.Name, areas.At(share)), seed)),
        ];
        Setting setting = furnisher.Catalogue.SettingFor(recipe.Purposes, [], recipe.Style);
        string[] lacking = [.. KitLacks.Required(recipe, setting)];
        string lack = lacking.Length == 0 ? "" : $"no {string.Join(", ", lacking)}";

        if (MostOf(scenes, scene => scene.Rooms[0].Unmet.Count > 0))
        {
            string unmet = scenes.SelectMany(scene => scene.Rooms[0].Unmet).First().What;
            return new KitTrial(recipe.Name, Fitness.NotAtAll, lack == "" ? $"its {unmet} does not fit" : lack);
        }
        if (MostOf(scenes, scene => scene.Items.Count == 0))
            return new KitTrial(recipe.Name, Fitness.NotAtAll, "empty");
        if (lack != "")
            return new KitTrial(recipe.Name, Fitness.Poorly, lack);
        if (recipe.Full <= MeantToBeBare)
            return new KitTrial(recipe.Name, Fitness.Well, "");
        if (MostOf(scenes, scene => IsBare(scene, recipe)))
            return new KitTrial(recipe.Name, Fitness.Poorly, "bare");
        if (MostOf(scenes, IsDull))
            return new KitTrial(recipe.Name, Fitness.Poorly, "few props");
        return new KitTrial(recipe.Name, Fitness.Well, "");
    }

    static bool MostOf(Scene[] scenes, Func<Scene, bool> holds) => 2 * scenes.Count(holds) > scenes.Length;

    static bool IsBare(Scene scene, Recipe recipe)
    {
        double covered = scene
            .Items.Where(item => item.Mount == Mount.Floor && !item.Prop.IsLowRug)
            .Sum(item => item.Prop.Size.X * item.Prop.Size.Z);
        return covered < LeastFullness * recipe.Full * scene.Rooms[0].Room.Area;
    }

    static bool IsDull(Scene scene)
    {
        double wanted = Math.Min(EnoughProps, scene.Rooms[0].Room.Area / AreaForEachProp);
        return scene.Items.Select(item => item.Prop.FullName).Distinct().Count() < wanted;
    }

    /// <summary>A rectangle with a door near one corner, and a window across from it.</summary>
    static Plan PlanOf(string purpose, double area)
    {
        double depth = Math.Sqrt(area / Shape);
        double width = depth * Shape;
        Vec2[] outline = [new(0, 0), new(width, 0), new(width, depth), new(0, depth)];
        var door = new Opening(OpeningKind.Door, new(0, 0.3), new(0, 1.2));
        var window = new Opening(OpeningKind.Window, new(width, depth / 2 - 0.5), new(width, depth / 2 + 0.5));
        return new Plan([new Room("trial", purpose, outline) { Height = Height, Openings = [door, window] }]);
    }
}
