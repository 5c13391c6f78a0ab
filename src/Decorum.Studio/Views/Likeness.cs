namespace Decorum.Studio.Views;

/// <summary>How well the props of a kit would stand in for one of them.</summary>
/// <param name="kit">Says which tags are rare.</param>
/// <param name="model">The prop to be swapped.</param>
internal sealed class Likeness(Kit kit, Prop model)
{
    /// <summary>
    /// Metres added to each side before sizes are compared, so that flat things are all of one height.
    /// </summary>
    const double SizeSlack = 0.1;

    readonly Dictionary<string, int> propsWithTag = kit
        .Props.SelectMany(prop => prop.TagWords)
        .CountBy(tag => tag)
        .ToDictionary();

    /// <summary>Those that stand or hang as it does come first, and of them the nearest in kind and size.</summary>
    public IOrderedEnumerable<Prop> MostAlikeFirst(IOrderedEnumerable<Prop> props) =>
        props.ThenBy(prop => prop.Mount != model.Mount).ThenByDescending(prop => Kinship(prop) - SizeGap(prop));

    /// <summary>A tag that few props have, such as "plant", says more than one that many have.</summary>
    double Kinship(Prop prop) =>
        prop.TagWords.Intersect(model.TagWords).Sum(tag => Math.Log2((double)kit.Props.Count / propsWithTag[tag]));

    /// <summary>How many times a side would have to be doubled or halved, on average.</summary>
    double SizeGap(Prop prop)
    {
        double[] gaps =
        [
            Gap(prop.Size.X, model.Size.X),
            Gap(prop.Size.Y, model.Size.Y),
            Gap(prop.Size.Z, model.Size.Z),
        ];
        return gaps.Average();

        static double Gap(double side, double other) => Math.Abs(Math.Log2((side + SizeSlack) / (other + SizeSlack)));
    }
}
