using System.Text;

namespace Decorum.Worlds;

/// <summary>
/// A tree as an L-system. F grows a limb, L a tuft of leaves, and brackets a branch; + and - turn, &amp; and ^ pitch,
/// / and \ roll, and ! makes what follows smaller. Any other letter only stands for its rule.
/// </summary>
internal sealed record Species(
    string Name,
    string[] Tags,
    string Start,
    IReadOnlyDictionary<char, string> Rules,
    int Steps,
    Source Source
)
{
    /// <summary>A word grows exponentially with its steps, and its mesh with it.</summary>
    const int MostSymbols = 20_000;

    /// <summary>How many trees of a species are grown, for all its spots to share.</summary>
    const int Forms = 4;

    /// <summary>A tree lower than this, in lengths of its first limb, cannot be scaled up to its height.</summary>
    const double LeastTop = 0.01;

    /// <summary>The degrees of a turn or a pitch.</summary>
    public double Angle { get; init; }

    /// <summary>The degrees of a roll.</summary>
    public double Roll { get; init; }

    /// <summary>What ! multiplies sizes by.</summary>
    public double Shrink { get; init; }

    /// <summary>Of the whole tree, in metres.</summary>
    public double Height { get; init; }

    /// <summary>The trunk's radius and a tuft's size, in lengths of the first limb.</summary>
    public (double Trunk, double Tuft) Girth { get; init; }

    public (string Bark, string Leaf) Colours { get; init; }

    /// <summary>A prop with a few variations, each grown by its own luck.</summary>
    public Prop Grow(Draws draws)
    {
        string word = Start;
        for (int step = 0; step < Steps; step++)
            word = Rewrite(word);

        var forms = new Prop[Forms];
        for (int i = 0; i < Forms; i++)
            forms[i] = ToProp(TreeTurtle.Walk(this, word, draws.For(Name).For(i)));
        return forms[0] with { Variations = forms[1..] };
    }

    /// <summary>Replaces each symbol that has a rule.</summary>
    string Rewrite(string word)
    {
        var next = new StringBuilder();
        foreach (char symbol in word)
        {
            next.Append(Rules.TryGetValue(symbol, out string? rule) ? rule : symbol.ToString());
            if (next.Length > MostSymbols)
            {
                throw new DecorumException(
                    Source,
                    Invariant($"the species \"{Name}\" grows to over {MostSymbols} symbols. Lower its steps.")
                );
            }
        }
        return next.ToString();
    }

    /// <summary>Scales a tree to the species' height, and measures its crown.</summary>
    Prop ToProp(Branches tree)
    {
        (Vec3 At, double Size)[] tips = [.. tree.Limbs.Select(limb => (limb.To, 2 * limb.Radius)), .. tree.Leaves];
        double top = tips.Select(tip => tip.At.Y + tip.Size / 2).DefaultIfEmpty().Max();
        if (!(top > LeastTop))
            throw new DecorumException(Source, $"the species \"{Name}\" grows no limb upwards. Give it an F.");

        double scale = Height / top;
        double width = Portable.Round(tips.Max(tip => 2 * tip.At.Flat.Length + tip.Size) * scale);
        return new Prop(Name, new Vec3(width, Height, width))
        {
            Tags = Tags,
            Mount = Mount.Ground,
            Scale = Portable.Round(scale),
            Look = tree,
        };
    }
}
