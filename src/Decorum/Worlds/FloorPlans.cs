namespace Decorum.Worlds;

/// <summary>The rooms of one purpose that a house has.</summary>
/// <param name="Purpose">Their recipe.</param>
/// <param name="Count">How many.</param>
/// <param name="Area">The size of each, between the middles of its walls.</param>
/// <param name="Width">The least length of a side.</param>
/// <param name="Through">Other rooms may be reached through it.</param>
internal sealed record RoomProgram(string Purpose, Interval Count, Interval Area, double Width, bool Through);

/// <summary>A kind of house. Its first room has the front door.</summary>
internal sealed record HouseProgram(string Name, RoomProgram[] Rooms, double Height, double Weight, Source Source);

/// <summary>Draws floor plans: a rectangle cut again and again, until every room is within its limits and can be reached.</summary>
internal static class FloorPlans
{
    const int Tries = 3000;
    const double Door = 0.9,
        Jamb = 0.25;

    /// <summary>A plan that is centred on the origin, with its front door facing +Z.</summary>
    public static (Plan Plan, Vec2 Size) Draw(HouseProgram program, Draws draws, Vec2? footprint = null)
    {
        for (int attempt = 0; attempt < Tries; attempt++)
        {
            // The rooms are drawn afresh only now and then, or houses with few rooms would win.
            Draws sizes = draws.For("rooms").For(attempt / (footprint is null ? 60 : 6)),
                cuts = draws.For(attempt);
            (RoomProgram Kind, double Area)[] wanted =
            [
                .. program.Rooms.SelectMany(kind =>
                    Enumerable
                        .Range(0, sizes.For(kind.Purpose).Whole(kind.Count))
                        .Select(i => (kind, kind.Area.At(0.1 + 0.8 * sizes.For(kind.Purpose).For(i).Unit)))
                ),
            ];
            double area = wanted.Sum(room => room.Area),
                width = Snap(Math.Sqrt(area * (1.05 + 0.55 * cuts.For("shape").Unit)));
            Vec2 size = footprint ?? new Vec2(width, Snap(area / width));
            var boxes = new Rect[wanted.Length];
            Cut(
                new Rect(size / -2, size / 2),
                [.. Enumerable.Range(0, wanted.Length).OrderBy(i => cuts.For(i).Unit)],
                [.. wanted.Select(room => room.Area)],
                boxes,
                cuts
            );
            if (
                boxes.Select((box, i) => Suits(box.Max - box.Min, wanted[i].Kind)).All(suits => suits)
                && Math.Abs(boxes[0].Max.Z - size.Z / 2) < 0.001
                && Join(boxes, [.. wanted.Select(room => room.Kind)], size, program, cuts) is { } plan
            )
                return (plan, size);
        }
        throw new DecorumException(
            program.Source,
            $"no plan of the house \"{program.Name}\"{(footprint is { } given ? Invariant($" that is {given.X} by {given.Z} m") : "")} keeps every room within its limits and in reach. "
                + Invariant(
                    $"Its rooms need {program.Rooms.Sum(kind => kind.Count.Min * kind.Area.Min):0} to {program.Rooms.Sum(kind => kind.Count.Max * kind.Area.Max):0} m². Widen their areas, or let more be walked through."
                )
        );
    }

    static double Snap(double metres) => Math.Floor(metres * 10 + 0.5) / 10;

    static bool Suits(Vec2 size, RoomProgram kind) =>
        kind.Area.Holds(size.X * size.Z)
        && Math.Min(size.X, size.Z) >= kind.Width
        && (kind.Through || Math.Max(size.X, size.Z) <= 2 * Math.Min(size.X, size.Z));

