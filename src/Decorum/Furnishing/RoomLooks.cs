namespace Decorum.Furnishing;

/// <summary>Picks a room's materials and the finish of its props.</summary>
internal static class RoomLooks
{
    public static Material? Floor(RecipeBook book, Setting setting, Draws room) =>
        Pick(book.Coverings.Where(covering => covering.ForFloor), setting, room.For("floor"));

    public static Material? Walls(RecipeBook book, Setting setting, Draws room) =>
        Pick(book.Coverings.Where(covering => !covering.ForFloor), setting, room.For("walls"));

    public static Finish? Finish(Setting setting, Draws room) =>
        Race(
            setting.Catalogue.Kit.Finishes,
            finish => setting.Odds(finish.Styles, Prop.NoAffinity),
            finish => room.For("finish").For(finish.Name)
        );

    static Material? Pick(IEnumerable<Covering> coverings, Setting setting, Draws draws) =>
        Race(
            coverings,
            covering => setting.Odds(covering.Styles, covering.Affinity),
            covering => draws.For(covering.Material.Name)
        )?.Material;

    static T? Race<T>(IEnumerable<T> runners, Func<T, double> oddsOf, Func<T, Draws> drawsOf)
        where T : class
    {
        T? winner = null;
        double bestTime = double.PositiveInfinity;
        foreach (T runner in runners)
        {
            double odds = oddsOf(runner);
            double time = odds > 0 ? drawsOf(runner).Race(odds) : double.PositiveInfinity;
            if (time < bestTime)
            {
                winner = runner;
                bestTime = time;
            }
        }
        return winner;
    }
}
