namespace Decorum.Runtime;

/// <summary>
/// All of a room that bears on where its items can be, as bits. Two rooms with the same bits need no mending. As in
/// <see cref="ContentsCodec"/>, the same code writes and reads, and its order is part of the save format.
/// </summary>
internal sealed class RoomCodec(BitStream bits)
{
    const double StepsPerUnit = 1e4;

    /// <summary>Most numbers differ from the last of their kind by a few metres.</summary>
    const int UsualBits = 15;

    Vec2 last;

    public static byte[] Write(Room room)
    {
        var bits = new BitStream();
        var codec = new RoomCodec(bits);
        codec.Code(room, room);

        // These only tell that something has changed, and are never read.
        codec.CodeRing([.. room.Stairs.Select(inRoom => inRoom.Stair.From)]);
        foreach (string removal in room.Removals)
            bits.Text(removal);
        foreach (Furnishing.Errand errand in ((Brief?)room.Brief)?.Errands ?? [])
        {
            if (errand.Rule is PropRule { Role.Opens: { } opens })
                bits.Text(opens);
        }
        return bits.ToArray();
    }

    /// <summary>The room as it was. What is not stored is as it is now.</summary>
    public static Room Read(byte[] record, Room now) =>
        new RoomCodec(new BitStream(record)).Code(given: null, now) with
        {
            Stairs = [],
        };

    Room Code(Room? given, Room now) =>
        now with
        {
            Purpose = CodeText(given?.Purpose),
            IsLeftAlone = bits.Flag(given?.IsLeftAlone ?? false),
            HasCeiling = bits.Flag(given?.HasCeiling ?? false),
            Floor = CodeNumber(given?.Floor),
            Height = CodeNumber(given?.Height),
            Turn = CodeNumber(given?.Turn),
            Outline = CodeRing(given?.Outline),
            Holes = CodeList(given?.Holes, CodeRing),
            KeepClear = CodeList(given?.KeepClear, CodeRing),
            Reach = CodeList(given?.Reach, CodeRing),
            Water = CodeList(given?.Water, CodeRing),
            Openings = CodeList(given?.Openings, CodeOpening),
            Fixtures = CodeList(given?.Fixtures, CodeFixture),
            Pins = CodeList(given?.Pins, CodePin),
        };

    List<T> CodeList<T>(IReadOnlyList<T>? given, Func<T?, T> code)
    {
        long count = bits.Unsigned(given?.Count ?? 0);
        List<T> items = [];
        for (int index = 0; index < count; index++)
            items.Add(code(given is null ? default : given[index]));
        return items;
    }

    IReadOnlyList<Vec2> CodeRing(IReadOnlyList<Vec2>? given) => CodeList(given, point => CodePoint(point));

    Opening CodeOpening(Opening? given) =>
        new((OpeningKind)bits.Unsigned((int)(given?.Kind ?? 0)), CodePoint(given?.From), CodePoint(given?.To))
        {
            Sill = CodeNumber(given?.Sill),
            Top = CodeNumber(given?.Top),
        };

    Fixture CodeFixture(Fixture? given) =>
        new(
            CodePoint(given?.At),
            new Vec2(CodeNumber(given?.Size.X), CodeNumber(given?.Size.Z)),
            CodeNumber(given?.Low),
            CodeNumber(given?.High)
        )
        {
            Facing = CodeNumber(given?.Facing),
            Kind = (FixtureKind)bits.Unsigned((int)(given?.Kind ?? 0)),
        };

    Pin CodePin(Pin? given) =>
        new(bits.Text(given?.Prop), CodePoint(given?.At), CodeNumber(given?.Facing))
        {
            Id = CodeText(given?.Id),
            For = CodeText(given?.For),
            Height = bits.Flag(given?.Height is not null) ? CodeNumber(given?.Height) : null,
        };

    string? CodeText(string? given) => bits.Flag(given is not null) ? bits.Text(given) : null;

    Vec2 CodePoint(Vec2? given) => last = new Vec2(CodeNumber(given?.X, last.X), CodeNumber(given?.Z, last.Z));

    double CodeNumber(double? given, double near = 0)
    {
        long start = ToSteps(near);
        long difference = ToSteps(given ?? 0) - start;
        return (start + (bits.Flag(difference == 0) ? 0 : bits.Signed(difference, UsualBits))) / StepsPerUnit;
    }

    static long ToSteps(double value) => (long)Math.Floor(value * StepsPerUnit + 0.5);
}
