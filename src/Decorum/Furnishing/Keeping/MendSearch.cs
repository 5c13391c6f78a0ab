namespace Decorum.Furnishing;

/// <summary>Mends a room as gently as will give it all that it had, or is newly asked for.</summary>
/// <param name="mender">Is told how to go about each attempt.</param>
/// <param name="space">Holds the latest attempt, and in the end the best.</param>
/// <param name="lay">Makes the attempt of a number.</param>
internal sealed class MendSearch(Mender mender, Space space, Action<int> lay)
{
    /// <summary>Each item that is barred may leave another in breach of its rule, but seldom for long.</summary>
    const int MostReviews = 4;

    const string Step = "keep";

    readonly KeptRoom kept = mender.Kept;

    /// <param name="gentleAttempts">In so many, only ordinary items give way to what is lacking.</param>
    /// <param name="mostAttempts">In the rest, all but the designer's do.</param>
    public IEnumerable<Decision> Run(int gentleAttempts, int mostAttempts)
    {
        KeepAll();
        if (Damage.IsSerious(kept, space))
            Shuffle();
        yield return new Decision(0, Step);

        (Yielding Yielding, int Attempt) winner = default;
        int fewest = CountLacks();
        bool isWinnerLaid = true;
        for (int attempt = 1; fewest > 0 && attempt <= mostAttempts; attempt++)
        {
            Yielding yielding = attempt <= gentleAttempts ? Yielding.Ordinary : Yielding.Essential;
            Try(yielding, attempt);
            yield return new Decision(attempt, Step);
            isWinnerLaid = CountLacks() < fewest;
            if (!isWinnerLaid)
                continue;
            fewest = CountLacks();
            winner = (yielding, attempt);
        }
        if (!isWinnerLaid)
            Try(winner.Yielding, winner.Attempt);
    }

    /// <summary>Keeps everything that can stay and that its rule still allows.</summary>
    void KeepAll()
    {
        for (int review = 0; review == 0 || (mender.Reviewer.HasBarred && review <= MostReviews); review++)
        {
            mender.IsReviewing = review < MostReviews;
            Try(Yielding.Nothing, attempt: 0);
        }
    }

    /// <summary>Moving neighbours up is more of a change than nudging, so it stands only if it loses less.</summary>
    void Shuffle()
    {
        (int, double) nudged = Harm();
        bool isStale = mender.Reviewer.Pardon();
        var rows = new WallRows(kept, space);
        if (rows.TryPlan())
        {
            KeepAll();
            if (Harm().CompareTo(nudged) < 0)
                return;
            mender.Reviewer.Pardon();
            isStale = true;
        }
        rows.Undo();
        if (isStale)
            KeepAll();
    }

    (int Lacks, double Damage) Harm() => (CountLacks(), Damage.Of(kept, space));

    /// <summary>What is newly unmet, and what the designer has placed and is not there.</summary>
    int CountLacks() =>
        space.Notes.Span.ToArray().Count(note => mender.IsNew(note))
        + kept.Items.Count(item => item is { IsGiven: true, Barred: null, Index: < 0 });

    void Try(Yielding yielding, int attempt)
    {
        mender.Yielding = yielding;
        lay(attempt);
    }
}
