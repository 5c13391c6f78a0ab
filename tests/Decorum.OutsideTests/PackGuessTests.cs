using Decorum.Formats.Importing;

namespace Decorum.OutsideTests;

public class PackGuessTests(ITestOutputHelper output) : Outside
{
    [Fact]
    public void Unedited_imports_of_real_packs_have_the_true_kinds_mounts_and_scales()
    {
        string[] tables = Directory.GetFiles(Path.Combine(Repository, "tests/Decorum.OutsideTests/Packs"));
        Assert.Equal(Directory.GetDirectories(Shared("kits")).Length, tables.Length);
        Verdict[] all = [.. tables.Order().SelectMany(Judge)];

        // Walls and floors are many and easy, so the rest must pass by themselves too.
        Verdict[] furnishings = [.. all.Where(verdict => !verdict.IsStructure)];
        foreach (Verdict[] verdicts in new[] { all, furnishings })
        {
            Report("all packs", verdicts);
            Assert.InRange(Share(verdicts, verdict => verdict.IsRight), 0.9, 1);
            Assert.InRange(Share(verdicts, verdict => verdict.IsWrong), 0, 0.02);
            Assert.InRange(Share(verdicts, verdict => verdict.IsMountWrong), 0, 0.02);
        }
    }

    Verdict[] Judge(string table)
    {
        string pack = Path.GetFileNameWithoutExtension(table);
        var truth = new PackTruth(table);
        Kit kit = KitImport.Run(Shared($"kits/{pack}"), In($"{pack}.yaml")).Kit;

        double scale = Assert.Single(kit.Props.Select(prop => prop.Scale).Distinct());
        Assert.InRange(scale / truth.Scale, 0.75, 1.25);

        Verdict[] verdicts = [.. kit.Props.Select(prop => new Verdict(prop, truth.Of(prop)))];
        Report($"{pack} at {scale} for {truth.Scale}", verdicts);
        Assert.InRange(Share(verdicts, verdict => verdict.IsRight), 0.9, 1);
        return verdicts;
    }

    void Report(string title, Verdict[] verdicts)
    {
        double[] timesLife = [.. verdicts.Select(verdict => verdict.TimesLife).OfType<double>().Order()];
        output.WriteLine(
            $"{title}: {verdicts.Length} models, {Share(verdicts, verdict => verdict.IsRight):P1} right, "
                + $"{Share(verdicts, verdict => verdict.IsWrong):P1} wrong, "
                + $"{verdicts.Count(verdict => verdict.IsMountWrong)} wrong mounts, "
                + $"median {timesLife[timesLife.Length / 2]:0.00} times life size"
        );
    }

    static double Share(Verdict[] verdicts, Func<Verdict, bool> holds) =>
        verdicts.Count(holds) / (double)verdicts.Length;

    sealed record Verdict(Prop Prop, PackTruth.Label Label)
    {
        public bool IsStructure => Label.IsStructure;

        bool HasKind => Prop.Tags.Any(tag => Vocabulary.Shipped.Quality(tag) is null);

        /// <summary>Where the vocabulary has no kind for a model, it is right to give it none.</summary>
        public bool IsRight => HasKind ? Label.HasKindOf(Prop) : Label.Kinds.Length == 0;

        public bool IsWrong => HasKind && !IsRight;

        public bool IsMountWrong => HasKind && IsRight && !Label.HasMountOf(Prop);

        public double? TimesLife => Prop.Size.Longest / Label.Size;
    }
}
