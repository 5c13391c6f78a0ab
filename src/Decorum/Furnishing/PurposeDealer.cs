namespace Decorum.Furnishing;

/// <summary>Deals the purposes of a set to the rooms that have none, each to a room that suits it.</summary>
internal sealed class PurposeDealer(Room[] rooms, PurposeSet set, RecipeBook book, Draws draws)
{
    /// <summary>Luck adds up to this share to a fit, so that the seed chooses among rooms that suit alike.</summary>
    const double LuckShare = 0.3;

    /// <summary>Each room that has a purpose adds this to the divisor of its odds, which spreads them out.</summary>
    const double RepeatPenalty = 2;

    /// <summary>The cost of a wrong area, by the logarithm of its ratio. It is highest: furniture must fit.</summary>
    const double AreaWeight = 8;

    /// <summary>The cost of each door too many or too few.</summary>
    const double DoorWeight = 1.5;

    /// <summary>The cost of being the whole building's depth from the right place.</summary>
    const double DepthWeight = 4;

    /// <summary>A room that is narrower than this has no space for furniture beside a walkway.</summary>
    const double CorridorWidth = 1.9;

    /// <summary>A corridor is also this many times as long as it is wide, which a closet is not.</summary>
    const double CorridorElongation = 2.2;

    /// <summary>A room with less than this share of its floor dry has no use but to be waded through.</summary>
    const double LeastDryShare = 0.6;

    readonly double[] dryAreas = [.. rooms.Select(room => room.DryArea)];

    /// <summary>The purpose of each room so far.</summary>
    readonly string?[] purposes = [.. rooms.Select(room => room.Purpose)];

    /// <summary>The rooms, in their order. Those that were dealt a purpose take the set's style too.</summary>
    public Room[] Deal()
    {
        foreach (int room in Undealt().Where(room => IsCorridor(rooms[room]) || IsFlooded(rooms[room])))
            purposes[room] = set.Corridor;

        // The most important purposes choose their rooms first.
        foreach (PurposeCard card in set.Cards)
        {
            while (Held(card) < card.Count.Min && Undealt().Count > 0)
                purposes[BestRoomFor(card)] = card.Purpose;
        }

        // The rooms that are left then choose their purposes, largest first.
        foreach (int room in Undealt().OrderByDescending(room => rooms[room].Area))
            purposes[room] = DrawCardFor(room).Purpose;

        return [.. rooms.Select((room, i) => Purposes.NeedsOne(room) ? Given(room, purposes[i]) : room)];
    }

    Room Given(Room room, string? purpose) =>
        room with
        {
            Purpose = purpose,
            IsPurposeDealt = true,
            Style = [.. room.Style, .. set.Style],
        };

    List<int> Undealt() =>
        [.. Enumerable.Range(0, rooms.Length).Where(room => purposes[room] is null && Purposes.NeedsOne(rooms[room]))];

    /// <summary>How many rooms have a card's purpose.</summary>
    int Held(PurposeCard card) => purposes.Count(purpose => purpose == card.Purpose);

    Draws DrawsFor(PurposeCard card, int room) => draws.For(rooms[room].Id).For(card.Purpose);

    int BestRoomFor(PurposeCard card) =>
        Undealt().OrderByDescending(room => Fit(card, room) * (1 + LuckShare * DrawsFor(card, room).Unit)).First();

    PurposeCard DrawCardFor(int room)
    {
        PurposeCard? drawn = set
            .Cards.Where(card => Held(card) < card.Count.Max)
            .OrderBy(card => DrawsFor(card, room).Race(Odds(card, room)))
            .FirstOrDefault();

        // When every card is at its most, the room still needs a purpose: the one with the highest limit gives way.
        return drawn ?? set.Cards.OrderByDescending(card => card.Count.Max).First();
    }

    double Odds(PurposeCard card, int room) => card.Weight * Fit(card, room) / (1 + RepeatPenalty * Held(card));

    /// <summary>1 for a room that is all that a card asks, and falling towards 0 with each miss.</summary>
    double Fit(PurposeCard card, int room)
    {
        double area = Math.Max(1, dryAreas[room]);
        Interval wantedArea = card.Area ?? book.Recipes[card.Purpose].Area;
        double areaMiss = Math.Abs(Portable.Log(wantedArea.Clamp(area) / area));
        double doorMiss = Miss(card.Doors, Doors(rooms[room]));
        double depthMiss = Miss(card.Depth, rooms[room].Depth);
        double shapeMiss = Miss(card.Shape, Elongation(rooms[room]));
        double cost = 1 + AreaWeight * areaMiss + DoorWeight * doorMiss + DepthWeight * depthMiss + shapeMiss;

        // The fourth power makes a poor fit far less likely than a fair one, whatever their cards' weights.
        return 1 / (cost * cost * cost * cost);
    }

    /// <summary>How far a value is outside a range.</summary>
    static double Miss(Interval wanted, double value) => Math.Abs(wanted.Clamp(value) - value);

    /// <summary>Stairs are ways in too.</summary>
    static int Doors(Room room) =>
        room.Openings.Count(opening => opening.IsWay) + room.Stairs.Count(stair => stair.Landing is not null);

    public static bool IsFlooded(Room room) => room.Water.Count > 0 && room.DryArea < LeastDryShare * room.Area;

    /// <summary>Marked as one by the level, or narrow all along with a door at more than one place.</summary>
    public static bool IsCorridor(Room room) =>
        room.IsCorridor || (Doors(room) > 1 && Width(room) < CorridorWidth && Elongation(room) > CorridorElongation);

    /// <summary>
    /// The width of the rectangle that has the room's area and perimeter, which also measures a bent corridor.
    /// </summary>
    static double Width(Room room)
    {
        // Its sides are the roots of a quadratic, as their sum and their product are known.
        double sum = Rings.Edges(room.Outline).Sum(edge => (edge.To - edge.From).Length) / 2;
        double difference = Math.Sqrt(Math.Max(0, sum * sum - 4 * room.Area));
        return (sum - difference) / 2;
    }

    /// <summary>Length over width.</summary>
    static double Elongation(Room room)
    {
        double width = Width(room);
        return Math.Max(1, room.Area / (width * width));
    }
}
