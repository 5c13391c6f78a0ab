namespace Decorum.Worlds;

/// <summary>Gives each spot a prop and seats it on the ground. Which props there are is all that differs between kit and grown trees.</summary>
internal sealed class Plants
{
    readonly WorldDesign design;
    readonly Scatter scatter;
    readonly Catalogue[] catalogues;
    readonly Choice[][][] choices;

    /// <param name="design">The world.</param>
    /// <param name="scatter">Where things grow.</param>
    /// <param name="kits">The first that can answer a query does.</param>
    public Plants(WorldDesign design, Scatter scatter, params Kit[] kits)
    {
        (this.design, this.scatter, catalogues) = (
            design,
            scatter,
            [.. kits.Select(kit => new Catalogue(kit, StyleRules.None))]
        );
        choices =
        [
            .. design.Biomes.Select(biome =>
                biome
                    .Layers.Select(growth =>
                        catalogues
                            .Select(catalogue =>
                                growth is null ? [] : catalogue.SettingFor([biome.Name], [], []).Choices(growth.Want)
                            )
                            .FirstOrDefault(found => found.Length > 0)
                        ?? []
                    )
                    .ToArray()
            ),
        ];
    }

    /// <summary>The queries of the biomes that no prop answers.</summary>
    public IEnumerable<string> Unanswered =>
        design.Biomes.SelectMany(
            (biome, b) =>
                biome
                    .Layers.Where((growth, layer) => growth is not null && choices[b][layer].Length == 0)
                    .Select(growth =>
                        $"biome {biome.Name}: the kit has no prop for \"{growth!.Want}\" with the mount ground."
                    )
        );

    public Module Module(string name) =>
        Blackboard.Module.Converter<Sprouts, Planting>(name, (sprouts, work) =>
            work.Ancestor<Ground>() is { } ground
                ? new Planting(
                    ground.Tile,
                    new([
                        .. sprouts
                            .Spots.Items.Select(spot => Grow(spot, ground))
                            .Where(plant => plant.Body is not null),
                    ])
                )
                : null
        );

    public Body? Find(string prop) =>
        catalogues.Select(catalogue => catalogue.Find(prop)).FirstOrDefault(body => body is not null);

    /// <summary>The plant of a spot, or one with no body if the kit has nothing for it.</summary>
    public Plant Grow(in Sprout spot, Ground ground)
    {
        Draws luck = scatter.Luck(spot.Layer, spot.X, spot.Z);
        ScatterLayer layer = design.Layers[spot.Layer];
        (Body? body, double best) = (null, double.MaxValue);
        foreach (ref readonly Choice choice in choices[spot.Biome][spot.Layer].AsSpan())
        {
            if (
                luck.For(choice.Key) is var runner
                && runner.Unit < best * choice.Weight
                && runner.Race(choice.Weight) is var time
                && time < best
            )
                (body, best) = (choice.Forms[runner.For(1).Below(choice.Forms.Length)], time);
        }
        return body is null
            ? default
            : Seat(
                new Plant(
                    body,
                    layer.Name,
                    spot.X,
                    spot.Z,
                    spot.At.AtHeight(0),
                    default,
                    360 * luck.For(4).Unit,
                    luck.For(5).In(layer.Scale)
                ),
                ground,
                layer.Lean
            );
    }

    /// <summary>What does not lean with the slope is sunk until the low side of its foot touches.</summary>
    public static Plant Seat(in Plant plant, Ground ground, double lean)
    {
        var (height, rise, _) = ground.At(plant.Foot.Flat);
        double foot = Math.Min(plant.Body.Size.X, plant.Body.Size.Z) * plant.Scale * (0.12 + 0.3 * lean);
        return plant with
        {
            Foot = plant.Foot with { Y = height - rise.Length * (1 - lean) * foot - 0.02 - 0.08 * lean * foot },
            Tilt = rise * lean,
        };
    }
}
