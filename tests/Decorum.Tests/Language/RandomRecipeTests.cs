using Decorum.Tests.RandomRecipes;
using Kind = Decorum.Tests.RandomRecipes.Kind;

namespace Decorum.Tests;

public class RandomRecipeTests
{
    const int Cases = 300;

    static readonly string[] Conditions = ["must", "most", "size"];

    [Fact]
    public void Every_condition_of_a_random_recipe_holds_in_the_finished_room()
    {
        List<string> failures = [];
        HashSet<(Kind, string)> seenAtWork = [];
        RandomRooms.Any.Check(Cases, sample =>
        {
            var recipe = new RandomRecipe((int)sample.Seed);
            var furnisher = new Furnisher(Sample.Kit(recipe.KitText), Sample.Book(recipe.Text), new() { Attempts = 1 });
            Scene scene = furnisher.Furnish(new Plan([sample.Room with { Purpose = "test" }]), sample.Seed);

            var oracle = new RecipeOracle(recipe, scene);
            object[] faults = [.. oracle.Faults(), .. Oracle.Faults(scene), .. Validity.Check(scene)];
            if (faults.Length > 0)
                failures.Add($"seed {sample.Seed}, disorder {sample.Room.Disorder}: {faults[0]}\n{recipe.Text}");
            seenAtWork.UnionWith(ConditionsWithItems(recipe, oracle));
        });

        Assert.True(failures.Count == 0, $"{failures.Count} rooms, such as {failures.MinBy(text => text.Length)}");

        // An empty room breaks nothing, so each condition has to have been seen at work on each kind of clause.
        var expected = Enum.GetValues<Kind>().SelectMany(kind => Conditions.Select(condition => (kind, condition)));
        Assert.Empty(expected.Except(seenAtWork));
    }

    static IEnumerable<(Kind, string)> ConditionsWithItems(RandomRecipe recipe, RecipeOracle oracle)
    {
        foreach (Clause clause in recipe.Rules.SelectMany(rule => rule.All))
        {
            if (!clause.Leaves.Any(leaf => oracle.ItemsOf(leaf).Length > 0))
                continue;
            if (clause.Musts.Count > 0)
                yield return (clause.Kind, "must");
            if (clause.Most is not null)
                yield return (clause.Kind, "most");
            if (clause.LeastWidth > 0 || double.IsFinite(clause.MostHeight))
                yield return (clause.Kind, "size");
        }
    }
}
