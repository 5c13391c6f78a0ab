namespace Decorum.Worlds;

/// <summary>The limbs and the tufts of leaves of a grown tree, in lengths of its first limb.</summary>
internal sealed record Branches(
    Species Species,
    List<(Vec3 From, Vec3 To, double Radius)> Limbs,
    List<(Vec3 At, double Size)> Leaves
) : IPropLook;

/// <summary>Draws the word of a <see cref="Species"/> as a tree, a symbol at a time, heading along its own Y.</summary>
internal sealed class TreeTurtle
{
    /// <summary>Each length and angle strays by up to this share, so that no two trees are alike.</summary>
    const double Variation = 0.3;

    // Only part of a roll strays, so that branches stay spread round their limb.
    const double SteadyRollShare = 0.7;
    const double VariedRollShare = 0.3;

    static readonly Vec3 TurnAxis = new(0, 0, 1);
    static readonly Vec3 PitchAxis = new(1, 0, 0);

    readonly Species species;
    readonly Branches tree;

    /// <summary>Where each open bracket was.</summary>
    readonly Stack<Fork> forks = new();

    Vec3 position;
    Quat heading = Quat.Identity;
    double size = 1;

    TreeTurtle(Species species)
    {
        this.species = species;
        tree = new Branches(species, [], []);
    }

    public static Branches Walk(Species species, string word, Draws draws)
    {
        var turtle = new TreeTurtle(species);
        for (int i = 0; i < word.Length; i++)
            turtle.Obey(word[i], amount: 1 + Variation * draws.For(i).Signed);
        return turtle.tree;
    }

    /// <summary>Does what a symbol says, by an amount that is near 1.</summary>
    void Obey(char symbol, double amount)
    {
        switch (symbol)
        {
            case 'F':
                GrowLimb(amount);
                break;
            case 'L':
                tree.Leaves.Add((position, species.Girth.Tuft * Math.Sqrt(size) * amount));
                break;
            case '[':
                forks.Push(new Fork(position, heading, size));
                break;
            case ']':
                ReturnToFork();
                break;
            case '!':
                size *= species.Shrink;
                break;
            case '+':
                heading *= Quat.About(TurnAxis, species.Angle * amount);
                break;
            case '-':
                heading *= Quat.About(TurnAxis, -species.Angle * amount);
                break;
            case '&':
                heading *= Quat.About(PitchAxis, species.Angle * amount);
                break;
            case '^':
                heading *= Quat.About(PitchAxis, -species.Angle * amount);
                break;
            case '/':
                heading *= Quat.Yaw(RollDegrees(amount));
                break;
            case '\\':
                heading *= Quat.Yaw(-RollDegrees(amount));
                break;
        }
    }

    double RollDegrees(double amount) => species.Roll * (SteadyRollShare + VariedRollShare * amount);

    void GrowLimb(double amount)
    {
        Vec3 end = position + heading.Rotate(new Vec3(0, size * amount, 0));
        // Limbs grow thin faster than they grow short.
        double radius = species.Girth.Trunk * size * Math.Sqrt(size);
        tree.Limbs.Add((position, end, radius));
        position = end;
    }

    void ReturnToFork()
    {
        if (!forks.TryPop(out Fork fork))
        {
            throw new DecorumException(
                species.Source,
                $"the species \"{species.Name}\" closes a bracket that it did not open. Remove it."
            );
        }
        position = fork.Position;
        heading = fork.Heading;
        size = fork.Size;
    }

    readonly record struct Fork(Vec3 Position, Quat Heading, double Size);
}
