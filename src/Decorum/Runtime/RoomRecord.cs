namespace Decorum.Runtime;

/// <summary>
/// A room's contents as bits, without loss. Props and words are indexes into the save's tables, and each item is told by
/// how it differs from its parent and from the item before it. The same code writes and reads, so the two cannot disagree.
/// </summary>
internal sealed class RoomRecord(
    BitStream bits,
    SaveGame save,
    Streamable place,
    Func<SavedProp, (Prop Prop, bool Lost)>? find = null
)
{
    const double Steps = 1e4,
        TurnSteps = 1e6;
    readonly List<Holding> done = [];
    readonly Dictionary<string, int> indexes = [];
    readonly Dictionary<(string, string), long> namesakes = [];
    readonly List<Quat> turns = [];
    (int Parent, int Prop, long Y) last = (-1, -1, 0);
    Vec3? origin;

    /// <param name="given">What to write; null when reading.</param>
    public Contents Code(Contents? given)
    {
        SceneRoom? room = bits.Flag(given?.Room is not null) ? Room(given?.Room) : null;
        for (long count = bits.Whole(given?.Holdings.Count ?? 0, 6); done.Count < count; )
        {
            done.Add(Code(given?.Holdings[done.Count]));
            indexes[done[^1].Item.Id] = done.Count - 1;
        }
        return new Contents(room, done);
    }

    SceneRoom Room(SceneRoom? given) =>
        new(place.Room!)
        {
            FloorMaterial = Material(given?.FloorMaterial),
            WallMaterial = Material(given?.WallMaterial),
            Finish = bits.Flag(given?.Finish is not null)
                ? new Finish(Word(given?.Finish!.Name), [], new Dictionary<string, string>())
                : null,
        };

    Material? Material(Material? given) =>
        bits.Flag(given is not null)
            ? new Material(Word(given?.Name), Word(given?.Colour), Word(given?.Pattern))
            : null;

    string Word(string? word) => save.Words[(int)bits.Whole(word is null ? 0 : save.Words.IndexOf(word), 6)];

    Holding Code(Holding? held)
    {
        Item? item = held?.Item;
        int known = item?.Parent is { } above && indexes.TryGetValue(above, out int index) ? index : -1;
        int parent =
            bits.Flag(known == last.Parent) ? last.Parent
            : bits.Flag(known < 0) ? -1
            : done.Count - 1 - (int)bits.Whole(done.Count - 1 - known, 3);
        int number = item is null ? 0 : save.Props.IndexOf(SavedProp.Of(item.Prop));
        number = bits.Flag(number == last.Prop) ? last.Prop : (int)bits.Whole(number, 7);
        SavedProp saved = save.Props[number];
        Item? basis = parent < 0 ? null : done[parent].Item;
        string id = Id(item?.Id, basis?.Id ?? place.Id, saved.Name);
        Mount mount = bits.Flag(item?.Mount == saved.Mount)
            ? saved.Mount
            : (Mount)bits.Bits((int)(item?.Mount ?? 0), 3);
        Vec3 from = basis?.Position ?? place.Area.Min.AtHeight(place.Room?.Floor ?? 0);
        // Measured from a stored origin, so that the record does not depend on where the plan now puts the room.
        from = basis is null ? Origin(from) : from;
        long y = Whole(item?.Position.Y ?? 0);
        y = bits.Flag(y == last.Y) ? last.Y : Whole(from.Y) + bits.Signed(y - Whole(from.Y), 12);
        Vec3 position = Point(item?.Position.Flat ?? default, from.Flat, basis is null ? 14 : 11).AtHeight(y / Steps);
        Quat rotation = Turn(item?.Rotation ?? default);
        Vec2[] uses =
        [
            .. Enumerable
                .Range(0, (int)bits.Whole(item?.Use.Count ?? 0))
                .Select(i => Point(item?.Use[i] ?? default, position.Flat, 13)),
        ];
        (double scale, string? state, double? due, string? named) = (saved.Scale, null, null, basis?.Id);
        if (
            bits.Flag(
                held is not null
                    && (item!.Scale != scale || held.State is not null || held.Due is not null || item.Parent != named)
            )
        )
        {
            scale = bits.Flag(item?.Scale != scale) ? bits.Real(item?.Scale ?? 0) : scale;
            state = bits.Flag(held?.State is not null) ? bits.Text(held?.State) : null;
            due = bits.Flag(held?.Due is not null) ? bits.Real(held?.Due ?? 0) : null;
            named = bits.Flag(item?.Parent != named) ? bits.Text(item?.Parent) : named;
        }
        last = (parent, number, y);
        if (held is not null)
            return held;
        var (prop, lost) = find!(saved);
        return new Holding(
            new Item(id, prop, position, rotation)
            {
                Room = place.Room?.Id,
                Parent = named,
                Mount = mount,
                Scale = scale,
                Use = uses,
            }
        )
        {
            State = state,
            Due = due,
            Lost = lost,
        };
    }

    Vec3 Origin(Vec3 corner) =>
        origin ??= new Vec3(
            bits.Signed(Portable.Floor(corner.X), 8),
            bits.Signed(Portable.Floor(corner.Y), 1),
            bits.Signed(Portable.Floor(corner.Z), 8)
        );

    /// <summary>Most ids are the parent's, a slash, a word that is often the prop's name, and the next number for that word.</summary>
    string Id(string? id, string above, string prop)
    {
        string[] parts =
            id is not null && id.StartsWith(above + "/", StringComparison.Ordinal)
                ? id[(above.Length + 1)..].Split('.')
                : [];
        long nth =
            parts is [_, var digits] && long.TryParse(digits, out long parsed) && parsed is > 1 and < 1_000_000
                ? parsed
                : 1;
        if (
            !bits.Flag(
                parts.Length > 0
                    && id == Join(parts[0])
                    && (parts[0] == prop || parts[0].All(c => char.IsLetter(c) || c == '-'))
            )
        )
            return bits.Text(id);
        string word = bits.Flag(parts.FirstOrDefault() == prop) ? prop : Word(parts.FirstOrDefault());
        long next = namesakes.GetValueOrDefault((above, word)) + 1;
        namesakes[(above, word)] = nth = bits.Flag(nth == next) ? next : bits.Whole(nth, 2);
        return id ?? Join(word);

        string Join(string name) => nth == 1 ? $"{above}/{name}" : Invariant($"{above}/{name}.{nth}");
    }

    static long Whole(double metres) => (long)Math.Floor(metres * Steps + 0.5);

    Vec2 Point(Vec2 point, Vec2 from, int usualBits) =>
        new(
            (Whole(from.X) + bits.Signed(Whole(point.X) - Whole(from.X), usualBits)) / Steps,
            (Whole(from.Z) + bits.Signed(Whole(point.Z) - Whole(from.Z), usualBits)) / Steps
        );

    /// <summary>One that the room has had already, a turn about Y as its lesser part and a correction of the other, or all four parts.</summary>
    Quat Turn(Quat turn)
    {
        int known = turns.IndexOf(turn);
        if (bits.Flag(known >= 0))
            return turns[(int)bits.Whole(known, 2)];
        long[] parts =
        [
            .. new[] { turn.X, turn.Y, turn.Z, turn.W }.Select(part => (long)Math.Floor(part * TurnSteps + 0.5)),
        ];
        if (bits.Flag(parts[0] == 0 && parts[2] == 0))
        {
            int lesser = bits.Flag(Math.Abs(parts[1]) < Math.Abs(parts[3])) ? 1 : 3,
                greater = 4 - lesser,
                sign = bits.Flag(parts[greater] < 0) ? -1 : 1;
            parts[lesser] = bits.Signed(parts[lesser], 18);
            long expected = (long)
                Math.Floor(Math.Sqrt(Math.Max(0, TurnSteps * TurnSteps - (double)parts[lesser] * parts[lesser])) + 0.5);
            parts[greater] = sign * (expected + bits.Signed(Math.Abs(parts[greater]) - expected, 0));
        }
        else
        {
            parts = Array.ConvertAll(parts, part => bits.Signed(part, 19));
        }
        turns.Add(new Quat(parts[0] / TurnSteps, parts[1] / TurnSteps, parts[2] / TurnSteps, parts[3] / TurnSteps));
        return turns[^1];
    }
}
