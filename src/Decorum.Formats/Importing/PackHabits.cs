namespace Decorum.Formats.Importing;

/// <summary>What the models of a pack have in common, which bears on the guess for each.</summary>
internal sealed class PackHabits
{
    /// <summary>With fewer sorts of small thing than this, their sizes show no habit.</summary>
    const int FewestSmallSenses = 3;

    /// <summary>No artist makes small things more times their true size. Beyond it, the names are wrong.</summary>
    const double MostExaggeration = 4;

    /// <summary>
    /// A pack with a greater share of plants and rocks, among what is not structure, is of the outdoors.
    /// </summary>
    const double LeastOutdoorShare = 0.4;

    /// <summary>In metres. Pieces of a building that fit together differ by less.</summary>
    const double ModuleSlack = 0.03;

    /// <summary>In metres. A smaller piece of a building may be as large as a prop by chance.</summary>
    const double SmallestModule = 1.5;

    readonly Shape[] modules;

    public PackHabits(IReadOnlyList<(NameGuess Name, Shape Shape)> models)
    {
        var named = models.Where(model => model.Name.Sense is not null).ToList();
        var props = named.Where(model => !model.Name.Sense!.IsStructure).ToList();
        IsOutdoors = props.Count(model => model.Name.Sense!.Mount == Mount.Ground) > LeastOutdoorShare * props.Count;
        StandsOnOrigins = 2 * models.Count(model => model.Shape.IsRaised || model.Shape.HangsFromOrigin) < models.Count;
        Exaggeration = IsOutdoors ? 1 : ExaggerationOf([.. props.Where(model => model.Name.Sense!.IsSmall)]);

        var pieces = named.Where(model => model.Name.Readings.All(reading => reading.Sense.IsStructure));
        modules = [.. pieces.Select(model => model.Shape).Where(shape => shape.Long >= SmallestModule)];
    }

    /// <summary>In such a pack, a mushroom grows in a wood and is not for the pot.</summary>
    public bool IsOutdoors { get; }

    /// <summary>Most models stand on their origins, so that one which does not was made to hang.</summary>
    public bool StandsOnOrigins { get; }

    /// <summary>How many times life size its small things are. Stylised packs make plates as wide as chairs.</summary>
    public double Exaggeration { get; }

    /// <summary>Whether a model is as long and as tall as a wall or a floor of the pack.</summary>
    public bool IsModule(Shape shape) =>
        modules.Any(module =>
            Math.Abs(module.Long - shape.Long) < ModuleSlack && Math.Abs(module.Tall - shape.Tall) < ModuleSlack
        );

    /// <summary>Each sense counts once, or a row of large computers would vouch for itself.</summary>
    static double ExaggerationOf((NameGuess Name, Shape Shape)[] smallThings)
    {
        var bySense = smallThings.GroupBy(
            model => model.Name.Sense!,
            model => model.Name.Sense!.TimesUsual(model.Shape)
        );
        double[] ratios = [.. bySense.Select(Median)];
        return ratios.Length < FewestSmallSenses ? 1 : Math.Clamp(Median(ratios), 1, MostExaggeration);
    }

    static double Median(IEnumerable<double> values)
    {
        double[] inOrder = [.. values.OrderBy(value => value)];
        return inOrder[inOrder.Length / 2];
    }
}
