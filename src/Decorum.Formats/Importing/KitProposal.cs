using Decorum.Formats.Gltf;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Importing;

/// <summary>A model, and what its name and shape suggest.</summary>
internal sealed record Sighting(string File, NameGuess Name, Measurement Measurement, double[] Fronts)
{
    public static Sighting Of(string file, Mesh mesh, Measurement measurement)
    {
        NameGuess name = NameGuess.Of(ModelReader.Stem(file));
        name =
            name.Kind is null && Path.GetDirectoryName(file) is { Length: > 0 } folder
                ? name with
                {
                    Kind = NameGuess.Of(folder).Kind,
                }
                : name;
        return new Sighting(
            file,
            name,
            measurement,
            FrontGuess.Scores(mesh.Parts, measurement.Bounds, name.Kind?.Traits["face"]?.Words ?? [])
        );
    }

    /// <summary>The scale at which it would be of the usual size for its kind, if the kind has one.</summary>
    public double? FamiliarScale =>
        Name.Kind?.Traits["height"] is { } height
            ? height.Number / Measurement.Bounds.Size.Y
            : Name.Kind?.Traits["across"]?.Number / Math.Max(Measurement.Bounds.Size.X, Measurement.Bounds.Size.Z);
}

/// <summary>What is proposed for a pack: one scale and one front, from which a model departs only on strong evidence.</summary>
internal sealed class KitProposal(IReadOnlyList<Sighting> models, double? givenScale, double? givenFront)
{
    /// <summary>A model this many times too large or too small was not made to the pack's scale.</summary>
    const double Outlier = 2.2,
        SmallOutlier = 1.7;

    /// <summary>Metres above which a "wall" or "floor" in a name is meant literally.</summary>
    const double Building = 2.4;

    public int Familiar { get; } = Voters(models).Length;

    public double Scale { get; } =
        givenScale ?? (Voters(models) is { Length: > 0 } scales ? Snapped(scales[scales.Length / 2]) : 1);

    public double Front { get; } =
        givenFront
        ?? 90 * Enumerable.Range(0, 4).OrderByDescending(quarter => models.Sum(model => model.Fronts[quarter])).First();

    /// <summary>The entry of a model in a kit file, with its guesses in a comment.</summary>
    public string Line(string name, Sighting model, bool namesItsFile)
    {
        var (fields, notes) = (new List<string>(), new List<string>());
        if (
            model.Name.MayBeStructure
            && model.Measurement.Bounds.Size.Longest * Scale > Building
            && model.Name.Kind?.Traits["across"] is null
        )
            model = model with { Name = NameGuess.Of("structure"), Fronts = new double[4] };
        string[] tags = model.Name.Tags;
        if (namesItsFile)
            fields.Add($"model: {Quote(model.File)}");
        fields.Add($"tags: [{string.Join(", ", tags)}]");
        notes.Add(
            model.Name.Kind is null ? "not recognised, so no recipe uses it until it has a tag" : "guessed: tags"
        );
        double scale = Scale,
            far = model.Name.Kind?.Traits["mount"]?.Word == "surface" ? SmallOutlier : Outlier;
        if (
            model.FamiliarScale / Scale is { } off
            && (off > far || off < 1 / far)
            && !tags.Intersect(
                    far == Outlier ? ["little", "large", "low", "tall", "stacked", "half", "dressed"] : ["large"]
                )
                .Any()
        )
            Guess("scale", Number(scale = Snapped(model.FamiliarScale!.Value)));
        int best = Enumerable.Range(0, 4).OrderByDescending(quarter => model.Fronts[quarter]).First();
        if (
            model.Fronts[best] - model.Fronts[((int)Math.Round(Front / 90) % 4 + 4) % 4] > 0.9
            && !tags.Contains("corner")
        )
            Guess("front", Number(90 * best));
        if (MountOf(model, model.Measurement.Bounds.Size * scale, model.Measurement.Bounds.Min.Y * scale) is { } mount)
            Guess("mount", mount);
        return $"{(System.Text.RegularExpressions.Regex.IsMatch(name, @"^[A-Za-z][\w.-]*$") ? name : Quote(name))}: {{{string.Join(", ", fields)}}}  # {string.Join(", ", notes)}";

        void Guess(string key, string value)
        {
            fields.Add($"{key}: {value}");
            notes.Add(
                notes is [var first] && !first.StartsWith("guessed", StringComparison.Ordinal) ? $"guessed: {key}" : key
            );
        }
    }

    /// <summary>Where the name or the size tells against the kind's usual mount. A shallow thing modelled well above the ground hangs.</summary>
    static string? MountOf(Sighting model, Vec3 size, double lift)
    {
        string usual = model.Name.Kind?.Traits["mount"]?.Word ?? "floor";
        string mount =
            model.Name.Qualities.Contains("mounted")
            || (
                usual == "floor" && lift > 0.4 && Math.Min(size.X, size.Z) < 0.5 && model.Name.Kind?.Name != "structure"
            )
                ? "wall"
            : usual == "floor" && size.Longest < 0.33 ? "surface"
            : usual == "surface" && size.Y > 1.1 ? "floor"
            : usual;
        return mount == usual ? null : mount;
    }

    /// <summary>Furniture varies less in size than small things do, so it alone votes where there is enough of it.</summary>
    static double[] Voters(IReadOnlyList<Sighting> models)
    {
        Sighting[] familiar = [.. models.Where(model => model.FamiliarScale > 0)],
            furniture = [.. familiar.Where(model => model.Name.Kind!.Traits["mount"] is null)];
        return
        [
            .. (furniture.Length >= 3 ? furniture : familiar)
                .Select(model => model.FamiliarScale!.Value)
                .OrderBy(scale => scale),
        ];
    }

    /// <summary>A pack that is nearly in metres, centimetres, millimetres or inches is in them. Otherwise, two digits.</summary>
    static double Snapped(double scale) =>
        new[] { 1, 0.01, 0.001, 0.0254 }
            .Where(unit => Math.Abs(scale / unit - 1) < 0.1)
            .DefaultIfEmpty(
                Math.Clamp(
                    double.Parse(Invariant($"{scale:G2}"), System.Globalization.CultureInfo.InvariantCulture),
                    0.00001,
                    10_000
                )
            )
            .First();
}
