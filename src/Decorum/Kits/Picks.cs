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
    double lastTime = -1;
    Body[]? forms;
    int firstForm, formsTried;

    /// <summary>Props that are larger on any axis are passed over.</summary>
    public Vec3 Room { get; init; } = new(1e9, 1e9, 1e9);

    /// <summary>Props of other widths are passed over.</summary>
    public Interval Width { get; init; } = Interval.Any;

    /// <summary>Props that the room holds already have lower odds.</summary>
    public bool Varied { get; init; }

    /// <summary>There is no parent, so companion-only props are passed over.</summary>
    public bool Alone { get; init; }

    public Body? Next()
    {
        while (true)
        {
            if (forms is null || formsTried == forms.Length)
            {
                if (!NextProp())
                    return null;
            }
            Body body = forms![(firstForm + formsTried++) % forms.Length];
            if (Fits(body) && !SameAsEarlier(body))
                return body;
        }
    }

    readonly bool Fits(Body body) => Width.Holds(body.Size.X) && body.Size.X <= Room.X && body.Size.Y <= Room.Y && body.Size.Z <= Room.Z;

    readonly bool SameAsEarlier(Body body)
    {
        for (int i = 0; i < formsTried - 1; i++)
        {
            if (forms![(firstForm + i) % forms.Length].Size == body.Size)
                return true;
        }
        return false;
    }

    bool NextProp()
    {
        int winner = -1;
        double best = double.MaxValue;
        for (int i = 0; i < choices.Length; i++)
        {
            ref readonly Choice choice = ref choices[i];
            int held = used[choice.Family];
            if ((choice.Unique && held > 0) || (Alone && choice.CompanionOnly) || (choice.Forms.Length == 1 && !Fits(choice.Forms[0])))
                continue;
            double weight = Varied ? choice.Weight / (1 + 3 * held) : choice.Weight;
            Draws runner = draws.For(choice.Key);
            // The draw is a lower bound of the time, which spares most runners the logarithm.
            if (runner.Unit >= best * weight)
                continue;
            double time = runner.Race(weight);
            if (time > lastTime && time < best)
                (winner, best) = (i, time);
        }
        if (winner < 0)
            return false;
        (lastTime, forms, formsTried, firstForm) = (best, choices[winner].Forms, 0, 0);
        for (int i = 1; i < forms.Length; i++)
        {
            if (draws.For(forms[i].Key).Unit < draws.For(forms[firstForm].Key).Unit)
                firstForm = i;
        }
        return true;
    }
}
