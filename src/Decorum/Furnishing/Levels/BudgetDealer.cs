namespace Decorum.Furnishing;

/// <summary>Shares out each of a level's budgets among its rooms, by their areas.</summary>
internal static class BudgetDealer
{
    public static void Deal(LevelPass level, Budget[] budgets)
    {
        foreach (Budget budget in budgets)
        {
            // Pins and errands are there whatever the budget, so they are paid for first.
            Prop[]? counted = budget.Kind is null ? null : [.. level.Catalogue.Kit.Props.Where(budget.Kind.Matches)];
            int[] owed = [.. Enumerable.Range(0, level.Rooms.Length).Select(room => Owed(level, room, counted))];
            int spare = budget.Most - owed.Sum();
            if (spare < 0)
            {
                string cause = Invariant(
                    $"the level may hold {budget.Most}, and its pins, keys and quotas are {owed.Sum()}"
                );
                level.Unmet.Add(new Omission("budget", $"{budget.Source}: {cause}. Raise the budget"));
            }

            int[] shares = Shares(level.Rooms, Math.Max(0, spare));
            for (int room = 0; room < shares.Length; room++)
                level.BriefOf(room).Limits.Add(Quota.OfBudget(shares[room], budget.Kind, budget.Source));
        }
    }

    /// <summary>How many of a room's pins and errands may be one of some props; for null, all of them.</summary>
    static int Owed(LevelPass level, int room, Prop[]? counted)
    {
        IEnumerable<Want> pinned = level.Rooms[room].Pins.Select(pin => level.WantFor(pin.Prop, pin.Source));
        IEnumerable<Want> sent = level.BriefOf(room).Errands.Select(errand => errand.Rule.Asks).OfType<Want>();
        return pinned.Concat(sent).Count(want => counted is null || counted.Any(want.Matches));
    }

    /// <summary>
    /// One each as far as they go, largest room first, so that few are left dark. Then the rest by area.
    /// </summary>
    static int[] Shares(Room[] rooms, int total)
    {
        double[] areas = [.. rooms.Select(room => room.IsLeftAlone ? 0 : room.Area)];
        int[] shares = new int[rooms.Length];
        IEnumerable<int> furnished = Enumerable.Range(0, rooms.Length).Where(room => !rooms[room].IsLeftAlone);
        int[] largestFirst = [.. furnished.OrderByDescending(room => areas[room])];
        foreach (int room in largestFirst.Take(total))
            shares[room] = 1;

        double perSquareMetre = (total - shares.Sum()) / areas.Sum();
        foreach (int room in largestFirst)
            shares[room] += (int)(areas[room] * perSquareMetre);
        foreach (int room in largestFirst.Take(total - shares.Sum()))
            shares[room]++;
        return shares;
    }
}
