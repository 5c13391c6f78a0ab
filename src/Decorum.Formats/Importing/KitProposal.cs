using System.Globalization;
using System.Text.RegularExpressions;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Importing;

/// <summary>
/// What is proposed for a pack: one scale and one front, from which a model departs only on strong evidence. Lengths
/// are in metres.
/// </summary>
internal sealed class KitProposal
{
    // A model this many times too large or too small was not made to the pack's scale.
    const double OutlierRatio = 2.2;
    const double SmallThingOutlierRatio = 1.7;

    /// <summary>By how much a model's own best front must outscore the pack's.</summary>
    const double FrontMargin = 0.9;

    /// <summary>Above this size, a "wall" or "floor" in a name is meant literally.</summary>
    const double BuildingSize = 2.4;

    // A thing that is modelled higher above the ground than this, and is shallower than that, hangs on a wall.
    const double LeastHangingHeight = 0.4;
    const double MostHangingDepth = 0.5;

    // Whatever its kind, a smaller thing stands on furniture, and a taller one on the floor.
    const double LeastFloorSize = 0.33;
    const double MostSurfaceHeight = 1.1;

    /// <summary>With this many pieces of furniture, one odd one cannot move their median.</summary>
    const int EnoughFurniture = 3;

    /// <summary>A scale within this share of a usual unit is that unit.</summary>
    const double UnitTolerance = 0.1;

    // The scales that a kit file allows.
    const double LeastScale = 0.00001;
    const double MostScale = 10_000;

    /// <summary>Metres, centimetres, millimetres and inches.</summary>
    static readonly double[] UsualUnits = [1, 0.01, 0.001, 0.0254];

    // A model with one of these tags is meant to differ from the usual size.
    static readonly string[] SizeTags = ["little", "large", "low", "tall", "stacked", "half", "dressed"];
    static readonly string[] SmallThingSizeTags = ["large"];

    /// <param name="models">All of the pack.</param>
    /// <param name="givenScale">The scale of the kit file, if there already is one.</param>
    /// <param name="givenFront">Its front.</param>
    public KitProposal(IReadOnlyList<ModelGuess> models, double? givenScale, double? givenFront)
    {
        double[] votes = ScaleVotes(models);
        FamiliarCount = votes.Length;
        Scale = givenScale ?? MedianScale(votes);
        Front = givenFront ?? 90 * BestQuarter(quarter => models.Sum(model => model.FrontScores[quarter]));
    }

    /// <summary>How many models of a known usual size the scale was guessed from.</summary>
    public int FamiliarCount { get; }

    /// <summary>Metres in one unit of the models.</summary>
    public double Scale { get; }

    /// <summary>The heading in which the models face, in degrees.</summary>
    public double Front { get; }

    /// <summary>The entry of a model in a kit file, with its guesses in a comment.</summary>
    /// <param name="name">The prop's name.</param>
    /// <param name="model">Its model.</param>
    /// <param name="namesItsFile">The name alone would not find the model.</param>
    public string Line(string name, ModelGuess model, bool namesItsFile)
    {
        if (IsPieceOfBuilding(model))
            model = model with { Name = NameGuess.Of("structure"), FrontScores = new double[4] };
        List<(string Key, string Value)> departures = Departures(model);

        var fields = new List<string>();
        if (namesItsFile)
            fields.Add($"model: {Quote(model.File)}");
        fields.Add($"tags: [{string.Join(", ", model.Name.Tags)}]");
        fields.AddRange(departures.Select(field => $"{field.Key}: {field.Value}"));

        string comment = Comment(isRecognised: model.Name.Kind is not null, [.. departures.Select(field => field.Key)]);
        return YamlKey(name) + ": {" + string.Join(", ", fields) + "}  # " + comment;
    }

    static string YamlKey(string name) => Regex.IsMatch(name, @"^[A-Za-z][\w.-]*$") ? name : Quote(name);

    static string Comment(bool isRecognised, string[] guessedKeys)
    {
        const string NotRecognised = "not recognised, so no recipe uses it until it has a tag";
        if (isRecognised)
            return "guessed: " + string.Join(", ", guessedKeys.Prepend("tags"));
        if (guessedKeys.Length == 0)
            return NotRecognised;
        return $"{NotRecognised}, guessed: {string.Join(", ", guessedKeys)}";
    }

