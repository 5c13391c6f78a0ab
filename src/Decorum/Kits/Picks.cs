namespace Decorum.Kits;

/// <summary>
/// The answers to a request in a weighted random order: a prop, its variations of other sizes, then the next prop. The
/// order is a race keyed by each prop's name, so a prop added to the kit changes only the picks that it wins.
/// </summary>
/// <param name="choices">The answers.</param>
/// <param name="draws">Keys the race.</param>
/// <param name="used">How many of each prop the room holds already.</param>
internal struct Picks(Choice[] choices, Draws draws, int[] used)
{
    /// <summary>
    /// Where variety is wanted, one copy in the room cuts a prop's odds to a quarter, two to a seventh.
    /// </summary>
    const int RepeatPenalty = 3;

    /// <summary>Metres that no prop comes near.</summary>
    const double Unlimited = 1e9;

    /// <summary>
    /// The time in the race of the present prop. The next prop is the fastest of those that are slower.
    /// </summary>
    double lastTime = -1;

    /// <summary>Those of the present prop. They are tried in a circle, from a random one on.</summary>
    Body[] forms = [];

    int firstForm;
    int formsTried;

    /// <summary>Props that are larger on any axis are passed over.</summary>
    public Vec3 Room { get; init; } = new(Unlimited, Unlimited, Unlimited);

    /// <summary>Props of other widths are passed over.</summary>
    public Interval Width { get; init; } = Interval.Any;

    /// <summary>Props that the room holds already have lower odds.</summary>
    public bool Varied { get; init; }

    /// <summary>There is no parent, so companion-only props are passed over.</summary>
    public bool Alone { get; init; }

    /// <summary>Sizes that found no place. What is at least as large as one on every axis is passed over.</summary>
    public List<Vec3>? TooLarge { get; set; }

    /// <summary>The next answer, or null when there are no more.</summary>
    public Body? Next()
    {
        while (formsTried < forms.Length || NextProp())
        {
            int turn = formsTried++;
            Body body = FormAt(turn);
            if (Fits(body) && !SizeCameBefore(turn, body.Size))
                return body;
        }
        return null;
    }

    readonly Body FormAt(int turn) => forms[(firstForm + turn) % forms.Length];

    /// <summary>A form of the same size as an earlier one would only fail in the same way.</summary>
    readonly bool SizeCameBefore(int turn, in Vec3 size)
    {
        for (int earlier = 0; earlier < turn; earlier++)
        {
            if (FormAt(earlier).Size == size)
                return true;
        }
        return false;
    }

    readonly bool Fits(Body body)
    {
        Vec3 size = body.Size;
        if (TooLarge is not null)
        {
            for (int i = 0; i < TooLarge.Count; i++)
            {
                Vec3 failed = TooLarge[i];
                if (size.X >= failed.X && size.Y >= failed.Y && size.Z >= failed.Z)
                    return false;
            }
        }
        return Width.Holds(size.X) && size.X <= Room.X && size.Y <= Room.Y && size.Z <= Room.Z;
    }

    readonly bool AnyFits(Body[] bodies)
    {
        foreach (Body body in bodies)
        {
            if (Fits(body))
                return true;
        }
        return false;
    }

    /// <summary>Runs the race again among the props that have not had their turn.</summary>
    bool NextProp()
    {
        int winner = -1;
        double bestTime = double.MaxValue;
        for (int i = 0; i < choices.Length; i++)
        {
            ref readonly Choice choice = ref choices[i];
            Draws runner = draws.For(choice.Key);
            // The draw over the weight is a lower bound of the time, which spares most runners every other test.
            if (runner.Unit >= bestTime * choice.Weight)
                continue;

            int held = used[choice.Family];
            if ((choice.Unique && held > 0) || (Alone && choice.CompanionOnly))
                continue;
            double weight = Varied && held > 0 ? choice.Weight / (1 + RepeatPenalty * held) : choice.Weight;
            if (runner.Unit >= bestTime * weight || !AnyFits(choice.Forms))
                continue;

            double time = runner.Race(weight);
            if (time > lastTime && time < bestTime)
            {
                winner = i;
                bestTime = time;
            }
        }
        if (winner < 0)
            return false;

        lastTime = bestTime;
        forms = choices[winner].Forms;
        formsTried = 0;
        firstForm = forms.Length > 1 ? DrawFirstForm() : 0;
        return true;
    }

    /// <summary>
    /// The form with the lowest draw, so that a new variation too changes only the picks that it wins.
    /// </summary>
    readonly int DrawFirstForm()
    {
        int first = 0;
        double lowest = 1;
        for (int i = 0; i < forms.Length; i++)
        {
            double draw = draws.For(forms[i].Key).Unit;
            if (draw < lowest)
            {
                first = i;
                lowest = draw;
            }
        }
        return first;
    }
}
