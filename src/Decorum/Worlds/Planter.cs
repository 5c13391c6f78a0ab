namespace Decorum.Worlds;

/// <summary>
/// Gives each spot a prop and seats it on the ground. Which props there are is all that differs between kit and grown
/// trees.
/// </summary>
internal sealed class Planter
{
    // The radius of a prop's foot, as a share of its width. What stands upright is taken to have a trunk, and what
    // leans with the ground, as a rock does, a broad base.
    const double UprightFootShare = 0.12;
    const double LeaningFootGain = 0.3;

    /// <summary>Everything is sunk by this many metres, so that no light shows under it.</summary>
    const double LeastSinking = 0.02;

    /// <summary>What leans is bedded deeper, by this share of its foot's radius.</summary>
    const double LeaningSinking = 0.08;

    readonly WorldDesign design;
    readonly Scatter scatter;
    readonly Catalogue[] catalogues;

    /// <summary>The props that may grow, by biome and then by layer.</summary>
    readonly Choice[][][] choices;

    /// <param name="design">The world.</param>
    /// <param name="scatter">Where things grow.</param>
    /// <param name="kits">The first that can answer a query does.</param>
    public Planter(WorldDesign design, Scatter scatter, params Kit[] kits)
    {
        this.design = design;
        this.scatter = scatter;
        catalogues = Array.ConvertAll(kits, kit => new Catalogue(kit, StyleRules.None));
        choices = Array.ConvertAll(design.Biomes, ChoicesByLayer);
    }

    /// <summary>Sets a plant on the ground, leaning with it by a share from 0 to 1.</summary>
    public static Plant Seat(in Plant plant, Ground ground, double lean)
    {
        GroundSample sample = ground.At(plant.Foot.Flat);
        double width = Math.Min(plant.Body.Size.X, plant.Body.Size.Z) * plant.Scale;
        double footRadius = width * (UprightFootShare + LeaningFootGain * lean);
        // What does not lean with the slope is sunk until the low side of its foot touches.
        double slopeSinking = sample.Rise.Length * (1 - lean) * footRadius;
        double height = sample.Height - slopeSinking - LeastSinking - LeaningSinking * lean * footRadius;
        return plant with { Foot = plant.Foot with { Y = height }, Tilt = sample.Rise * lean };
    }

    /// <summary>A message for each query of a biome that no prop answers.</summary>
    public IEnumerable<string> UnansweredQueries()
    {
        for (int index = 0; index < design.Biomes.Length; index++)
        {
            Biome biome = design.Biomes[index];
            for (int layer = 0; layer < biome.Layers.Length; layer++)
            {
                if (biome.Layers[layer] is not { } growth || choices[index][layer].Length > 0)
                    continue;
                yield return $"biome {biome.Name}: the kit has no prop for \"{growth.Want}\" with the mount ground.";
            }
        }
    }

    public Module ModuleNamed(string name) => Module.Converter<Sprouts, Planting>(name, PlantTile);

    /// <summary>The prop of a name, from the first kit that has one.</summary>
    public Body? Find(string prop) =>
        catalogues.Select(catalogue => catalogue.Find(prop)).FirstOrDefault(body => body is not null);

    /// <summary>The plant of a spot, or null if the kit has nothing for it.</summary>
    public Plant? Grow(in Sprout spot, Ground ground)
    {
        Draws luck = scatter.Luck(spot.Layer, spot.X, spot.Z);
        if (Pick(choices[spot.Biome][spot.Layer], luck) is not { } body)
            return null;

        ScatterLayer layer = design.Layers[spot.Layer];
        var plant = new Plant(
            body,
            layer.Name,
            spot.X,
            spot.Z,
            Foot: spot.At.AtHeight(0),
            Tilt: default,
            Facing: 360 * luck.For(SpotDraw.Facing).Unit,
            Scale: luck.For(SpotDraw.Scale).In(layer.Scale)
        );
        return Seat(plant, ground, layer.Lean);
    }

    /// <summary>One variation of the choice that wins a race by weight.</summary>
    static Body? Pick(Span<Choice> choices, Draws luck)
    {
        Body? winner = null;
        double bestTime = double.MaxValue;
        foreach (ref readonly Choice choice in choices)
        {
            Draws runner = luck.For(choice.Key);
            // A time is never under the draw over the weight, so this spares most losers a logarithm.
            if (runner.Unit >= bestTime * choice.Weight)
                continue;
            double time = runner.Race(choice.Weight);
            if (time < bestTime)
            {
                bestTime = time;
                winner = choice.Forms[runner.For(1).Below(choice.Forms.Length)];
            }
        }
        return winner;
    }

    Planting? PlantTile(Sprouts sprouts, Work work)
    {
        if (work.Ancestor<Ground>() is not { } ground)
            return null;
        var plants = new Plant[sprouts.Spots.Count];
        int count = 0;
        foreach (Sprout spot in sprouts.Spots.Items)
        {
            if (Grow(spot, ground) is { } plant)
                plants[count++] = plant;
        }
        Array.Resize(ref plants, count);
        return new Planting(ground.Tile, new ValueList<Plant>(plants));
    }

    Choice[][] ChoicesByLayer(Biome biome) =>
        Array.ConvertAll(biome.Layers, growth => growth is null ? [] : ChoicesFor(growth.Want, biome));

    Choice[] ChoicesFor(Want want, Biome biome)
    {
        foreach (Catalogue catalogue in catalogues)
        {
            Choice[] found = catalogue.SettingFor([biome.Name], [], []).Choices(want);
            if (found.Length > 0)
                return found;
        }
        return [];
    }
}
