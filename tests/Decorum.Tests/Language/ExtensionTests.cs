using Decorum.Formats.Recipes;

namespace Decorum.Tests;

/// <summary>A game's own relations, constraints and score terms.</summary>
public class ExtensionTests
{
    static readonly RecipeExtensions Extensions = new()
    {
        Relations = { ["east-of"] = new EastOf(), ["broken"] = new NotANumber() },
        Constraints = { ["lonely"] = new Lonely() },
        ScoreTerms = { ["eastward"] = new Eastward() },
    };

    static RecipeBook Book(string recipe, RecipeExtensions extensions = null) =>
        RecipeFile.Read([Document.Parse($"test: {{full: 1, {recipe}}}", "recipes.yaml")], extensions ?? Extensions);

    static Scene[] Furnish(string recipe, Plan plan = null)
    {
        var furnisher = new Furnisher(Sample.Kit(Sample.Blocks), Book(recipe), new() { Attempts = 8 });
        return [.. Sample.Seeds(10).Select(seed => furnisher.Furnish(plan ?? Sample.Room("test", 6, 5), seed))];
    }

    [Fact]
    public void A_relation_of_the_games_holds_in_the_plans_own_coordinates()
    {
        Plan slanted = Sample.Plan("rooms: [{id: r, purpose: test, outline: [[50, 0], [55, 3], [52, 8], [47, 5]]}]");
        const string Recipe =
            "place: [{what: table, at: centre}, {what: chair, count: 3, must: {east-of: table, distance: 1.5}}]";
        Assert.All(Furnish(Recipe, slanted), scene =>
        {
            Assert.NotEmpty(scene.Tagged("chair"));
            Assert.All(scene.Tagged("chair"), chair => Assert.InRange(chair.Middle().X - 51, 1.499, 9));
        });
    }

    [Fact]
    public void A_degree_that_is_not_a_number_does_not_hold() =>
        Assert.All(Furnish("place: {what: chair, must: {broken: door}}"), scene => Assert.Empty(scene.Items));

    [Fact]
    public void A_constraint_of_the_games_holds_of_the_finished_room() =>
        Assert.All(Furnish("place: [{what: chest, must: lonely}, {what: chair, at: [wall, free], count: 30}]"), scene =>
            Assert.InRange(scene.Tagged("chair").Min(chair => chair.GapTo(scene.One("chest"))), 1.999, 9)
        );

    [Fact]
    public void A_score_term_of_the_games_picks_among_attempts()
    {
        Assert.InRange(MeanEast(100) - MeanEast(-100), 3, 6);

        static double MeanEast(int weight) =>
            Furnish($"score: {{eastward: {weight}}}, place: {{what: chair}}").Average(s => s.Items[0].Middle().X);
    }

    [Fact]
    public void With_extensions_the_same_seed_gives_the_same_scene_on_any_number_of_threads()
    {
        IEnumerable<string> rooms = Enumerable
            .Range(0, 8)
            .Select(room => Invariant($"{{id: r{room}, purpose: test, at: [{7 * room}, 0], size: [6, 5]}}"));
        Plan plan = Sample.Plan($"rooms: [{string.Join(", ", rooms)}]");
        RecipeBook book = Book(
            "score: {eastward: 5}, place: [{what: chest, must: lonely}, {what: chair, prefer: {east-of: chest}}]"
        );
        Assert.Equal(On(threads: 1), On(threads: 4));

        string On(int threads) =>
            new Furnisher(Sample.Kit(Sample.Blocks), book, new() { Threads = threads }).Furnish(plan, seed: 3).Json();
    }

    [Theory]
    [InlineData(
        "place: {what: chair, must: lonly}",
        "recipes.yaml:1:44: no constraint is named \"lonly\". Did you mean"
    )]
    [InlineData("place: {what: chair, must: {east-off: door}}", "Did you mean \"east-of\"?")]
    [InlineData("place: [], score: {eastwards: 1}", "Did you mean \"eastward\"?")]
    public void A_mistyped_name_is_an_error(string recipe, string message) =>
        Assert.Contains(message, Sample.Error(() => Book(recipe)));

    [Fact]
    public void An_extension_cannot_take_a_word_of_the_language()
    {
        Assert.Contains(
            "Rename it",
            Sample.Error(() => Book("place: []", new() { Relations = { ["near"] = new EastOf() } }))
        );
        Assert.Contains(
            "Rename it",
            Sample.Error(() => Book("place: []", new() { ScoreTerms = { ["balance"] = new Eastward() } }))
        );
    }

    sealed class EastOf : IRelation
    {
        public bool ToEveryTarget => false;

        public double Degree(in Footprint item, in Footprint target, double distance) =>
            item.Centre.X - target.Centre.X >= distance ? 1 : 0;
    }

    sealed class NotANumber : IRelation
    {
        public bool ToEveryTarget => true;

        public double Degree(in Footprint item, in Footprint target, double distance) => double.NaN;
    }

    /// <summary>Nothing of another kind is within two metres.</summary>
    sealed class Lonely : IConstraint
    {
        public bool Holds(Footprint item, RoomLayout room) =>
            room.Items.All(other => other.Prop == item.Prop || item.GapTo(other) >= 2);
    }

    sealed class Eastward : IScoreTerm
    {
        public double Score(RoomLayout room) => room.Items.Sum(item => item.Centre.X) / 6;
    }
}
