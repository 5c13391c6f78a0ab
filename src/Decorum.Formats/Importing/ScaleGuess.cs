using System.Globalization;

namespace Decorum.Formats.Importing;

/// <summary>
/// Finds the scale at which the most of some models are of a plausible size for what they are named. Each sense votes
/// once, however many models it has. Large things of a sure size weigh most, since artists exaggerate small ones. A
/// model that is far off has no say at all, so one wrong name cannot move the result.
/// </summary>
internal sealed class ScaleGuess
{
    // The weights of votes.
    const double LargeGauge = 1;
    const double LargeThing = 0.35;
    const double Scenery = 0.15;
    const double SmallGauge = 0.12;
    const double SmallThing = 0.04;
    const double AnyProp = 0.3;

    /// <summary>
    /// The votes of small things count this many times where they are a greater share of a pack, or no large thing has
    /// a gauge.
    /// </summary>
    const double MostlySmallShare = 0.8;
    const double AmongTheirOwn = 3;

    /// <summary>
    /// Beside large things, a small one of up to this many times life size still gives part of its vote.
    /// </summary>
    const double UsualExaggeration = 2.5;
    const double ExaggeratedFit = 0.6;

    /// <summary>A sense's vote grows by this for each doubling of its models, up to twice its weight.</summary>
    const double PerDoubling = 0.2;
    const double MostForNumbers = 2;

    // As logarithms of ratios: how far a size strays from a gauge, beyond a range, and from the middle of a range.
    const double GaugeSpread = 0.17;
    const double MisfitSpread = 0.2;
    const double RangeSpread = 1;
    const double AnyPropSpread = 1.3;

    /// <summary>A model that fits better agrees with a scale.</summary>
    const double AgreeingFit = 0.5;

    /// <summary>In metres. Most props are within a few times of this size.</summary>
    const double UsualPropSize = 0.9;

    // The scales that are tried, and the ratio of one to the next.
    const double LeastScale = 0.0001;
    const double MostScale = 1000;
    const double LongStep = 1.15;
    const double ShortStep = 1.02;

    /// <summary>A scale within this share of a usual unit is that unit.</summary>
    const double UnitTolerance = 0.13;

    /// <summary>Metres, centimetres, millimetres and inches, each with the weight of a vote for being usual.</summary>
    static readonly (double Metres, double Weight)[] UsualUnits =
    [
        (1, 0.2),
        (0.01, 0.18),
        (0.001, 0.1),
        (0.0254, 0.05),
    ];

    readonly Voter[] models;
    readonly (Sense Sense, Voter[] Models)[] senses;
    readonly bool isMostlySmall;
    readonly bool hasLargeGauge;
    readonly Lazy<double> best;

    /// <param name="named">Models in their own units.</param>
    public ScaleGuess(IEnumerable<(NameGuess Name, Shape Shape)> named)
    {
        models = [.. named.Select(model => new Voter(model.Name.UsualSenses, model.Shape, model.Name.Qualities))];
        var bySense = models.Where(model => model.Senses.Length > 0).GroupBy(model => model.Senses[0]);
        senses = [.. bySense.Select(same => (same.Key, same.ToArray()))];
        int small = senses.Where(alike => alike.Sense.IsSmall).Sum(alike => alike.Models.Length);
        isMostlySmall = small > MostlySmallShare * senses.Sum(alike => alike.Models.Length);
        hasLargeGauge = senses.Any(alike => IsSure(alike.Sense));
        best = new(Search);
    }

    /// <summary>Metres in a unit.</summary>
    public double Scale => best.Value;

    /// <summary>The large kinds that are of a plausible size at that scale, the surest first.</summary>
    public string[] Witnesses
    {
        get
        {
            var large = senses.Where(alike => !alike.Sense.IsSmall && WeightOf(alike.Sense) >= LargeThing);
            var agreeing = large.Where(alike => alike.Models.Any(model => model.Fit(Scale) > AgreeingFit));
            var surestFirst = agreeing.OrderByDescending(alike => Vote(alike.Sense, alike.Models, Scale));
            return [.. surestFirst.Select(alike => alike.Sense.Name)];
        }
    }

