using System.Text;

namespace Decorum.Worlds;

/// <summary>The limbs and the tufts of leaves of a grown tree.</summary>
internal sealed record Branches(
    Species Species,
    List<(Vec3 From, Vec3 To, double Radius)> Limbs,
    List<(Vec3 At, double Size)> Leaves
) : IPropLook;

/// <summary>
/// A tree as an L-system. F grows a limb, L a tuft of leaves, and brackets a branch; + and - turn, &amp; and ^ pitch, / and \
/// roll, and ! makes what follows smaller. Any other letter only stands for its rule.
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
    const int MostSymbols = 20_000,
        Forms = 4;

    public double Angle { get; init; }

    public double Roll { get; init; }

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
        {
            var next = new StringBuilder();
            foreach (char symbol in word)
            {
                if (
                    next.Append(Rules.TryGetValue(symbol, out string? rule) ? rule : symbol.ToString()).Length
                    > MostSymbols
                )
                    throw new DecorumException(
                        Source,
                        Invariant($"the species \"{Name}\" grows to over {MostSymbols} symbols. Lower its steps.")
                    );
            }
            word = next.ToString();
        }
        Prop[] forms = [.. Enumerable.Range(0, Forms).Select(i => Walk(word, draws.For(Name).For(i)))];
        return forms[0] with { Variations = forms[1..] };
    }

    Prop Walk(string word, Draws draws)
    {
        var tree = new Branches(this, [], []);
        var forks = new Stack<(Vec3, Quat, double)>();
        (Vec3 at, Quat heading, double size) = (default, Quat.Identity, 1);
        for (int i = 0; i < word.Length; i++)
        {
            double vary = 1 + 0.3 * draws.For(i).Signed;
            switch (word[i])
            {
                case 'F':
                    tree.Limbs.Add(
                        (at, at += heading.Rotate(new Vec3(0, size * vary, 0)), Girth.Trunk * size * Math.Sqrt(size))
                    );
                    break;
                case 'L':
                    tree.Leaves.Add((at, Girth.Tuft * Math.Sqrt(size) * vary));
                    break;
                case '[':
                    forks.Push((at, heading, size));
                    break;
                case ']':
                    (at, heading, size) =
                        forks.Count > 0
                            ? forks.Pop()
                            : throw new DecorumException(
                                Source,
                                $"the species \"{Name}\" closes a bracket that it did not open. Remove it."
                            );
                    break;
                case '!':
                    size *= Shrink;
                    break;
                case '+' or '-' or '&' or '^':
                    heading *= Quat.About(
                        word[i] is '+' or '-' ? new(0, 0, 1) : new(1, 0, 0),
                        Angle * vary * (word[i] is '+' or '&' ? 1 : -1)
                    );
                    break;
                case '/' or '\\':
                    heading *= Quat.Yaw(Roll * (0.7 + 0.3 * vary) * (word[i] == '/' ? 1 : -1));
                    break;
            }
        }
        (Vec3 At, double Size)[] ends = [.. tree.Limbs.Select(limb => (limb.To, 2 * limb.Radius)), .. tree.Leaves];
        double top = ends.Select(end => end.At.Y + end.Size / 2).DefaultIfEmpty().Max(),
            scale = top > 0.01
                ? Height / top
                : throw new DecorumException(Source, $"the species \"{Name}\" grows no limb upwards. Give it an F.");
        double across = Portable.Round(ends.Max(end => 2 * end.At.Flat.Length + end.Size) * scale);
        return new Prop(Name, new Vec3(across, Height, across))
        {
            Tags = Tags,
            Mount = Mount.Ground,
            Scale = Portable.Round(scale),
            Look = tree,
        };
    }
}