    /// <summary>
    /// The scales that the familiar models suggest, in order. Furniture varies less in size than small things do, so
    /// it alone votes where there is enough of it.
    /// </summary>
    static double[] ScaleVotes(IReadOnlyList<ModelGuess> models)
    {
        ModelGuess[] familiar = [.. models.Where(model => model.FamiliarScale > 0)];
        ModelGuess[] furniture = [.. familiar.Where(model => model.Trait("mount") is null)];
        ModelGuess[] voters = furniture.Length >= EnoughFurniture ? furniture : familiar;
        return [.. voters.Select(model => model.FamiliarScale!.Value).OrderBy(scale => scale)];
    }

    static double MedianScale(double[] votes) => votes.Length == 0 ? 1 : Snapped(votes[votes.Length / 2]);

    /// <summary>A scale that is nearly a usual unit is that unit. Any other is rounded to two digits.</summary>
    static double Snapped(double scale)
    {
        foreach (double unit in UsualUnits)
        {
            if (Math.Abs(scale / unit - 1) < UnitTolerance)
                return unit;
        }
        double twoDigits = double.Parse(Invariant($"{scale:G2}"), CultureInfo.InvariantCulture);
        return Math.Clamp(twoDigits, LeastScale, MostScale);
    }

    /// <summary>The number of quarter turns with the best score; of equals, the fewest.</summary>
    static int BestQuarter(Func<int, double> score) => Enumerable.Range(0, 4).OrderByDescending(score).First();

    /// <summary>The usual mount of a model's kind, unless its name or its size tells against that.</summary>
    static string MountOf(ModelGuess model, double scale)
    {
        string usual = model.UsualMount;
        Vec3 size = model.Measurement.Bounds.Size * scale;
        bool isRaised = model.Measurement.Bounds.Min.Y * scale > LeastHangingHeight;
        bool isShallow = Math.Min(size.X, size.Z) < MostHangingDepth;

        if (model.Name.Qualities.Contains("mounted"))
            return "wall";
        if (usual == "floor" && isRaised && isShallow && model.Name.Kind?.Name != "structure")
            return "wall";
        if (usual == "floor" && size.Longest < LeastFloorSize)
            return "surface";
        if (usual == "surface" && size.Y > MostSurfaceHeight)
            return "floor";
        return usual;
    }

    /// <summary>A kind with a usual width, such as a bed, is taken at its word however large it is.</summary>
    bool IsPieceOfBuilding(ModelGuess model) =>
        model.Name.MayBeStructure
        && model.Measurement.Bounds.Size.Longest * Scale > BuildingSize
        && model.Trait("across") is null;

    /// <summary>The fields in which a model differs from its pack or from its kind.</summary>
    List<(string Key, string Value)> Departures(ModelGuess model)
    {
        var fields = new List<(string Key, string Value)>();
        double? ownScale = OwnScale(model);
        if (ownScale is { } scale)
            fields.Add(("scale", Number(scale)));
        if (OwnFront(model) is { } front)
            fields.Add(("front", Number(front)));
        string mount = MountOf(model, ownScale ?? Scale);
        if (mount != model.UsualMount)
            fields.Add(("mount", mount));
        return fields;
    }

    /// <summary>Null if the pack's scale will do.</summary>
    double? OwnScale(ModelGuess model)
    {
        if (model.FamiliarScale is not { } familiar)
            return null;

        bool isSmallThing = model.UsualMount == "surface";
        double limit = isSmallThing ? SmallThingOutlierRatio : OutlierRatio;
        double ratio = familiar / Scale;
        bool isOutlier = ratio > limit || ratio < 1 / limit;
        bool isMeantSo = model.Name.Tags.Intersect(isSmallThing ? SmallThingSizeTags : SizeTags).Any();
        return isOutlier && !isMeantSo ? Snapped(familiar) : null;
    }

    /// <summary>
    /// Null if the pack's front will do. The shape of a corner piece tells nothing, as it has two backs.
    /// </summary>
    double? OwnFront(ModelGuess model)
    {
        int ownQuarter = BestQuarter(quarter => model.FrontScores[quarter]);
        int packQuarter = ((int)Math.Round(Front / 90) % 4 + 4) % 4;
        double lead = model.FrontScores[ownQuarter] - model.FrontScores[packQuarter];
        return lead > FrontMargin && !model.Name.Tags.Contains("corner") ? 90 * ownQuarter : null;
    }
}