    static void Cut(Rect box, int[] rooms, double[] areas, Rect[] boxes, Draws draws)
    {
        if (rooms.Length == 1)
        {
            boxes[rooms[0]] = new Rect(box.Min.Rounded, box.Max.Rounded);
            return;
        }
        int split = 1 + draws.Below(rooms.Length - 1);
        double share = rooms[..split].Sum(room => areas[room]) / rooms.Sum(room => areas[room]);
        Vec2 size = box.Max - box.Min,
            at = box.Min + new Vec2(Snap(size.X * share), Snap(size.Z * share));
        bool across = size.X > size.Z * (0.7 + 0.7 * draws.For("way").Unit);
        Cut(
            box with
            {
                Max = across ? box.Max with { X = at.X } : box.Max with { Z = at.Z },
            },
            rooms[..split],
            areas,
            boxes,
            draws.For("first")
        );
        Cut(
            box with
            {
                Min = across ? box.Min with { X = at.X } : box.Min with { Z = at.Z },
            },
            rooms[split..],
            areas,
            boxes,
            draws.For("second")
        );
    }

    /// <summary>The plan with a door to each room from one that may be walked through, or null if some room has no such neighbour.</summary>
    static Plan? Join(Rect[] boxes, RoomProgram[] kinds, Vec2 size, HouseProgram program, Draws draws)
    {
        List<Opening>[] openings = [.. boxes.Select(_ => new List<Opening>())];
        openings[0]
            .Add(
                DoorIn(
                    new Vec2(boxes[0].Min.X, size.Z / 2),
                    new Vec2(boxes[0].Max.X, size.Z / 2),
                    draws.For("front")
                ) with
                {
                    IsEntrance = true,
                }
            );
        List<int> reached = [0];
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (
                int next in Enumerable
                    .Range(0, boxes.Length)
                    .Where(room => !reached.Contains(room) && (i == 0 || kinds[reached[i]].Through))
            )
            {
                Vec2 from = Vec2.Max(boxes[reached[i]].Min, boxes[next].Min),
                    to = Vec2.Min(boxes[reached[i]].Max, boxes[next].Max);
                if (Math.Min((to - from).X, (to - from).Z) < -0.001 || (to - from).Length < Door + 2 * Jamb)
                    continue;
                openings[next].Add(DoorIn(from, to, draws.For(next)));
                reached.Add(next);
            }
        }
        for (int i = 0; i < boxes.Length && reached.Count == boxes.Length; i++)
        {
            foreach (
                var (from, to) in Rings
                    .Edges(Rings.Rectangle(boxes[i].Min, boxes[i].Max))
                    .Where(edge =>
                        (edge.From + edge.To) / 2 is var middle
                        && Math.Min(size.X / 2 - Math.Abs(middle.X), size.Z / 2 - Math.Abs(middle.Z)) < 0.001
                    )
            )
            {
                Vec2 middle = (from + to) / 2,
                    half = (to - from).Unit * Math.Min(0.7, (to - from).Length / 6);
                if (
                    openings[i]
                        .TrueForAll(other =>
                            other.IsWay
                                ? Rings.Distance(other.From, other.To, middle) > half.Length + 0.2
                                : (boxes[i].Max - boxes[i].Min).Length > 5
                        )
                )
                    openings[i]
                        .Add(
                            new Opening(OpeningKind.Window, (middle - half).Rounded, (middle + half).Rounded)
                            {
                                Sill = 1,
                            }
                        );
            }
        }
        return reached.Count < boxes.Length
            ? null
            : new Plan([
                .. boxes.Select(
                    (box, i) =>
                        new Room(
                            kinds.Take(i).Count(kind => kind == kinds[i]) is > 0 and var earlier
                                ? Invariant($"{kinds[i].Purpose}-{earlier + 1}")
                                : kinds[i].Purpose,
                            kinds[i].Purpose,
                            Rings.Rectangle(box.Min, box.Max)
                        )
                        {
                            Height = program.Height,
                            Openings = openings[i],
                            Source = program.Source,
                        }
                ),
            ]);
    }

    /// <summary>Near one end of a wall, which leaves the rest for furniture.</summary>
    static Opening DoorIn(Vec2 from, Vec2 to, Draws draws)
    {
        (from, to) = draws.Coin ? (from, to) : (to, from);
        return new Opening(
            OpeningKind.Door,
            (from + (to - from).Unit * Jamb).Rounded,
            (from + (to - from).Unit * (Jamb + Door)).Rounded
        );
    }
}
