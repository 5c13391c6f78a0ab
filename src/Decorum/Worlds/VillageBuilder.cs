namespace Decorum.Worlds;

/// <summary>A house that a village wants. It does not say where, so moving the village redraws no plan.</summary>
internal sealed record Household(HouseProgram Program, string Style);

/// <summary>The plan of a house, around its own middle.</summary>
internal sealed record Blueprint(Plan Plan, Vec2 Size);

/// <summary>The modules that draw houses, and stand them along the roads of their village.</summary>
internal sealed class VillageBuilder(WorldDesign design, Draws draws)
{
    public Module[] Modules =>
        [
            Module.Distributor<Place, Household>("households", (village, _) => ChooseHouseholds(village)),
            Module.Converter<Household, Blueprint>("floor plans", DrawPlan),
            Module.For<Place>("lots", PlaceHouses),
            Module.Constraint<House>("deleted houses", IsKept),
            Module.Modifier<House>("moved houses", ApplyMove),
        ];

    static string HouseKey(int number) => Invariant($"house-{number}");

    static bool IsKept(House house, Work work) => work.Find<HandEdit>(house.Id)?.Kind != Handling.Delete;

    IEnumerable<(string Key, Household Household)> ChooseHouseholds(Place village)
    {
        foreach (int number in Enumerable.Range(1, village.Houses))
        {
            Draws race = draws.For(village.Id).For(number);
            HouseProgram program = design.Houses.Values.OrderBy(kind => race.For(kind.Name).Race(kind.Weight)).First();
            yield return (HouseKey(number), new Household(program, village.Style));
        }
    }

    Blueprint DrawPlan(Household household, Work work)
    {
        var (plan, size) = FloorPlans.Draw(household.Program, draws.For(work.Id));
        // The salt keeps rooms of the same id in two houses from being furnished alike.
        ulong salt = Draws.Hash(work.Id);
        Plan styled = plan with
        {
            Rooms = [.. plan.Rooms.Select(room => room with { Salt = salt })],
            Style = household.Style.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        };
        return new Blueprint(styled, size);
    }

    /// <summary>Pinned houses stand first, and the others find lots round them.</summary>
    void PlaceHouses(Place village, Work work)
    {
        if (village.Houses == 0)
            return;
        var lots = new VillageLots(village, design, new Terrain(design, draws, work), work);
        var unpinned = new List<(string Id, Vec2 Size)>();
        for (int number = 1; number <= village.Houses; number++)
        {
            string id = $"{village.Id}/{HouseKey(number)}";
            Vec2 size = work.Find<Blueprint>(id)?.Size ?? default;
            if (work.Find<HandEdit>(id) is { Kind: Handling.Pin } pin)
                lots.Houses.Add(PlacedByHand(pin, size, usualFacing: 0, work));
            else
                unpinned.Add((id, size));
        }
        foreach (var (id, size) in unpinned)
            lots.PlaceOnFirstFit(id, size, draws.For(id));

        foreach (House house in lots.Houses)
            work.Make(house.Id, house);
        if (lots.Houses.Count < village.Houses)
        {
            string message =
                Invariant($"village {village.Id}: only {lots.Houses.Count} of {village.Houses} houses ")
                + "found a dry, level lot by a road. Flatten the ground there, or move it.";
            work.Make(village.Id, new Problem(message));
        }
    }

    House ApplyMove(House house, Work work) =>
        work.Find<HandEdit>(house.Id) is { Kind: Handling.Move } move
            ? PlacedByHand(move, house.Size, house.Facing, work)
            : house;

    /// <summary>A house where an edit says, on the terrain there, or above the water.</summary>
    House PlacedByHand(HandEdit edit, Vec2 size, double usualFacing, Work work)
    {
        var terrain = new Terrain(design, draws, work);
        double ground = Math.Max(terrain.At(edit.At), design.Water + Road.Freeboard);
        return new House(edit.Id, edit.At, Portable.Round(ground + House.Step), edit.Facing ?? usualFacing, size);
    }
}
