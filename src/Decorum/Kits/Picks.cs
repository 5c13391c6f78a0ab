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
    int firstForm,
        formsTried;

    /// <summary>Props that are larger on any axis are passed over.</summary>
    public Vec3 Room { get; init; } = new(1e9, 1e9, 1e9);

    /// <summary>Props of other widths are passed over.</summary>
    public Interval Width { get; init; } = Interval.Any;

    /// <summary>Props that the room holds already have lower odds.</summary>
    public bool Varied { get; init; }

    /// <summary>There is no parent, so companion-only props are passed over.</summary>
    public bool Alone { get; init; }

    /// <summary>Sizes that found no place. What is at least as large as one of them on every axis is passed over.</summary>
    public List<Vec3>? TooLarge { get; set; }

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

    readonly bool Fits(Body body)
    {
        Vec3 size = body.Size;
        for (int i = 0; i < TooLarge?.Count; i++)
        {
            if (TooLarge[i] is var failed && size.X >= failed.X && size.Y >= failed.Y && size.Z >= failed.Z)
                return false;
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
            Draws runner = draws.For(choice.Key);
            // The draw is a lower bound of the time, which spares most runners every other test.
            if (runner.Unit >= best * choice.Weight)
                continue;
            int held = used[choice.Family];
            double weight = Varied && held > 0 ? choice.Weight / (1 + 3 * held) : choice.Weight;
            if (
                (choice.Unique && held > 0)
                || (Alone && choice.CompanionOnly)
                || runner.Unit >= best * weight
                || !AnyFits(choice.Forms)
            )
                continue;
            double time = runner.Race(weight);
            if (time > lastTime && time < best)
                (winner, best) = (i, time);
        }
        if (winner < 0)
            return false;
        (lastTime, forms, formsTried, firstForm) = (best, choices[winner].Forms, 0, 0);
        for (var (i, least) = (0, 1.0); forms.Length > 1 && i < forms.Length; i++)
        {
            if (draws.For(forms[i].Key).Unit is var luck && luck < least)
                (firstForm, least) = (i, luck);
        }
        return true;
    }
}
