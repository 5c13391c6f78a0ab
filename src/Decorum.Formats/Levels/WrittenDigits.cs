namespace Decorum.Formats.Levels;

/// <summary>
/// Leaves a plan that was found in a mesh or a map with no more digits than a file keeps, so that the plan which a scan
/// writes is furnished just as its source is.
/// </summary>
internal static class WrittenDigits
{
    public static Plan Of(Plan plan) =>
        plan with
        {
            Rooms = [.. plan.Rooms.Select(AsWritten)],
            Stairs = [.. plan.Stairs.Select(AsWritten)],
            WallThickness = AsWritten(plan.WallThickness),
        };

    static Room AsWritten(Room room) =>
        room with
        {
            Outline = AsWritten(room.Outline),
            Holes = [.. room.Holes.Select(AsWritten)],
            KeepClear = [.. room.KeepClear.Select(AsWritten)],
            Reach = [.. room.Reach.Select(AsWritten)],
            Water = [.. room.Water.Select(AsWritten)],
            Notes = [.. room.Notes.Select(note => note with { At = AsWritten(note.At) })],
            Pins = [.. room.Pins.Select(pin => pin with { At = AsWritten(pin.At), Facing = AsWritten(pin.Facing) })],
            Height = AsWritten(room.Height),
            Floor = AsWritten(room.Floor),
            Turn = AsWritten(room.Turn),
            Openings = [.. room.Openings.Select(AsWritten)],
            Fixtures = [.. room.Fixtures.Select(AsWritten)],
        };

    static Opening AsWritten(Opening opening) =>
        opening with
        {
            From = AsWritten(opening.From),
            To = AsWritten(opening.To),
            Sill = AsWritten(opening.Sill),
            Top = AsWritten(opening.Top),
        };

    static Fixture AsWritten(Fixture fixture) =>
        fixture with
        {
            At = AsWritten(fixture.At),
            Size = AsWritten(fixture.Size),
            Facing = AsWritten(fixture.Facing),
            Low = AsWritten(fixture.Low),
            High = AsWritten(fixture.High),
        };

    static Stair AsWritten(Stair stair) =>
        stair with
        {
            From = AsWritten(stair.From),
            To = AsWritten(stair.To),
            Bends = AsWritten(stair.Bends),
            Width = AsWritten(stair.Width),
            Rise = stair.Rise is { } rise ? AsWritten(rise) : null,
        };

    static Vec2[] AsWritten(IReadOnlyList<Vec2> points) => [.. points.Select(AsWritten)];

    static Vec2 AsWritten(Vec2 point) => new(AsWritten(point.X), AsWritten(point.Z));

    static double AsWritten(double number) => JsonText.RoundAsWritten(number);
}
