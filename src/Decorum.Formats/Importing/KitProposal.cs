namespace Decorum.Formats.Importing;

/// <summary>All that is proposed for one model.</summary>
/// <param name="Model">Its path in the pack.</param>
/// <param name="Frame">Its scale, its stance and its front.</param>
/// <param name="Guess">What it is taken for.</param>
internal sealed record PropProposal(string Model, Frame Frame, KindGuess Guess);

/// <summary>
/// What is proposed for the models of a lot: one front, from which a model departs only on strong evidence.
/// </summary>
internal sealed class KitProposal
{
    /// <summary>By how much a model's own best front must outscore the lot's.</summary>
    const double FrontMargin = 0.9;

    /// <summary>The same, where nothing but its proportions tells: then they cannot mislead.</summary>
    const double ProportionMargin = 0.35;

    /// <param name="lot">The models.</param>
    /// <param name="folder">Where they are.</param>
    /// <param name="usualFront">The front that they keep, unless their shapes tell against it.</param>
    /// <param name="earlier">Other models of the same pack, whose habits these share.</param>
    public KitProposal(Lot lot, ModelFolder folder, double usualFront, IEnumerable<(NameGuess, Shape)> earlier)
    {
        Standing[] standing = [.. lot.Models.AsParallel().AsOrdered().Select(model => Stand(model, lot, folder))];
        var habits = new PackHabits([.. standing.Select(one => (one.Model.Name, one.Shape)), .. earlier]);
        Exaggeration = habits.Exaggeration;
        Judged[] judged = [.. standing.AsParallel().AsOrdered().Select(one => Judge(one, habits))];

        // What was turned by itself tells nothing of the way that the lot faces.
        Judged[] voters = [.. judged.Where(one => one.Standing.Up == lot.Up)];
        double front = BestFront(quarter => voters.Sum(one => one.FrontScores[quarter]), usualFront, FrontMargin);
        Frame = new Frame(lot.Scale, lot.Up, front);
        Props = [.. judged.Select(Propose)];
    }

    /// <summary>That of the lot.</summary>
    public Frame Frame { get; }

    /// <summary>See <see cref="PackHabits.Exaggeration"/>.</summary>
    public double Exaggeration { get; }

    public PropProposal[] Props { get; }

    static Standing Stand(PackModel model, Lot lot, ModelFolder folder)
    {
        double scale = OwnFrame.ScaleOf(model, lot);
        UpAxis up = OwnFrame.UpOf(model, lot, scale);
        var (mesh, measurement) = folder.Open(model.Path, up);
        var relief = new FrontGuess(mesh, measurement.Bounds);
        Prop measured = measurement.Apply(new Prop(model.Path, default) { Scale = scale });
        return new Standing(model, scale, up, Shape.Of(measured, relief), relief);
    }

    static Judged Judge(Standing standing, PackHabits habits)
    {
        KindGuess guess = new KindJudge(standing.Model.Name, standing.Shape, habits).Judge();
        // A model whose name is in doubt faces as that name implies, in case the scale is what is wrong.
        string[] signs = (guess.Sense ?? standing.Model.Name.Sense)?.FrontSigns ?? [];
        return new Judged(standing, guess, signs, standing.Relief.Scores(signs));
    }

    /// <summary>The best of the four headings, if it leads the usual one by a margin. Of equals, the first.</summary>
    static double BestFront(Func<int, double> scoreOfQuarter, double usual, double margin)
    {
        int usualQuarter = ((int)Math.Round(usual / 90) % 4 + 4) % 4;
        int best = Enumerable.Range(0, 4).OrderByDescending(scoreOfQuarter).First();
        return scoreOfQuarter(best) - scoreOfQuarter(usualQuarter) > margin ? 90 * best : usual;
    }

    PropProposal Propose(Judged judged)
    {
        // The shape of a corner piece tells nothing, as it has two backs.
        bool isCorner = judged.Guess.Tags.Contains("corner");
        double margin = judged.Signs.All(FrontGuess.IsProportion) ? ProportionMargin : FrontMargin;
        double front = isCorner ? Frame.Front : BestFront(quarter => judged.FrontScores[quarter], Frame.Front, margin);
        Standing standing = judged.Standing;
        return new PropProposal(standing.Model.Path, new Frame(standing.Scale, standing.Up, front), judged.Guess);
    }

    /// <summary>A model that is upright and in metres.</summary>
    sealed record Standing(PackModel Model, double Scale, UpAxis Up, Shape Shape, FrontGuess Relief);

    /// <summary>The same, with its kind, and the scores of +Z, +X, -Z and -X as its front.</summary>
    sealed record Judged(Standing Standing, KindGuess Guess, string[] Signs, double[] FrontScores);
}
