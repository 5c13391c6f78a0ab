namespace Decorum.Worlds;

/// <summary>The modules that draw houses, and stand them along the roads of their village.</summary>
internal sealed class Villages(WorldDesign design, Draws draws)
{
    /// <summary>From a road's edge to a house, between two houses, and the most by which a lot may be above or below its road.</summary>
    const double Verge = 3,
        Alley = 3.5,
        MostCut = 3.5;

    public Module[] Modules =>
        [
            Module.Distributor<Place, Household>("households", (village, _) =>
                Enumerable
                    .Range(1, village.Houses)
                    .Select(n =>
                        (
                            Invariant($"house-{n}"),
                            new Household(
                                design
                                    .Houses.Values.OrderBy(kind =>
                                        draws.For(village.Id).For(n).For(kind.Name).Race(kind.Weight)
                                    )
                                    .First(),
                                village.Style
                            )
                        )
                    )
            ),
            Module.Converter<Household, Blueprint>("floor plans", (household, work) =>
                FloorPlans.Draw(household.Program, draws.For(work.Id)) is var (plan, size)
                    ? new Blueprint(
                        plan with
                        {
                            Rooms = [.. plan.Rooms.Select(room => room with { Salt = Draws.Hash(work.Id) })],
                            Style = household.Style.Split(' ', StringSplitOptions.RemoveEmptyEntries),
                        },
                        size
                    )
                    : null
            ),
            Module.For<Place>("lots", Settle),
            Module.Constraint<House>("deleted houses", (house, work) =>
                work.Find<HandEdit>(house.Id)?.Kind != Handling.Delete
            ),
            Module.Modifier<House>("moved houses", (house, work) =>
                work.Find<HandEdit>(house.Id) is { Kind: Handling.Move } move
                    ? ByHand(move, house.Size, house.Facing, work)
                    : house
            ),
        ];

    House ByHand(HandEdit edit, Vec2 size, double facing, Work work) =>
        new(
            edit.Id,
            edit.At,
            Portable.Round(
                Math.Max(new Terrain(design, draws, work).At(edit.At), design.Water + Roads.Freeboard) + House.Step
            ),
            edit.Facing ?? facing,
            size
        );

    void Settle(Place village, Work work)
    {
        double reach = 90 + 7 * village.Houses;
        Rect around = Rect.Around(village.At, reach + 30);
        IReadOnlyList<RoadPiece> roads = village.Houses == 0 ? [] : work.Within<RoadPiece>(around);
        Place[] rivals =
            village.Houses == 0
                ? []
                :
                [
                    .. work.All<Place>(other =>
                        other.Houses > 0 && other.Id != village.Id && (other.At - village.At).Length < 2 * reach + 100
                    ),
                ];
        var terrain = new Terrain(design, draws, work);
        // Both sides of every road, nearest the middle first.
        List<(Vec3 Kerb, Vec2 Away)> frontages =
        [
            .. roads
                .SelectMany(road =>
                    road.Points.Skip(1)
                        .SelectMany(
                            (to, i) =>
                                (to - road.Points[i]).Flat.Unit.Right is var aside
                                    ? new[] { aside, -aside }.Select(away =>
                                        (Kerb: to + away.AtHeight(0) * (road.Width / 2), Away: away)
                                    )
                                    : []
                        )
                )
                .Where(lot =>
                    (lot.Kerb.Flat - village.At).Length is > 9 and var distance
                    && distance < reach
                    && Array.TrueForAll(rivals, rival => (lot.Kerb.Flat - rival.At).Length > distance + 40)
                )
                .OrderBy(lot => (lot.Kerb.Flat - village.At).Length),
        ];
        (string Id, Vec2 Size, HandEdit? Pin)[] wanted =
        [
            .. Enumerable
                .Range(1, village.Houses)
                .Select(n => Invariant($"{village.Id}/house-{n}"))
                .Select(id =>
                    (
                        id,
                        work.Find<Blueprint>(id)?.Size ?? default,
                        work.Find<HandEdit>(id) is { Kind: Handling.Pin } pin ? pin : null
                    )
                ),
        ];
        List<House> houses =
        [
            .. wanted.Where(house => house.Pin is not null).Select(house => ByHand(house.Pin!, house.Size, 0, work)),
        ];
        foreach (var (id, size, _) in wanted.Where(house => house.Pin is null))
        {
            double back = Verge + 2.5 * draws.For(id).Unit + size.Z / 2;
            int lot = frontages.FindIndex(frontage => Fits(On(frontage)));
            if (lot < 0)
                continue;
            houses.Add(On(frontages[lot]));
            frontages.RemoveRange(0, lot);

            House On((Vec3 Kerb, Vec2 Away) frontage) =>
                new(
                    id,
                    (frontage.Kerb.Flat + frontage.Away * back).Rounded,
                    Portable.Round(frontage.Kerb.Y + House.Step),
                    Portable.Round((-frontage.Away).Heading),
                    size
                );
        }
        houses.ForEach(house => work.Make(house.Id, house));
        if (houses.Count < village.Houses)
            work.Make(
                village.Id,
                new Problem(
                    Invariant(
                        $"village {village.Id}: only {houses.Count} of {village.Houses} houses found a dry, level lot by a road. Flatten the ground there, or move it."
                    )
                )
            );

        bool Fits(House house)
        {
            Box box = house.Box;
            return !houses.Exists(other =>
                    other.Area.Grown(Alley).Meets(house.Area)
                    && other.Box.Grown(Alley / 2).Overlaps(box.Grown(Alley / 2) with { Low = 0, High = 1 })
                )
                && !roads.Any(road =>
                    road.Area.Meets(house.Area.Grown(Verge))
                    && road.Points.Skip(1)
                        .Where((to, i) => box.Grown(road.Width / 2 + 1.5).Crosses(road.Points[i].Flat, to.Flat))
                        .Any()
                )
                && Enumerable
                    .Range(0, 4)
                    .Select(box.Corner)
                    .All(corner =>
                        new Rect(default, design.Size).Holds(corner)
                        && terrain.At(corner) is var height
                        && height > design.Water + Roads.Freeboard
                        && Math.Abs(height - house.Floor) < MostCut
                    );
        }
    }
}