    /// <summary>Whether a large thing of a sure size agrees with that scale.</summary>
    public bool HasSureWitness => Witnesses.Any(name => IsSure(Lexicon.Shipped[name]));

    /// <summary>The votes for a scale. Each large kind of a sure size that agrees with it gives about 1.</summary>
    public double Support(double scale)
    {
        double asProps = models.Sum(model => Bell(Math.Log(model.Shape.Size * scale / UsualPropSize), AnyPropSpread));
        return AnyProp * asProps / models.Length + senses.Sum(alike => Vote(alike.Sense, alike.Models, scale));
    }

    /// <summary>In long steps over all scales, and then in short ones about the best.</summary>
    double Search()
    {
        double rough = Steps(LeastScale, MostScale, LongStep).OrderByDescending(Support).First();
        IEnumerable<double> near = Steps(rough / LongStep, rough * LongStep, ShortStep);
        IEnumerable<double> tried = UsualUnits.Select(unit => unit.Metres).Concat(near);
        return Snapped(tried.OrderByDescending(scale => Support(scale) + VoteForUnit(scale)).First());
    }

    /// <summary>A scale that is nearly a usual unit is that unit. Any other is rounded to two digits.</summary>
    static double Snapped(double scale)
    {
        foreach (var (unit, _) in UsualUnits)
        {
            if (Math.Abs(scale / unit - 1) < UnitTolerance)
                return unit;
        }
        return double.Parse(Invariant($"{scale:G2}"), CultureInfo.InvariantCulture);
    }

    static IEnumerable<double> Steps(double from, double to, double ratio)
    {
        for (double scale = from; scale <= to; scale *= ratio)
            yield return scale;
    }

    static bool IsSure(Sense sense) => !sense.IsSmall && sense.Gauge is not null;

    static double VoteForUnit(double scale) => UsualUnits.Where(unit => unit.Metres == scale).Sum(unit => unit.Weight);

    double Vote(Sense sense, Voter[] voters, double scale)
    {
        double forNumbers = Math.Min(1 + PerDoubling * Math.Log(voters.Length, 2), MostForNumbers);
        bool mayBeExaggerated = sense.IsSmall && !isMostlySmall;
        double fit = voters.Average(model => mayBeExaggerated ? model.LenientFit(scale) : model.Fit(scale));
        return WeightOf(sense) * forNumbers * fit;
    }

    double WeightOf(Sense sense)
    {
        if (sense.IsSmall)
        {
            double weight = sense.Gauge is null ? SmallThing : SmallGauge;
            return isMostlySmall || !hasLargeGauge ? weight * AmongTheirOwn : weight;
        }
        if (sense.Gauge is not null)
            return LargeGauge;
        return sense.IsStructure || sense.Mount == Mount.Ground ? Scenery : LargeThing;
    }

    /// <summary>From 1 for a model of just the usual size, to 0.</summary>
    static double Fit(Sense sense, Voter model, double scale)
    {
        Shape shape = model.Shape.Times(scale);
        double plausible = Bell(Misfit.Of(sense, shape, model.Qualities).Log, MisfitSpread);
        if (sense.Gauge is var (gauged, metres) && !Misfit.IsExpected(model.Qualities))
            return plausible * Bell(Math.Log(shape[gauged] / metres), GaugeSpread);
        return plausible * Bell(Math.Log(sense.TimesUsual(shape)), RangeSpread);
    }

    static double Bell(double distance, double spread) => Math.Exp(-distance * distance / (2 * spread * spread));

    /// <summary>A model in its own units, with the senses that its name may have.</summary>
    sealed record Voter(Sense[] Senses, Shape Shape, string[] Qualities)
    {
        public double Fit(double scale) => Senses.Max(sense => ScaleGuess.Fit(sense, this, scale));

        public double LenientFit(double scale)
        {
            Misfit exaggerated = Misfit.Of(Senses[0], Shape.Times(scale), Qualities, UsualExaggeration);
            return Math.Max(Fit(scale), ExaggeratedFit * Bell(exaggerated.Log, MisfitSpread));
        }
    }
}
