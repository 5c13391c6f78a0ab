namespace Decorum.Furnishing;

/// <summary>A purpose that can be dealt to a room, and the rooms that it suits.</summary>
internal sealed record PurposeCard(string Purpose, Source Source)
{
    public Interval Count { get; init; } = new(0, Limits.Count);

    /// <summary>In place of the recipe's own.</summary>
    public Interval? Area { get; init; }

    public Interval Doors { get; init; } = Interval.Any;

    /// <summary>From 0 at the entrance to 1 at the room farthest from it.</summary>
    public Interval Depth { get; init; } = Interval.Any;

    /// <summary>Length over width.</summary>
    public Interval Shape { get; init; } = Interval.Any;

    public double Weight { get; init; } = 1;
}

/// <summary>The purposes of one kind of building, in order of importance, and the one for its corridors.</summary>
internal sealed record PurposeSet(IReadOnlyList<PurposeCard> Cards, string? Corridor, IReadOnlyList<string> Style);

/// <summary>Gives every room a purpose that has a recipe.</summary>
internal static class Purposes
{
    public static Room[] Settle(Room[] rooms, double wall, RecipeBook book, string? fallback, Draws draws)
    {
        string? name = fallback is null ? null : Spelling.Plain(fallback);
        if (name is not null && !book.Recipes.ContainsKey(name) && !book.Sets.ContainsKey(name))
            throw new DecorumException(
                $"no recipe or set of purposes is named \"{fallback}\".{Spelling.DidYouMean(name, book.Recipes.Keys.Concat(book.Sets.Keys))} {Known(book)}"
            );
        rooms =
        [
            .. rooms.Select(room => room.Purpose is null ? room : room with { Purpose = Spelling.Plain(room.Purpose) }),
        ];
        if (name is not null && rooms.Any(room => room.Purpose is null))
            rooms = book.Sets.TryGetValue(name, out PurposeSet? set)
                ? Deal(rooms, wall, set, book, draws.For("purposes"))
                : [.. rooms.Select(room => room with { Purpose = room.Purpose ?? name })];
        foreach (Room room in rooms)
        {
            if (room.Purpose is null)
                throw room.Error(
                    $"it has no purpose. Give it one, or name one for all such rooms with --purpose. {Known(book)}"
                );
            if (!book.Recipes.ContainsKey(room.Purpose))
                throw room.Error(
                    $"no recipe named \"{room.Purpose}\".{Spelling.DidYouMean(room.Purpose, book.Recipes.Keys)} {Known(book)}",
                    room.PurposeSource
                );
        }
        return rooms;
    }

    static string Known(RecipeBook book) =>
        $"The purposes are {Spelling.List(book.Recipes.Keys)}."
        + (book.Sets.Count == 0 ? "" : $" The sets for --purpose are {Spelling.List(book.Sets.Keys)}.");

    static Room[] Deal(Room[] rooms, double wall, PurposeSet set, RecipeBook book, Draws draws)
    {
        double[] depths = Depths(rooms, wall);
        string?[] dealt = [.. rooms.Select(room => room.Purpose ?? (IsCorridor(room) ? set.Corridor : null))];
        foreach (PurposeCard card in set.Cards)
        {
            while (Held(card) < card.Count.Min && Open().Any())
                dealt[
                    Open()
                        .OrderByDescending(i =>
                            Fit(card, i) * (1 + 0.3 * draws.For(rooms[i].Id).For(card.Purpose).Unit)
                        )
                        .First()
                ] = card.Purpose;
        }
        foreach (int i in Open().OrderByDescending(i => rooms[i].Area).ToList())
        {
            // When every card is at its most, the room still needs a purpose: the one with the highest limit gives way.
            dealt[i] = (
                set.Cards.Where(card => Held(card) < card.Count.Max)
                    .OrderBy(card =>
                        draws.For(rooms[i].Id).For(card.Purpose).Race(card.Weight * Fit(card, i) / (1 + 2 * Held(card)))
                    )
                    .FirstOrDefault()
                ?? set.Cards.OrderByDescending(card => card.Count.Max).First()
            ).Purpose;
        }
        return
        [
            .. rooms.Select(
                (room, i) =>
                    room.Purpose is null
                        ? room with
                        {
                            Purpose = dealt[i],
                            Style = [.. room.Style, .. set.Style],
                        }
                        : room
            ),
        ];

        IEnumerable<int> Open() => Enumerable.Range(0, rooms.Length).Where(i => dealt[i] is null);

        int Held(PurposeCard card) => dealt.Count(purpose => purpose == card.Purpose);

        double Fit(PurposeCard card, int i)
        {
            double area = rooms[i].Area,
                doors = rooms[i].Openings.Count(opening => opening.IsWay),
                shape = Elongation(rooms[i]);
            double miss =
                1
                + 8 * Math.Abs(Portable.Log((card.Area ?? book.Recipes[card.Purpose].Area).Clamp(area) / area))
                + 1.5 * Math.Abs(card.Doors.Clamp(doors) - doors)
                + 4 * Math.Abs(card.Depth.Clamp(depths[i]) - depths[i])
                + Math.Abs(card.Shape.Clamp(shape) - shape);
            return 1 / (miss * miss * miss * miss);
        }
    }

    /// <summary>Marked as one by the level, or narrow all along with a door at more than one place.</summary>
    static bool IsCorridor(Room room) =>
        room.IsCorridor
        || (room.Openings.Count(opening => opening.IsWay) > 1 && Width(room) < 1.9 && Elongation(room) > 2.2);

    /// <summary>The width of the rectangle that has the room's area and perimeter, which also measures a bent corridor.</summary>
    static double Width(Room room)
    {
        double half = Rings.Edges(room.Outline).Sum(edge => (edge.To - edge.From).Length) / 2;
        return (half - Math.Sqrt(Math.Max(0, half * half - 4 * room.Area))) / 2;
    }

    static double Elongation(Room room) => Math.Max(1, room.Area / (Width(room) * Width(room)));

    /// <summary>How many doors each room is from the entrance, as a share of the most.</summary>
    static double[] Depths(Room[] rooms, double wall)
    {
        List<Room>[] near = PlanResolver.Neighbours(rooms, wall + Openings.Snap);
        Dictionary<string, int> index = rooms
            .Select((room, i) => (room.Id, i))
            .ToDictionary(entry => entry.Id, entry => entry.i);
        int entrance = Array.FindIndex(rooms, room => room.Openings.Any(opening => opening.IsEntrance));
        if (entrance < 0)
            entrance = Math.Max(
                0,
                Array.FindIndex(rooms, room =>
                    room.Openings.Any(opening =>
                        opening.IsWay && !near[index[room.Id]].Any(other => Leads(opening, other))
                    )
                )
            );
        int[] steps = [.. rooms.Select((_, i) => i == entrance ? 0 : -1)];
        var queue = new Queue<int>([entrance]);
        while (queue.TryDequeue(out int at))
        {
            foreach (
                Room next in near[at]
                    .Where(other =>
                        steps[index[other.Id]] < 0 && rooms[at].Openings.Any(opening => Leads(opening, other))
                    )
            )
            {
                steps[index[next.Id]] = steps[at] + 1;
                queue.Enqueue(index[next.Id]);
            }
        }
        double most = Math.Max(1, steps.Max());
        return [.. steps.Select(count => count < 0 ? 1 : count / most)];

        bool Leads(Opening opening, Room other) =>
            opening.IsWay
            && other.Openings.Any(theirs =>
                theirs.IsWay && Rings.Distance(theirs.From, theirs.To, opening.Middle) < wall + Openings.Snap
            );
    }
}
